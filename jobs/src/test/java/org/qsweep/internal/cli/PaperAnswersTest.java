package org.qsweep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Duck;

/** {@code verify}, {@code --drivers}, and the flags that choose what is printed. */
class PaperAnswersTest {
  /** The error of {@code bump} is 10% from a load of 0.405 to 0.6, and with 4 servers. */
  private static final String SPEC =
      """
      model: queue
      parameters:
        arrival: {type: exponential, rate: $rho * $servers}
        service: $work
      grid:
        servers: [1, 2, 3, 5]
        rho: [0.1, 0.3, 0.9]
        work: [{type: exponential, mean: 1}, {type: erlang, k: 2, mean: 1}]
      methods: [exact, simulation]
      simulation: {jobs: 500, replications: 2}
      formulas:
        - {name: bump, metric: wait_mean, value: exact * (1 + 0.1 * (rho > 0.405 and rho < 0.6 or servers == 4))}
        - {name: tilt, metric: wait_mean, value: exact * (1 + rho * servers / 100) / (servers < 5)}
      criteria:
        - {name: near, test: tolerance, metric: wait_mean, within: 0.05, methods: [bump]}
        - {name: other, test: tolerance, metric: wait_mean, within: 0.05, methods: [bump]}
      table: {by: servers, bands: [1-2, 3-], up_to: rho}
      verify: {points: 60, criteria: near}
      """;

  @TempDir static Path temp;
  private static Path out;
  private static Cli run;

  @BeforeAll
  static void sweep() {
    out = temp.resolve("out");
    run = Cli.sweep(SPEC, out);
  }

  private static String print(String command, String... flags) {
    List<Object> words = new ArrayList<>(List.of(command, out));
    words.addAll(List.of(flags));
    return Cli.run(words.toArray()).succeeded().out();
  }

  @Test
  void aLimitShrinksForWhatLiesBetweenItsRealsAndItsCounts() {
    assertThat(
            Duck.query(
                    out, "select criterion, rho_max, verified from limits order by criterion, box")
                .toString())
        .isEqualTo("[[near, 0.4, 60], [near, null, 0], [other, 0.9, null], [other, 0.9, null]]");
    assertThat(out.resolve("report.html")).exists();
    assertThat(run.out())
        .contains("held at 60 fresh points; with 95% confidence it holds in at least ")
        .contains("holds at the evaluated points", print("table"));
    assertThat(print("table", "--criterion", "near", "--by", "servers", "--up-to", "rho"))
        .contains("holds at the evaluated points")
        .doesNotContain("confidence");
  }

  @Test
  void freshPointsAreStoredOnceWithoutSimulationAndStayOutOfTheSummary() {
    assertThat(Duck.number(out, "select count(*) from points where origin = 'grid'")).isEqualTo(24);
    assertThat(Duck.number(out, "select count(*) from points where origin = 'verify'"))
        .isGreaterThan(60);
    assertThat(Duck.number(out, "select count(*) - count(distinct point_key) from points"))
        .isZero();
    assertThat(Duck.number(out, "select count(distinct point_key) from replications"))
        .isEqualTo(24);
    assertThat(Duck.number(out, "select points from summary where method = 'bump'")).isEqualTo(24);
    assertThat(
            Duck.number(
                out,
                """
                select count(*) from validity v join domains d using (method, criterion)
                where verdict <> 'valid' and rho between rho_min and rho_max
                  and servers between servers_min and servers_max and work between work_min and work_max
                """))
        .isZero();
  }

  @Test
  void aSecondRunComputesNothingAndGivesTheSameTables() {
    String limits = print("table", "--format", "csv");
    assertThat(Cli.sweep(SPEC, out, "--master", "local[1]").out()).contains(": 0 computed");
    assertThat(print("table", "--format", "csv")).isEqualTo(limits);
  }

  @Test
  void driversAgreeWithSql() {
    String tilt =
        "(select * from accuracy join points p using (point_key) where method = 'tilt' and error is not null and origin = 'grid')";
    String[] first =
        print("summary", "--drivers", "--method", "tilt", "--format", "csv")
            .lines()
            .filter(line -> line.contains(",rho,"))
            .findFirst()
            .orElseThrow()
            .split(",", -1);
    double variance = Duck.number(out, "select var_pop(error) from " + tilt);
    assertThat(Double.parseDouble(first[4]) * variance)
        .isCloseTo(
            Duck.number(
                out, "select var_pop(m) from (select avg(error) m from " + tilt + " group by rho)"),
            within(1e-14));
    assertThat(Double.parseDouble(first[5]) * variance)
        .isCloseTo(
            Duck.number(
                out,
                "select avg(v) from (select var_pop(error) v from "
                    + tilt
                    + " group by servers, work)"),
            within(1e-14));
  }

  @Test
  void flagsChoosePointsAndMethods() {
    assertThat(print("summary", "--method", "tilt,bump", "--where", "rho < 0.5 and work.scv == 1"))
        .containsPattern("tilt +6 .*\\n +bump +8 ")
        .contains("Only the points where rho < 0.5 and work.scv == 1");
    assertThat(print("summary", "--common")).containsPattern("bump +18 ");
    assertThat(print("table", "--where", "rho < 0.5", "--criterion", "other", "--format", "csv"))
        .contains("The chosen points end here", "Only the points where rho < 0.5");
    Cli.run("summary", out, "--where", "rho > 2").refused("--where", "false at every point");
    Cli.run("summary", out, "--where", "work == 'nothing'").refused("--where", "unknown work");
    Cli.run("summary", out, "--method", "bump,tlit").refused("--method", "did you mean 'tilt'");
  }

  @Test
  void latexTakesACaptionAndALabelOrIsBare() {
    assertThat(
            print(
                "table",
                "--format",
                "latex",
                "--criterion",
                "near",
                "--caption",
                "Within 5%",
                "--label",
                "tab:a_b"))
        .contains("\\caption{Within 5\\%}\n\\label{tab:a_b}");
    assertThat(print("table", "--format", "latex", "--bare"))
        .contains("\\begin{tabular}", "fresh points")
        .doesNotContain("\\begin{table}", "\\caption");
    Cli.run("table", out, "--bare").refused("--bare", "--format latex");
  }

  @Test
  void verifyNeedsATable() {
    Cli.run("plan", Cli.write(temp.resolve("bad.yaml"), SPEC.replaceAll("table:.*", "")))
        .refused("verify", "needs criteria and a table");
  }
}
