package org.qsweep.bench;

import java.lang.management.ManagementFactory;
import org.qsweep.evaluation.Estimate;
import org.qsweep.evaluation.Evaluation;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.rng.LFSR113;
import umontreal.ssj.stat.Tally;

/** The CPU time that {@code rare-event} needs for a tail to ±1%, beside plain counting on SSJ. */
public final class TailsFigures {
  private static final int BRANCHES = 8;
  private static final double LOAD = 0.7;

  /** The relative standard error at which a 95% interval is ±1%. */
  private static final double WANTED = 0.01 / 1.96;

  private static final int BATCHES = 40;
  private static final int BATCH = 1_000_000;
  private static final int REPEATS = 4;

  private TailsFigures() {}

  public static void main(String[] arguments) {
    double counting = countingSeconds(timeWithTail(1e-4));
    Timings.figure("counting on SSJ, 1e-4 to 1%", counting, "s");
    Run middle = sample(1e-9);
    Timings.figure("rare-event, 1e-9 to 1%, with the default settings", middle.seconds(), "s");
    Timings.atMost("  its standard error, in percent", 100 * middle.error(), 1);
    Timings.atLeast("SSJ's time over ours", counting / middle.seconds(), 10_000);
    Timings.atMost(
        "the time at 1e-12 over that at 1e-6", sample(1e-12).seconds() / sample(1e-6).seconds(), 3);
  }

  /** The branches' tails nearly add, and each is exponential. */
  private static double timeWithTail(double probability) {
    return Math.log(BRANCHES / probability) / (1 - LOAD);
  }

  /** A whole evaluation's seconds, and its relative standard error. */
  private record Run(double time, double error) {
    /** No credit is taken for an error below the wanted one. */
    double seconds() {
      return time * Math.max(1, error * error / WANTED / WANTED);
    }
  }

  private static Run sample(double probability) {
    String spec =
        "{model: k-fork-join, methods: [rare-event], parameters: {branches: %s, load: %s, tail_at: %s}}"
            .formatted(BRANCHES, LOAD, timeWithTail(probability));
    double best = Double.POSITIVE_INFINITY;
    double error = 0;
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      Estimate found = Evaluation.of(spec).estimate("rare-event", "response_tail");
      best =
          Math.min(
              best, (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9);
      error = found.standardError() / found.value();
    }
    return new Run(best, error);
  }

  /** From the variance of batches of jobs, and the time of the quickest. */
  private static double countingSeconds(double limit) {
    ExponentialGen gaps = new ExponentialGen(new LFSR113(), LOAD);
    ExponentialGen services = new ExponentialGen(new LFSR113(), 1);
    double[] ends = new double[BRANCHES];
    Tally shares = new Tally();
    double best = Double.POSITIVE_INFINITY;
    for (int batch = 0; batch < BATCHES; batch++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      int beyond = 0;
      for (int job = 0; job < BATCH; job++) {
        double gap = gaps.nextDouble();
        double last = 0;
        for (int branch = 0; branch < BRANCHES; branch++) {
          ends[branch] = Math.max(0, ends[branch] - gap) + services.nextDouble();
          last = Math.max(last, ends[branch]);
        }
        beyond += last > limit ? 1 : 0;
      }
      best =
          Math.min(
              best, (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9);
      shares.add((double) beyond / BATCH);
    }
    return best * shares.variance() / Math.pow(WANTED * shares.average(), 2);
  }
}
