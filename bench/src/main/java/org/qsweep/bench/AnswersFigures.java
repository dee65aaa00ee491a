package org.qsweep.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What formulas add to writing the tables, and how long the answers of a large sweep take. */
public final class AnswersFigures {
  private static final Path QSWEEP = Commands.HOME.resolve("submit/qsweep");

  private AnswersFigures() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    try (Commands commands = new Commands()) {
      Path out =
          commands.sweep("", commands.spec(PointsFigures.SPEC.formatted(100)), "local[2]").out();
      for (String command :
          List.of("table", "table --by n --up-to psi_a,psi_b", "summary", "summary --by n")) {
        Object[] words =
            Stream.concat(
                    Stream.of(QSWEEP),
                    Stream.concat(Stream.of(command.split(" ", -1)), Stream.of(out)))
                .toArray();
        Timings.atMost(
            "1,000,000 points in a heap of 1 GB, seconds of " + command,
            commands.seconds("-Xmx1g", words),
            15);
      }
      formulas(commands);
    }
  }

  private static void formulas(Commands commands) throws IOException, InterruptedException {
    Path plain = commands.spec(PointsFigures.SPEC.formatted(10));
    Path own =
        commands.spec(
            PointsFigures.SPEC.formatted(10)
                + IntStream.range(0, 5)
                    .mapToObj(
                        k ->
                            "{name: f%d, value: \"independent * (1 - erlang_c(n, n * psi_a) * psi_b^1.%<d / 4)\"}"
                                .formatted(k))
                    .collect(Collectors.joining(", ", "formulas: [", "]\n")));
    Path out = commands.sweep("", plain, "local[2]").out();
    double[] least = {Double.MAX_VALUE, Double.MAX_VALUE};
    for (int run = 0; run < 4; run++) {
      least[run % 2] =
          Math.min(
              least[run % 2],
              commands.seconds(
                  "",
                  QSWEEP,
                  "run",
                  run % 2 == 0 ? plain : own,
                  "--out",
                  out,
                  "--master",
                  "local[2]"));
    }
    Timings.figure("writing the tables of 100,000 points again", least[0], "s");
    Timings.atMost("the same with five formulas, as a ratio", least[1] / least[0], 1.2);
  }
}
