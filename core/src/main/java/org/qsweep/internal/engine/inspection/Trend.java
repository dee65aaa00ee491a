package org.qsweep.internal.engine.inspection;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qsweep.internal.foundation.sample.Sample;

/**
 * How the mean moves through a sample.
 *
 * @param means of its fifths, in their order
 * @param isClear whether they differ by a tenth or more, and by more than its bursts explain
 */
public record Trend(double[] means, boolean isClear) {
  private static final int PARTS = 5;
  private static final int BATCHES = 6;

  /**
   * An analysis of variance on the means of batches, which are nearly independent even where
   * neighbours are not. There is none for a sample that is short or sorted.
   */
  public static Optional<Trend> of(Sample sample) {
    if (sample.size() < PARTS * BATCHES || sample.isSorted()) {
      return Optional.empty();
    }
    List<double[]> parts =
        IntStream.range(0, PARTS)
            .mapToObj(
                p ->
                    IntStream.range(p * BATCHES, (p + 1) * BATCHES)
                        .mapToDouble(b -> mean(sample, b, PARTS * BATCHES))
                        .toArray())
            .toList();
    double[] means = IntStream.range(0, PARTS).mapToDouble(p -> mean(sample, p, PARTS)).toArray();
    boolean large =
        DoubleStream.of(means).max().orElseThrow()
            > 1.1 * DoubleStream.of(means).min().orElseThrow();
    return Optional.of(new Trend(means, large && DailyCurve.differ(parts)));
  }

  private static double mean(Sample sample, long part, int parts) {
    return sample.mean(
        (int) (part * sample.size() / parts), (int) ((part + 1) * sample.size() / parts));
  }
}
