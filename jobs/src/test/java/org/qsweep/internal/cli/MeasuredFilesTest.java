package org.qsweep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.read.spec.SpecFile;
import org.qsweep.internal.run.spark.Request;
import org.qsweep.testing.Cli;

/** Files of times, from the commands. */
class MeasuredFilesTest {
  private static final Path TRACE = Cli.HOME.resolve("conf/made-up-trace.csv");

  @TempDir Path folder;

  private Path spec(String service, String more) {
    return Cli.write(
        folder.resolve("s.yaml"),
        """
        model: k-fork-join
        parameters:
          branches: 2
          arrival: {type: exponential, rate: 0.01}
          service: {type: empirical, %s}
        %s
        """
            .formatted(service, more));
  }

  private static List<String> ids(Path spec, String... overrides) {
    Sweep sweep = Sweep.checked(SpecFile.read(spec, List.of(overrides)));
    return LongStream.range(0, sweep.grid().size())
        .mapToObj(i -> sweep.points().id(sweep.grid().ranks(i)))
        .toList();
  }

  @Test
  void aTableOfCountsIsTheSamePointAsItsTimes() {
    Cli.write(folder.resolve("a"), "3\n1\n1\n");
    Cli.write(folder.resolve("b"), "t,count\n1,2\n3,1\n");
    assertThat(ids(spec("file: b, weights: count", ""))).isEqualTo(ids(spec("file: a", "")));
  }

  @Test
  void theLineThatSaysWhatWasReadCountsTheRest() {
    Cli.write(folder.resolve("t"), "k,t\na,0\na,4\nb,9\na,\n");
    assertThat(
            Cli.run("plan", spec("file: t, except: {k: b}, skip_unreadable: true", ""))
                .succeeded()
                .out())
        .contains(
            ": 2 times, mean 2, scv 1; 1 zero among them; left out 1 row by 'except', 1 unreadable row\n");
  }

  /** The times 1, 2, 3 and 6 have the mean 3, and a standard error of √(14 / 3 / 4). */
  @Test
  void everyOutputSaysThatIntervalsAreConditionalOnTheSample() throws IOException {
    String[] said = {"conditional on the measured sample", "1.08 (36", "from 4 values"};
    Path file = Cli.write(folder.resolve("t"), "1\n2\n3\n6\n");
    Path out = folder.resolve("out");
    Path spec =
        spec(
            "file: t, mean: $m",
            """
            grid: {m: [1, 2]}
            methods: [independence-bound, simulation]
            simulation: {jobs: 2000, replications: 8}
            criteria: [{test: tolerance, within: 50%}]
            """);
    assertThat(Cli.run("run", spec, "--out", out).succeeded().out()).contains(said);
    for (String command : List.of("summary", "table")) {
      for (String format : List.of("text", "markdown", "latex", "csv")) {
        Cli done = Cli.run(command, out, "--format", format).succeeded();
        boolean beside = command.equals("summary") && format.equals("csv");
        assertThat(beside ? done.err() : done.out()).as(command + " " + format).contains(said);
      }
    }
    String service = "service={type: empirical, file: '" + file + "'}";
    assertThat(Cli.run("solve", "queue", "load=0.5", service, "--jobs", "2000").succeeded().out())
        .contains(said);
    assertThat(
            Cli.run("solve", "queue", "load=0.5", service, "--jobs", "2000", "--format", "json")
                .succeeded()
                .err())
        .contains(said);
  }

  @Test
  void aPointRestsOnTheTimesAndOnTheirOrderOnlyInAReplay() {
    Cli.write(folder.resolve("a"), "1.5\n0.25\n3\n");
    Cli.write(folder.resolve("b"), "k,took\nx,3s\ny,9s\nx,250ms\nx,1500ms\n");
    List<String> inline = ids(spec("values: 0.25 1.5 3", ""));
    assertThat(ids(spec("file: a", ""))).isEqualTo(inline);
    List<String> swept =
        ids(spec("file: b, rows: {k: $k}, replay: $r", "grid: {k: [x, y], r: [false, true]}"));
    assertThat(swept).doesNotHaveDuplicates().startsWith(inline.get(0));
    assertThat(swept.get(1)).isEqualTo(ids(spec("values: 3 0.25 1.5, replay: true", "")).get(0));
  }

  @Test
  void aSampleTravelsOnceHoweverManyPointsUseIt() throws IOException {
    Cli.write(
        folder.resolve("t"),
        new SplittableRandom(1)
            .doubles(20_000)
            .mapToObj(Double::toString)
            .collect(Collectors.joining("\n")));
    Path spec = spec("file: t, mean: $m", "grid: {m: {from: 1, to: 50, step: 1}}");
    Sweep sweep =
        Sweep.checked(
            SpecFile.read(
                spec, List.of("parameters.arrival={type: empirical, file: t, mean: 99}")));
    byte[] sent = Request.of(sweep.spec(), "out", false, "").toBytes();
    assertThat(sent.length).isBetween(160_000, 180_000);
    int[] last = sweep.grid().ranks(49);
    assertThat(Sweep.of(Request.fromBytes(sent).spec()).points().id(last))
        .isEqualTo(sweep.points().id(last));
  }

  @Test
  void warnsOfCorrelatedNeighboursUnlessTheyAreReplayed() {
    String gaps = "file: '" + TRACE + "', timestamps: true, unit: ms";
    assertThat(Cli.run("plan", spec(gaps, "")).succeeded().err())
        .contains("warning", "replay: true");
    assertThat(Cli.run("plan", spec(gaps + ", replay: true", "")).succeeded().err()).isEmpty();
    assertThat(
            Cli.run("plan", spec("file: '" + TRACE + "', column: elapsed", "")).succeeded().err())
        .isEmpty();
    Cli.write(
        folder.resolve("sorted"),
        LongStream.range(1, 500).mapToObj(Long::toString).collect(Collectors.joining("\n")));
    assertThat(Cli.run("plan", spec("file: sorted", "")).succeeded().err()).isEmpty();
    assertThat(Cli.run("plan", spec("file: sorted, replay: true", "")).succeeded().err())
        .contains("are sorted");
  }

  @Test
  void warnsOfALikelySlipInTheKeys() {
    Cli.write(folder.resolve("t"), "at,k\n1772442000,find\n1772442001,Find.\n1772442003,find\n");
    assertThat(
            Cli.run("plan", spec("file: t, timestamps: true, unit: ms, rows: {k: find}", ""))
                .succeeded()
                .err())
        .contains("whose k is Find. were left out", "look like s since 1970, but the unit is ms");
  }

  @Test
  void solveSaysWhatItReadBesideItsResults() {
    Path file = Cli.write(folder.resolve("t"), "took\n1s\n3s\n");
    Cli solved =
        Cli.run(
                "solve",
                "k-fork-join",
                "branches=1",
                "arrival={type: exponential, mean: 4}",
                "service={type: empirical, file: '" + file + "'}",
                "--methods",
                "exact",
                "--format",
                "json")
            .succeeded();
    assertThat(solved.err())
        .isEqualTo("read " + file + ", column took: 2 times, mean 2 s, scv 0.25\n");
    assertThat(solved.out()).doesNotContain("read ").contains("3.25");
  }

  @Test
  void inspectListsTheColumnsAndThenDescribesOne() {
    Path file =
        Cli.write(
            folder.resolve("t"), "status,took,k\n200,1,a\n404,3,b\n200,2,a\n200,6,b\n200,9,c\n");
    assertThat(Cli.run("inspect", file).succeeded().out())
        .containsPattern("1 +status +status codes")
        .contains("--column took");
    Cli.run("inspect", file, "--format", "json").refused("several columns");
    Cli.run("inspect", file, "--column", "2", "--unit", "weeks").refused("--unit: unknown unit");
    Cli done =
        Cli.run(
            "inspect",
            "--replay",
            file,
            "--column",
            "2",
            "--rows",
            "k=a",
            "--rows",
            "k=b",
            "--rate",
            "0.5",
            "--timestamps",
            "false",
            "--format",
            "json");
    Value json = Value.parse(done.succeeded().out(), "");
    assertThat(json.get("column").text()).isEqualTo("took");
    // The times 1, 3, 2, 6 have the deviations -2, 0, -1, 3.
    assertThat(
            List.of("count", "mean", "scv", "min", "max", "lag1").stream()
                .mapToDouble(key -> json.get(key).number())
                .toArray())
        .containsExactly(new double[] {4, 2, 14 / 36.0, 2 / 3.0, 4, -3 / 14.0}, within(1e-12));
  }

  @Test
  void theDistributionsThatInspectPrintsCanBePasted() {
    List<String> distributions =
        Cli.run("inspect", TRACE, "--timestamps", "--unit", "ms")
            .succeeded()
            .out()
            .lines()
            .filter(line -> line.endsWith("}"))
            .map(line -> line.substring(line.indexOf('{')))
            .toList();
    assertThat(distributions).hasSize(2).last().asString().contains("replay: true");
    distributions.forEach(
        distribution ->
            Cli.run("plan", spec("values: 1", ""), "--set", "parameters.service=" + distribution)
                .succeeded());
  }

  @Test
  void sharesListsAndKeysAreReadAsTheyAreMeant() {
    String criteria = "criteria: [{test: tolerance, within: %s}]";
    assertThat(Cli.run("plan", spec("values: 1", criteria.formatted("10"))).succeeded().err())
        .contains("s.yaml:6: criteria[0].within: 10 is 1,000%");
    Path percent = spec("values: 1", criteria.formatted("10%"));
    assertThat(Cli.run("plan", percent).succeeded().err()).isEmpty();
    String point =
        "{model: fork-join, parameters: {lambda: 1, n_a: 1, n_b: 1, psi_a: 50%%, psi_b: 0.5}, methods: [independent, exact], "
            + criteria
            + "}";
    assertThat(Evaluation.of(point.formatted("50%")).verdict("independent", "tolerance"))
        .isEqualTo("valid");
    assertThat(Evaluation.of(point.formatted("0.5%")).verdict("independent", "tolerance"))
        .isEqualTo("invalid");
    Path swept = spec("values: 1, mean: $c", "grid: {c: [1, 2, 4]}");
    assertThat(ids(swept, "grid.c=1,2,4", "methods=exact,simulation")).isEqualTo(ids(swept));
    Cli.run("plan", swept, "--set", "grid.c=0,5").refused("write 0.5", "[0, 5]");
    Cli.run("plan", spec("values: 1, load: $c", "grid: {c: [1, 2]}"))
        .refused("s.yaml:5: parameters.service.load: unknown key");
  }
}
