package org.qsweep.internal.present.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Spec;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.run.store.Claim;
import org.qsweep.internal.run.store.DomainSummary;
import org.qsweep.internal.run.store.Manifest;
import org.qsweep.internal.run.store.ResultFolder;
import org.qsweep.internal.run.store.RowBatches;
import org.qsweep.internal.run.store.RunResults;
import org.qsweep.internal.run.store.TableWriter;

/**
 * A result folder of a square grid with made-up numbers, which is far quicker than a sweep. The
 * error is 1% and the verdict valid everywhere, except at one point in the middle.
 */
final class LargeFolder {
  static final double ODD_ERROR = -0.625;

  private LargeFolder() {}

  static void write(Path out, int side, int metrics) throws IOException {
    Sweep sweep =
        Sweep.of(
            Spec.of(
                Value.parse(
                    """
                    model: fork-join
                    parameters: {lambda: 0.5}
                    grid: {mu_a: &all {from: 1, to: SIDE, step: 1}, mu_b: *all}
                    methods: [independent, simulation]
                    criteria: [{name: close, test: tolerance, within: 0.02}]
                    """
                        .replace("SIDE", "" + side),
                    "")));
    ResultFolder folder = ResultFolder.at(out.toString(), new Configuration(false));
    Map<String, RunResults.Size> tables = new LinkedHashMap<>();
    for (Table table : List.of(Table.POINTS, Table.VALIDITY, Table.ACCURACY, Table.ESTIMATES)) {
      List<Column> columns = new ArrayList<>(sweep.points().columns().subList(0, 3));
      columns.addAll(table.columns());
      try (TableWriter writer =
          new TableWriter(
              folder.table(table).child("part-00000.parquet"), columns, sweep.spec().document())) {
        RowBatches batches = new RowBatches(columns.size(), writer::write);
        for (int i = 0; i < side * side; i++) {
          List<Object> point = List.of("id", 1.0 + Math.floorDiv(i, side), 1.0 + i % side);
          boolean odd = i == (side / 2 + 1) * (side + 1);
          // Later points have more metrics, so that the first rows are no guide to the size.
          int count = table == Table.ESTIMATES && i > side * (side - 10) ? metrics : 1;
          for (int m = 0; m < count; m++) {
            List<Object> cells = new ArrayList<>(point);
            cells.addAll(
                Arrays.asList(
                    Arrays.copyOf(
                        row(table, m == 0 ? "sync_wait_mean" : "m" + m, odd),
                        table.columns().size())));
            batches.add(cells);
          }
        }
        batches.flush();
        tables.put(table.folder(), new RunResults.Size(writer.rows(), 1));
      }
    }
    try (Claim claim = Claim.take(folder, "id", notice -> {})) {
      folder.write(
          Manifest.begun(sweep, "id", "command")
              .completed(
                  new RunResults(
                      Map.of("ok", (long) side * side, "unstable", 0L, "invalid", 0L, "failed", 0L),
                      "",
                      tables,
                      new RunResults.Work(0, 0, 0),
                      "none",
                      new RunResults.Environment("", "", "", 1),
                      new RunResults.Timings("2000-01-01", 0, 0),
                      List.of(
                          new DomainSummary(
                              "independent",
                              "close",
                              (long) side * side - 1,
                              1,
                              0,
                              List.of(),
                              0,
                              List.of(),
                              Map.of(),
                              List.of())))),
          claim);
    }
  }

  private static Object[] row(Table table, String metric, boolean odd) {
    double error = odd ? ODD_ERROR : 0.01;
    return switch (table) {
      case POINTS -> new Object[] {"ok", null};
      case VALIDITY ->
          new Object[] {"independent", "close", error, 0.02, null, null, odd ? "invalid" : "valid"};
      case ACCURACY ->
          new Object[] {
            "independent", null, metric, 1.0, "simulation", 1.0, error, -1.0, 1.0, null
          };
      default -> new Object[] {"independent", null, metric, 1.25e-200, 1.0, 0.0, 2.0, 8L, null};
    };
  }
}
