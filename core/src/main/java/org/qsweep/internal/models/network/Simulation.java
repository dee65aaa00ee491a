package org.qsweep.internal.models.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.queueing.FifoStation;
import org.qsweep.internal.theory.queueing.SingleServer;
import org.qsweep.internal.theory.queueing.WorkloadControls;
import org.qsweep.model.Metric;
import org.qsweep.model.Replication;
import org.qsweep.model.Result;
import org.qsweep.model.Simulator;
import org.qsweep.model.Tail;

/**
 * The network itself. Jobs are counted as they enter, and all that happens between the entry of the
 * first measured job and that of the first one after them is measured. The sojourn is the time of
 * those visits over those jobs, by Little's law, so no job needs an identity.
 */
final class Simulation implements Simulator<OpenNetwork> {
  private static final double MOST_VISITS = 1e6;
  private static final double MOST_PRESENT = 2e6;

  /** For so many of the slowest nodes, the returns of a job are counted exactly. */
  private static final int SLOWEST = 4;

  @Override
  public String name() {
    return "simulation";
  }

  @Override
  public Kind kind() {
    return Kind.SIMULATION;
  }

  @Override
  public String description() {
    return "simulates the network, with one event for each visit";
  }

  @Override
  public Optional<String> declines(OpenNetwork network) {
    if (visits(network) > MOST_VISITS) {
      return Optional.of("a job makes over a million visits");
    }
    return present(network) > MOST_PRESENT
        ? Optional.of("the network holds over two million jobs at a time")
        : Optional.empty();
  }

  @Override
  public double cost(OpenNetwork network) {
    return (1 + visits(network)) * (55 + 8 * FastMath.log1p(present(network)));
  }

  /** That of the slowest node, plus the jobs that fill the network. */
  @Override
  public double relaxation(OpenNetwork network) {
    double burstiest =
        network
            .visited()
            .mapToObj(network::node)
            .mapToDouble(node -> Math.max(node.entering().scv(), node.service().scv()))
            .map(SingleServer::burstiness)
            .reduce(1, Math::max);
    IntToDoubleFunction arrivals = i -> network.station(i, burstiest).relaxation();
    // A job that returns to a node is no new arrival there: only the jobs that find it count.
    double slowest =
        network
            .visited()
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    i -> -arrivals.applyAsDouble(i) / Math.min(1, network.visits(i))))
            .limit(SLOWEST)
            .mapToDouble(i -> arrivals.applyAsDouble(i) * returns(network, i) / network.visits(i))
            .reduce(0, Math::max);
    return slowest + burstiest * present(network);
  }

  @Override
  public List<Tail> tails(OpenNetwork network) {
    List<Metric> stays = List.of(Metrics.SOJOURN_MEAN, Metrics.WAIT_MEAN, Metrics.IN_SYSTEM_MEAN);
    List<Metric> busy = List.of(Metrics.UTILIZATION);
    List<Metric> variations = List.of(Metrics.ARRIVAL_SCV, Metrics.DEPARTURE_SCV);
    List<Tail> tails = new ArrayList<>();
    for (int i : network.visited().toArray()) {
      Node node = network.node(i);
      String name = node.name();
      Distribution service = node.service();
      double load = network.load(i);
      double visits = network.visits(i);
      Tail holdUp = network.station(i, 1).longServices(name, visits, stays);
      double weight = holdUp.weight();
      tails.add(holdUp);
      network.station(i, 1).coincidences(name, visits, stays).ifPresent(tails::add);
      tails.add(new Tail(name, service, visits, 1, 1, busy));
      tails.add(new Tail(name, service, visits, holdUp.power(), load * load, variations));
      if (node.arrival().isPresent()) {
        Distribution gap = node.arrival().get();
        double share = node.entering().rate() / network.throughput();
        tails.add(new Tail(name, gap, share, 1, weight, List.of(Metrics.IN_SYSTEM_MEAN)));
        tails.add(new Tail(name, gap, share, 1, 1, busy));
        tails.add(Tail.ofControls(gap, share));
        tails.add(new Tail(name, gap, share, 2, 1, variations));
      }
    }
    return tails;
  }

  /**
   * Jobs that come from other nodes may come at once, so only a node at the edge may never wait.
   */
  @Override
  public double ifEveryJob(OpenNetwork network, String name, Metric metric) {
    for (int i : network.visited().toArray()) {
      Node node = network.node(i);
      if (metric.equals(Metrics.WAIT_MEAN) && node.name().equals(name) && !node.isDelay()) {
        Distribution service = node.service();
        boolean waits = network.gaps(i).map(network.station(i, 1)::canWaitBehind).orElse(true);
        return waits ? service.mean() / node.servers() / Math.min(1, network.visits(i)) : 0;
      }
    }
    return 0;
  }

  /** The mean visits to a node of a job that starts there. */
  private static double returns(OpenNetwork network, int node) {
    double[] start = new double[network.nodes().size()];
    start[node] = 1;
    return TrafficEquations.visits(network.routing(), start)[node];
  }

  private static double visits(OpenNetwork network) {
    return network.visited().mapToDouble(network::visits).reduce(0, Double::sum);
  }

  /** The mean number of jobs in the network, were it exponential. */
  private static double present(OpenNetwork network) {
    return network
        .visited()
        .mapToDouble(i -> network.offered(i) + network.rate(i) * network.markovWait(i))
        .reduce(0, Double::sum);
  }

  @Override
  public boolean givesControls() {
    return true;
  }

  @Override
  public void simulate(Replication<OpenNetwork> replication) {
    OpenNetwork network = replication.system();
    Result result = replication.result();
    Bottleneck[] bottlenecks = result.takesControls() ? Bottleneck.of(network) : new Bottleneck[0];
    Run run = new Run(network, replication.streams(), bottlenecks);
    run.admit(replication.warmup());
    run.forget();
    measure(replication, run, bottlenecks);
    double stays = 0;
    for (int i : network.visited().toArray()) {
      Node node = network.node(i);
      NodeState.Totals totals = run.totals(i);
      boolean endless = !network.station(i, 1).hasMeanWait();
      double waited = endless ? Double.NaN : totals.waited();
      if (endless) {
        result.note("at " + node.label() + " " + FifoStation.INFINITE_WAIT);
      }
      stays += waited + totals.served();
      Result own = result.node(node.name());
      own.putMoments(Metrics.WAIT_MEAN, waited, totals.arrivals()[0]);
      own.putMoments(Metrics.IN_SYSTEM_MEAN, waited + totals.served(), run.elapsed());
      if (!node.isDelay()) {
        own.putMoments(Metrics.UTILIZATION, totals.served() / node.servers(), run.elapsed());
      }
      own.putMoments(Metrics.ARRIVAL_SCV, totals.arrivals());
      own.putMoments(Metrics.DEPARTURE_SCV, totals.departures());
    }
    result.put(Metrics.SOJOURN_MEAN, stays / replication.jobs());
    Metrics.putUnvisited(result, network);
    network
        .infiniteVariance()
        .ifPresent(distribution -> result.note(distribution + ", so some means may be infinite"));
  }

  /** Runs in batches with or without controls, since the end of each resets the clock. */
  private static void measure(
      Replication<OpenNetwork> replication, Run run, Bottleneck[] bottlenecks) {
    OpenNetwork network = replication.system();
    long jobs = replication.jobs();
    long batches = Math.min(WorkloadControls.BATCHES, jobs);
    Stream.of(bottlenecks).forEach(each -> each.endBatch(1));
    double[] before = sums(network, run, bottlenecks);
    for (long batch = 0; batch < batches; batch++) {
      long length = jobs * (batch + 1) / batches - jobs * batch / batches;
      run.admit(length);
      if (bottlenecks.length == 0) {
        continue;
      }
      double[] after = sums(network, run, bottlenecks);
      // A replication reports sums, so a batch's are scaled to its length.
      double[] own = new double[after.length];
      for (int i = 0; i < own.length; i++) {
        own[i] = (after[i] - before[i]) * jobs / length;
      }
      before = after;
      Result result =
          replication
              .result()
              .batch(
                  length,
                  Stream.of(bottlenecks)
                      .flatMapToDouble(each -> DoubleStream.of(each.endBatch(length)))
                      .toArray());
      result.put(Metrics.SOJOURN_MEAN, own[0] / jobs);
      for (int b = 0, at = 2; b < bottlenecks.length; b++, at += 3) {
        Result node = result.node(network.node(bottlenecks[b].node).name());
        node.putMoments(Metrics.WAIT_MEAN, own[at], own[at + 2]);
        node.putMoments(Metrics.IN_SYSTEM_MEAN, own[at] + own[at + 1], own[1]);
      }
    }
  }

  /** All stays and the time so far; then each bottleneck's waits, services and arrivals. */
  private static double[] sums(OpenNetwork network, Run run, Bottleneck[] bottlenecks) {
    double stays =
        network
            .visited()
            .mapToObj(run::totals)
            .mapToDouble(totals -> totals.waited() + totals.served())
            .reduce(0, Double::sum);
    return DoubleStream.concat(
            DoubleStream.of(stays, run.elapsed()),
            Stream.of(bottlenecks)
                .map(each -> run.totals(each.node))
                .flatMapToDouble(
                    totals ->
                        DoubleStream.of(totals.waited(), totals.served(), totals.arrivals()[0])))
        .toArray();
  }
}
