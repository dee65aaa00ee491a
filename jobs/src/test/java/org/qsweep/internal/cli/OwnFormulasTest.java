package org.qsweep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.input.Value;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Duck;
import org.qsweep.testing.Folders;

/** Formulas, {@code fit}, sizing and designs, from the command line. */
class OwnFormulasTest {
  /** For M/G/1 the truth is Pollaczek and Khinchine's load / (1 − load) · (1 + cs) / 2. */
  private static final String SPEC =
      """
      model: queue
      parameters: {service: {type: hyperexponential, mean: 1, scv: $cs}}
      grid: {load: {from: 0.1, to: 0.9}, cs: {from: 1, to: 8}}
      design: {type: sobol, points: 200}
      where: load * cs < 5
      methods: [erlang, exact]
      criteria: [{name: close, test: tolerance, metric: wait_mean, within: 0.5}]
      """;

  @TempDir static Path temporary;
  private static Path out;

  @BeforeAll
  static void sweep() {
    out = temporary.resolve("own");
    Cli.sweep(SPEC, out);
  }

  private static Cli fit(String formula, String start, String... more) {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "fit", out, "--metric", "wait_mean", "--formula", formula, "--start", start),
                Stream.of(more))
            .toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"worst", "rms"})
  void fitFindsTheKnownCoefficients(String minimize) {
    Value json =
        Value.parse(
            fit(
                    "a * load^b / (1 - load) * (c + service.scv)",
                    "a=2,b=2,c=0.1",
                    "--minimize",
                    minimize,
                    "--format",
                    "json")
                .succeeded()
                .out(),
            "");
    assertThat(json.get("coefficients").children().stream().mapToDouble(Value::number).toArray())
        .containsExactly(new double[] {0.5, 1, 1}, within(1e-5));
    assertThat(json.get("held_out").get("worst").number()).isLessThan(1e-5);
    assertThat(json.get("converged").flag()).isTrue();
    assertThat(
            json.get("fitted").get("points").number() + json.get("held_out").get("points").number())
        .isEqualTo(Duck.number(out, "SELECT count(*) FROM points"));
  }

  /**
   * For errors a·r − 1, with r from 0.22 to 1, no a has a worst one below (1 − 0.22)/(1 + 0.22).
   */
  @Test
  void eachAimIsBestAtItsOwnMeasure() {
    List<Value> fits =
        Stream.of("worst", "rms")
            .map(
                aim ->
                    Value.parse(
                            fit("a * erlang", "a=1", "--minimize", aim, "--format", "json")
                                .succeeded()
                                .out(),
                            "")
                        .get("fitted"))
            .toList();
    assertThat(fits.get(0).get("worst").number())
        .isLessThan(fits.get(1).get("worst").number())
        .isLessThan(0.78 / 1.22);
    assertThat(fits.get(1).get("rms").number()).isLessThan(fits.get(0).get("rms").number());
  }

  @Test
  void thePrintedEntryRunsOnTheFinishedSweepAndComputesNothing() throws IOException {
    String printed =
        fit("erlang * spread", "a=1,b=1", "--define", "spread=a - b * cs").succeeded().out();
    Path again = Folders.copy(out, temporary.resolve("again"));
    assertThat(Cli.sweep(SPEC + printed.substring(printed.indexOf("formulas:")), again).out())
        .contains(" 0 computed", "fitted-formula under close");
    assertThat(
            Duck.number(
                again, "SELECT abs(error_worst) FROM summary WHERE method = 'fitted-formula'"))
        .isLessThan(1e-5);
    assertThat(Files.readString(again.resolve("report.html"))).contains("fitted-formula");
  }

  @Test
  void fitSaysWhatIsWrong() {
    assertThat(fit("a * erlang + 0 * b", "a=1,b=1").succeeded().out())
        .contains("has not converged: b changes nothing");
    fit("a * erlng", "a=1").refused("--formula: at character 5", "did you mean 'erlang'");
    fit("a * erlang", "a=1,b=2").refused("--start b: the formula does not use 'b'");
    fit("load * erlang", "load=1").refused("is an axis or a parameter");
    fit("a * erlang", "a=x").refused("--start a: must be");
    fit("log(a)", "a=-1").refused("not finite at the starting values");
  }

  @Test
  void fitSaysWhenTheNoiseIsAsLargeAsTheError() {
    Path noisy = temporary.resolve("noisy");
    Cli.sweep(
        "{model: queue, grid: {load: {from: 0.1, to: 0.5, count: 41}}, methods: [erlang, simulation], simulation: {jobs: 5000}}",
        noisy);
    assertThat(
            Cli.run(
                    "fit",
                    noisy,
                    "--metric",
                    "wait_probability",
                    "--formula",
                    "a * erlang",
                    "--start",
                    "a=2")
                .succeeded()
                .out())
        .contains("is as large as the error");
  }

  /** Erlang C is half a wait too short where the scv is 3. */
  @Test
  void aSampleStillHasTables() {
    assertThat(Cli.run("table", out, "--up-to", "cs").succeeded().out())
        .containsPattern("≤ (2\\.9\\d|3) ")
        .contains("a sample, not a grid");
    assertThat(Cli.run("summary", out, "--by", "cs", "--metric", "wait_mean").succeeded().out())
        .contains("  1 to ")
        .hasLineCount(10);
    assertThat(Cli.run("table", out).succeeded().out()).contains("100% of the valid points");
  }

  @Test
  void theSizingTableHasTheFewestServersByEachMethod() {
    Path pool = temporary.resolve("pool");
    String printed =
        Cli.sweep(
                """
        model: queue
        grid: {lambda: [1, 10], servers: {from: 1, to: 20, step: 1}}
        where: servers > lambda
        methods: [exact]
        formulas: [{name: hopeful, metric: wait_probability, value: load^4 / 3}]
        criteria: [{name: sla, test: limit, metric: wait_probability, at_most: 0.2}]
        table: {by: lambda, from: servers}
        """,
                pool)
            .out();
    // Erlang C is 1/3 and 1/11 for 2 and 3 servers at 1 erlang, and 0.285 and 0.174 for 13 and 14
    // at 10.
    assertThat(printed).containsPattern("exact +hopeful\n +1 +≥ 3 +≥ 2\\*\n +10 +≥ 14 +≥ 12\n");
    assertThat(
            Cli.run(
                    "table",
                    pool,
                    "--by",
                    "lambda",
                    "--from",
                    "servers",
                    "--method",
                    "exact",
                    "--format",
                    "csv")
                .out())
        .contains("exact,sla,2,10,10,14,20,7,");
  }

  @Test
  void refinementStaysInsideWhere() {
    Path refined = temporary.resolve("refined");
    String printed =
        Cli.sweep(
                SPEC.replace("0.9}", "0.9, count: 5}")
                    .replace("8}", "8, count: 8}")
                    .replace(
                        "design: {type: sobol, points: 200}",
                        "refine: {rounds: 2, axes: [load, cs]}")
                    .replace("load * cs < 5", "load * cs < 2"),
                refined)
            .out();
    assertThat(Duck.number(refined, "SELECT max(load * cs) FROM points")).isLessThan(2);
    assertThat(Duck.number(refined, "SELECT count(*) FROM points WHERE cs > floor(cs)"))
        .isPositive();
    assertThat(printed).contains("volume", "concentrated them near the boundary");
  }
}
