package org.qsweep.internal.theory.queueing;

import java.util.Arrays;
import org.qsweep.distribution.Distribution;

/**
 * The drift controls of one workload, for a simulator that takes one event at a time. Each draw
 * moves the work by a step that has the mean 0 whatever came before. So the steps, their squares
 * less their variances, and their products with the work have the mean 0 too.
 */
public final class WorkloadControls {
  /** The batches of a replication, to which the controls are fitted. */
  public static final int BATCHES = 16;

  /** The square of the work has a variance only if the service times have moments beyond this. */
  public static final int ORDERS = 5;

  /** What was drawn. Each has its own controls. */
  public enum Draw {
    GAP,
    SERVICE
  }

  private final double[] steps = new double[2];
  private final double[] squares = new double[2];
  private final double[] variances = new double[2];
  private double drift;
  private double workBefore;

  /** Whether a distribution's draws are independent, and light enough for all the controls. */
  public static boolean suits(Distribution distribution) {
    return !distribution.isReplayed() && distribution.tailIndex() > ORDERS;
  }

  /**
   * With two equally likely times a square is constant, and its rounding must not pass for noise.
   */
  public static double beyond(double squares, double expected) {
    return Math.abs(squares - expected) > 1e-9 * expected ? squares - expected : 0;
  }

  /** How far half the square of the work fell. In the steady state this has the mean 0. */
  public static double fall(double before, double after) {
    return (before - after) * (before + after) / 2;
  }

  /** Notes a step from this much work. One without a variance is only rounding. */
  public void step(Draw draw, double work, double step, double variance) {
    if (variance > 0) {
      int kind = draw == Draw.GAP ? 0 : 1;
      steps[kind] += step;
      squares[kind] += step * step;
      variances[kind] += variance;
      drift += work * step;
    }
  }

  /** Ends a batch of so many jobs with this much work, and gives the controls' means over it. */
  public double[] endBatch(double work, long jobs) {
    double[] controls = {
      steps[0],
      steps[1],
      beyond(squares[0], variances[0]),
      beyond(squares[1], variances[1]),
      variances[0] + variances[1] > 0 ? drift + fall(workBefore, work) : 0
    };
    Arrays.setAll(controls, i -> controls[i] / jobs);
    Arrays.fill(steps, 0);
    Arrays.fill(squares, 0);
    Arrays.fill(variances, 0);
    drift = 0;
    workBefore = work;
    return controls;
  }
}
