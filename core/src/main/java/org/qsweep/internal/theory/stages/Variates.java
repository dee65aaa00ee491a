package org.qsweep.internal.theory.stages;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.foundation.lanes.Exponentials;
import org.qsweep.internal.foundation.lanes.VectorLoop;
import org.qsweep.model.Streams;

/**
 * The stage that draws blocks of variates, by each lane's own distribution and from its own
 * streams. All lanes draw exponential variates together, which an {@link Inversion} converts. A
 * distribution that does not suit it, such as measured times, draws from its own sampler.
 */
public final class Variates {
  /** Not a vector loop, but it too is quicker when it is compiled by itself. */
  private static final VectorLoop<DoubleSupplier> SAMPLE = new VectorLoop<>(Variates::sample);

  private final List<Distribution> distributions;
  private final Exponentials exponentials;
  private final double[] units;
  private final int width;
  private final long[][] generators;
  private final @Nullable Inversion[] inversions;

  /** That of all lanes, if they have the same. */
  private final @Nullable Inversion common;

  private final double[] column;
  private final boolean[] sampled;
  private final @Nullable DoubleSupplier[][] samplers;
  private final boolean drawsExponentials;
  private final boolean converts;

  /** Variates for so many independent uses of one distribution, such as the branches of a fork. */
  public Variates(Lanes<?> lanes, List<Distribution> distributions, int uses) {
    this.distributions = distributions;
    width = lanes.width();
    column = lanes.column;
    exponentials = lanes.kernel().exponentials();
    units = new double[width];
    Arrays.setAll(
        units,
        lane -> distributions.get(lane).isExponential() ? distributions.get(lane).mean() : 1);
    generators = new long[uses][4 * width];
    inversions = new Inversion[width];
    sampled = new boolean[width];
    samplers = new DoubleSupplier[uses][width];
    boolean draws = false;
    boolean others = false;
    for (int lane = 0; lane < lanes.used(); lane++) {
      Distribution distribution = distributions.get(lane);
      inversions[lane] = distribution.isExponential() ? null : lanes.inversion(distribution);
      sampled[lane] = !distribution.isExponential() && inversions[lane] == null;
      draws |= !sampled[lane];
      others |= !distribution.isExponential();
    }
    drawsExponentials = draws;
    converts = others;
    common =
        others && distributions.stream().allMatch(distributions.get(0)::equals)
            ? inversions[0]
            : null;
  }

  /** The rough nanoseconds of a variate. */
  public static double cost(Distribution distribution) {
    return distribution.isExponential() || distribution.variance() == 0 ? 1.3 : 3.5;
  }

  /**
   * Starts a lane's uses on the streams from this number on, one each. A replayed trace is started
   * once, so that the measured jobs follow on from the warm-up.
   */
  public void seed(int lane, Streams streams, int first) {
    Distribution distribution = distributions.get(lane);
    for (int use = 0; use < generators.length; use++) {
      if (!sampled[lane]) {
        exponentials.seed(generators[use], lane, streams.state(first + use));
      } else if (samplers[use][lane] == null || !distribution.isReplayed()) {
        samplers[use][lane] = distribution.sampler(streams.stream(first + use));
      }
    }
  }

  /** The times that {@link #fill} leaves in a block. */
  public DrawnTimes in(double[] block) {
    return new DrawnTimes(block, 0, 1, units);
  }

  /** Draws the next variates of one use. Read them through {@link #in}. */
  public void fill(int use, double[] block, int jobs) {
    if (drawsExponentials) {
      exponentials.fill(generators[use], block, jobs);
    }
    if (common != null) {
      common.convert(block, jobs * width);
      return;
    }
    for (int lane = 0; converts && lane < width; lane++) {
      Inversion inversion = inversions[lane];
      DoubleSupplier sampler = samplers[use][lane];
      if (inversion != null) {
        for (int job = 0; job < jobs; job++) {
          column[job] = block[job * width + lane];
        }
        inversion.convert(column, jobs);
      } else if (sampler != null) {
        SAMPLE.run(sampler, column, jobs);
      } else {
        continue;
      }
      for (int job = 0; job < jobs; job++) {
        block[job * width + lane] = column[job];
      }
    }
  }

  private static void sample(DoubleSupplier sampler, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = sampler.getAsDouble();
    }
  }
}
