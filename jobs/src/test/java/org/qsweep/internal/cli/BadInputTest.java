package org.qsweep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Folders;

class BadInputTest {
  private static final String SPEC =
      """
      model: fork-join
      parameters:
        lambda: 1
        n_a: 2
        psi_b: 0.5
      grid:
        psi_a: [0.1, 0.5]
      simulation: {jobs: 1000}
      criteria: [{test: tolerance, within: 0.02}]
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      simulation:      | simulaton:                                 | 8 | 'simulation'
      fork-join        | fork-jion                                  | 1 | 'fork-join'
      lambda: 1        | lambda: -1                                 | 3 | lambda
      lambda: 1        | lambda: .nan                               | 3 | lambda
      lambda: 1        | lambda: NaN                                | 3 | lambda
      lambda: 1        | lambda: inf                                | 3 | lambda
      lambda: 1        | lambda: $rate                              | 3 | rate
      n_a: 2           | n_a: 2.5                                   | 4 | whole number
      n_a: 2           | n_a: 0                                     | 4 | whole number
      n_a: 2           | n_c: 2                                     | 4 | n_c
      n_a: 2           | mu_a: 2                                    | 7 | not both
      n_a: 2           | coupling: loose                            | 4 | shared
      [0.1, 0.5]       | []                                         | 7 | empty
      [0.1, 0.5]       | [0.1, -0.5]                                | 7 | -0.5
      [0.1, 0.5]       | {from: 0.1, to: 0.5, step: 0}              | 7 | step
      [0.1, 0.5]       | {from: 0.1, to: 0.5, step: 1e-10}          | 7 | maximum
      [0.1, 0.5]       | {from: 0, to: 0.5, count: 3, scale: log}   | 7 | from
      psi_a: [0.1, 0.5]| {psi_a: [0.1], spare: [1, 2]}              | 7 | spare
      psi_a: [0.1, 0.5]| {psi_a: [0.1], value: [1, 2]}              | 7 | column
      jobs: 1000       | jobs: 0                                    | 8 | jobs
      jobs: 1000       | jobs: 1e13                                 | 8 | 1,000,000,000,000
      jobs: 1000       | replications: 2e6                          | 8 | 1,000,000
      jobs: 1000       | warmup: soon                               | 8 | auto
      within: 0.02     | within: 0.02, metric: sync_wait            | 9 | sync_wait_mean
      test: tolerance  | test: student                              | 9 | pearson
      simulation: {jobs: 1000} | methods: [guess]                   | 8 | guess
      simulation: {jobs: 1000} | points: absent.csv                 | 8 | absent.csv
      """)
  void aWrongSpecIsRefusedAtItsLineAndNothingIsWritten(
      String right, String wrong, int line, String named) {
    Path spec = Cli.write(folder.resolve("spec.yaml"), SPEC.replace(right, wrong));
    Cli.run("run", spec, "--out", folder.resolve("out")).refused("spec.yaml:" + line, named);
    Cli.run("plan", spec).refused("spec.yaml:" + line, named);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aSpecPastTheLimitsIsRefused() {
    Cli.run("plan", Cli.write(folder.resolve("deep.yaml"), "model: " + "[".repeat(100_000)))
        .refused("deep.yaml", "32");
    Cli.run("plan", Cli.write(folder.resolve("long.yaml"), SPEC + "#".repeat(17 << 20)))
        .refused("long.yaml", "16");
    String laughs =
        IntStream.range(1, 30)
            .mapToObj(i -> "a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1))
            .collect(Collectors.joining("", "a0: &a0 [1]\n", ""));
    Cli.run("plan", Cli.write(folder.resolve("aliases.yaml"), laughs)).refused("aliases.yaml");
  }

  @Test
  void aFolderThatIsNotOursIsLeftAlone() {
    Path spec = Cli.write(folder.resolve("spec.yaml"), SPEC);
    Cli.write(folder.resolve("thesis/chapter.tex"), "text");
    Cli.write(folder.resolve("site/manifest.json"), "{\"name\": \"qsweep\"}");
    List<String> before = Folders.state(folder);
    for (String name : List.of("thesis", "site")) {
      Cli.run("run", spec, "--out", folder.resolve(name), "--overwrite")
          .refused(name, "not a qsweep result folder");
      Cli.run("table", folder.resolve(name)).refused(name, "not a qsweep result folder");
    }
    Cli.run("run", spec, "--out", spec).refused("this is a file");
    Cli.run("run", spec, "--out", spec.resolve("below")).refused("below");
    assertThat(Folders.state(folder)).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      run absent.yaml --out OUT                              | absent.yaml
      run SPEC                                               | --out
      run SPEC --out OUT --master loca                       | --master
      run SPEC --out OUT --overwrit                          | --overwrite
      run SPEC --out OUT --set simulation.job=5              | jobs
      run SPEC --out OUT --set seed                          | KEY=VALUE
      run SPEC SPEC --out OUT                                | one spec
      run SPEC --out nowhere://host/x                        | nowhere
      rum                                                    | run
      models fork                                            | fork-join
      table OUT                                              | no such folder
      solve fork-join lambda=1 psi_a=1.2 psi_b=0.5           | unstable
      solve fork-join lambda=1 n_a=inf psi_a=0.2 psi_b=0.5   | mu_a
      solve fork-join psi_a=0.2 psi_b=0.5                    | arrival_rate
      solve fork-join lambda=1 psi_a=0.2 psi_b=0.5 --jobs -1 | --jobs
      """)
  void aWrongCommandIsRefused(String command, String named) {
    Map<String, Object> places =
        Map.of("SPEC", Cli.write(folder.resolve("spec.yaml"), SPEC), "OUT", folder.resolve("out"));
    Cli.run(Stream.of(command.split(" ")).map(word -> places.getOrDefault(word, word)).toArray())
        .refused(named);
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
