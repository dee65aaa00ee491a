package org.qsweep.internal.engine.measure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.qsweep.internal.engine.statistics.Interval;
import org.qsweep.model.Method;
import org.qsweep.model.Metric;

/**
 * What one method found at one point.
 *
 * @param estimates by node and metric, in the order of their rows
 */
public record MethodEstimates(
    Method<?> method, Measurements measurements, Map<Key, Interval> estimates) {
  /**
   * A solver's value of every metric that it has, for the whole system and then for each of {@link
   * Key#scopes}.
   */
  public static MethodEstimates of(
      Method<?> method, Measurements measurements, List<Metric> metrics, List<String> nodes) {
    return of(
        method, measurements, metrics, nodes, (node, metric, values) -> Interval.exact(values[0]));
  }

  /** A simulator's estimates, in the same order. */
  public static MethodEstimates of(
      Method<?> method,
      Measurements measurements,
      List<Metric> metrics,
      List<String> nodes,
      IntervalDiagnostics diagnostics) {
    if (measurements.hasControls() && !diagnostics.trustsControls()) {
      measurements.dropControls();
    }
    return of(
        method,
        measurements,
        metrics,
        nodes,
        (node, metric, values) -> {
          Key key = new Key(node, metric.name());
          IntervalDiagnostics own = diagnostics.in(key.period());
          Interval found = measurements.estimate(node, metric, metrics, own);
          return own.adjust(
              key.node(),
              metric,
              measurements.warning().map(found::warned).orElse(found),
              values,
              measurements.observations(node, metric));
        });
  }

  /** The estimates of a simulator of which nothing is known but each replication's values. */
  public static MethodEstimates ofValues(
      Method<?> method, Measurements measurements, List<Metric> metrics, List<String> nodes) {
    return of(
        method, measurements, metrics, nodes, (node, metric, values) -> student(metric, values));
  }

  /** The mean with Student's interval. A value outside the metric's range stays as it was given. */
  static Interval student(Metric metric, double[] values) {
    Interval mean = Interval.ofMean(values);
    return mean.value() >= metric.least() && mean.value() <= metric.most()
        ? mean.within(metric.least(), metric.most())
        : mean;
  }

  private interface Estimator {
    Interval estimate(String node, Metric metric, double[] values);
  }

  private static MethodEstimates of(
      Method<?> method,
      Measurements measurements,
      List<Metric> metrics,
      List<String> nodes,
      Estimator estimator) {
    Map<Key, Interval> estimates = new LinkedHashMap<>();
    for (int i = -1; i < nodes.size(); i++) {
      String node = i < 0 ? "" : nodes.get(i);
      for (Metric metric : metrics) {
        Key key = new Key(node, metric.name());
        if (measurements.has(node, metric)) {
          estimates.put(key, estimator.estimate(node, metric, measurements.values(key)));
        }
      }
    }
    return new MethodEstimates(method, measurements, estimates);
  }

  /**
   * The key of a metric in a period; but if no node is named and only nodes have it, those of all
   * nodes.
   *
   * @param period its number, {@link Key#WHOLE} or {@link Key#EACH}
   */
  public Stream<Key> keys(String node, int period, String metric) {
    Key whole = new Key(node, metric);
    List<Key> found = new ArrayList<>();
    for (Key key : estimates.keySet()) {
      if (key.name().equals(metric)
          && (key.node().equals(node) || (node.isEmpty() && !estimates.containsKey(whole)))) {
        found.add(key);
      }
    }
    boolean each = period == Key.EACH && found.stream().anyMatch(key -> key.period() != Key.WHOLE);
    return found.stream()
        .filter(
            key -> each ? key.period() != Key.WHOLE : key.period() == Math.max(period, Key.WHOLE));
  }

  /** Such keys for the whole schedule, and then for each period. */
  public Stream<Key> keysInAllPeriods(String node, String metric) {
    return Stream.concat(keys(node, Key.WHOLE, metric), keys(node, Key.EACH, metric)).distinct();
  }

  /** These findings with the wider intervals that one of so many looks at them needs. */
  public MethodEstimates atOneOf(int looks) {
    Map<Key, Interval> wider = new LinkedHashMap<>(estimates);
    wider.replaceAll((key, interval) -> interval.atOneOf(looks));
    return new MethodEstimates(method, measurements, wider);
  }

  /** These findings with each value of a single replication taken as free of noise. */
  public MethodEstimates withBareSingles() {
    Map<Key, Interval> bare = new LinkedHashMap<>(estimates);
    bare.replaceAll(
        (key, found) -> found.replications() == 1 ? Interval.exact(found.value()) : found);
    return new MethodEstimates(method, measurements, bare);
  }
}
