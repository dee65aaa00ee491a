package org.qsweep.internal.run.store;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.engine.sweep.TableLayout;
import org.qsweep.internal.foundation.codec.Encoder;

/**
 * Gathers rows into batches, column by column. A batch is plain bytes, which can travel to the task
 * that writes its file; there {@link TableWriter} makes one Parquet page of each column.
 */
public final class RowBatches {
  /** The rows of a page, as in Parquet's own writer. */
  static final int ROWS = 20_000;

  private final ColumnRuns[] columns;
  private final int[] own;
  private final int[] shared;
  private final Consumer<byte[]> sink;
  private List<@Nullable Object> sharedCells = List.of();
  private int rows;

  /** The last rows, whose shared cells have not been added yet. */
  private int pending;

  /** Batches of rows that come in the two parts of a layout. */
  public RowBatches(TableLayout layout, Consumer<byte[]> sink) {
    this(layout.ownPlaces(), layout.sharedPlaces(), sink);
  }

  /** Batches of whole rows of so many cells. */
  public RowBatches(int width, Consumer<byte[]> sink) {
    this(IntStream.range(0, width).boxed().toList(), List.of(), sink);
  }

  private RowBatches(List<Integer> own, List<Integer> shared, Consumer<byte[]> sink) {
    this.own = own.stream().mapToInt(Integer::intValue).toArray();
    this.shared = shared.stream().mapToInt(Integer::intValue).toArray();
    this.sink = sink;
    columns = new ColumnRuns[own.size() + shared.size()];
    Arrays.setAll(columns, c -> new ColumnRuns());
  }

  /** Sets the cells that the following rows share. */
  public void share(List<@Nullable Object> cells) {
    addShared();
    sharedCells = cells;
  }

  private void addShared() {
    for (int c = 0; pending > 0 && c < shared.length; c++) {
      columns[shared[c]].add(sharedCells.get(c), pending);
    }
    pending = 0;
  }

  /** Adds a row by its own cells. */
  public void add(List<@Nullable Object> cells) {
    for (int c = 0; c < own.length; c++) {
      columns[own[c]].add(cells.get(c), 1);
    }
    pending++;
    if (++rows == ROWS) {
      flush();
    }
  }

  /** Hands over the rows that wait, if any: their number, and then each column's runs. */
  public void flush() {
    if (rows > 0) {
      addShared();
      List<byte[]> runs = Stream.of(columns).map(ColumnRuns::take).toList();
      Encoder batch = new Encoder(runs.stream().mapToInt(each -> each.length + 16).sum());
      batch.count(rows);
      runs.forEach(batch::bytes);
      rows = 0;
      sink.accept(batch.toBytes());
    }
  }
}
