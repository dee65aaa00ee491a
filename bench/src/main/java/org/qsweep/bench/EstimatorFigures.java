package org.qsweep.bench;

import static java.util.Objects.requireNonNull;

import org.qsweep.input.Value;
import org.qsweep.internal.engine.measure.Key;
import org.qsweep.internal.engine.measure.MethodEstimates;
import org.qsweep.internal.engine.sweep.Spec;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.work.Scheduler;

/**
 * The time to a given accuracy: variance × time, against the plain mean of the recursion on SSJ.
 */
public final class EstimatorFigures {
  /** The variance of so many estimates is known to 7%. */
  private static final int COPIES = 400;

  private EstimatorFigures() {}

  public static void main(String[] arguments) {
    double one = speed("servers=1");
    Timings.atLeast("N = 1: a job with controls, times as fast as SSJ", one, 15);
    Timings.atLeast("N = 8: the same", speed("servers=8"), 13);
    // Two M/M/1 branches at the load ρ have a mean response of (3/2 − ρ/8) ρ/(1 − ρ) gaps.
    double cut = cut("sync_wait_mean", 0.75, 3 * (1 - 0.75 / 4));
    Timings.figure("mean wait in the synchronizer, loads 0.75: variance cut by", cut, "");
    Timings.atLeast("times as fast as SSJ to the same accuracy", cut * one, 200);
    cut = cut("response_mean", 0.9, 9 * (1.5 - 0.9 / 8));
    Timings.figure("mean response, loads 0.9: variance cut by", cut, "");
    Timings.atLeast("times as fast as SSJ to the same accuracy", cut * speed("load=0.9"), 1500);
  }

  private static double speed(String setting) {
    return Timings.nanos(SsjForkJoin.class, "simulate", setting)
        / Timings.nanos(ForkJoinSweep.class, "simulate", setting, "estimator=controlled");
  }

  /** The plain mean's squared error over the controlled one's, both about the true value. */
  private static double cut(String metric, double load, double truth) {
    String spec =
        "{model: fork-join, seed: %s, parameters: {lambda: 1, psi_a: %s, psi_b: %s}, methods: [simulation]}";
    Key key = Key.whole(metric);
    double plain = 0;
    double controlled = 0;
    for (int seed = 0; seed < COPIES; seed++) {
      Sweep sweep = Sweep.of(Spec.of(Value.parse(spec.formatted(seed, load, load), "spec")));
      MethodEstimates found =
          new Scheduler(sweep).evaluate(sweep.grid().ranks(0)).findings().get(0);
      double[] values = found.measurements().values(key);
      for (double value : values) {
        plain += Math.pow((value - truth) / values.length, 2);
      }
      controlled += Math.pow(requireNonNull(found.estimates().get(key)).value() - truth, 2);
    }
    return plain / controlled;
  }
}
