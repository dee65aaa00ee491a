package org.qsweep.internal.theory.stages;

import java.util.Arrays;
import java.util.List;
import org.qsweep.distribution.Distribution;

/**
 * One server that gets a station's jobs and is as quick as all its servers together. Its work is
 * close to the station's under load, costs one step a job, and follows from the variates alone, so
 * its {@link DriftControls} has the mean 0 whatever the station does with them.
 */
public final class PooledServer {
  /**
   * What a station's service times are known to be.
   *
   * @param tailIndex the order from which they have no moments; 0 if they are not independent
   * @param group stations of one group share their controls, which suits like ones
   */
  public record Work(double mean, double variance, double tailIndex, int servers, int group) {
    public static Work of(Distribution distribution, int servers, int group) {
      return new Work(
          distribution.mean(),
          distribution.variance(),
          distribution.isReplayed() ? 0 : distribution.tailIndex(),
          servers,
          group);
    }
  }

  final DriftControls drift;
  final DrawnTimes services;
  final List<Work> work;

  /** Whether it is one of the stations that race to a join. */
  final boolean races;

  // In each lane: a service's unit and mean over the servers; the work after the latest arrival.
  final double[] unit;
  final double[] mean;
  final double[] left;

  // The sums of s, s² and V·s − U·a in the present batch, and the work at its start.
  final double[] excess;
  final double[] square;
  final double[] steps;
  final double[] leftBefore;

  PooledServer(DriftControls drift, DrawnTimes services, List<Work> work, boolean races) {
    this.drift = drift;
    this.services = services;
    this.work = work;
    this.races = races;
    int width = work.size();
    unit = new double[width];
    mean = new double[width];
    Arrays.setAll(unit, lane -> services.units()[lane] / work.get(lane).servers());
    Arrays.setAll(mean, lane -> work.get(lane).mean() / work.get(lane).servers());
    left = new double[width];
    excess = new double[width];
    square = new double[width];
    steps = new double[width];
    leftBefore = new double[width];
  }

  void beginBatch() {
    for (int lane = 0; lane < left.length; lane++) {
      leftBefore[lane] = left[lane];
      excess[lane] = 0;
      square[lane] = 0;
      steps[lane] = 0;
    }
  }

  /** The variance of s. */
  double variance(int lane) {
    Work own = work.get(lane);
    return own.variance() / own.servers() / own.servers();
  }
}
