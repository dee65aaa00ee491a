package org.qsweep.internal.present.answer;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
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
   */
  record Reading(Table table, List<String> axisNames, List<AxisValues> axes)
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
          int first = cells.length - varying.length;
          for (int v = 0; v < varying.length; v++) {
            // Most cells repeat the one above.
            Object cell = cells[first + v];
            if (cell == null || !cell.equals(above[v])) {
              above[v] = cell;
              ranks[varying[v]] = axes.get(varying[v]).rank(cell);
            }
          }
          sink.accept(ranks, row);
        });
  }

  /** Gives each row, and beside it the cells that were read, which end with those of some axes. */
  private void read(
      List<? extends Column> columns,
      List<String> axes,
      BiConsumer<TableRow, @Nullable Object[]> sink)
      throws IOException {
    List<Column> ordered = new ArrayList<>(columns);
    ordered.sort(Comparator.comparing(column -> storedName(column).isEmpty()));
    List<String> names = new ArrayList<>();
    ordered.forEach(column -> storedName(column).ifPresent(names::add));
    int present = names.size();
    names.addAll(axes);
    @Nullable Object[] own = new Object[ordered.size()];
    TableRow row = new TableRow(ordered, own);
    reader.read(
        names,
        limit,
        cells -> {
          System.arraycopy(cells, 0, own, 0, present);
          sink.accept(row, cells);
        });
  }
}
