package org.qsweep.bench;

import java.io.IOException;
import java.nio.file.Path;

/**
 * How much of the cores' time goes to a program that takes 100 ms, start-up and tables included.
 */
public final class ProgramsFigures {
  private static final int CORES = 2;
  private static final int POINTS = 150;
  private static final int REPLICATIONS = 16;
  private static final int BARE_RUNS = 40;
  private static final String SCRIPT = "sleep 0.1; echo '{\"latency\": 1}'";
  private static final String SPEC =
      """
      model: custom
      metrics: [latency]
      grid: {users: {from: 1, to: %d, step: 1}}
      programs: [{name: mine, command: [sh, %s, $users, $seed], files: [%2$s]}]
      simulation: {replications: %d}
      """;

  private ProgramsFigures() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    try (Commands commands = new Commands()) {
      Path script = commands.spec(SCRIPT);
      // The baseline is the same program in a loop of the shell's.
      double bare =
          commands.seconds(
                  "", "sh", "-c", "for i in $(seq " + BARE_RUNS + "); do sh \"$0\"; done", script)
              / BARE_RUNS;
      Path spec = commands.spec(SPEC.formatted(POINTS, script.getFileName(), REPLICATIONS));
      double seconds =
          commands.seconds(
              "",
              Commands.HOME.resolve("submit/qsweep"),
              "run",
              spec,
              "--out",
              commands.freshFolder(),
              "--allow-programs",
              "--master",
              "local[" + CORES + "]");
      Timings.figure("one run, from a shell", 1000 * bare, "ms");
      Timings.figure(POINTS * REPLICATIONS + " runs on two cores", seconds, "s");
      Timings.atLeast(
          "share of their time spent in the program",
          POINTS * REPLICATIONS * bare / (CORES * seconds),
          0.9);
    }
  }
}
