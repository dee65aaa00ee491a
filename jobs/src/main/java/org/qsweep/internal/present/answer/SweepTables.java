package org.qsweep.internal.present.answer;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.domain.AxisValues;
import org.qsweep.internal.engine.grid.Axis;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Columns;
import org.qsweep.internal.engine.sweep.Models;
import org.qsweep.internal.engine.sweep.Points;
import org.qsweep.internal.engine.sweep.StoredSpec;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.engine.sweep.VerifySettings;
import org.qsweep.internal.run.store.Manifest;
import org.qsweep.internal.run.store.ResultFolder;
import org.qsweep.internal.run.store.RunResults;
import org.qsweep.internal.run.store.TableReader;
import org.qsweep.model.Model;
import org.qsweep.model.Parameter;

/**
 * The tables of a sweep. They are read in a stream, with no Spark unless a run lends its executors.
 */
public final class SweepTables {
  /** Opens a table. */
  public interface Opener {
    TableReader open(Table table) throws IOException;
  }

  /**
   * Sums up a part of a table. It may run on an executor, so it must not refer to these tables, and
   * the merged result must not depend on where the table was cut.
   */
  public interface Scan<T> extends Serializable {
    T of(TablePart part) throws IOException;
  }

  private final Manifest manifest;
  private final StoredSpec spec;
  private final Map<String, RunResults.Size> sizes;
  private final Opener opener;
  private final FileScanner scanner;
  private final Map<Table, TableReader> readers = new EnumMap<>(Table.class);
  private final List<Column> axisColumns;
  private final List<RowFilter> filters = new ArrayList<>();
  private final List<String> conditions = new ArrayList<>();
  private @Nullable List<AxisValues> axes;
  private long points;
  private @Nullable SweepTables withFresh;

  /** The tables from which a filter took these. */
  private @Nullable SweepTables unfiltered;

  /** The tables of a finished sweep. */
  public SweepTables(ResultFolder folder, Manifest manifest) throws IOException {
    this(folder, manifest, FileScanner.LOCAL);
  }

  private SweepTables(ResultFolder folder, Manifest manifest, FileScanner scanner)
      throws IOException {
    this(
        manifest,
        manifest.findings().tables(),
        table -> new TableReader(folder, manifest, table),
        scanner);
  }

  /** Tables that may not have been published yet. */
  public SweepTables(
      Manifest manifest, Map<String, RunResults.Size> sizes, Opener opener, FileScanner scanner)
      throws IOException {
    this.manifest = manifest;
    this.spec = StoredSpec.read(manifest.spec());
    this.sizes = sizes;
    this.opener = opener;
    this.scanner = scanner;
    // The axes follow the point's id.
    axisColumns = reader(Table.POINTS).columns().subList(1, 1 + manifest.axes().size());
    if (verify().isPresent()) {
      Set<String> fresh = new HashSet<>();
      scan(reading(Table.POINTS, List.of()), FreshPoints::find, fresh::addAll);
      filters.add(new FreshPoints(fresh));
    }
  }

  private SweepTables(SweepTables other) {
    manifest = other.manifest;
    spec = other.spec;
    sizes = other.sizes;
    opener = other.opener;
    scanner = other.scanner;
    axisColumns = other.axisColumns;
    unfiltered = other.unfiltered == null ? other : other.unfiltered;
    filters.addAll(other.filters);
    conditions.addAll(other.conditions);
  }

  /** How the sweep's limits were verified, if they were. */
  public Optional<VerifySettings> verify() {
    return VerifySettings.of(manifest.spec());
  }

  /** These tables with the points that {@code verify} added, which are otherwise left out. */
  SweepTables withFresh() {
    if (withFresh == null) {
      withFresh = new SweepTables(this);
      withFresh.filters.removeIf(FreshPoints.class::isInstance);
    }
    return withFresh;
  }

  boolean hasFresh() {
    return verify().isPresent() && filters.stream().noneMatch(FreshPoints.class::isInstance);
  }

  /** These tables once they have been moved into their folder. */
  public SweepTables publishedIn(ResultFolder folder, Manifest complete) throws IOException {
    SweepTables published = new SweepTables(folder, complete, scanner);
    published.axes = axes;
    published.points = points;
    return published;
  }

  /** These tables without some rows. A sentence tells the reader which are left. */
  SweepTables filtered(RowFilter filter, String condition) {
    SweepTables fewer = new SweepTables(this);
    fewer.filters.add(filter);
    fewer.conditions.add(condition);
    return fewer;
  }

  /** Whether the user chose among the points, so that the stored summary and boxes do not hold. */
  public boolean isSubset() {
    return !conditions.isEmpty();
  }

  /** Whether some combinations of the axes' values may be missing, although there is no design. */
  boolean mayHaveHoles() {
    return spec.mayHaveHoles() || isSubset() || hasFresh();
  }

  /** What every answer from these tables must say: which points it rests on, and which samples. */
  public List<String> caveats() {
    return Stream.concat(conditions.stream(), manifest.sampleCaveat().stream()).toList();
  }

  /** The number of points that pass the filters. */
  public long points() {
    axes();
    return points;
  }

  public Manifest manifest() {
    return manifest;
  }

  public StoredSpec spec() {
    return spec;
  }

  /** The model, if its jar is at hand. */
  public @Nullable Model<?> model() {
    return Models.ofStored(manifest.spec());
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
      List<Column> columns = List.copyOf(axisColumns);
      List<AxisValues> all = noValues(columns);
      try {
        scan(
            reading(Table.POINTS, List.of()),
            part -> values(part, columns),
            some -> {
              points += some.points();
              IntStream.range(0, all.size()).forEach(a -> all.get(a).addAll(some.axes().get(a)));
            });
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      all.forEach(AxisValues::sort);
      axes = all;
    }
    return axes;
  }

  private static List<AxisValues> noValues(List<Column> columns) {
    return columns.stream()
        .map(column -> new AxisValues(column.name(), column.type() != Parameter.Type.TEXT))
        .toList();
  }

  /** What a part of the points has on each axis. */
  private record Values(List<AxisValues> axes, long points) implements Serializable {}

  private static Values values(TablePart part, List<Column> columns) throws IOException {
    List<AxisValues> all = noValues(columns);
    @Nullable Object[] above = new Object[all.size()];
    long[] points = {0};
    part.rows(
        columns.isEmpty() ? List.of(Columns.STATUS) : columns,
        row -> {
          points[0]++;
          for (int a = 0; a < above.length; a++) {
            Object cell = row.cell(columns.get(a));
            if (cell == null || !cell.equals(above[a])) {
              all.get(a).add(cell);
              above[a] = cell;
            }
          }
        });
    all.forEach(AxisValues::sort);
    return new Values(all, points[0]);
  }

  /** The indices of the axes that have more than one value. */
  public List<Integer> varying() {
    return IntStream.range(0, axes().size()).filter(a -> axes().get(a).size() > 1).boxed().toList();
  }

  /** The values of those axes. */
  public List<AxisValues> scales() {
    return varying().stream().map(axes()::get).toList();
  }

  /** The columns of those axes. */
  public List<Column> varyingColumns() {
    return varying().stream().map(axisColumns::get).toList();
  }

  /** The axes on which refinement added values, each as it was before. */
  public Map<Integer, Axis> refined() {
    if (unfiltered != null) {
      return unfiltered.refined();
    }
    Map<Integer, Axis> refined = new HashMap<>();
    int index = axisColumns.size() - spec.refinable().size();
    for (Axis coarse : spec.refinable()) {
      if (axes().get(index).size() > coarse.size()) {
        refined.put(index, coarse);
      }
      index++;
    }
    return refined;
  }

  /** The names of a derived table's own columns. */
  public List<String> header(Table table) {
    List<Column> varying = table == Table.SUMMARY ? List.of() : varyingColumns();
    Set<String> taken = Table.taken(manifest.axes(), varying);
    return table.columns(varying).stream().map(column -> column.apartFrom(taken).name()).toList();
  }

  /** Whether an earlier release wrote this table, before it had all its columns. */
  public boolean isOutdated(Table table) throws IOException {
    TablePart whole = whole(table);
    return table.added().stream().anyMatch(column -> whole.storedName(column).isEmpty());
  }

  public boolean has(Table table) {
    return sizes.containsKey(table.folder());
  }

  /** The stored rows of a table, before any filter; 0 if the sweep has no such table. */
  public long rows(Table table) {
    RunResults.Size size = sizes.get(table.folder());
    return size == null ? 0 : size.rows();
  }

  /**
   * Sums up each file of a table, and gives the results to {@code merge} in the order of the rows.
   */
  public <T> void scan(Table table, Scan<T> scan, Consumer<T> merge) throws IOException {
    scan(reading(table, axes()), scan, merge);
  }

  private <T> void scan(TablePart.Reading reading, Scan<T> scan, Consumer<T> merge)
      throws IOException {
    if (rows(reading.table()) > 0) {
      scanner.scan(
          reader(reading.table()).files(),
          rows(reading.table()),
          file -> scan.of(new TablePart(reading, new TableReader(List.of(file)), Long.MAX_VALUE)),
          merge);
    }
  }

  /** The first rows of a table of points, to be read in this JVM. */
  public TablePart first(Table table, long limit) throws IOException {
    return new TablePart(reading(table, axes()), reader(table), limit);
  }

  /** A whole table, to be read in this JVM by {@link TablePart#rows}. */
  TablePart whole(Table table) throws IOException {
    return new TablePart(reading(table, List.of()), reader(table), Long.MAX_VALUE);
  }

  private TablePart.Reading reading(Table table, List<AxisValues> values) {
    return new TablePart.Reading(table, List.copyOf(manifest.axes()), values, List.copyOf(filters));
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
