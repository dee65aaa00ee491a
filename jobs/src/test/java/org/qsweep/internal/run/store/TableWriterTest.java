package org.qsweep.internal.run.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.testing.Duck;

/** The pages are encoded by our own code, so two readers that share none of it check them. */
class TableWriterTest {
  private static final int ROWS = 3 * RowBatches.ROWS + 1234;
  @TempDir Path folder;

  /** Columns that take each path of the encoder: the row's number gives the cell. */
  private static Map<Column, IntFunction<Object>> shapes() {
    Map<Column, IntFunction<Object>> shapes = new LinkedHashMap<>();
    shapes.put(new Column.Whole("number", ""), i -> (long) i);
    shapes.put(new Column.Text("constant", ""), i -> "ψ");
    shapes.put(new Column.Text("never", ""), i -> null);
    shapes.put(new Column.Text("late", ""), i -> i < 2 * RowBatches.ROWS ? null : "w" + i % 3);
    shapes.put(new Column.Real("late_plain", ""), i -> i < RowBatches.ROWS ? null : i / 7.0);
    shapes.put(new Column.Text("early", ""), i -> i < 100 ? "" : null);
    shapes.put(new Column.Text("then_unique", ""), i -> "id" + (i < RowBatches.ROWS ? i / 15 : i));
    shapes.put(new Column.Real("zeros", ""), i -> i % 3 == 0 ? -0.0 : 0.0);
    shapes.put(new Column.Whole("extremes", ""), i -> i % 2 == 0 ? Long.MIN_VALUE : Long.MAX_VALUE);
    SplittableRandom random = new SplittableRandom(1);
    for (int distinct : new int[] {2, 3, 255, 257, 70_000}) {
      for (int longest : new int[] {1, 9, 40, 700}) {
        List<Object> cells = new ArrayList<>();
        while (cells.size() < ROWS) {
          Object cell = random.nextInt(10) == 0 ? null : random.nextInt(distinct) - 1.5;
          cells.addAll(Collections.nCopies(1 + random.nextInt(longest), cell));
        }
        shapes.put(new Column.Real("runs_" + distinct + "_" + longest, ""), cells::get);
      }
    }
    return shapes;
  }

  private Location write(List<Column> columns, List<List<Object>> rows) throws IOException {
    Location file =
        Location.of(folder.resolve("points/part.parquet").toString(), new Configuration(false));
    try (TableWriter writer = new TableWriter(file, columns, Value.parse("{}", ""))) {
      RowBatches batches = new RowBatches(columns.size(), writer::write);
      rows.forEach(batches::add);
      batches.flush();
    }
    return file;
  }

  @Test
  void everyShapeOfColumnReadsBack() throws IOException {
    Map<Column, IntFunction<Object>> shapes = shapes();
    List<List<Object>> rows =
        IntStream.range(0, ROWS)
            .mapToObj(i -> shapes.values().stream().map(shape -> shape.apply(i)).toList())
            .toList();
    TableReader reader = new TableReader(List.of(write(List.copyOf(shapes.keySet()), rows)));
    List<List<Object>> read = new ArrayList<>();
    reader.read(reader.names(), row -> read.add(Arrays.asList(row.clone())));
    assertThat(read.equals(rows)).isTrue();
    assertThat(Duck.query(folder, "FROM points").equals(rows)).isTrue();
    // DuckDB answers these from the statistics, or skips by them.
    assertThat(
            Duck.query(
                folder, "SELECT min(number), max(number), count(late), count(never) FROM points"))
        .containsExactly(List.of(0L, ROWS - 1L, ROWS - 2L * RowBatches.ROWS, 0L));
    assertThat(Duck.number(folder, "SELECT number FROM points WHERE then_unique = 'id60000'"))
        .isEqualTo(60_000);
  }

  @Test
  void aNumberThatIsNotFiniteIsNull() throws IOException {
    write(
        List.of(new Column.Real("x", "")),
        List.of(List.of(Double.NaN), List.of(1.0), List.of(Double.NEGATIVE_INFINITY)));
    assertThat(Duck.query(folder, "SELECT count(*), count(x) FROM points"))
        .containsExactly(List.of(3L, 1L));
  }
}
