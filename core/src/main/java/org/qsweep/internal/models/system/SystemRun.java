package org.qsweep.internal.models.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qsweep.internal.theory.events.EventSimulation;
import org.qsweep.internal.theory.events.RequestClass;
import org.qsweep.internal.theory.events.ServiceSystem;
import org.qsweep.internal.theory.events.Station;
import org.qsweep.internal.theory.events.StationState;
import org.qsweep.internal.theory.queueing.FifoStation;
import org.qsweep.internal.theory.queueing.WorkloadControls;
import org.qsweep.internal.theory.tails.TailAt;
import org.qsweep.model.Result;
import org.qsweep.model.SteppedSimulator;
import org.qsweep.model.Streams;

/**
 * One replication. The measured requests are those that start in its batches, and each is followed
 * to its end while further ones come. The stations are measured over the time of the batches.
 */
final class SystemRun implements SteppedSimulator.Run {
  /** Measured requests are followed for so many more requests, or ten times the run if more. */
  static final long FOLLOWED = 1_000_000;

  static final String UNFINISHED =
      "some requests had not ended long after the run, and are left out; they may be starved";

  /** Idle time below this share is the rounding of the clock. */
  private static final double ROUNDING = 1e-9;

  /** So many of the busiest stations, and as many classes, make up the state. */
  private static final int WATCHED = 12;

  /** The run at the edge of a batch, with the controls of the batch that ends there. */
  private record Reading(
      long started, double time, List<StationState.Totals> stations, double[] controls) {}

  private final ServiceSystem system;
  private final Result result;
  private final Prospects prospects;
  private final Stability stability;
  private final RequestSums requests;
  private final EventSimulation run;
  private final BacklogWatch watch;
  private final int[] watched;
  private final int[] controlled;
  private final double[] state;
  private final List<Reading> readings = new ArrayList<>();
  private long jobs;
  private int batches;
  private long batchEnds = Long.MAX_VALUE;
  private double sizes;

  SystemRun(ServiceSystem system, Streams streams, Result result) {
    this.system = system;
    this.result = result;
    prospects = new Prospects(system);
    stability = new Stability(system);
    requests = new RequestSums(system, result, WorkloadControls.BATCHES);
    run = new EventSimulation(system, streams, requests);
    watch = new BacklogWatch(run, system, stability.doubtful());
    watched = prospects.busiest().limit(WATCHED).toArray();
    state = new double[1 + watched.length + Math.min(WATCHED, system.classes().size())];
    controlled = result.takesControls() ? prospects.controlled() : new int[0];
    for (int s : controlled) {
      run.control(s, prospects.demandsAt(s));
    }
  }

  @Override
  public void advance(long count) {
    long until = run.started() + count;
    while (until >= batchEnds) {
      watch.advance(batchEnds - run.started());
      sizes += run.size();
      nextBatch();
    }
    watch.advance(until - run.started());
  }

  @Override
  public double[] state() {
    state[0] = run.size();
    for (int i = 0; i < watched.length; i++) {
      state[1 + i] = run.station(watched[i]).tasks();
    }
    for (int i = 1 + watched.length, c = 0; i < state.length; i++, c++) {
      state[i] = run.underWay(c);
    }
    return state;
  }

  @Override
  public void measure(long count) {
    jobs = count;
    batches = (int) Math.min(WorkloadControls.BATCHES, count);
    nextBatch();
  }

  private void nextBatch() {
    int batch = readings.size();
    readings.add(
        new Reading(
            run.started(),
            run.time(),
            IntStream.range(0, system.stations().size())
                .mapToObj(s -> run.station(s).totals())
                .toList(),
            run.endBatch(batch == 0 ? 1 : run.started() - readings.get(batch - 1).started())));
    requests.batch = batch < batches ? batch : RequestSums.UNMEASURED;
    batchEnds =
        batch < batches ? readings.get(0).started() + jobs * (batch + 1) / batches : Long.MAX_VALUE;
  }

  @Override
  public void finish() {
    for (RequestClass each : system.classes()) {
      if (each.pause().mean() == 0 && jobs > each.users() && run.time() == readings.get(0).time()) {
        throw each.standstill();
      }
    }
    long limit = run.started() + Math.max(FOLLOWED, 10 * jobs);
    while (requests.outstanding > 0 && run.started() < limit) {
      watch.advance(1);
    }
    watch.settleDoubt();
    boolean unfinished = requests.outstanding > 0;
    IntStream.range(0, system.classes().size()).forEach(requests::flush);
    report(result, 0, batches);
    for (int b = 0; b < batches && controlled.length > 0; b++) {
      Reading end = readings.get(b + 1);
      report(result.batch(end.started() - readings.get(b).started(), end.controls()), b, b + 1);
    }
    Optional<String> storm = Stability.storm(system);
    storm.ifPresent(result::note);
    if (unfinished) {
      result.warn(UNFINISHED);
    } else if (storm.isPresent()
        || (stability.mayStorm() && !BurstTest.recovers(run, system, calm(), jobs))) {
      result.warn(Stability.CALM_ONLY);
    }
  }

  /**
   * Reports a range of batches, with its sums scaled to the length of the run. A single batch has
   * only the means that the controls correct.
   */
  private void report(Result target, int from, int to) {
    boolean all = to - from == batches;
    double scale = (double) jobs / (readings.get(to).started() - readings.get(from).started());
    double time = scale * (readings.get(to).time() - readings.get(from).time());
    RequestSums.Sum total = new RequestSums.Sum();
    for (int c = 0; c < system.classes().size(); c++) {
      RequestSums.Sum sum = requests.of(c, from, to);
      sum.responses = prospects.hasMeanResponse(c) ? sum.responses : Double.NaN;
      total.add(sum);
      report(system, target.node(system.classes().get(c).name()), sum, scale, time, all);
    }
    report(system, target, total, scale, time, all);
    if (Double.isNaN(total.responses)) {
      result.note(FifoStation.INFINITE_WAIT);
    }
    for (int s : all ? IntStream.range(0, system.stations().size()).toArray() : controlled) {
      Station station = system.stations().get(s);
      StationState.Totals totals = totals(s, from, to);
      Result own = target.node(station.name());
      double taskTime = prospects.hasMeanWait(s) ? scale * totals.taskTime() : Double.NaN;
      own.putMoments(Metrics.IN_SYSTEM_MEAN, taskTime, time);
      own.putMoments(Metrics.SOJOURN_MEAN, taskTime, scale * totals.admitted());
      if (all && !station.hasInfiniteServers()) {
        double busy = totals.busyTime() / station.allServers();
        own.putMoments(Metrics.UTILIZATION, busy > (1 - ROUNDING) * time ? time : busy, time);
      }
    }
  }

  /** Reports the sums over some requests. */
  static void report(
      ServiceSystem system,
      Result target,
      RequestSums.Sum sum,
      double scale,
      double time,
      boolean all) {
    target.putMoments(Metrics.RESPONSE_MEAN, scale * sum.responses, scale * sum.succeeded);
    if (system.tailAt().isGiven()) {
      target.putMoments(TailAt.RESPONSE, scale * sum.late, scale * sum.succeeded);
    }
    if (all) {
      target.putMoments(Metrics.THROUGHPUT, sum.succeeded, time);
      target.putMoments(Metrics.FAILURE_PROBABILITY, sum.ended - sum.succeeded, sum.ended);
      target.putMoments(Metrics.ATTEMPTS_MEAN, sum.attempts, sum.ended);
    }
  }

  private StationState.Totals totals(int station, int from, int to) {
    return readings
        .get(to)
        .stations()
        .get(station)
        .since(readings.get(from).stations().get(station));
  }

  private BurstTest.Calm calm() {
    double time = readings.get(batches).time() - readings.get(0).time();
    RequestSums.Sum total = new RequestSums.Sum();
    double[] rates = new double[system.classes().size()];
    for (int c = 0; c < rates.length; c++) {
      RequestSums.Sum sum = requests.of(c, 0, batches);
      rates[c] = sum.ended / time;
      total.add(sum);
    }
    double utilization =
        IntStream.range(0, system.stations().size())
            .mapToDouble(
                s ->
                    totals(s, 0, batches).busyTime() / system.stations().get(s).allServers() / time)
            .reduce(0, Math::max);
    return new BurstTest.Calm(
        rates, utilization, total.responses / Math.max(1, total.succeeded), sizes / batches);
  }
}
