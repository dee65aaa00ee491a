package org.qsweep.internal.engine.measure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.qsweep.distribution.Law;
import org.qsweep.internal.engine.statistics.Sketch;
import org.qsweep.internal.engine.statistics.SketchTally;
import org.qsweep.model.Metric;
import org.qsweep.model.Result;
import org.qsweep.model.Tally;

/** Takes one solution or one replication from a method. */
public final class Recorder implements Result {
  private final String scope;
  private final String tested;
  private final Comparison comparison;
  private final Store store;

  private static final class Store {
    final Map<Key, double[]> values = new HashMap<>();
    final Map<Key, Law> distributions = new HashMap<>();
    final Map<Key, SketchTally> tallies = new HashMap<>();
    final Map<Key, Sketch> sketches = new HashMap<>();
    final Set<String> notes = new TreeSet<>();
    @Nullable Batches batches;
  }

  /** A recorder that probes the tested quantity, which is empty if the model has none. */
  public Recorder(String tested, Comparison comparison) {
    this("", tested, comparison, new Store());
  }

  private Recorder(String scope, String tested, Comparison comparison, Store store) {
    this.scope = scope;
    this.tested = tested;
    this.comparison = comparison;
    this.store = store;
  }

  @Override
  public void put(Metric metric, double value) {
    store.values.put(new Key(scope, metric.name()), new double[] {value});
  }

  @Override
  public void putMoments(Metric metric, double... means) {
    store.values.put(new Key(scope, Measurements.MOMENTS + metric.name()), means.clone());
    put(metric, ((Metric.OfMoments) metric.source()).function().applyAsDouble(means));
  }

  @Override
  public void putLaw(String quantity, Law distribution) {
    store.distributions.put(new Key(scope, quantity), distribution);
  }

  @Override
  public Tally tally(String quantity) {
    return store.tallies.computeIfAbsent(
        new Key(scope, quantity),
        key -> key.equals(Key.whole(tested)) ? comparison.newTally() : new SketchTally());
  }

  @Override
  public void putCounts(String quantity, double[] weights) {
    store.sketches.put(new Key(scope, quantity), Sketch.ofWeights(weights));
  }

  @Override
  public void note(String remark) {
    store.notes.add(remark);
  }

  @Override
  public void warn(String warning) {
    store.notes.add(Measurements.WARNING + warning);
  }

  /** Keeps what a {@link WatchedRun} saw. */
  void putObserved(double[] row) {
    store.values.put(ObservedRelaxation.COLUMN, row);
  }

  /** Keeps why the replication has shown that there is no steady state. */
  void diverged(String evidence) {
    store.notes.add(Measurements.DIVERGED + evidence);
  }

  @Override
  public Result node(String name) {
    return within(Key.of(name, new Key(scope, "").period(), ""));
  }

  @Override
  public Result period(int number) {
    return within(Key.of(new Key(scope, "").node(), number, ""));
  }

  private Result within(Key place) {
    return new Recorder(place.scope(), tested, comparison, store);
  }

  /** Has this recorder take controls. */
  public Recorder withControls() {
    store.batches = new Batches();
    return this;
  }

  @Override
  public boolean takesControls() {
    return store.batches != null;
  }

  @Override
  public Result batch(long jobs, double... controls) {
    if (store.batches == null) {
      return Result.super.batch(jobs, controls);
    }
    Store own = new Store();
    store.batches.add(jobs, controls, own.values);
    return new Recorder(scope, tested, Comparison.NONE, own);
  }

  /** The distribution of the tested quantity, if a solver gave it. */
  public Optional<Law> testedDistribution() {
    return Optional.ofNullable(store.distributions.get(Key.whole(tested)));
  }

  /**
   * Derives the percentiles and probes, and the curves of a solver's distributions if they are
   * wanted.
   */
  public Measurements finish(List<Metric> metrics, boolean curves) {
    store.tallies.forEach((key, tally) -> store.sketches.put(key, tally.sketch()));
    List<Metric> own =
        store.sketches.isEmpty()
            ? metrics
            : metrics.stream().filter(metric -> !Metrics.isAdded(metric)).toList();
    store.sketches.forEach((key, sketch) -> addPercentiles(own, key, sketch));
    store.distributions.forEach(
        (key, distribution) -> {
          addPercentiles(metrics, key, distribution);
          if (curves && key.scope().isEmpty()) {
            store.values.put(
                Key.whole(DistributionProbe.CURVE + key.name()),
                Curve.of(key.name(), distribution).pack());
          }
        });
    testedDistribution().ifPresent(distribution -> comparison.probe(distribution, store.values));
    SketchTally tally = store.tallies.get(Key.whole(tested));
    if (tally != null) {
      comparison.probe(tally, store.values);
    }
    for (Metric metric : metrics) {
      if (metric.source() instanceof Metric.ChiSquare source && tally != null) {
        divergence(source.approximation(), source.bins())
            .ifPresent(found -> put(metric, found[0] * found[2]));
      } else if (metric.source() instanceof Metric.Divergence source && tally == null) {
        divergence(source.approximation(), source.bins()).ifPresent(found -> put(metric, found[0]));
      }
    }
    if (store.batches != null) {
      store.batches.summarise(store.values);
    }
    return Measurements.single(store.values, store.sketches, store.notes);
  }

  private Optional<double[]> divergence(String approximation, int bins) {
    return Optional.ofNullable(
        store.values.get(
            Key.whole(
                new DistributionProbe(DistributionProbe.Kind.DIVERGENCE, approximation, bins)
                    .name())));
  }

  private void addPercentiles(List<Metric> metrics, Key quantity, Law distribution) {
    for (Metric metric : metrics) {
      if (metric.source() instanceof Metric.Percentile percentile
          && percentile.quantity().equals(quantity.name())) {
        store.values.computeIfAbsent(
            new Key(quantity.scope(), metric.name()),
            key ->
                new double[] {
                  percentile.added()
                      ? resolved(distribution, percentile.level())
                      : distribution.quantile(percentile.level())
                });
      }
    }
  }

  /** A percentile that may lie farther out than a solver's distribution reaches; it is then NaN. */
  private static double resolved(Law distribution, double level) {
    double x;
    try {
      x = distribution.quantile(level);
    } catch (ArithmeticException neverReached) {
      return Double.NaN;
    }
    // Just below, since the tail at an atom may be 0.
    return x == 0 || distribution.resolves(x * (1 - 1e-9)) ? x : Double.NaN;
  }
}
