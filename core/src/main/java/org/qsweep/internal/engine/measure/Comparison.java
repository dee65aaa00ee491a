package org.qsweep.internal.engine.measure;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.qsweep.distribution.Law;
import org.qsweep.internal.engine.statistics.Hotelling;
import org.qsweep.internal.engine.statistics.SketchTally;

/** Makes the probes of one method at one point. */
public final class Comparison {
  /** A comparison that has no probes. */
  public static final Comparison NONE = new Comparison(List.of(), Map.of(), 0, 0);

  private static final int MOST_BATCHES = 40;

  /** A batch spans this many relaxation times at least, so that batches are nearly independent. */
  private static final double RELAXATIONS = 5;

  /** And this many jobs, so that its counts are nearly normal. */
  private static final double LEAST_BATCH = 250;

  private final Map<DistributionProbe, BinEdges> cuts = new LinkedHashMap<>();
  private final Map<String, Law> distributions;
  private final double[] union;
  private final int batches;
  private final long batchSize;

  /**
   * Batches of b jobs that forget their past in τ show only 1 − τ/b of the long-run variance. The
   * test allows for this much in every direction, which keeps it from rejecting too often.
   */
  private final double batchWorth;

  /** Prepares those probes whose approximation has a distribution here. */
  public Comparison(
      List<DistributionProbe> probes,
      Map<String, Law> distributions,
      long jobs,
      double relaxation) {
    this.distributions = distributions;
    Map<String, Map<Double, Double>> quantiles = new HashMap<>();
    for (DistributionProbe probe : probes) {
      Law distribution = distributions.get(probe.approximation());
      if (distribution != null) {
        cuts.put(
            probe,
            BinEdges.of(
                distribution,
                probe.bins(),
                quantiles.computeIfAbsent(probe.approximation(), name -> new HashMap<>())));
      }
    }
    this.union =
        cuts.values().stream()
            .flatMapToDouble(each -> DoubleStream.of(each.at()))
            .sorted()
            .distinct()
            .toArray();
    boolean batched =
        cuts.keySet().stream().anyMatch(probe -> probe.kind() == DistributionProbe.Kind.BATCHES);
    this.batches =
        batched
            ? (int) Math.min(MOST_BATCHES, jobs / Math.max(LEAST_BATCH, RELAXATIONS * relaxation))
            : 0;
    this.batchSize = batches == 0 ? 0 : jobs / batches;
    this.batchWorth = batches == 0 ? 0 : 1 - relaxation / batchSize;
  }

  /** A tally that counts what the probes need. */
  SketchTally newTally() {
    return new SketchTally(union, batches, batchSize);
  }

  /** Probes one replication. */
  void probe(SketchTally tally, Map<Key, double[]> values) {
    long[] below = tally.below();
    cuts.forEach(
        (probe, edges) -> {
          double[] gaps = gaps(edges, new long[union.length], below, tally.count());
          values.put(
              Key.whole(probe.name()),
              switch (probe.kind()) {
                case DIVERGENCE ->
                    new double[] {edges.divergence(gaps), gaps.length, (double) tally.count()};
                case GAPS -> gaps;
                case BATCHES -> batchSums(edges, tally.batchEnds());
              });
        });
  }

  /** Probes an exact distribution. */
  void probe(Law exact, Map<Key, double[]> values) {
    cuts.forEach(
        (probe, edges) -> {
          double[] gaps = new double[edges.at().length];
          Arrays.setAll(gaps, k -> exact.cdf(edges.at()[k]) - edges.levels()[k]);
          values.put(
              Key.whole(probe.name()),
              probe.kind() == DistributionProbe.Kind.GAPS
                  ? new double[] {
                    largestGap(
                        exact,
                        requireNonNull(distributions.get(probe.approximation())),
                        edges.at(),
                        gaps)
                  }
                  : new double[] {edges.divergence(gaps), gaps.length, 0});
        });
  }

  private double[] gaps(BinEdges edges, long[] before, long[] after, long count) {
    double[] gaps = new double[edges.at().length];
    int i = 0;
    for (int k = 0; k < gaps.length; k++) {
      while (union[i] < edges.at()[k]) {
        i++;
      }
      gaps[k] = (double) (after[i] - before[i]) / count - edges.levels()[k];
    }
    return gaps;
  }

  private double[] batchSums(BinEdges edges, List<long[]> ends) {
    double[] sums = Hotelling.emptySums(edges.at().length);
    long[] before = new long[union.length];
    for (long[] end : ends) {
      Hotelling.add(sums, gaps(edges, before, end, batchSize), batchWorth);
      before = end;
    }
    return sums;
  }

  /** Narrows the search around the cut with the largest gap by golden sections. */
  private static double largestGap(Law exact, Law approximate, double[] at, double[] gaps) {
    if (at.length == 0) {
      return Double.NaN;
    }
    int best = 0;
    for (int k = 0; k < gaps.length; k++) {
      best = Math.abs(gaps[k]) > Math.abs(gaps[best]) ? k : best;
    }
    double low = best > 0 ? at[best - 1] : 0;
    double high = best + 1 < at.length ? at[best + 1] : 4 * at[best];
    double x = at[best];
    double largest = Math.abs(gaps[best]);
    for (int step = 0; step < 16; step++) {
      double next = x + 0.381966 * (high - x > x - low ? high - x : low - x);
      double gap = Math.abs(exact.cdf(next) - approximate.cdf(next));
      double dropped = gap > largest ? x : next;
      if (gap > largest) {
        x = next;
        largest = gap;
      }
      low = dropped < x ? dropped : low;
      high = dropped > x ? dropped : high;
    }
    return largest;
  }
}
