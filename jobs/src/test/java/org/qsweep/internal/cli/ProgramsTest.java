package org.qsweep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.input.InputException;
import org.qsweep.internal.engine.measure.Key;
import org.qsweep.internal.engine.program.Program;
import org.qsweep.internal.engine.statistics.Interval;
import org.qsweep.internal.engine.sweep.Point;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.work.OneReplication;
import org.qsweep.internal.engine.work.PointOutcome;
import org.qsweep.internal.engine.work.Runner;
import org.qsweep.internal.engine.work.Scheduler;
import org.qsweep.internal.engine.work.Segment;
import org.qsweep.internal.read.spec.SpecFile;
import org.qsweep.model.Streams;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Duck;

/** Commands as methods. The programs here are scripts for {@code sh}. */
class ProgramsTest {
  private static final String ALLOW = "--allow-programs";
  private static final String CUSTOM =
      """
      model: custom
      metrics: [latency]
      programs: [{name: mine, command: [sh, sim.sh, $users, $seed, $replication], files: [sim.sh], timeout: %s}]
      """;

  @TempDir Path folder;

  private Path spec(String text, String script) {
    Cli.write(folder.resolve("sim.sh"), script);
    return Cli.write(folder.resolve("spec.yaml"), text);
  }

  private Sweep sweep(String text, String script) {
    return Sweep.checked(SpecFile.read(spec(text, script), List.of()).toRun(true));
  }

  private static String onePoint(String timeout) {
    return CUSTOM.formatted(timeout) + "parameters: {users: 3}\nsimulation: {replications: 2}\n";
  }

  private PointOutcome evaluate(String text, String script) {
    Sweep sweep = sweep(text, script);
    return new Scheduler(sweep).evaluate(sweep.grid().ranks(0));
  }

  private Cli run(Path spec, String... more) {
    return Cli.run(
        Stream.concat(
                Stream.of("run", spec, "--out", folder.resolve("out"), ALLOW), Stream.of(more))
            .toArray());
  }

  @Test
  void nothingRunsUnasked() {
    Path mark = folder.resolve("ran");
    String programs = "[{name: mine, kind: exact, command: [touch, '" + mark + "']}]";
    String text = "model: custom\nmetrics: [latency]\nprograms: " + programs;
    Path spec = spec(text, "");
    Cli.run("run", spec, "--out", folder.resolve("out")).refused("touch " + mark, ALLOW);
    Cli.run("solve", "queue", "load=0.5", "--set", "programs=" + programs)
        .refused("touch " + mark, ALLOW);
    assertThatThrownBy(() -> Evaluation.of(text)).isInstanceOf(InputException.class);
    assertThat(Cli.run("plan", spec).succeeded().out()).contains("mine: 1 run", "unknown");
    assertThat(mark).doesNotExist();
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void valuesArriveAsTheyWereTyped() throws IOException {
    Path seen = folder.resolve("seen");
    evaluate(
        """
        model: custom
        metrics: [latency]
        parameters:
          label: "a b; $(echo no) 'c' *"
          code: 007
          pause: 50ms
          size: 1e3
          service: {type: exponential, mean: 2}
        simulation: {jobs: 500, replications: 1}
        programs:
          - name: mine
            command: [./sim.sh, $label, $code, --pause=$pause, "${size}x", $service, $service.mean, $jobs, $warmup, $$5, ""]
            files: sim.sh
        """,
        "#!/bin/sh\nprintf '%s\\n' \"$@\" > '" + seen + "'; echo '{\"latency\": 1}'");
    assertThat(Files.readAllLines(seen))
        .containsExactly(
            "a b; $(echo no) 'c' *",
            "007",
            "--pause=0.05",
            "1000x",
            "{\"type\":\"exponential\",\"mean\":2}",
            "2",
            "500",
            "50",
            "$5",
            "");
  }

  @Test
  void seedsAreSmallAndDifferBetweenReplications() {
    Streams family = new Streams(12);
    int[] seeds =
        IntStream.range(0, 1_000_000).map(r -> Program.seed(family, r)).sorted().toArray();
    assertThat(seeds[0]).isNotNegative();
    assertThat(IntStream.range(1, seeds.length).filter(i -> seeds[i] == seeds[i - 1]).count())
        .isZero();
    assertThat(Program.seed(new Streams(13), 0)).isNotEqualTo(Program.seed(family, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "echo oops >&2; exit 7 | exit status 7; its error output ends: oops",
        "echo 'latency: 3' | not a JSON object of metrics: latency: 3",
        "echo '{\"latency\": 1,5}' | not a JSON object",
        "echo '{\"latency\": \"slow\"}' | its latency is not a number",
        "echo '{\"other\": 1}' | none of the metrics latency",
        "true | it printed nothing",
        "yes | more than the maximum of 16 MB"
      })
  void aBadRunFailsThePoint(String script, String message) {
    PointOutcome outcome = evaluate(onePoint("1min"), script);
    assertThat(outcome.status()).isEqualTo(Point.Status.FAILED);
    assertThat(outcome.message()).contains("mine failed: in replication 0", message);
  }

  /** A script whose grandchild writes its process id to a file. */
  private static String lingering(Path id) {
    return "sh -c 'sleep 300 & echo $! > \"$0.part\"; mv \"$0.part\" \"$0\"; wait' '"
        + id
        + "' &\nwait";
  }

  private static void assertEnds(Path id) throws Exception {
    // A killed process that nobody has reaped yet has no command.
    long pid = Long.parseLong(Files.readString(id).strip());
    for (int i = 0; ProcessHandle.of(pid).flatMap(each -> each.info().command()).isPresent(); i++) {
      assertThat(i).as("the grandchild lives on").isLessThan(200);
      Thread.sleep(50);
    }
  }

  @Test
  void aTimeoutKillsTheWholeTree() throws Exception {
    Path id = folder.resolve("id");
    assertThat(evaluate(onePoint("1500ms"), lingering(id)).message()).contains("timeout of 1.5 s");
    assertEnds(id);
  }

  @Test
  void aCancelledTaskKillsTheWholeTreeAndStoresNoFailure() throws Exception {
    Path id = folder.resolve("id");
    Sweep sweep = sweep(onePoint("1min"), lingering(id));
    List<Segment> stored = new ArrayList<>();
    Runner runner = new Runner(sweep, stored::add, () -> Files.exists(id));
    assertThatThrownBy(() -> runner.run(OneReplication.tasks(sweep, sweep.grid().ranks(0), 0)))
        .isInstanceOf(CancellationException.class);
    assertThat(stored).isEmpty();
    assertEnds(id);
  }

  @Test
  void precisionAddsReplications() {
    // The values are 9, 11, 9, ..., so the half-width is 8.9% of the mean with 8, and 5.5% with 16.
    PointOutcome outcome =
        evaluate(
            CUSTOM.formatted("1min")
                + "parameters: {users: 3}\nsimulation: {replications: 2, precision: 0.06}",
            "echo noise; echo \"{\\\"latency\\\": $((9 + $3 % 2 * 2)), \\\"host\\\": \\\"a\\\"}\"; echo");
    Interval found = outcome.findings().get(0).estimates().get(Key.whole("latency"));
    assertThat(found.replications()).isEqualTo(16);
    assertThat(found.halfWidth()).isCloseTo(2.13145 / Math.sqrt(15), within(1e-5));
  }

  @Test
  void anEditedScriptIsComputedAgainAndNothingElseIs() {
    // The axis 'bias' reaches only the program, so its two values share each point_id.
    String text =
        """
        model: queue
        grid: {load: [0.5, 0.75], bias: [0, 1]}
        methods: [exact]
        programs: [{name: mine, command: [sh, sim.sh, $bias, $seed], files: [sim.sh]}]
        reference: exact
        simulation: {replications: 3}
        criteria: [{test: tolerance, metric: response_mean, within: 0.01}]
        """;
    String script = "echo \"{\\\"response_mean\\\": $((%d + $1)), \\\"wait_mean\\\": $2}\"";
    Path out = folder.resolve("out");
    String valid = "SELECT load, bias FROM validity WHERE verdict = 'valid'";
    assertThat(run(spec(text, script.formatted(2))).succeeded().out()).contains(" 14 computed");
    assertThat(Duck.query(out, valid)).containsExactly(List.of(0.5, 0.0));
    assertThat(
            Duck.number(
                out,
                "SELECT count(*) FROM replications WHERE metric = 'wait_mean' AND value = seed::BIGINT"))
        .isEqualTo(12);
    Path edited = spec(text, script.formatted(3));
    assertThat(run(edited).succeeded().out()).contains(" 12 computed");
    assertThat(Duck.query(out, valid)).containsExactly(List.of(0.75, 1.0));
    assertThat(run(edited, "--set", "simulation.replications=4").succeeded().out())
        .contains(" 4 computed");
  }

  @Test
  void aBrokenProgramStopsTheRunEarly() throws IOException {
    Path log = folder.resolve("log");
    Path spec =
        spec(
            CUSTOM.formatted("1min") + "grid: {users: {from: 1, to: 500, step: 1}}",
            "echo $1 >> '" + log + "'; echo 'no module numpy' >&2; exit 1");
    Cli broken = run(spec, "--master", "local[2]");
    assertThat(broken.status()).isEqualTo(1);
    assertThat(broken.err())
        .contains("'mine' failed at all 6 points", "users=1", "no module numpy");
    assertThat(Files.readAllLines(log)).hasSize(6).contains("1", "500");
  }

  @Test
  void aProgramThatWorksSomewhereFailsOnlyItsPointsAndIsRefined() {
    Path spec =
        spec(
            """
            model: custom
            metrics: [latency]
            grid: {users: [0, 8, 20, 30, 40]}
            programs: [{name: mine, kind: exact, command: [sh, sim.sh, $users], files: [sim.sh]}]
            criteria: [{test: limit, at_most: 2.5}]
            refine: 3
            """,
            "test $1 -lt 20 && echo \"{\\\"latency\\\": $1}\"");
    // The second run has only the failing points left, and must not take the program for broken.
    for (int again = 0; again < 2; again++) {
      Cli done = run(spec);
      assertThat(done.status()).as(done.err()).isEqualTo(3);
      assertThat(done.out()).contains("3 failed");
    }
    assertThat(
            Duck.query(
                folder.resolve("out"),
                "SELECT users, verdict FROM validity WHERE users IN (2, 3) ORDER BY 1"))
        .containsExactly(List.of(2.0, "valid"), List.of(3.0, "invalid"));
  }

  @Test
  void aBadSpecIsRefused() {
    String good = onePoint("1min");
    Cli.run("plan", spec(good.replace("$users", "$user"), "")).refused("did you mean 'users'");
    Cli.run("plan", spec(good.replace("files: [sim.sh]", "files: [gone.sh]"), ""))
        .refused("gone.sh", "no such file");
    Cli.run("plan", spec(good.replaceFirst("\\[sh, .*?]", "sh sim.sh"), ""))
        .refused("a list of words");
    Cli.run("plan", spec(good.replace("mine", "measured"), "")).refused("another name");
  }
}
