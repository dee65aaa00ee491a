package org.qsweep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Duck;
import org.qsweep.testing.Folders;

/** No table claims more than was evaluated, in any format. */
class CaveatsTest {
  /** The first slot offers 5.2 erlangs and the second 24.1. */
  private static final String STAFFING =
      """
      model: queue
      points: slots.csv
      where: slot > 0
      parameters: {lambda: $calls / 1800, service: {type: exponential, mean: 240}, target: 20}
      methods: [exact]
      formulas:
        - {name: early, metric: service_level, value: exact, where: slot == 1}
        - {name: other, metric: wait_mean, value: exact}
      criteria:
        - {name: sla, test: limit, metric: service_level, at_least: 0.8}
        - {name: lax, test: limit, metric: service_level, at_least: 0.1, methods: [exact]}
        - {name: close, test: tolerance, metric: service_level, within: 0.1, methods: [early]}
      table: {by: slot, from: servers}
      """;

  /** The runs are too short for the highest load. */
  private static final String SHORT_RUNS =
      """
      model: queue
      grid: {load: [0.3, 0.6, 0.99], servers: [1, 2]}
      parameters: {service: {type: gamma, mean: 1, scv: 2}}
      simulation: {jobs: 20000, replications: 4}
      methods: [allen-cunneen, simulation]
      formulas:
        - {name: low, value: allen_cunneen, metric: wait_mean, where: load < 0.5}
        - {name: middle, value: allen_cunneen, metric: wait_mean, where: load == 0.6}
        - {name: high, value: allen_cunneen, metric: wait_mean, where: load > 0.9}
      criteria: [{name: close, test: tolerance, metric: wait_mean, within: 0.5}]
      """;

  @TempDir static Path temporary;
  private static Path staffing;
  private static Path shortRuns;
  private static Cli staffed;
  private static Cli warned;

  @BeforeAll
  static void sweep() {
    StringBuilder rows = new StringBuilder("slot,calls,servers\n");
    for (int servers = 5; servers <= 14; servers++) {
      rows.append("1,39," + servers + "\n2,181," + (servers + 24) + "\n");
    }
    Cli.write(temporary.resolve("slots.csv"), rows + "1,39,7\n1,39,7\n");
    staffing = temporary.resolve("staffing");
    staffed = Cli.sweep(STAFFING, staffing);
    shortRuns = temporary.resolve("short");
    warned = Cli.sweep(SHORT_RUNS, shortRuns);
  }

  private static String print(String command, Path folder, String flags) {
    return Cli.line(command + " " + folder + " " + flags).succeeded().out();
  }

  @Test
  void aLimitSpansOnlyTheValuesOfItsOwnPoints() {
    // By Erlang's C formula, 7 agents answer 68% of the calls in time, and 8 answer 84%.
    assertThat(
            Duck.query(
                staffing,
                "SELECT calls_min::int, calls_max::int, servers_min::int, servers_max::int FROM limits"
                    + " WHERE method = 'exact' AND criterion = 'sla' AND slot_min = 1"))
        .containsExactly(List.of(39, 39, 8, 14));
    assertThat(print("table", staffing, "--format csv")).contains("exact,sla,1,1,1,39,39,8,14,7,");
    assertThat(staffed.out()).contains("tried at only part of an axis");
  }

  @Test
  void aRowWithHolesSaysSo() {
    String holes = "Only some combinations";
    for (String flags : List.of("--from servers", "--boxes")) {
      for (String format : List.of("text", "markdown", "latex", "csv")) {
        assertThat(print("table", staffing, flags + " --criterion lax --format " + format))
            .contains(holes);
      }
    }
    assertThat(print("table", staffing, "--format csv")).doesNotContain(holes);
  }

  @Test
  void underAtLeastTheWorstIsTheSmallest() {
    assertThat(
            Duck.query(
                staffing,
                """
                SELECT worst = min(statistic) AND worst < max(statistic)
                FROM limits JOIN validity USING (method, criterion)
                WHERE criterion = 'sla' AND slot = slot_min AND servers >= servers_min
                GROUP BY method, box, worst"""))
        .hasSize(3)
        .containsOnly(List.of(true));
  }

  @Test
  void anOverloadedPointCountsAgainstATargetAndIsNamed() throws IOException {
    assertThat(print("table", staffing, "--boxes --criterion lax"))
        .contains("valid at 19 of 20 points, overloaded at 1.");
    assertThat(staffed.out()).contains("≥ 6 (5 is overloaded)");
    assertThat(
            Duck.query(staffing, "SELECT caveat FROM limits WHERE criterion = 'lax' AND box = 1"))
        .containsExactly(
            List.of(
                "Stopped because servers=5 is overloaded. A limit holds at the evaluated points. To test between them, add verify to the spec."));
    assertThat(Files.readString(staffing.resolve("manifest.json")))
        .containsIgnoringWhitespaces("\"without_verdict\": {\"unstable\": 1}");
  }

  @Test
  void aTableSaysOnceThatAMethodDoesNotApply() {
    assertThat(print("table", staffing, "--criterion close"))
        .containsOnlyOnce("does not apply")
        .contains(
            "1 point in overload, 10 points where the method does not apply or has no reference. So there is no row for slot = 2.")
        .doesNotContain("none");
    assertThat(print("table", staffing, "--criterion sla"))
        .containsPattern("\n +2 +≥ \\d+\\*? +n/a\n")
        .contains("n/a: the method does not apply there.", "other does not apply at any point.");
    assertThat(print("table", staffing, "--boxes --method other"))
        .isEqualTo("other under sla: the method does not apply at any point.\n");
  }

  @Test
  void boxesOfASampleHaveACaveatInEveryFormat() throws IOException {
    Path out = temporary.resolve("sample");
    String printed =
        Cli.sweep(
                """
                model: queue
                parameters: {service: {type: exponential, mean: 1}}
                grid: {load: {from: 0.1, to: 0.9}}
                design: {type: sobol, points: 64}
                methods: [exact]
                criteria: [{test: limit, metric: utilization, at_most: 0.49}]
                """,
                out)
            .out();
    String caveat = "a sample, not a grid";
    assertThat(printed).contains(caveat);
    for (String format : List.of("markdown", "latex", "csv")) {
      assertThat(print("table", out, "--format " + format)).contains(caveat);
    }
    assertThat(Duck.query(out, "SELECT contains(caveat, '" + caveat + "') FROM domains"))
        .containsOnly(List.of(true));
    assertThat(out.resolve("manifest.json")).content().contains(caveat);
    assertThat(out.resolve("report.html")).content().contains(caveat);
    // The last valid load is 0.4875.
    assertThat(print("table", out, "--up-to load")).contains("≤ 0.487");
  }

  @Test
  void theSummaryLeavesOutWarnedErrorsAndCountsThem() {
    assertThat(
            Duck.query(
                shortRuns,
                "SELECT method, metric, points, warned, error_worst FROM summary ORDER BY ALL"))
        .isEqualTo(
            Duck.query(
                shortRuns,
                """
                SELECT method, metric, count(*) - count(warning), count(warning),
                  arg_max(error, abs(error)) FILTER (warning IS NULL)
                FROM accuracy WHERE error IS NOT NULL GROUP BY ALL ORDER BY ALL"""));
    assertThat(
            Duck.query(
                shortRuns,
                "SELECT points, warned, worst_point_id IS NULL FROM summary WHERE method = 'high'"))
        .containsExactly(List.of(0L, 2L, true));
    assertThat(Duck.query(shortRuns, "DESCRIBE summary"))
        .extracting(column -> column.get(0))
        .endsWith("noise", "sweep", "model", "warned", "worst_point_key");
    assertThat(warned.out())
        .containsPattern("points +warned +mean")
        .containsPattern("\n +high +0 +2\n");
    assertThat(print("summary", shortRuns, "--format csv")).contains(",noise,warned,");
  }

  @Test
  void aWarningNamesItsMetricsAndCountsTheVerdictsThatRestOnIt() {
    assertThat(warned.out())
        .containsPattern("Warning on \\d+ estimates of .*wait_mean.*: the run is too short");
    Matcher counts = Pattern.compile("It leaves (\\d+) verdicts? undecided").matcher(warned.out());
    assertThat(counts.results().mapToDouble(found -> Double.parseDouble(found.group(1))).sum())
        .isPositive()
        .isEqualTo(
            Duck.number(
                shortRuns, "SELECT count(warning) FROM accuracy WHERE metric = 'wait_mean'"));
    String ofFormula = "criteria=[{test: limit, metric: wait_mean, at_most: 1, methods: [high]}]";
    assertThat(Cli.sweep(SHORT_RUNS, temporary.resolve("unaffected"), "--set", ofFormula).out())
        .contains("No verdict is affected.")
        .doesNotContain("It leaves");
  }

  @Test
  void solveMarksAnErrorWhoseReferenceHasAWarning() {
    assertThat(
            Cli.run(
                    "solve",
                    "queue",
                    "load=0.999",
                    "service={type: gamma, mean: 1, scv: 2}",
                    "--methods",
                    "kingman,simulation")
                .succeeded()
                .out())
        .containsPattern("% against simulation \\[\\d]");
  }

  @Test
  void methodsSideBySideHaveCountsAndANoteIfTheirPointsDiffer() {
    String note = "judged on different points";
    assertThat(print("summary", shortRuns, "--by servers --metric wait_mean"))
        .contains(
            "worst error (number of points).", "% (2, 1 warned)", "% (1)", " (0, 1 warned)", note);
    assertThat(print("summary", shortRuns, "--by load --metric wait_mean")).doesNotContain(note);
  }

  @Test
  void anEarlierReleasesSummaryIsWorkedOutAgainAndItsExportHasANote() throws IOException {
    Path old =
        Folders.copy(
            Cli.HOME.resolve("jobs/src/test/resources/format-2"), temporary.resolve("old"));
    String csv =
        "read_csv('"
            + Cli.write(temporary.resolve("old.csv"), print("summary", old, "--format csv"))
            + "')";
    assertThat(Duck.number(old, "SELECT sum(warned) FROM " + csv))
        .isEqualTo(Duck.number(old, "SELECT count(warning) FROM accuracy WHERE error IS NOT NULL"));
    Path book = temporary.resolve("all.xlsx");
    assertThat(Cli.run("export", old, "--out", book).succeeded().err())
        .contains("earlier release wrote summary", "earlier release wrote limits")
        .doesNotContain("wrote estimates");
    assertThat(Cli.run("export", staffing, "--out", book).succeeded().err()).isEmpty();
  }

  @Test
  void planAndRunSayThatEqualRowsMerge() {
    String notice = "22 rows became 20 points";
    assertThat(staffed.err()).containsOnlyOnce(notice);
    assertThat(Cli.run("plan", staffing + ".yaml").succeeded().err()).contains(notice);
    String rows = "points=[{slot: 1, calls: 9, servers: 2}, {slot: 1, calls: 9, servers: N}]";
    assertThat(
            Cli.run("plan", staffing + ".yaml", "--set", rows.replace("N", "2")).succeeded().err())
        .contains("2 rows became 1 point,");
    assertThat(
            Cli.run("plan", staffing + ".yaml", "--set", rows.replace("N", "3")).succeeded().err())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "report, '', f.svg",
    "report, '', f.CSV",
    "export, points, f.pdf",
    "export, points, f.tsv",
    "export, points, f.csv.gz",
    "export, points --format csv, f.xlsx"
  })
  void anExtensionOfAnotherFormatIsRefused(String command, String flags, String name) {
    Path file = temporary.resolve(name);
    Cli.line((command + " " + staffing + " " + flags).strip() + " --out " + file)
        .refused("--out", "writes no .");
    assertThat(file).doesNotExist();
  }

  @Test
  void anExtensionThatNamesNoFormatIsTaken() {
    Path file = temporary.resolve("points.2026-01");
    Cli.run("export", staffing, "points", "--out", file).succeeded();
    assertThat(file).content().contains("point_id,slot");
  }
}
