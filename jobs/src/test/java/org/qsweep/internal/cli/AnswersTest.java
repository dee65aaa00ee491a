package org.qsweep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Duck;

/** {@code table} and {@code summary}, against SQL on the stored tables. */
class AnswersTest {
  static final String SPEC =
      """
      model: k-fork-join
      parameters: {arrival: {type: exponential, rate: $load}}
      grid:
        branches: [1, 2, 3, 8]
        service:
          - {type: gamma, mean: 1, scv: 0.5}
          - {type: gamma, mean: 1, scv: 2}
          - {type: gamma, mean: 1, scv: 10}
        load: [0.02, 0.1, 0.3, 1.5]
      methods: [independence-bound, convex-bound, simulation]
      simulation: {jobs: 5000, replications: 8}
      criteria: [{name: close, test: tolerance, within: 0.4}]
      table: {by: branches, bands: [1-2, 3-], up_to: load}
      """;

  @TempDir static Path temporary;
  private static Path out;
  private static String printed;

  @BeforeAll
  static void sweep() {
    out = temporary.resolve("fan");
    printed = Cli.sweep(SPEC, out).out();
  }

  private static Cli on(String command, String flags) {
    return Cli.line(command + " " + out + " " + flags);
  }

  private static String csv(String command, String flags) {
    return "read_csv('"
        + Cli.write(
            temporary.resolve("printed.csv"),
            on(command, flags + " --format csv").succeeded().out())
        + "')";
  }

  @Test
  void runPrintsTheJudgedMetricAndTheSpecsTable() {
    assertThat(printed)
        .startsWith("Relative error in response_mean.")
        .containsOnlyOnce("Relative error")
        .contains(
            on("table", "--rows 3").out(),
            "1 to 2",
            "3 to 8",
            "Tried at branches = 1, 2, 3, 8.",
            "Tried at service = scv 0.5, scv 2, scv 10.");
  }

  @Test
  void aStoredLimitHoldsOnlyValidPointsAndKnowsTheWorst() {
    assertThat(
            Duck.query(
                out,
                """
        SELECT l.points = count(*) AND bool_and(verdict = 'valid') AND worst = max(statistic)
        FROM limits l JOIN validity v USING (method, criterion)
        WHERE branches BETWEEN branches_min AND branches_max AND load BETWEEN load_min AND load_max
          AND service BETWEEN service_min AND service_max
        GROUP BY method, box, l.points, worst
        """))
        .isNotEmpty()
        .containsOnly(List.of(true));
    String same = "SELECT method, box, branches_min, load_max, points, worst FROM ";
    assertThat(Duck.query(out, same + csv("table", "--criterion close")))
        .isEqualTo(Duck.query(out, same + "limits"));
  }

  @Test
  void aLimitSaysWhatStoppedItAndWhereTheGridEnds() {
    assertThat(on("table", "--by branches,service --up-to load --method independence-bound").out())
        .containsPattern(
            "1 +scv 0.5 +≤ 0.3 +3 .* load=1.5 is overloaded\n +1 +scv 2 .*\n +1 +scv 10 ");
    assertThat(on("table", "--by load,service --up-to branches --method independence-bound").out())
        .containsPattern("0.02 +scv 0.5 +≤ 8\\*")
        .containsPattern("1.5 +scv 2 +none +0")
        .contains("* The grid ends here");
  }

  @Test
  void boxesListTheValuesThatWereTried() {
    assertThat(on("table", "--boxes --method independence-bound").out())
        .containsPattern("\n  1 +1, 2, 3, 8 +scv 0.5, scv 2")
        .doesNotContain("[", "{");
  }

  @Test
  void theSummaryIsThatOfSql() {
    String figures =
        """
        count(*), avg(error), median(abs(error)), quantile_cont(abs(error), 0.95), arg_max(error, abs(error)),
        avg((abs(error) <= 0.01)::int), avg((abs(error) <= 0.05)::int), avg((abs(error) <= 0.1)::int),
        median((ci_high - ci_low) / 2) FROM accuracy WHERE error IS NOT NULL AND warning IS NULL GROUP BY ALL""";
    String columns =
        "points, error_mean, error_median, error_p95, error_worst, within_1pct, within_5pct, within_10pct, noise FROM ";
    for (String by : List.of("", "branches, ")) {
      String start = "SELECT method, metric, " + by;
      String order = " ORDER BY 1, 2, 3";
      List<List<Object>> expected = Duck.query(out, start + figures + order);
      List<List<Object>> found =
          Duck.query(
              out,
              start
                  + columns
                  + (by.isEmpty() ? "summary" : csv("summary", "--by branches"))
                  + " WHERE points > 0"
                  + order);
      assertThat(found).isNotEmpty().hasSameSizeAs(expected);
      for (int r = 0; r < found.size(); r++) {
        for (int c = 2; c < found.get(r).size(); c++) {
          assertThat(((Number) found.get(r).get(c)).doubleValue())
              .isCloseTo(((Number) expected.get(r).get(c)).doubleValue(), within(1e-12));
        }
      }
    }
    assertThat(
            Duck.number(
                out,
                "SELECT count(*) FROM summary JOIN accuracy USING (method, metric) WHERE worst_point_id = point_id AND error = error_worst"))
        .isEqualTo(Duck.number(out, "SELECT count(*) FROM summary WHERE points > 0"));
  }

  @Test
  void byAnAxisTheMethodsStandSideBySideAndNoiseIsMarked() {
    // With one branch the independence bound is the truth, and the convex one is not.
    assertThat(on("summary", "--by branches --metric response_mean").out())
        .containsPattern("branches +independence-bound +convex-bound +noise\n +1 +≈")
        .containsPattern("\n +1 +\\S+ / \\S+ \\(.*?\\) +\\d\\S+ / -\\d")
        .contains("noise, so the real error may be 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      table | --by brnches --up-to load | --by: unknown axis 'brnches' (did you mean 'branches'?)
      table | --by branches --bands 1-3,3- | --bands: the bands 1-3 and 3- overlap
      table | --by branches --bands 5-3 | lower end first
      table | --by branches --bands 100- | no point
      table | --up-to service | --up-to: the axis 'service' holds text or distributions
      table | --by load --up-to load | named twice
      table | --up-to load --bands 1-2 | --bands: bands need a 'by' axis
      table | --from load --same | --same:
      table | --rows 0 | --rows: must be
      table | --method convex | unknown method
      summary | --by lod | did you mean 'load'
      summary | --metric response | unknown metric
      """)
  void badFlagsGetOneError(String command, String flags, String message) {
    on(command, flags).refused(message);
  }

  @Test
  void aBadTableIsRefusedBeforeAnythingRuns() {
    Cli.run("plan", out + ".yaml", "--set", "table.up_to=laod")
        .refused("table.up_to", "did you mean 'load'");
  }
}
