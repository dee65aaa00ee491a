package org.qsweep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Columns;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.foundation.text.Digest;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Duck;
import org.qsweep.testing.Recipes;

/** Keeps docs/reference/results.md true, and shows that no output depends on the locale. */
@Isolated
class ResultsManualTest {
  private static final String SPEC =
      """
      model: fork-join
      name: manual
      parameters: {lambda: 1.5, n_a: $N, n_b: $n}
      points: points.csv
      grid: {psi_b: {from: 0.25, to: 0.5, step: 0.25}}
      methods: [independent, simulation]
      simulation: {jobs: 2000, replications: 3}
      distributions: true
      criteria: [{name: LIMIT, test: tolerance, within: 0.9}]
      table: {by: n, up_to: psi_b}
      """;

  @TempDir static Path temporary;
  private static Path out;

  @BeforeAll
  static void sweep() {
    Cli.write(temporary.resolve("points.csv"), "ID;N;PSI_A\n1;1;0,5\n2;4;0,25\n");
    out = temporary.resolve("a [b]*");
    Cli.sweep(SPEC, out);
  }

  @ParameterizedTest
  @EnumSource
  void theDictionaryHasEachStoredColumnWithItsTypeAndMeaning(Table table) throws IOException {
    Map<Object, String> words = Map.of("VARCHAR", "text", "DOUBLE", "double", "BIGINT", "long");
    Map<String, String> meanings =
        table.columns().stream().collect(Collectors.toMap(Column::name, Column::meaning));
    List<String> stored =
        Duck.query(out, "DESCRIBE " + table.folder()).stream()
            .filter(column -> meanings.containsKey((String) column.get(0)))
            .map(
                column ->
                    String.join(
                        " | ",
                        "| `" + column.get(0) + "`",
                        words.get(column.get(1)),
                        meanings.get((String) column.get(0)) + " |"))
            .toList();
    assertThat(stored).hasSize(meanings.size());
    assertThat(Recipes.section(table.folder()).lines().filter(line -> line.startsWith("| `")))
        .containsExactlyElementsOf(stored);
    assertThat(Recipes.section("Data dictionary")).contains(Columns.POINT_ID.meaning());
  }

  @Test
  void theManifestHasTheKeysThatAreListed() throws IOException {
    List<String> listed =
        Recipes.section("The manifest")
            .lines()
            .filter(line -> line.startsWith("| `"))
            .flatMap(line -> Stream.of(line.split("\\|", -1)[1].split(",", -1)))
            .map(key -> key.replace("`", "").strip())
            // This model is at its first revision, and the sweep reads no measured file.
            .filter(key -> !List.of("model_revision", "sample_errors", "caveats").contains(key))
            .toList();
    assertThat(Value.parse(Files.readString(out.resolve("manifest.json")), "").entries().keySet())
        .containsExactlyInAnyOrderElementsOf(listed);
  }

  @Test
  void theDuckDbRecipeGivesTheLargestErrors() throws IOException {
    List<List<Object>> found = Duck.query(out, Recipes.sql("DuckDB", temporary + "/a [[]b][*]"));
    assertThat(found).extracting(row -> row.get(0)).containsExactly(1L, 4L);
    for (List<Object> row : found) {
      assertThat((Double) row.get(1))
          .isCloseTo(
              Duck.number(
                  out,
                  "SELECT max(abs(a.value / b.value - 1)) FROM estimates a JOIN estimates b"
                      + " USING (point_id, metric) WHERE metric = 'sync_wait_mean' AND"
                      + " a.method = 'independent' AND b.method = 'simulation' AND a.n = "
                      + row.get(0)),
              within(1e-12));
    }
  }

  /** Turkish has its own lower case of I and decimal commas; Egyptian Arabic has its own digits. */
  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "ar-EG"})
  void noOutputDependsOnTheLocale(String tag) throws IOException {
    List<String> expected = outputs(out);
    Locale usual = Locale.getDefault();
    Path other = temporary.resolve(tag);
    try {
      Locale.setDefault(Locale.forLanguageTag(tag));
      Cli.sweep(SPEC, other);
      assertThat(outputs(other)).isEqualTo(expected);
    } finally {
      Locale.setDefault(usual);
    }
    Duck.assertSameTables(other, out);
  }

  private static List<String> outputs(Path folder) throws IOException {
    Path file = temporary.resolve("exported");
    List<String> texts = new ArrayList<>();
    for (String format : List.of("text", "markdown", "latex", "csv")) {
      texts.add(Cli.run("table", folder, "--format", format).succeeded().out());
    }
    Cli.run("export", folder, "accuracy", "--out", file).succeeded();
    texts.add(Files.readString(file));
    Cli.run("report", out, "--out", file).succeeded();
    texts.add(Digest.hex(Files.readString(file)));
    texts.add(
        Cli.run("solve", "fork-join", "λ=1", "ψ_a=0.5", "ψ_b=0.25", "--methods", "independent")
            .succeeded()
            .out());
    return texts;
  }
}
