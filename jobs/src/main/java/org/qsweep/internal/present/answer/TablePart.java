package org.qsweep.internal.present.answer;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.engine.domain.AxisValues;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Columns;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.engine.sweep.TableRow;
import org.qsweep.internal.run.store.TableReader;

/** Consecutive rows of a stored table, read by their {@link Columns}. */
public final class TablePart {
  /** Takes a row with the ranks of its point on all axes. Both are used again for the next row. */
  public interface PointSink {
    void accept(int[] ranks, TableRow row);
  }

  /**
   * What it takes to read a table's files anywhere.
   *
   * @param axes the values of every axis; none while they are being found
   * @param filters a row must pass all of them
   */
  record Reading(
      Table table, List<String> axisNames, List<AxisValues> axes, List<RowFilter> filters)
      implements Serializable {}

  private final Reading reading;
  private final TableReader reader;
  private final long limit;

  /** The first rows of some files, up to a limit. */
  TablePart(Reading reading, TableReader reader, long limit) {
    this.reading = reading;
    this.reader = reader;
    this.limit = limit;
  }

  Table table() {
    return reading.table();
  }

  /** The name under which a column is stored; empty if an earlier release wrote the table. */
  Optional<String> storedName(Column column) {
    return reading.table().columns().contains(column)
        ? column.nameAmong(reader.names(), reading.axisNames())
        : Optional.of(column.name());
  }

  /** The column that tells points apart. Older tables have only the id. */
  Column.Text keyColumn() {
    return storedName(Columns.POINT_KEY).isPresent() ? Columns.POINT_KEY : Columns.POINT_ID;
  }

  /** Gives these columns of each row. One that an older table lacks is null. */
  public void rows(List<? extends Column> columns, Consumer<TableRow> sink) throws IOException {
    read(columns, List.of(), (row, cells) -> sink.accept(row));
  }

  /** The same for a table of points, with each row's place in the grid. */
  public void points(List<? extends Column> columns, PointSink sink) throws IOException {
    List<AxisValues> axes = reading.axes();
    int[] varying = IntStream.range(0, axes.size()).filter(a -> axes.get(a).size() > 1).toArray();
    int[] ranks = new int[axes.size()];
    @Nullable Object[] above = new Object[varying.length];
    read(
        columns,
        IntStream.of(varying).mapToObj(reading.axisNames()::get).toList(),
        (row, cells) -> {
          for (int v = 0; v < varying.length; v++) {
            // Most cells repeat the one above.
            Object cell = cells[v];
            if (cell == null || !cell.equals(above[v])) {
              above[v] = cell;
              ranks[varying[v]] = axes.get(varying[v]).rank(cell);
            }
          }
          sink.accept(ranks, row);
        });
  }

  /** Gives each row that the filters keep, and beside it its cells on some axes. */
  private void read(
      List<? extends Column> columns,
      List<String> axes,
      BiConsumer<TableRow, @Nullable Object[]> sink)
      throws IOException {
    List<String> names = new ArrayList<>(axes);
    View own = new View(columns, names);
    List<RowFilter> filters =
        reading.filters().stream()
            .filter(filter -> table().isOfPoints() && !filter.columns(this).isEmpty())
            .toList();
    List<View> tested = filters.stream().map(each -> new View(each.columns(this), names)).toList();
    reader.read(
        names,
        limit,
        cells -> {
          for (int f = 0; f < filters.size(); f++) {
            if (!filters.get(f).keeps(tested.get(f).of(cells))) {
              return;
            }
          }
          sink.accept(own.of(cells), cells);
        });
  }

  /** Some columns among those that are read. */
  private final class View {
    private final int[] places;
    private final @Nullable Object[] own;
    private final TableRow row;

    /**
     * Adds the columns to the names that are read, unless they are there or the table lacks them.
     */
    View(List<? extends Column> columns, List<String> names) {
      places = new int[columns.size()];
      for (int c = 0; c < places.length; c++) {
        Optional<String> name = storedName(columns.get(c));
        name.filter(stored -> !names.contains(stored)).ifPresent(names::add);
        places[c] = name.map(names::indexOf).orElse(-1);
      }
      own = new Object[places.length];
      row = new TableRow(columns, own);
    }

    TableRow of(@Nullable Object[] cells) {
      for (int c = 0; c < places.length; c++) {
        own[c] = places[c] < 0 ? null : cells[places[c]];
      }
      return row;
    }
  }
}
