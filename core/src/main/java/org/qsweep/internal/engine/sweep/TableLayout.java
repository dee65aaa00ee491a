package org.qsweep.internal.engine.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All the columns of one table of a sweep, in their stored order and under their stored names. Some
 * cells differ from row to row, and come in a {@link TableRow}. The others are shared by all the
 * rows of a point.
 */
public final class TableLayout {
  private final Sweep sweep;
  private final Table table;
  private final List<Column> columns = new ArrayList<>();
  private final List<Integer> own = new ArrayList<>();
  private final List<Integer> shared = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();

  /** The layout of a table whose rows are no boxes. */
  public TableLayout(Sweep sweep, Table table) {
    this(sweep, table, List.of());
  }

  /** The layout of any table, where these axes have more than one value. */
  public TableLayout(Sweep sweep, Table table, List<Column> varying) {
    this.sweep = sweep;
    this.table = table;
    Points points = sweep.points();
    if (table.isOfPoints()) {
      add(points.columns(), shared);
      add(table.leading(varying), own);
      add(table == Table.POINTS ? points.captions() : List.of(), shared);
      add(points.descriptions(), shared);
    } else {
      // Our columns are named as in the tables of points.
      taken.addAll(Table.taken(points.columns().stream().map(Column::name).toList(), varying));
      add(table.leading(varying), own);
    }
    add(List.of(Columns.SWEEP, Columns.MODEL), shared);
    add(table.added(), own);
  }

  private void add(List<Column> more, List<Integer> places) {
    for (Column column : more) {
      Column stored = column.apartFrom(taken);
      taken.add(stored.name());
      places.add(columns.size());
      columns.add(stored);
    }
  }

  public List<Column> columns() {
    return Collections.unmodifiableList(columns);
  }

  /** Where each of {@link Table#columns} stands. */
  public List<Integer> ownPlaces() {
    return Collections.unmodifiableList(own);
  }

  /** Where each of {@link #sharedCells} stands. */
  public List<Integer> sharedPlaces() {
    return Collections.unmodifiableList(shared);
  }

  /** The cells that all rows of a point share; with no point, those of a derived table. */
  public List<@Nullable Object> sharedCells(@Nullable Point point) {
    List<@Nullable Object> cells = new ArrayList<>(shared.size());
    if (point != null) {
      cells.addAll(point.cells());
      cells.addAll(table == Table.POINTS ? point.captions().get() : List.of());
      cells.addAll(point.descriptions().get());
    }
    cells.add(sweep.name());
    cells.add(sweep.model().name());
    return cells;
  }

  /** A whole row, from its point and its own cells. */
  public List<@Nullable Object> cells(@Nullable Point point, List<@Nullable Object> ownCells) {
    @Nullable Object[] cells = new Object[columns.size()];
    List<@Nullable Object> sharedCells = sharedCells(point);
    for (int c = 0; c < shared.size(); c++) {
      cells[shared.get(c)] = sharedCells.get(c);
    }
    for (int c = 0; c < own.size(); c++) {
      cells[own.get(c)] = ownCells.get(c);
    }
    return Arrays.asList(cells);
  }
}
