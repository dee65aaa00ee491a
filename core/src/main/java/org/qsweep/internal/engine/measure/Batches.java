package org.qsweep.internal.engine.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.qsweep.internal.engine.statistics.ControlVariates;

/** The batches of one replication, with their controls; and the columns in which they are kept. */
final class Batches {
  /** The column of the controls, and the prefix of those of their products with each metric. */
  static final String CONTROLS = "@controls:";

  private record Batch(long jobs, double[] controls, Map<Key, double[]> values) {}

  private final List<Batch> batches = new ArrayList<>();

  /** Adds a batch, whose values may be put later. */
  void add(long jobs, double[] controls, Map<Key, double[]> values) {
    batches.add(new Batch(jobs, controls.clone(), values));
  }

  /** Adds the columns to the replication's own. */
  void summarise(Map<Key, double[]> values) {
    if (batches.size() < 2) {
      return;
    }
    double[] jobs = batches.stream().mapToDouble(Batch::jobs).toArray();
    double[][] controls = batches.stream().map(Batch::controls).toArray(double[][]::new);
    values.put(Key.whole(CONTROLS), ControlVariates.summarise(jobs, controls));
    for (Key key : batches.get(0).values().keySet()) {
      if (!values.containsKey(new Key(key.scope(), Measurements.MOMENTS + key.name()))
          && batches.stream().allMatch(batch -> batch.values().containsKey(key))) {
        double[][] means =
            batches.stream().map(batch -> batch.values().get(key)).toArray(double[][]::new);
        values.put(products(key), ControlVariates.products(jobs, controls, means));
      }
    }
  }

  /** The column of the products with what a column holds. */
  static Key products(Key key) {
    return new Key(key.scope(), CONTROLS + key.name());
  }
}
