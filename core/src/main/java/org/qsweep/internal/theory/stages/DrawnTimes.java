package org.qsweep.internal.theory.stages;

/**
 * One time of each job in a block, as it was drawn. A station's loop waits for the job before, so
 * it picks out and scales these for nothing, where a pass of their own would cost a tenth of the
 * run.
 *
 * @param first which of a job's {@code stride} values it is
 * @param units what each lane's values are multiples of
 */
public record DrawnTimes(double[] values, int first, int stride, double[] units) {
  /** A block that holds the times themselves. */
  public static DrawnTimes of(Lanes<?> lanes, double[] block) {
    return new DrawnTimes(block, 0, 1, lanes.numbers(system -> 1));
  }

  /** The time of one job in one lane. */
  public double get(int job, int lane) {
    return values[(job * stride + first) * units.length + lane] * units[lane];
  }

  /** Where the first job's lanes begin. */
  int start() {
    return first * units.length;
  }

  /** How far it is from one job to the next. */
  int step() {
    return stride * units.length;
  }
}
