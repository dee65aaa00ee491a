package org.qsweep.internal.present.answer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.domain.AxisValues;
import org.qsweep.internal.engine.grid.Axis;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Models;
import org.qsweep.internal.engine.sweep.Points;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.run.store.Manifest;
import org.qsweep.internal.run.store.ResultFolder;
import org.qsweep.internal.run.store.RunResults;
import org.qsweep.internal.run.store.TableReader;
import org.qsweep.model.Model;
import org.qsweep.model.Parameter;

/** The tables of a sweep, read in a stream and without Spark. */
public final class SweepTables {
  /** Opens a table. */
  public interface Opener {
    TableReader open(Table table) throws IOException;
  }

  private final Manifest manifest;
  private final Map<String, RunResults.Size> sizes;
  private final Opener opener;
  private final Map<Table, TableReader> readers = new EnumMap<>(Table.class);
  private final List<Column> axisColumns;
  private @Nullable List<AxisValues> axes;

  /** The tables of a finished sweep. */
  public SweepTables(ResultFolder folder, Manifest manifest) throws IOException {
    this(manifest, manifest.findings().tables(), table -> new TableReader(folder, manifest, table));
  }

  /** Tables that may not have been published yet. */
  public SweepTables(Manifest manifest, Map<String, RunResults.Size> sizes, Opener opener)
      throws IOException {
    this.manifest = manifest;
    this.sizes = sizes;
    this.opener = opener;
    // The axes follow the point's id.
    axisColumns = reader(Table.POINTS).columns().subList(1, 1 + manifest.axes().size());
  }

  public Manifest manifest() {
    return manifest;
  }

  /** The criteria, as the spec has them. */
  public Collection<Value> criteria() {
    return manifest.spec().find("criteria").map(Value::children).orElse(List.of());
  }

  /** The model, if its jar is at hand. */
  public @Nullable Model<?> model() {
    return Models.all().get(manifest.spec().get("model").text());
  }

  public List<Column> axisColumns() {
    return axisColumns;
  }

  /** The index of the axis that a value names. */
  public int axis(Value name) {
    return Points.axisNamed(name, manifest.axes(), model());
  }

  /** The values of every axis. */
  public List<AxisValues> axes() {
    if (axes == null) {
      List<AxisValues> all =
          axisColumns.stream()
              .map(column -> new AxisValues(column.name(), column.type() != Parameter.Type.TEXT))
              .toList();
      @Nullable Object[] above = new Object[all.size()];
      try {
        reader(Table.POINTS)
            .read(
                manifest.axes(),
                row -> {
                  for (int a = 0; a < row.length; a++) {
                    if (row[a] == null || !row[a].equals(above[a])) {
                      all.get(a).add(row[a]);
                      above[a] = row[a];
                    }
                  }
                });
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      all.forEach(AxisValues::sort);
      axes = all;
    }
    return axes;
  }

  /** The indices of the axes that have more than one value. */
  public List<Integer> varying() {
    return IntStream.range(0, axes().size()).filter(a -> axes().get(a).size() > 1).boxed().toList();
  }

  /** The values of those axes. */
  public List<AxisValues> scales() {
    return varying().stream().map(axes()::get).toList();
  }

  /** The axes on which refinement added values, each as the spec's grid has it. */
  public Map<Integer, Value> refined() {
    Map<Integer, Value> refined = new HashMap<>();
    if (manifest.spec().find("refine").isPresent()) {
      // The axes of the grid come after those of listed points.
      Collection<Value> grid = manifest.spec().find("grid").map(Value::children).orElse(List.of());
      int axis = axes().size() - grid.size();
      for (Value typed : grid) {
        if (axes().get(axis).size() > Axis.read("", typed).size()) {
          refined.put(axis, typed);
        }
        axis++;
      }
    }
    return refined;
  }

  /** Whether the points are a sample, and so share no values. */
  public boolean isSampled() {
    return manifest.spec().find("design").isPresent();
  }

  /** Whether the spec itself may leave holes in the grid of its axes' values. */
  boolean mayHaveHoles() {
    return Stream.of("where", "points").anyMatch(key -> manifest.spec().find(key).isPresent());
  }

  /** Whether an earlier release wrote this table, before it had all its columns. */
  public boolean isOutdated(Table table) throws IOException {
    for (Column added : table.added()) {
      if (column(table, added.name()).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  public boolean has(Table table) {
    return sizes.containsKey(table.folder());
  }

  /** The rows of a table; 0 if the sweep has no such table. */
  public long rows(Table table) {
    RunResults.Size size = sizes.get(table.folder());
    return size == null ? 0 : size.rows();
  }

  /** The stored name of a column of ours, which gives way to an axis; empty if it is not there. */
  public Optional<String> column(Table table, String name) throws IOException {
    return reader(table).names().stream()
        .filter(
            stored ->
                stored.startsWith(name)
                    && stored.substring(name.length()).matches("_*")
                    && !manifest.axes().contains(stored))
        .reduce((first, last) -> last);
  }

  /** Gives at most {@code limit} rows of the axes that vary, followed by these columns. */
  public void read(Table table, List<String> names, long limit, Consumer<@Nullable Object[]> sink)
      throws IOException {
    if (rows(table) > 0) {
      reader(table)
          .read(
              Stream.concat(scales().stream().map(AxisValues::name), names.stream()).toList(),
              limit,
              sink);
    }
  }

  public TableReader reader(Table table) throws IOException {
    TableReader reader = readers.get(table);
    if (reader == null) {
      reader = opener.open(table);
      readers.put(table, reader);
    }
    return reader;
  }
}
