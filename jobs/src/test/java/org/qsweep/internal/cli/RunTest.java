package org.qsweep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qsweep.testing.Duck.*;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qsweep.input.Value;
import org.qsweep.internal.run.spark.Sessions;
import org.qsweep.job.SweepJob;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Folders;
import org.qsweep.testing.Fragile;

class RunTest {
  private static final String SPEC =
      """
      model: fork-join
      seed: 7
      parameters: {lambda: 1, n_a: $n, n_b: 2}
      grid:
        n: [1, 3, 400]
        psi_a: [0.05, 0.5, 0.8, 1.1]
        psi_b: [0.05, 0.5]
      methods: [independent, simulation]
      simulation: {jobs: 20000, replications: 11}
      criteria:
        - {name: pearson, test: pearson}
        - {name: mean, test: tolerance, metric: sync_wait_mean, within: 0.03}
      """;

  @TempDir static Path folder;
  private static Path out;
  private static Cli first;

  @BeforeAll
  static void run() {
    out = folder.resolve("first");
    first = Cli.sweep(SPEC, out, "--master", "local[2]");
  }

  @Test
  void printsTheDomainsAndWhereTheResultsAre() throws IOException {
    assertThat(first.out())
        .contains("pearson", "psi_a", "24 points: 18 ok, 6 unstable", out.toString());
    assertThat(first.err()).doesNotContain("INFO", "WARN");
    assertThat(Folders.manifest(out, "state")).isEqualTo("complete");
    assertThat(Folders.manifest(out, "simulator_path")).startsWith("vector");
    assertThat(Folders.manifest(out, "spec.simulation.warmup")).isEqualTo("auto");
  }

  @ParameterizedTest
  @CsvSource({
    "points, status message, point_key origin",
    "estimates, method node metric value std_error ci_low ci_high replications warning, point_key period period_label",
    "replications, method replication seed node metric value, point_key period period_label",
    "accuracy, method node metric value reference_method reference error ci_low ci_high warning, point_key period period_label",
    "validity, method criterion statistic threshold p_value rejection_rate verdict, point_key"
  })
  void tablesStartWithThePointAndNeedNoQuoting(String table, String own, String last) {
    String columns =
        "point_id n psi_a psi_b arrival_rate n_a n_b mu_a mu_b coupling "
            + own
            + " sweep model "
            + last;
    assertThat(query(out, "DESCRIBE " + table))
        .extracting(row -> row.get(0))
        .containsExactly((Object[]) columns.split(" "));
    assertThat(query(out, "SELECT " + columns.replace(' ', ',') + " FROM " + table))
        .isNotEmpty()
        .allSatisfy(
            row ->
                assertThat(row)
                    .noneMatch(cell -> cell instanceof Double number && !Double.isFinite(number)));
  }

  @Test
  void eachTableFollowsFromTheOneBefore() {
    Path plain = folder.resolve("plain");
    Cli.sweep(SPEC, plain, "--set", "simulation.estimator=plain");
    assertThat(query(plain, "SELECT * EXCLUDE (sweep) FROM replications"))
        .isEqualTo(query(out, "SELECT * EXCLUDE (sweep) FROM replications"));
    assertThat(
            query(
                plain,
                """
        SELECT abs(avg(r.value) / e.value - 1) < 1e-12 AND abs(stddev(r.value) / sqrt(11) / e.std_error - 1) < 1e-9
        FROM replications r JOIN estimates e USING (point_id, method, metric)
        WHERE metric = 'sync_wait_mean' GROUP BY point_id, e.value, e.std_error"""))
        .hasSize(18)
        .containsOnly(List.of(true));
    assertThat(
            query(
                out,
                """
        SELECT abs(error - (value - reference) / reference) < 1e-14 AND verdict = CASE
          WHEN ci_low >= -0.03 AND ci_high <= 0.03 THEN 'valid'
          WHEN ci_low > 0.03 OR ci_high < -0.03 THEN 'invalid' ELSE 'undecided' END
        FROM accuracy JOIN validity USING (point_id, method)
        WHERE metric = 'sync_wait_mean' AND criterion = 'mean'"""))
        .hasSize(18)
        .containsOnly(List.of(true));
    assertThat(
            query(
                out,
                """
        SELECT DISTINCT verdict = 'valid', EXISTS (FROM domains d WHERE d.criterion = v.criterion
          AND n BETWEEN n_min AND n_max AND psi_a BETWEEN psi_a_min AND psi_a_max AND psi_b BETWEEN psi_b_min AND psi_b_max)
        FROM validity v"""))
        .containsExactlyInAnyOrder(List.of(true, true), List.of(false, false));
  }

  @ParameterizedTest
  @CsvSource({"local[1], 1", "local[2], 37"})
  void tablesDoNotDependOnTheMasterOrThePartitions(String master, String units) {
    Path other = folder.resolve("units-" + units);
    System.setProperty("spark.qsweep.units", units);
    try {
      Cli.sweep(SPEC, other, "--master", master);
    } finally {
      System.clearProperty("spark.qsweep.units");
    }
    assertThat(Folders.chunks(other).size())
        .isBetween(Integer.parseInt(units) / 2, 2 * Integer.parseInt(units));
    assertSameTables(other, out);
  }

  @Test
  void otherPointsInTheGridChangeNothing() {
    Path wider = folder.resolve("wider");
    Cli.sweep(SPEC, wider, "--set", "grid.n=[1, 2, 3, 9, 400]");
    for (String table : List.of("estimates", "replications", "accuracy", "validity")) {
      String all = "SELECT * EXCLUDE (sweep) FROM " + table;
      assertThat(query(wider, all + " WHERE n IN (1, 3, 400)")).isEqualTo(query(out, all));
    }
  }

  @Test
  void solveReplaysARow() {
    Cli solved =
        Cli.line(
                "solve fork-join lambda=1 n_a=3 n_b=2 psi_a=0.8 psi_b=0.5 --methods independent,simulation --jobs 20000 --replications 11 --seed 7 --format json")
            .succeeded();
    assertThat(
            Value.parse(solved.out(), "json").items().stream()
                .map(
                    row ->
                        List.<Object>of(
                            row.get("point_id").text(),
                            row.get("metric").text(),
                            row.get("value").number()))
                .toList())
        .isNotEmpty()
        .isEqualTo(
            query(
                out,
                "SELECT point_id, metric, value FROM estimates WHERE n = 3 AND psi_a = 0.8 AND psi_b = 0.5"));
  }

  @Test
  void onePointWithManyReplicationsIsSpread() {
    Path many = folder.resolve("many");
    Cli.sweep(
        "{model: fork-join, parameters: {lambda: 1, psi_a: 0.5, psi_b: 0.5}, methods: [simulation], simulation: {jobs: 10000, replications: 10000}}",
        many,
        "--master",
        "local[2]");
    assertThat(Folders.chunks(many).size()).isGreaterThanOrEqualTo(6);
    assertThat(number(many, "SELECT count(DISTINCT seed) FROM replications")).isEqualTo(10_000);
  }

  @Test
  void aProgramWithItsOwnSparkGetsTheSameTables() throws IOException {
    Path own = folder.resolve("own");
    try (JavaSparkContext spark = new JavaSparkContext(Sessions.embedded("local[2]"))) {
      assertThat(SweepJob.run(spark, folder.resolve("first.yaml"), own.toString()))
          .isEqualTo(new SweepJob.Summary(18, 6, 0, 0, 18 * 12, 0));
    }
    assertSameTables(own, out);
  }

  @Test
  void aMethodThatThrowsFailsItsPointOnlyAndIsTriedAgain() throws IOException {
    Path spec =
        Cli.write(
            folder.resolve("fragile.yaml"),
            "{model: fragile, grid: {level: [1, 2, 3, 4]}, criteria: [{test: tolerance, within: 0.1}]}");
    Path results = folder.resolve("fragile");
    Cli run = Cli.run("run", spec, "--out", results);
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("2 points failed", "no convergence at 2.0");
    assertThat(query(results, "SELECT status || coalesce(': ' || message, '') FROM points"))
        .flatExtracting(row -> row)
        .containsExactly(
            "ok",
            "failed: formula failed: no convergence at 2.0",
            "failed: simulation failed: no convergence at 3.0",
            "ok");
    assertThat(number(results, "SELECT count(*) FROM domains")).isEqualTo(2);
    Fragile.MENDED.set(true);
    try {
      Cli.run("run", spec, "--out", results).succeeded();
    } finally {
      Fragile.MENDED.set(false);
    }
    assertThat(Folders.manifest(results, "work.computed")).isEqualTo("17");
    assertThat(number(results, "SELECT count(*) FROM domains")).isEqualTo(1);
  }
}
