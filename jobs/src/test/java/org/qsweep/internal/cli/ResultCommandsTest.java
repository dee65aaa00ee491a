package org.qsweep.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Duck;
import org.qsweep.testing.OddNames;

/** {@code export}, {@code table} and {@code report}, on awkward names in an awkward folder. */
class ResultCommandsTest {
  @TempDir static Path temporary;
  private static Path out;

  @BeforeAll
  static void sweep() {
    out = temporary.resolve(OddNames.FOLDER);
    Cli.sweep(OddNames.spec(), out);
  }

  private static Path export(String table, String name, String... more) {
    Path file = temporary.resolve(name);
    Cli.run(
            Stream.concat(Stream.of("export", out, table, "--out", file), Stream.of(more))
                .toArray())
        .succeeded();
    return file;
  }

  @Test
  void queriesFindEveryNameAsItWasTyped() {
    for (String query : List.of("criterion FROM validity", "node FROM accuracy WHERE node > ''")) {
      assertThat(Duck.query(out, "SELECT DISTINCT " + query))
          .extracting(row -> row.get(0))
          .containsExactlyInAnyOrderElementsOf(OddNames.NAMES);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "points",
        "estimates",
        "replications",
        "accuracy",
        "validity",
        "domains",
        "summary"
      })
  void exportsHoldTheSameRowsToTheBit(String table) {
    List<List<Object>> stored = Duck.query(out, "FROM " + table);
    assertThat(stored).isNotEmpty();
    assertThat(Duck.query(out, "FROM '" + export(table, "t.parquet") + "'")).isEqualTo(stored);

    String types =
        Duck.query(out, "DESCRIBE " + table).stream()
            .map(column -> column.get(0) + ": '" + column.get(1) + "'")
            .collect(Collectors.joining(", ", ", header = true, types = {", "})"));
    List<List<Object>> disarmed =
        stored.stream()
            .map(row -> row.stream().map(cell -> "=1+1".equals(cell) ? "'=1+1" : cell).toList())
            .toList();
    Path plain = export(table, "t.txt", "--format", "csv");
    assertThat(Duck.query(out, "FROM read_csv('" + plain + "', delim = ',', quote = '\"'" + types))
        .isEqualTo(disarmed);
    Path european = export(table, "t.csv", "--decimal-comma");
    assertThat(
            Duck.query(
                out,
                "FROM read_csv('"
                    + european
                    + "', delim = ';', quote = '\"', decimal_separator = ','"
                    + types))
        .isEqualTo(disarmed);
  }

  @Test
  void csvIsMarkedAsUtf8AndHasWindowsLineEnds() throws IOException {
    String text = Files.readString(export("validity", "new [é]*/a: b.csv"), UTF_8);
    assertThat(text).startsWith("\uFEFFpoint_id,load,law,").endsWith("\r\n").contains("\"\"é\"\"");
    assertThat(text.replace("\r\n", "")).doesNotContain("\n");
    assertThat(temporary.resolve("new [é]*").toFile().list()).containsExactly("a: b.csv");
  }

  @Test
  void exportRefusesWhatItCannotDo() {
    Path file = temporary.resolve("never.csv");
    Cli.run("export", out, "validty", "--out", file).refused("did you mean 'validity'");
    Cli.run("export", out, "distributions", "--out", file).refused("distributions: true");
    Cli.run("export", out, "points", "--format", "ods", "--out", file)
        .refused("csv, parquet, xlsx");
    Cli.run("export", out, "points", "--out", temporary.resolve("old.xls")).refused("no .xls file");
    Cli.run("export", out, "--out", file).refused("name a table");
    Cli.run("export", out, "points", "--format", "parquet", "--decimal-comma", "--out", file)
        .refused("this applies only to CSV");
    Cli.run("export", temporary.resolve("none"), "points", "--out", file).refused("no such folder");
    Cli.run("export", out, "points", "--out", temporary).refused("is a folder");
    Cli.run("export", out, "points", "--out", out.resolve("points/all.parquet"))
        .refused("part of the results");
    Cli.run("report", out, "--out", out.resolve("manifest.json")).refused("part of the results");
    assertThat(file).doesNotExist();
  }

  @Test
  void aChangedByteIsNeverExportedAsAnotherNumber() throws IOException {
    Path part = out.resolve("replications/part-00000.parquet");
    byte[] intact = Files.readAllBytes(part);
    String expected = Files.readString(export("replications", "intact.csv"));
    Path file = temporary.resolve("changed.csv");
    int refused = 0;
    try {
      for (int at = 4; at < intact.length / 2; at += intact.length / 40) {
        byte[] changed = intact.clone();
        changed[at] ^= 0x10;
        Files.write(part, changed);
        Files.deleteIfExists(file);
        Cli run = Cli.run("export", out, "replications", "--out", file);
        if (run.status() == 0) {
          assertThat(file).hasContent(expected);
        } else {
          run.refused("part-00000.parquet: this file is damaged");
          assertThat(file).doesNotExist();
          refused++;
        }
      }
    } finally {
      Files.write(part, intact);
    }
    assertThat(refused).isGreaterThan(10);
  }

  @Test
  void tableEscapesNamesInEachFormat() {
    assertThat(table("a|b", "markdown"))
        .startsWith("two-moment under a\\|b: valid at 4 of 4 points. 1 box covers 100%")
        .containsIgnoringWhitespaces(
            "| box | load | law | points | covered |",
            "| 1 | 0.25, 0.5 | deterministic, exponential |");
    assertThat(table("50%_x", "latex"))
        .contains(
            "\\caption{two-moment under 50\\%\\_x: valid at 4 of 4 points.",
            "100\\%", "deterministic");
    assertThat(table("=1+1", "csv"))
        .startsWith(
            "method,criterion,box,load_min,load_max,law_min,law_max,points,share,caveat\n"
                + "two-moment,'=1+1,1,0.25,0.5,\"{type: deterministic")
        .endsWith(",4,1,\n");
    assertThat(table(OddNames.NAMES.get(0), "text")).contains(OddNames.NAMES.get(0));
    Cli.run("table", out, "--criterion", "a|c").refused("did you mean 'a|b'");
  }

  private static String table(String criterion, String format) {
    return Cli.run("table", out, "--criterion", criterion, "--format", format).succeeded().out();
  }

  @Test
  void reportRebuildsThePageThatRunWrote() throws IOException {
    Path page = out.resolve("report.html");
    String written = Files.readString(page);
    assertThat(written).doesNotContain("<script>alert").contains("Apache ECharts");
    Files.delete(page);
    assertThat(Cli.run("report", out).succeeded().out()).contains(page.toString());
    assertThat(Files.readString(page).equals(written)).as("the same page").isTrue();
  }
}
