package org.qsweep.internal.engine.measure;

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
  /** A solver's value of every metric that it has, for the whole system and then each node. */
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
    if (!diagnostics.trustsControls()) {
      measurements.dropControls();
    }
    return of(
        method,
        measurements,
        metrics,
        nodes,
        (node, metric, values) -> {
          Interval found =
              measurements.estimate(
                  node, metric, metrics, diagnostics.jobs(), diagnostics.heldUp(metric));
          return diagnostics.adjust(
              node,
              metric,
              measurements.warning().map(found::warned).orElse(found),
              values,
              measurements.observations(node, metric));
        });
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
        double[] values = measurements.values(key);
        if (values.length > 0) {
          estimates.put(key, estimator.estimate(node, metric, values));
        }
      }
    }
    return new MethodEstimates(method, measurements, estimates);
  }

  /** The key of a metric; but if no node is named and only nodes have it, those of all nodes. */
  public Stream<Key> keys(String node, String metric) {
    Key named = new Key(node, metric);
    return estimates.containsKey(named)
        ? Stream.of(named)
        : estimates.keySet().stream().filter(key -> node.isEmpty() && key.name().equals(metric));
  }

  /** These findings with the wider intervals that one of so many looks at them needs. */
  public MethodEstimates atOneOf(int looks) {
    Map<Key, Interval> wider = new LinkedHashMap<>(estimates);
    wider.replaceAll((key, interval) -> interval.atOneOf(looks));
    return new MethodEstimates(method, measurements, wider);
  }
}
