package org.qsweep.bench;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.qsweep.internal.engine.sweep.Table;

/** What the tables of 300,000 cheap points cost, beside a column store that copies them. */
public final class PointsFigures {
  /** With 10,000 points for each number of servers. */
  static final String SPEC =
      """
      model: fork-join
      parameters: {lambda: 1, n_a: $n, n_b: 2}
      grid:
        n: {from: 1, to: %s, step: 1}
        psi_a: {from: 0.009, to: 0.9, step: 0.009}
        psi_b: {from: 0.009, to: 0.9, step: 0.009}
      methods: [independent, simulation]
      simulation: {jobs: 1000, replications: 2, warmup: 100}
      criteria: [{test: tolerance, within: 0.5}]
      """;

  private PointsFigures() {}

  public static void main(String[] arguments)
      throws IOException, InterruptedException, SQLException {
    try (Commands commands = new Commands()) {
      Path out = commands.freshFolder();
      Object[] run = {
        Commands.HOME.resolve("submit/qsweep"),
        "run",
        commands.spec(SPEC.formatted(30)),
        "--out",
        out,
        "--master",
        "local[2]"
      };
      double whole = commands.cpuSeconds("-Xmx2g", run);
      Commands.Run first = new Commands.Run(out, whole);
      Timings.figure("300,000 points: wall time", first.manifest("timings", "wall_seconds"), "s");
      Timings.figure(
          "the models' share of the cores' time",
          first.manifest("timings", "model_core_seconds"),
          "s");
      double again = commands.cpuSeconds("-Xmx2g", run);
      double baseline = copyWithDuckDb(out, commands.freshFolder());
      Timings.figure("DuckDB reads the tables and writes them again", baseline, "CPU s");
      Timings.figure("the whole run", whole, "CPU s");
      Timings.atMost("the same, as a multiple of DuckDB's", whole / baseline, 8);
      Timings.figure("only writing the tables again", again, "CPU s");
      Timings.atMost("the same, as a multiple of DuckDB's", again / baseline, 4);
      Timings.figure("Parquet", Commands.megabytes(out, ".parquet"), "MB");
      Timings.atMost("_work, in MB", Commands.megabytes(out.resolve("_work"), ""), 450);
    }
  }

  private static double copyWithDuckDb(Path out, Path copy) throws SQLException {
    OperatingSystemMXBean process =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = connection.createStatement()) {
      long start = process.getProcessCpuTime();
      for (Table table : Table.values()) {
        Path files = out.resolve(table.folder());
        if (Files.isDirectory(files)) {
          statement.execute(
              "COPY (FROM '" + files + "/*.parquet') TO '" + copy + "' (FORMAT parquet)");
        }
      }
      return (process.getProcessCpuTime() - start) / 1e9;
    }
  }
}
