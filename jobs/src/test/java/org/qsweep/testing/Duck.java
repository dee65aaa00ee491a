package org.qsweep.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.qsweep.internal.engine.sweep.Table;

/** Reads results with DuckDB, which shares no code with the writer. */
public final class Duck {
  /** The one warning in the stored results, in the words that a new run gives it. */
  private static final String REWORDED_WARNING =
      "replace(warning, 'passes this percentile too seldom', 'has too few independent observations beyond this percentile')";

  private Duck() {}

  /** The rows of a query in which each table of the folder is a view. */
  public static List<List<Object>> query(Path folder, String sql) {
    try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = connection.createStatement()) {
      for (Table table : Table.values()) {
        Path files = folder.resolve(table.folder());
        if (sql.contains(table.folder()) && Files.isDirectory(files)) {
          String pattern =
              files.toString().replaceAll("[\\[*?]", "[$0]").replace("'", "''") + "/*.parquet";
          statement.execute(
              "CREATE VIEW " + table.folder() + " AS FROM read_parquet('" + pattern + "')");
        }
      }
      List<List<Object>> rows = new ArrayList<>();
      try (ResultSet result = statement.executeQuery(sql)) {
        while (result.next()) {
          List<Object> row = new ArrayList<>();
          for (int c = 1; c <= result.getMetaData().getColumnCount(); c++) {
            row.add(result.getObject(c));
          }
          rows.add(row);
        }
      }
      return rows;
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The one number that a query gives. */
  public static double number(Path folder, String sql) {
    return ((Number) query(folder, sql).get(0).get(0)).doubleValue();
  }

  /**
   * The same tables, with the same rows in the same order, bit for bit, but for the name of the
   * sweep.
   */
  public static void assertSameTables(Path found, Path expected) {
    for (Table table : Table.values()) {
      assertThat(Files.exists(found.resolve(table.folder())))
          .as(table.folder())
          .isEqualTo(Files.exists(expected.resolve(table.folder())));
      if (table == Table.POINTS || Files.exists(expected.resolve(table.folder()))) {
        String all = "SELECT * EXCLUDE (sweep) FROM " + table.folder();
        assertThat(query(found, all)).as(table.folder()).isEqualTo(query(expected, all));
      }
    }
  }

  /** Every row and column of results that an earlier release stored, bit for bit. */
  public static void assertKeepsAllOf(Path found, Path earlier) {
    for (Table table : Table.values()) {
      if (Files.exists(earlier.resolve(table.folder()))) {
        String all =
            query(earlier, "DESCRIBE " + table.folder()).stream()
                .map(column -> (String) column.get(0))
                // The intervals of the first release missed too often.
                .filter(name -> table != Table.ESTIMATES || !name.startsWith("ci_"))
                // A limit's caveat has since gained the sentence on what it shows.
                .filter(name -> table != Table.LIMITS || !name.equals("caveat"))
                .map(name -> name.equals("warning") ? REWORDED_WARNING : name)
                .collect(Collectors.joining(", ", "SELECT ", " FROM " + table.folder()));
        assertThat(query(found, all))
            .as(table.folder())
            .isNotEmpty()
            .isEqualTo(query(earlier, all));
      }
    }
  }
}
