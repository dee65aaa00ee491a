package org.qsweep.internal.models.kforkjoin;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.foundation.cache.BoundedCache;
import org.qsweep.internal.foundation.numeric.Quickselect;
import org.qsweep.internal.theory.workload.SolvedTime;
import org.qsweep.model.Streams;

/**
 * The mean time between departures when tasks are cancelled and jobs never run out. The system is
 * stable if jobs arrive less often. Only exponential service has a formula; otherwise the time is
 * known to lie in a range.
 */
record Saturation(double least, double most) {
  /** Below this load by the quick bound, the range is not narrowed. */
  private static final double CLEARLY_STABLE = 0.8;

  private static final int TASKS = 2_000_000;
  private static final int BATCHES = 32;

  /** Half the width of the range, in standard errors. */
  private static final double MARGIN = 5;

  private static final BoundedCache<List<Object>, Saturation> MEASURED = new BoundedCache<>(256);

  static Saturation of(Distribution service, int need, int branches, double meanGap) {
    if (service.isExponential()) {
      // No server idles, and each job takes just so many of the services that they complete.
      double time = service.mean() * need / branches;
      return new Saturation(time, time);
    }
    // It is no slower than without cancelling, nor than split-merge.
    double bound = Math.min(service.mean(), SolvedTime.of(service).ranked(need, branches).mean());
    if (bound < CLEARLY_STABLE * meanGap) {
      return new Saturation(0, bound);
    }

    Saturation found =
        MEASURED.get(List.of(service, need, branches), () -> measure(service, need, branches));
    return new Saturation(Math.min(bound, found.least), Math.min(bound, found.most));
  }

  /** Runs the saturated system on a fixed stream, so that the range is the same everywhere. */
  private static Saturation measure(Distribution service, int need, int branches) {
    DoubleSupplier services = service.sampler(new Streams(0).stream(0));
    int jobs = Math.max(8, TASKS / BATCHES / branches);
    double[] free = new double[branches];
    double[] ends = new double[branches];
    double sum = 0;
    double squares = 0;
    // The batch before the first is the warm-up. Times count from the latest departure.
    for (int batch = -1; batch < BATCHES; batch++) {
      double total = 0;
      for (int job = 0; job < jobs; job++) {
        Arrays.setAll(free, i -> free[i] + services.getAsDouble());
        System.arraycopy(free, 0, ends, 0, branches);
        double leave = Quickselect.ranked(ends, need - 1);
        Arrays.setAll(free, i -> Math.min(free[i] - leave, 0));
        total += leave;
      }
      sum += batch < 0 ? 0 : total / jobs;
      squares += batch < 0 ? 0 : total / jobs * total / jobs;
    }
    double mean = sum / BATCHES;
    double error = Math.sqrt(Math.max(0, squares / BATCHES - mean * mean) / (BATCHES - 1));
    return new Saturation(mean - MARGIN * error, mean + MARGIN * error);
  }
}
