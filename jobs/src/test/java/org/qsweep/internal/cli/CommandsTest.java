package org.qsweep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qsweep.testing.Cli;

class CommandsTest {
  private static final List<String> COMMANDS =
      List.of("run", "plan", "solve", "table", "report", "export", "models", "completion");

  @TempDir Path folder;

  private String plan(String grid) {
    return Cli.run(
            "plan",
            Cli.write(
                folder.resolve("spec.yaml"),
                "{model: fork-join, parameters: {psi_b: 0.5}, methods: [independent, simulation], simulation: {jobs: 1000, replications: 4}, grid: "
                    + grid
                    + "}"))
        .succeeded()
        .out();
  }

  @Test
  void planCountsPointsSkippedPointsAndJobs() {
    assertThat(plan("{lambda: [1, 2], psi_a: [0.2, 0.4, 0.6, 1, 2]}").replaceAll(" +", " "))
        .contains("points 10", "skipped 4 unstable", "jobs 24,000", "core-hours", "output");
  }

  /** Every point is overloaded, so the answer is the same however soon the sample is cut short. */
  @Test
  void aBillionPointsArePlannedFromASample() {
    assertThat(
            plan(
                "{lambda: {from: 1, to: 1000, step: 1}, n_a: {from: 1, to: 1000, step: 1}, psi_a: {from: 1.002, to: 3, step: 0.002}}"))
        .containsPattern("points +1,000,000,000")
        .contains("about 1,000,000,000 unstable");
  }

  @Test
  void modelsDescribesAModel() {
    assertThat(Cli.run("models").succeeded().out()).contains("fork-join");
    assertThat(Cli.run("models", "fork-join").succeeded().out())
        .contains("arrival_rate or lambda", "independent", "sync_wait_p99");
  }

  @Test
  void solvePrintsEachFormat() {
    String command =
        "solve fork-join lambda=0.3 psi_a=0.75 psi_b=0.75 --methods independent --format ";
    assertThat(Cli.line(command + "table").succeeded().out())
        .containsPattern("sync_wait_mean +independent +10\\b");
    assertThat(Cli.line(command + "csv").succeeded().out())
        .startsWith("point_id,arrival_rate,")
        .containsPattern("independent,,sync_wait_p99,46\\.051701");
  }

  @Test
  void solveMarksEachIntervalThatHasAWarningAndSaysWhatToChange() {
    String command =
        "solve fork-join lambda=1 psi_a=0.9 psi_b=0.9 --methods simulation --replications 4 --jobs ";
    assertThat(Cli.line(command + 2000).succeeded().out())
        .containsPattern("sync_wait_mean .* \\[1]")
        .containsPattern("sync_wait_p99 .* \\[2]")
        .containsPattern(
            "\n\\[1] .*the run is too short.*raise simulation.jobs\n\\[2] .*percentile");
    assertThat(Cli.line(command + 100_000).succeeded().out()).doesNotContain("[1]");
  }

  @Test
  void solveGivesRoundingNoSign() {
    assertThat(Cli.line("solve queue servers=14 load=0.7 --methods whitt,exact").succeeded().out())
        .contains("+0.00% against exact")
        .doesNotContain("-0.00%");
  }

  @Test
  void solveSaysBeforehandIfItWillTakeLong() {
    assertThat(Cli.line("solve fragile level=1").succeeded().err()).isEmpty();
    assertThat(Cli.line("solve fragile level=1 --jobs 1e10").succeeded().err())
        .contains("this may take 2 min 40 s, most of all for simulation");
  }

  @Test
  void everyCommandHasHelpWithAnExampleAndCompletes() {
    String completion = Cli.run("completion").succeeded().out();
    for (String command : COMMANDS) {
      assertThat(Cli.run("--help").succeeded().out()).containsPattern("\n  " + command + " ");
      assertThat(Cli.run(command, "--help").succeeded().out())
          .containsPattern("Example:\n.*qsweep " + command);
      assertThat(completion).contains("_picocli_qsweep_" + command);
    }
    assertThat(Cli.run("--version").succeeded().out()).matches("qsweep \\d+\\.\\d+\\.\\d+\n");
  }
}
