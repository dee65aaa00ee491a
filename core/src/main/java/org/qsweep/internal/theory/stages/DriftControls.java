package org.qsweep.internal.theory.stages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.queueing.SingleServer;
import org.qsweep.internal.theory.queueing.WorkloadControls;

/**
 * The stage that sums the drift controls of the stations behind one stream of arrivals, after
 * Henderson and Glynn, "Approximating martingales for variance reduction in Markov process
 * simulation".
 *
 * <p>A job comes a later than the mean gap, and brings a {@link PooledServer} s more than the mean
 * work. The job before left the work U there, and this one finds V. U does not depend on a, nor V
 * on s, so a, s, their squares less their variances, and the drift V·s − U·a all have the mean 0.
 * So has the fall of U²/2 over a batch in the steady state, with which the drift is nearly all of
 * V's noise. Stations that race to a join add the drifts of the one with most work, and of their
 * sum.
 */
public final class DriftControls {
  /** The rough nanoseconds that a station adds to a job. */
  public static final double COST = 1.2;

  // The rows of sums: a and a²; the leader's s and drift; the s² and drift of the racers' sum.
  static final int LATE = 0;
  static final int LATE_SQUARE = 1;
  static final int LEAD_EXCESS = 2;
  static final int LEAD_STEPS = 3;
  static final int JOINT_SQUARE = 4;
  static final int JOINT_STEPS = 5;

  // The orders of the moments that s, s² and U² need, to have a variance.
  private static final int FOR_EXCESS = 2;
  private static final int FOR_SQUARE = 4;
  private static final int FOR_DRIFT = WorkloadControls.ORDERS;

  /** Less than any work, so that the first racer leads at first. */
  static final double NO_LEADER = -1;

  final List<PooledServer> shadows = new ArrayList<>();
  final DrawnTimes gaps;
  final double[] meanGap;
  final double[][] sums;

  // Blocks over the racers: the most V, that racer's s, the most U; the sums of V and of s.
  final double[] mostFound;
  final double[] leadExcess;
  final double[] mostLeft;
  final double[] allFound;
  final double[] allExcess;

  // In each lane: the latest job's most U, and its sum of V + s times the racers, as a gap drains
  // them all.
  final double[] leadLeft;
  final double[] jointLeft;
  int racers;

  private final Lanes<?> lanes;
  private final List<Distribution> arrivals;
  private final int groups;
  private boolean blockEnded;

  private double[] leadBefore = {};
  private double[] jointBefore = {};

  /** Does nothing unless the results take controls. Stations are in the groups 0, 1, …. */
  public DriftControls(Lanes<?> lanes, DrawnTimes gaps, List<Distribution> arrivals, int groups) {
    this.lanes = lanes;
    this.gaps = gaps;
    this.arrivals = arrivals;
    this.groups = groups;
    meanGap = arrivals.stream().mapToDouble(Distribution::mean).toArray();
    sums = new double[JOINT_STEPS + 1][lanes.width()];
    mostFound = lanes.newBlock();
    Arrays.fill(mostFound, NO_LEADER);
    leadExcess = lanes.newBlock();
    mostLeft = lanes.newBlock();
    allFound = lanes.newBlock();
    allExcess = lanes.newBlock();
    leadLeft = new double[lanes.width()];
    jointLeft = new double[lanes.width()];

    if (lanes.takeControls()) {
      lanes.drifts.add(this);
    }
  }

  /**
   * Adds a station. They are numbered from 0, in the order of these calls.
   *
   * @param services with the stride of the gaps
   * @param work in each lane; asked for only if it is needed
   * @param races whether it is one of several that race to a join
   */
  public void follow(DrawnTimes services, Supplier<List<PooledServer.Work>> work, boolean races) {
    if (!lanes.takeControls()) {
      return;
    }
    PooledServer shadow = new PooledServer(this, services, work.get(), races);
    shadows.add(shadow);
    racers += races ? 1 : 0;
  }

  /** Takes a station's services. Call it for each block that passes, in the warm-up too. */
  public void take(int station, int jobs) {
    if (lanes.takeControls()) {
      lanes.kernel().follow(shadows.get(station), jobs * lanes.width());
    }
  }

  /** A quicker {@link #take} of both, where there are just two stations and they race. */
  public void takeBoth(int jobs) {
    if (lanes.takeControls()) {
      lanes.kernel().followTwo(this, jobs * lanes.width());
      blockEnded = true;
    }
  }

  void endBlock(int jobs) {
    if (!blockEnded) {
      lanes.kernel().lead(this, jobs * lanes.width());
    }
    blockEnded = false;
  }

  void empty(int lane) {
    shadows.forEach(shadow -> shadow.left[lane] = 0);
    leadLeft[lane] = 0;
    jointLeft[lane] = 0;
  }

  void beginBatch() {
    shadows.forEach(PooledServer::beginBatch);
    for (double[] sum : sums) {
      Arrays.fill(sum, 0);
    }
    leadBefore = leadLeft.clone();
    jointBefore = jointLeft.clone();
  }

  /** Whether a lane's times are independent, without which there are no controls. */
  boolean holds(int lane) {
    return !arrivals.get(lane).isReplayed()
        && shadows.stream().allMatch(shadow -> shadow.work.get(lane).tailIndex() > 0);
  }

  /** The controls' means over the present batch. One that is constant or has no variance is 0. */
  double[] controls(int lane, long jobs) {
    Distribution arrival = arrivals.get(lane);
    double gapOrders = arrival.variance() == 0 ? 0 : arrival.tailIndex();
    double gapScv = arrival.scv();
    int race = 2 + 3 * groups;
    double[] controls = new double[racers > 0 ? race + 4 : race];
    controls[0] = gapOrders > FOR_EXCESS ? sums[LATE][lane] : 0;
    controls[1] =
        gapOrders > FOR_SQUARE
            ? WorkloadControls.beyond(sums[LATE_SQUARE][lane], jobs * arrival.variance())
            : 0;
    boolean raceDrifts = racers > 0;
    double raceMean = 0;
    double raceVariance = 0;
    for (PooledServer shadow : shadows) {
      PooledServer.Work work = shadow.work.get(lane);
      double orders = work.variance() == 0 ? 0 : work.tailIndex();
      boolean drifts = work.tailIndex() > FOR_DRIFT && settles(lane, shadow, gapScv);
      int at = 2 + 3 * work.group();
      controls[at] += orders > FOR_EXCESS ? shadow.excess[lane] : 0;
      controls[at + 1] +=
          orders > FOR_SQUARE
              ? WorkloadControls.beyond(shadow.square[lane], jobs * shadow.variance(lane))
              : 0;
      controls[at + 2] +=
          drifts
              ? shadow.steps[lane]
                  + WorkloadControls.fall(shadow.leftBefore[lane], shadow.left[lane])
              : 0;
      raceDrifts &= drifts || !shadow.races;
      raceVariance += shadow.races ? shadow.variance(lane) : 0;
      raceMean += shadow.races ? shadow.mean[lane] : 0;
    }
    if (raceDrifts) {
      controls[race] =
          sums[LEAD_STEPS][lane] + WorkloadControls.fall(leadBefore[lane], leadLeft[lane]);
      double before = jointBefore[lane] / racers + raceMean;
      double after = jointLeft[lane] / racers + raceMean;
      controls[race + 1] = sums[JOINT_STEPS][lane] + WorkloadControls.fall(before, after);
      controls[race + 2] = raceVariance > 0 ? sums[LEAD_EXCESS][lane] : 0;
      controls[race + 3] =
          raceVariance > 0
              ? WorkloadControls.beyond(sums[JOINT_SQUARE][lane], jobs * raceVariance)
              : 0;
    }
    Arrays.setAll(controls, i -> controls[i] / jobs);
    return controls;
  }

  /**
   * Whether the automatic warm-up brings a shadow to its steady state. It may not where the station
   * itself turns jobs away, and so settles sooner.
   */
  private boolean settles(int lane, PooledServer shadow, double gapScv) {
    double mean = shadow.mean[lane];
    double load = mean / meanGap[lane];
    return load < 1
        && Double.isFinite(gapScv)
        && SingleServer.relaxation(load, gapScv, shadow.variance(lane) / mean / mean)
            < 2 * lanes.relaxation(lane) + 20;
  }
}
