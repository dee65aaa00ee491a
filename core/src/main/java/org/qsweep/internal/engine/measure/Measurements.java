package org.qsweep.internal.engine.measure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.engine.statistics.ControlVariates;
import org.qsweep.internal.engine.statistics.Interval;
import org.qsweep.internal.engine.statistics.Percentiles;
import org.qsweep.internal.engine.statistics.Sketch;
import org.qsweep.internal.foundation.codec.Decoder;
import org.qsweep.internal.foundation.codec.Encoder;
import org.qsweep.model.Metric;

/**
 * What consecutive replications of one method measured at one point; a solver's result is a single
 * replication. Values are kept for each replication and sketches are integers, so the way in which
 * the replications were split into work units leaves no trace.
 */
public final class Measurements {
  /** The prefix of the key under which a metric's moments are kept. */
  static final String MOMENTS = "@moments:";

  // The prefixes of the notes that are more than remarks.
  static final String WARNING = "@warning:";
  static final String DIVERGED = "@diverged:";

  private final Map<Key, List<double[]>> columns = new HashMap<>();
  private final Map<Key, Sketch> sketches = new HashMap<>();
  private final Set<String> notes = new TreeSet<>();
  private int replications;
  private @Nullable ControlVariates controls;

  /** One replication that has nothing but these numbers. */
  public static Measurements of(Map<Key, Double> numbers) {
    Map<Key, double[]> values = new HashMap<>();
    numbers.forEach((key, number) -> values.put(key, new double[] {number}));
    return single(values, Map.of(), Set.of());
  }

  static Measurements single(
      Map<Key, double[]> values, Map<Key, Sketch> sketches, Set<String> notes) {
    Measurements one = new Measurements();
    values.forEach(
        (key, row) -> one.columns.put(key, new ArrayList<>(Collections.singletonList(row))));
    one.sketches.putAll(sketches);
    one.notes.addAll(notes);
    one.replications = 1;
    return one;
  }

  /**
   * Appends the replications that follow these. What only some of them measured is NaN in the rest.
   */
  public void append(Measurements next) {
    next.columns.forEach(
        (key, rows) ->
            pad(
                    columns.computeIfAbsent(key, absent -> new ArrayList<>()),
                    replications,
                    rows.get(0).length)
                .addAll(rows));
    replications += next.replications;
    controls = null;
    columns.values().forEach(rows -> pad(rows, replications, rows.get(0).length));
    next.sketches.forEach((key, sketch) -> sketches.merge(key, sketch, Sketch::plus));
    notes.addAll(next.notes);
  }

  private static List<double[]> pad(List<double[]> rows, int length, int width) {
    while (rows.size() < length) {
      rows.add(DoubleStream.generate(() -> Double.NaN).limit(width).toArray());
    }
    return rows;
  }

  public int replications() {
    return replications;
  }

  /** The remarks for the point's message, a warning among them. */
  public List<String> notes() {
    return notes.stream().map(note -> note.replace(WARNING, "")).toList();
  }

  /** Why the simulator itself trusts none of its estimates, if it does not. */
  Optional<String> warning() {
    return note(WARNING);
  }

  /** How a replication showed that the system has no steady state, if one did. */
  public Optional<String> divergence() {
    return note(DIVERGED);
  }

  private Optional<String> note(String prefix) {
    return notes.stream()
        .filter(note -> note.startsWith(prefix))
        .findFirst()
        .map(note -> note.substring(prefix.length()));
  }

  /** A column's row for each replication, or none. */
  List<double[]> rows(Key key) {
    return columns.getOrDefault(key, List.of());
  }

  /** The observations behind a percentile in all replications; infinite for another metric. */
  double observations(String node, Metric metric) {
    Sketch sketch =
        metric.source() instanceof Metric.Percentile percentile
            ? sketches.get(new Key(node, percentile.quantity()))
            : null;
    return sketch == null ? Double.POSITIVE_INFINITY : (double) sketch.observations();
  }

  /** Whether a metric was measured, or follows from a sketch that was. */
  boolean has(String node, Metric metric) {
    return columns.containsKey(new Key(node, metric.name()))
        || (metric.source() instanceof Metric.Percentile percentile
            && percentile.added()
            && sketches.containsKey(new Key(node, percentile.quantity())));
  }

  /** A probe's row for each replication, or none. */
  public List<double[]> rows(DistributionProbe probe) {
    return rows(Key.whole(probe.name()));
  }

  /** A metric's value in each replication, or none. */
  public double[] values(Key key) {
    List<double[]> rows = columns.getOrDefault(key, List.of());
    double[] values = new double[rows.size()];
    Arrays.setAll(values, r -> rows.get(r)[0]);
    return values;
  }

  /**
   * A simulator's estimate of a metric that it measured.
   *
   * @param metrics all of the model's
   */
  Interval estimate(
      String node, Metric metric, List<Metric> metrics, IntervalDiagnostics diagnostics) {
    long jobs = diagnostics.jobs();
    double unseen = diagnostics.heldUp(metric);
    double[] values = values(new Key(node, metric.name()));
    if (metric.source() instanceof Metric.Percentile percentile) {
      Sketch sketch = sketches.get(new Key(node, percentile.quantity()));
      if (sketch != null) {
        SortedMap<Double, double[]> own = percentiles(node, percentile.quantity(), metrics);
        Percentiles known =
            new Percentiles(
                sketch,
                own.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                own.values().toArray(double[][]::new),
                Math.min((double) jobs * replications, observations(node, metric)));
        return percentile.added()
            ? known.estimateAt(percentile.level(), unseen, diagnostics.relaxation())
            : known.estimate(own.headMap(percentile.level()).size(), unseen);
      }
    }
    List<double[]> moments = columns.get(new Key(node, MOMENTS + metric.name()));
    return moments != null && metric.source() instanceof Metric.OfMoments source
        ? controlled(
            Interval.ofMoments(moments.toArray(double[][]::new), source.function()),
            new Key(node, MOMENTS + metric.name()),
            source.function())
        : controlled(Interval.ofMean(values), new Key(node, metric.name()), means -> means[0]);
  }

  /** An estimate from a column of means, corrected if the replications have controls. */
  private Interval controlled(Interval plain, Key key, ToDoubleFunction<double[]> function) {
    List<double[]> products = columns.get(Batches.products(key));
    if (products == null || replications < 2) {
      return plain;
    }
    if (controls == null) {
      controls = new ControlVariates(controls());
    }
    return controls.estimate(plain, requireNonNull(columns.get(key)), products, function);
  }

  /** Each replication's {@link ControlVariates#summarise}, or none. */
  public List<double[]> controls() {
    return columns.getOrDefault(Key.whole(Batches.CONTROLS), List.of());
  }

  /** Whether {@link #dropControls} has anything to drop. */
  boolean hasControls() {
    return columns.keySet().stream().anyMatch(Measurements::isOfControls);
  }

  private static boolean isOfControls(Key key) {
    return key.name().startsWith(Batches.CONTROLS);
  }

  /** Forgets the controls, so that estimates are plain. */
  public void dropControls() {
    columns.keySet().removeIf(Measurements::isOfControls);
  }

  /** Each replication's percentiles of a quantity, by level. */
  private SortedMap<Double, double[]> percentiles(
      String node, String quantity, List<Metric> metrics) {
    TreeMap<Double, double[]> own = new TreeMap<>();
    for (Metric metric : metrics) {
      if (metric.source() instanceof Metric.Percentile percentile
          && !percentile.added()
          && percentile.quantity().equals(quantity)) {
        own.put(percentile.level(), values(new Key(node, metric.name())));
      }
    }
    return own;
  }

  /** The distribution functions of the whole system's quantities. */
  public List<Curve> curves() {
    List<Curve> curves = new ArrayList<>();
    columns.forEach(
        (key, rows) -> {
          if (key.name().startsWith(DistributionProbe.CURVE)) {
            curves.add(
                Curve.unpack(key.name().substring(DistributionProbe.CURVE.length()), rows.get(0)));
          }
        });
    sketches.forEach(
        (key, sketch) -> {
          if (key.scope().isEmpty()) {
            curves.add(Curve.of(key.name(), sketch));
          }
        });
    curves.sort(Comparator.comparing(Curve::quantity));
    return curves;
  }

  /** The stored form. */
  public byte[] toBytes() {
    Encoder out = new Encoder().count(replications).count(columns.size());
    columns.forEach(
        (key, rows) -> {
          out.text(key.scope()).text(key.name()).count(rows.get(0).length);
          for (double[] row : rows) {
            for (double value : row) {
              out.real(value);
            }
          }
        });
    out.count(sketches.size());
    sketches.forEach((key, sketch) -> sketch.writeTo(out.text(key.scope()).text(key.name())));
    out.count(notes.size());
    notes.forEach(out::text);
    return out.toBytes();
  }

  /** Reads what {@link #toBytes} made. */
  public static Measurements fromBytes(byte[] bytes) {
    Decoder in = new Decoder(bytes);
    Measurements read = new Measurements();
    read.replications = in.size();
    for (int left = in.size(); left > 0; left--) {
      Key key = new Key(in.text(), in.text());
      int width = in.size();
      List<double[]> rows = new ArrayList<>(read.replications);
      for (int r = 0; r < read.replications; r++) {
        double[] row = new double[width];
        Arrays.setAll(row, k -> in.real());
        rows.add(row);
      }
      read.columns.put(key, rows);
    }
    for (int left = in.size(); left > 0; left--) {
      read.sketches.put(new Key(in.text(), in.text()), Sketch.readFrom(in));
    }
    for (int left = in.size(); left > 0; left--) {
      read.notes.add(in.text());
    }
    return read;
  }
}
