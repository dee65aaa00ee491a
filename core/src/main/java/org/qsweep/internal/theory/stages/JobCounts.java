package org.qsweep.internal.theory.stages;

import org.qsweep.internal.foundation.numeric.Matrices;

/** The stage that counts what became of the jobs at one station. */
public final class JobCounts {
  // What it sums: first the jobs that were admitted and that were served.
  public static final int ADMITTED = 0;
  public static final int SERVED = 1;

  /** The jobs that wait at all. */
  public static final int WAITING = 2;

  /** The jobs whose service starts within the target. */
  public static final int IN_TIME = 3;

  /** The waits of the admitted jobs. */
  public static final int WAITS = 4;

  /** The responses of the served jobs, and the waits of those that left. */
  public static final int STAYS = 5;

  public static final int RESPONSES = 6;

  /** The wait of a job that was not admitted, and the response of one that was not served. */
  static final double NONE = -1;

  /** Instants that differ by this share of a mean service are one, and only rounding parts them. */
  private static final double TIE = 1e-10;

  final double[] waits;
  final double[] responses;
  final DrawnTimes services;

  // In each lane: the time within which instants are one, and the longest wait that is in time.
  final double[] ties;
  final double[] targets;

  final double[][] totals;

  private final Lanes<?> lanes;
  private final Sums sums;

  /** Takes each lane's mean service, and the target for its waits. */
  public JobCounts(Lanes<?> lanes, DrawnTimes services, double[] meanServices, double[] targets) {
    this.lanes = lanes;
    this.services = services;
    waits = lanes.newBlock();
    responses = lanes.newBlock();
    ties = Matrices.scaled(TIE, meanServices);
    this.targets = targets.clone();
    Matrices.add(this.targets, 1, ties);
    sums = new Sums(lanes, RESPONSES + 1);
    totals = sums.totals;
  }

  /** Each job's wait, or a negative number if it was not admitted. */
  public double[] waits() {
    return waits;
  }

  /** Each job's response, or a negative number if it was not served. */
  public double[] responses() {
    return responses;
  }

  /** Counts a block whose responses a {@link Station} has written, and finds its waits. */
  public void addServed(int jobs) {
    lanes.kernel().countServed(this, jobs * lanes.width());
  }

  /** Counts a block that a {@link LimitedStation} has written. */
  public void add(int jobs) {
    lanes.kernel().count(this, jobs * lanes.width());
  }

  /** A sum over the jobs that are being reported, divided by their number. */
  public double mean(int count, int lane) {
    return sums.mean(count, lane);
  }

  /** The scalar twin of {@link VectorLosses#countServed}. */
  void countServedInOneLane(int jobs) {
    for (int job = 0; job < jobs; job++) {
      double wait = responses[job] - services.get(job, 0);
      waits[job] = wait > ties[0] ? wait : 0;
    }
    countInOneLane(jobs);
  }

  /** The scalar twin of {@link VectorLosses#count}. */
  void countInOneLane(int jobs) {
    double[] block = new double[totals.length];
    for (int job = 0; job < jobs; job++) {
      double wait = Math.max(0, waits[job]);
      boolean served = responses[job] >= 0;
      block[ADMITTED] += waits[job] >= 0 ? 1 : 0;
      block[SERVED] += served ? 1 : 0;
      block[WAITING] += wait > 0 ? 1 : 0;
      block[IN_TIME] += served && wait <= targets[0] ? 1 : 0;
      block[WAITS] += wait;
      block[STAYS] += served ? responses[job] : wait;
      block[RESPONSES] += served ? responses[job] : 0;
    }
    for (int count = 0; count < block.length; count++) {
      totals[count][0] += block[count];
    }
  }
}
