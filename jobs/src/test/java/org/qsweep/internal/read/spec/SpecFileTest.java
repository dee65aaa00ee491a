package org.qsweep.internal.read.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Saving;

class SpecFileTest {
  private static final String CLEAN =
      """
      model: fork-join
      parameters: {lambda: 1.5, mu_b: 4}
      grid: {n_a: [1, inf], psi_a: {from: 0.25, to: 0.75, step: 0.25}}
      simulation: {jobs: 100000}
      criteria: [{name: "no", test: pearson}]
      """;

  @TempDir Path folder;

  private String read(Saving way, String text) throws IOException {
    Sweep sweep = Sweep.checked(SpecFile.read(way.write(folder.resolve("s"), text), List.of()));
    return LongStream.range(0, sweep.grid().size())
            .mapToObj(i -> sweep.points().id(sweep.grid().ranks(i)))
            .toList()
        + " "
        + sweep.settings().jobs()
        + " "
        + sweep.checks().get(0).criterion();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        """
        model: fork-join
        parameters: {λ: 1.50, μ_b: 4}
        grid: {N_A: [1, .inf], ψa: [0.25,0.5,0.75]}
        simulation: {jobs: 1e5}
        criteria: [{name: no, test: pearson}]
        """,
        """
        # Où ça?
        model:\u00A0fork-join
        parameters: {arrival_rate: 15e-1, µ_b: 4}
        grid: {n_a: [1, Infinity], psi_a: [.25, .5, .75]}
        simulation: {jobs: 100_000}
        criteria: [{name: no, test: pearson}]
        """,
        """
        {"model":"fork-join","parameters":{"\\u03bb":1.5,"mu_b":"4"},
        \t"grid":{"n_a":[1,"∞"],"psi_a":[0.25,0.5,0.75]},"simulation":{"jobs":1.0E5},
        \t"criteria":[{"name":"no","test":"pearson"}]}
        """
      })
  void everyFormGivesTheSameSweep(String text) throws IOException {
    String expected = read(Saving.PLAIN, CLEAN);
    assertThat(expected).endsWith(" 100000 no");
    for (Saving way : Saving.of(text)) {
      assertThat(read(way, text)).as(way.name()).isEqualTo(expected);
    }
  }

  @Test
  void keepsWesternNames() throws IOException {
    assertThat(read(Saving.WESTERN, CLEAN.replace("no", "Zoë øl précision")))
        .endsWith(" Zoë øl précision");
  }

  @Test
  void anotherCodePageIsHarmlessInACommentAndRefusedInAName() throws IOException {
    Charset cyrillic = Charset.forName("windows-1251");
    Path file = folder.resolve("s.yaml");
    Files.write(file, ("# Проверка\n" + CLEAN).getBytes(cyrillic));
    assertThat(Cli.run("plan", file).status()).isZero();
    Files.write(file, CLEAN.replace("no", "Пирсон").getBytes(cyrillic));
    Cli.run("plan", file).refused("s.yaml:5: criteria[0].name", "save the file as UTF-8");
  }

  @ParameterizedTest
  @CsvSource({
    "simulation, simulaton, :4:",
    "jobs, jbos, :4:",
    "mu_b, mu_bb, :2:",
    "step, stpe, :3:",
    "pearson, Pearson, :5:",
    "fork-join, forkjoin, :1:"
  })
  void aSlipSuggestsTheNearest(String right, String typed, String line) {
    Cli.run("plan", Cli.write(folder.resolve("s.yaml"), CLEAN.replace(right, typed)))
        .refused(line, "did you mean '" + right + "'");
  }

  @Test
  void refusesAWorkbook() throws IOException {
    Cli.run("plan", Files.write(folder.resolve("s.xlsx"), new byte[] {'P', 'K', 3, 4, 20}))
        .refused("a workbook can hold points or times, but no spec");
  }
}
