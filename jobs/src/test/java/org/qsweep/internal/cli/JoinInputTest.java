package org.qsweep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qsweep.testing.Cli;

/** What a user sees of a wrong fan-out or graph. */
class JoinInputTest {
  private static final String ARRIVAL = "arrival={type: exponential, rate: 0.5}";
  private static final String DISTRIBUTION = "{type: exponential, mean: 1}";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      [{name: s, $}, {name: a, $, after: [s, c]}, {name: b, $, after: [a]}, {name: c, $, after: b}] | cycle: a after c after b after a
      [{name: a, $, after: [a]}] | cycle: a after a
      [{name: fetch, $}, {name: b, $, after: [fetc]}] | 'fetc'
      [{name: twin, $}, {name: twin, $}] | two nodes are named 'twin'
      [{name: a, $}, {name: b, $, after: [a, a]}] | 'a' is named twice
      [{name: a, $, before: [b]}] | before
      [{name: a}] | 'service' is missing
      [] | 1 to 10,000 nodes
      """)
  void aWrongGraphIsRefusedByName(String nodes, String cause) {
    Cli.run(
            "solve",
            "fork-join-dag",
            ARRIVAL,
            "nodes=" + nodes.replace("$", "service: " + DISTRIBUTION))
        .refused("nodes", cause);
  }

  @Test
  void needAboveBranchesIsRefusedByName() {
    Cli.run("solve", "k-fork-join", ARRIVAL, "service=" + DISTRIBUTION, "branches=3", "need=4")
        .refused("need is 4", "branches is only 3");
  }

  @Test
  void needAllIsTheDefault() {
    Function<String, String> solve =
        need ->
            Cli.run(
                    "solve",
                    "k-fork-join",
                    ARRIVAL,
                    "service=" + DISTRIBUTION,
                    "branches=3",
                    need,
                    "--jobs",
                    100)
                .succeeded()
                .out();
    assertThat(solve.apply("need=all"))
        .isEqualTo(solve.apply("servers=1"))
        .isEqualTo(solve.apply("need=3"))
        .isNotEqualTo(solve.apply("need=2"));
  }
}
