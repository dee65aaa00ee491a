package org.qsweep.internal.models.varyingqueue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.qsweep.internal.foundation.numeric.Anderson;
import org.qsweep.internal.foundation.numeric.Matrices;

/** The distribution of the number of jobs at the end of each period, under one staffing. */
final class ForwardEquations {
  /** Distributions that are this close, in the sum of their differences, count as equal. */
  private static final double SAME = 2e-11;

  /** Anderson's acceleration gets so many repetitions of the schedule; then they go on plainly. */
  private static final int ACCELERATED = 2000;

  private static final double[] EMPTY = {1};

  private final Workload workload;
  private final int[] servers;
  private final double[][] ends;

  private ForwardEquations(Workload workload, int[] servers, double[][] ends) {
    this.workload = workload;
    this.servers = servers;
    this.ends = ends;
  }

  static ForwardEquations solve(Workload workload, int[] servers) {
    double[][] ends = new double[servers.length][];
    Arrays.fill(ends, EMPTY);
    ForwardEquations solved = new ForwardEquations(workload, servers, ends);
    solved.update(0, servers.length);
    return solved;
  }

  /**
   * The solution with other servers in one period. Periods that do not feel the change share their
   * arrays with this one.
   */
  ForwardEquations with(int period, int count) {
    int[] changed = servers.clone();
    changed[period] = count;
    ForwardEquations solved = new ForwardEquations(workload, changed, ends.clone());
    solved.update(period, 2);
    return solved;
  }

  /**
   * The service level of a period with other servers, if that did not change how the period before
   * it ends.
   */
  double serviceLevelWith(int period, int count) {
    int[] changed = servers.clone();
    changed[period] = count;
    return new ForwardEquations(workload, changed, ends).serviceLevel(period);
  }

  /** Whether a period starts as it does in a solution from which this one was made. */
  boolean startsAsIn(ForwardEquations other, int period) {
    int before = Math.floorMod(period - 1, servers.length);
    return servers[before] == other.servers[before]
        && Arrays.equals(ends[before], other.ends[before]);
  }

  int[] servers() {
    return servers;
  }

  /** Works out at least so many periods again, and then goes on until one ends as it did before. */
  private void update(int from, int atLeast) {
    int size = servers.length;
    boolean periodic = workload.schedule().isPeriodic();
    // In a schedule that is short beside the queue's memory, a small change is far from the end of
    // it.
    double same = Math.max(2e-14, SAME / (1 + new ExactSize(workload, servers).memory() / 100));
    long stop = periodic ? 3L * size : size;
    for (long k = from; k < stop; k++) {
      int period = (int) (k % size);
      double[] end = end(period, start(period));
      if (k - from >= atLeast && distance(end, ends[period]) < same) {
        return;
      }
      ends[period] = end;
    }
    if (periodic) {
      settle(same);
    }
  }

  /** Repeats the schedule until it ends as it starts. */
  private void settle(double same) {
    int last = servers.length - 1;
    Anderson anderson = new Anderson(30);
    int width = 0;
    double most = ACCELERATED + 100 * (1 + new ExactSize(workload, servers).memory());
    for (long round = 0; round < most; round++) {
      double[] before = ends[last];
      for (int period = 0; period <= last; period++) {
        ends[period] = end(period, start(period));
      }
      if (distance(before, ends[last]) < same) {
        return;
      }
      int needed = Math.max(before.length, ends[last].length);
      if (needed > width) {
        width = 2 * needed;
        anderson = new Anderson(30);
      }
      if (round < ACCELERATED) {
        double[] image = Arrays.copyOf(ends[last], width);
        double[] residual = image.clone();
        Matrices.add(residual, -1, before);
        ends[last] = Transient.tidy(anderson.next(image, residual));
      }
    }
    throw new ArithmeticException("the periodic steady state was not reached");
  }

  private static double distance(double[] first, double[] second) {
    double sum = 0;
    for (int n = 0; n < Math.max(first.length, second.length); n++) {
      sum += Math.abs((n < first.length ? first[n] : 0) - (n < second.length ? second[n] : 0));
    }
    return sum;
  }

  private double[] end(int period, double[] start) {
    double[] jobs = start;
    for (double left = workload.schedule().length(); left > 0; ) {
      Transient stretch =
          new Transient(
              workload, workload.schedule().rate(period), servers[period], jobs, left, false);
      jobs = stretch.end;
      left -= stretch.duration;
    }
    return jobs;
  }

  /** The distribution just before a period, with the servers of the one before it. */
  private double[] justBefore(int period) {
    return period > 0 || workload.schedule().isPeriodic()
        ? ends[Math.floorMod(period - 1, servers.length)]
        : EMPTY;
  }

  /**
   * Of so many jobs before a period, those whose servers leave at its start and finish them apart.
   */
  private int leaving(int period, int jobs) {
    return Math.max(
        0, Math.min(jobs, servers[Math.floorMod(period - 1, servers.length)]) - servers[period]);
  }

  private double[] start(int period) {
    double[] before = justBefore(period);
    double[] start = new double[before.length - leaving(period, before.length - 1)];
    for (int n = 0; n < before.length; n++) {
      start[n - leaving(period, n)] += before[n];
    }
    return start;
  }

  /** The mean number of busy servers that leave at the start of a period. */
  double meanLeaving(int period) {
    double[] before = justBefore(period);
    return IntStream.range(0, before.length).mapToDouble(n -> before[n] * leaving(period, n)).sum();
  }

  QueueHistory history(int period) {
    return new QueueHistory(workload, period, servers[period], start(period));
  }

  double serviceLevel(int period) {
    return Waits.serviceLevel(
        workload, new OfferedWait(workload, servers, period, history(period)), false);
  }
}
