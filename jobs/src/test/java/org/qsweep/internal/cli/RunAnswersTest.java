package org.qsweep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qsweep.testing.Cli;

/** The order of the tables at the end of a run. */
class RunAnswersTest {
  @TempDir Path folder;

  @Test
  void theReferenceComesBeforeAFormulasPredictionOfATarget() {
    String spec =
        """
        model: queue
        parameters: {service: {type: deterministic, mean: 1}}
        grid: {load: [0.3, 0.6, 0.9]}
        methods: [erlang, exact]
        criteria: [{name: short, test: limit, metric: wait_mean, at_most: 1}]
        """;
    assertThat(Cli.sweep(spec, folder.resolve("out")).out())
        .containsSubsequence("exact under short: valid at 2", "erlang under short", "predicts")
        .containsOnlyOnce("predicts");
  }

  @Test
  void theMethodThatIsValidAtTheMostPointsGetsTheScreen() {
    String spec =
        """
        model: queue
        parameters: {service: {type: gamma, mean: 1, scv: $scv}}
        grid: {scv: {from: 0.1, to: 3, step: 0.1}, load: [0.3, 0.6]}
        methods: [erlang, kingman, exact]
        criteria: [{name: close, test: tolerance, within: 0.01}]
        table: {by: scv, up_to: load}
        """;
    assertThat(Cli.sweep(spec, folder.resolve("out")).out())
        .containsSubsequence(
            "kingman under close: valid at 60", "≤ 0.6", "erlang under close", "1 more table");
  }
}
