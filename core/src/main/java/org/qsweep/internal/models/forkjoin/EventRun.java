package org.qsweep.internal.models.forkjoin;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.foundation.events.Agenda;
import org.qsweep.internal.theory.tails.TailAt;
import org.qsweep.model.Replication;
import org.qsweep.model.Result;
import org.qsweep.model.Tally;

/**
 * One replication of {@link Events}. It shares neither variates nor recursions with the tuned
 * simulator, so each checks the other. The monitor takes partners one at a time as they come: it
 * stores a first partner, and releases the pair on the second. A pair's wait runs from the arrival
 * of its first partner to that release.
 */
final class EventRun {
  private final Replication<ForkJoinSystem> replication;
  private final Pairs pairs = new Pairs();

  /** The end of each partner's service. */
  private final Agenda services = new Agenda(2);

  private final DoubleSupplier gaps;
  private final Servers[] branches;
  private final DoubleSupplier monitorTimes;
  private final Pairs.Line unseen = pairs.new Line();
  private final Tally waits;
  private final JointDistribution.@Nullable Times lengths;

  private double now;
  private double nextFork;
  private double monitorDone = Agenda.NEVER;
  private int inMonitor;
  private long forks;
  private int sinceRebase;
  private int waitingPairs;

  private long measured;
  private double waitSum;
  private double responseSum;
  private long longWaits;
  private long longResponses;

  /** Of a, b, a², b² and ab. */
  private final double[] sojournSums = new double[5];

  /** The time spent with each number of waiting pairs. */
  private double[] occupancy = new double[16];

  /** The servers of one branch, and their line. */
  private final class Servers {
    final DoubleSupplier times;
    final Pairs.Line line = pairs.new Line();
    int idle;
    int present;

    Servers(Branch branch, int stream) {
      times = sampler(Distribution.exponential(1 / branch.rate()), stream);
      idle = branch.servers();
    }

    void admit(int partner) {
      present++;
      if (idle > 0) {
        idle--;
        start(partner);
      } else {
        line.add(partner);
      }
    }

    void release() {
      present--;
      if (line.isEmpty()) {
        idle++;
      } else {
        start(line.remove());
      }
    }

    private void start(int partner) {
      double service = times.getAsDouble();
      pairs.sojourn[partner] = (now - pairs.forked[partner / 2]) + service;
      services.set(partner, now + service);
    }
  }

  EventRun(Replication<ForkJoinSystem> replication) {
    this.replication = replication;
    ForkJoinSystem network = replication.system();
    gaps = sampler(Distribution.exponential(1 / network.arrivalRate()), 0);
    branches = new Servers[] {new Servers(network.a(), 1), new Servers(network.b(), 2)};
    monitorTimes = network.monitor().map(time -> sampler(time, 3)).orElse(() -> 0);
    waits = replication.result().tally(Metrics.SYNC_WAIT);
    lengths =
        JointDistribution.of(network, replication.result())
            .map(distribution -> distribution.new Times())
            .orElse(null);
  }

  private DoubleSupplier sampler(Distribution distribution, int stream) {
    return distribution.sampler(replication.streams().stream(stream));
  }

  /** Jobs keep coming until the last measured one has left, since they can delay it. */
  void run() {
    while (measured < replication.jobs() || isMeasured(forks - 1)) {
      int partner = services.first();
      double served = services.time(partner);
      if (monitorDone <= served && monitorDone <= nextFork) {
        advance(monitorDone);
        match();
      } else if (served <= nextFork) {
        advance(served);
        deliver(partner);
      } else {
        advance(nextFork);
        fork();
      }
    }
    report();
  }

  private boolean isMeasured(long job) {
    return job >= replication.warmup() && job < replication.warmup() + replication.jobs();
  }

  /** The occupancy is measured from each measured job's fork to the next fork. */
  private void advance(double time) {
    if (time > now) {
      occupancy[waitingPairs] += isMeasured(forks - 1) ? time - now : 0;
      if (lengths != null && isMeasured(forks - 1)) {
        lengths.add(branches[0].present, branches[1].present, time - now);
      }
      now = time;
    }
  }

  private void fork() {
    // The clock goes back to zero often enough to stay precise, at a constant cost a job.
    if (++sinceRebase >= pairs.capacity()) {
      services.shift(now);
      pairs.shift(now);
      monitorDone -= now;
      now = 0;
      sinceRebase = 0;
    }
    int mark = pairs.open(forks++, now);
    if (2 * mark >= services.slots()) {
      services.grow();
    }
    branches[0].admit(2 * mark);
    branches[1].admit(2 * mark + 1);
    nextFork = now + gaps.getAsDouble();
  }

  private void deliver(int partner) {
    services.set(partner, Agenda.NEVER);
    branches[partner % 2].release();
    if (Double.isNaN(pairs.waitingSince[partner / 2])) {
      pairs.waitingSince[partner / 2] = now;
      if (++waitingPairs == occupancy.length) {
        occupancy = Arrays.copyOf(occupancy, 2 * waitingPairs);
      }
    }
    unseen.add(partner);
    if (monitorDone == Agenda.NEVER) {
      takeNext();
    }
  }

  private void takeNext() {
    if (unseen.isEmpty()) {
      monitorDone = Agenda.NEVER;
    } else {
      inMonitor = unseen.remove() / 2;
      monitorDone = now + monitorTimes.getAsDouble();
    }
  }

  private void match() {
    if (pairs.stored[inMonitor]) {
      if (isMeasured(pairs.number[inMonitor])) {
        measure(inMonitor);
      }
      waitingPairs--;
      pairs.close(inMonitor);
    } else {
      pairs.stored[inMonitor] = true;
    }
    takeNext();
  }

  private void measure(int mark) {
    double wait = now - pairs.waitingSince[mark];
    double a = pairs.sojourn[2 * mark];
    double b = pairs.sojourn[2 * mark + 1];
    measured++;
    waits.add(wait);
    waitSum += wait;
    responseSum += now - pairs.forked[mark];
    double limit = replication.system().tailAt().limit();
    longWaits += wait > limit ? 1 : 0;
    longResponses += now - pairs.forked[mark] > limit ? 1 : 0;
    sojournSums[0] += a;
    sojournSums[1] += b;
    sojournSums[2] += a * a;
    sojournSums[3] += b * b;
    sojournSums[4] += a * b;
  }

  private void report() {
    Result result = replication.result();
    double area = 0;
    for (int count = 1; count < occupancy.length; count++) {
      area += count * occupancy[count];
    }
    result.put(Metrics.SYNC_WAIT_MEAN, waitSum / measured);
    result.put(Metrics.RESPONSE_MEAN, responseSum / measured);
    // Over the expected length of the run and not its own, which would bias a short one.
    result.put(Metrics.OCCUPANCY_MEAN, area * replication.system().arrivalRate() / measured);
    result.putCounts(Metrics.OCCUPANCY, occupancy);
    if (lengths != null) {
      lengths.report(result);
    }
    TailAt tailAt = replication.system().tailAt();
    tailAt.put(result, TailAt.SYNC_WAIT, (double) longWaits / measured);
    tailAt.put(result, TailAt.RESPONSE, (double) longResponses / measured);
    result.putMoments(
        Metrics.CORRELATION, DoubleStream.of(sojournSums).map(sum -> sum / measured).toArray());
  }
}
