package org.qsweep.internal.engine.measure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qsweep.model.Metric;
import org.qsweep.model.Model;

/** The metrics that a model's methods may give. */
public final class Metrics {
  private Metrics() {}

  /** Those of {@link Model#metrics}, then those that are only in {@link Model#nodeMetrics}. */
  public static List<Metric> of(Model<?> model) {
    List<Metric> listed = model.metrics();
    List<Metric> ofNodes = model.nodeMetrics();
    if (listed.equals(ofNodes)) {
      return listed;
    }
    Map<String, Metric> all = new LinkedHashMap<>();
    listed.forEach(metric -> all.put(metric.name(), metric));
    ofNodes.forEach(metric -> all.putIfAbsent(metric.name(), metric));
    return List.copyOf(all.values());
  }

  /** Whether a metric is one that a spec's {@code percentiles} added to the model's own. */
  public static boolean isAdded(Metric metric) {
    return metric.source() instanceof Metric.Percentile percentile && percentile.added();
  }
}
