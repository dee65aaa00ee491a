package org.qsweep.internal.run.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qsweep.testing.Duck.assertSameTables;
import static org.qsweep.testing.Duck.query;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.sweep.Spec;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Duck;
import org.qsweep.testing.Folders;

/** Results as each format stored them. The folders must never be written anew. */
class StoredFormatTest {
  private static final Path STORED = Cli.HOME.resolve("jobs/src/test/resources/format-1");
  private static final Path SPEC = STORED.resolveSibling("format-1.yaml");

  @TempDir Path folder;
  private Path out;

  @BeforeEach
  void copy() throws IOException {
    out = Folders.copy(STORED, folder.resolve("out"));
  }

  @Test
  void everyCommandOpensItWhole() throws IOException {
    assertThat(Cli.run("table", out).succeeded().out()).contains("tolerance: valid at 2 of 4");
    Cli.run("report", out).succeeded();
    assertThat(out.resolve("report.html")).isNotEmptyFile();
    assertThat(Cli.run("table", out, "--by", "n_a", "--up-to", "psi_a").succeeded().out())
        .containsIgnoringWhitespaces("3 ≤ 0.1 1", "≤ 0.6 2", "is overloaded");
    assertThat(Cli.run("summary", out).succeeded().out())
        .contains("Relative error in sync_wait_mean");
    for (Table table : EnumSet.range(Table.POINTS, Table.DISTRIBUTIONS)) {
      Path file = Files.createDirectories(folder.resolve("exported/" + table.folder()));
      Cli.run("export", out, table.folder(), "--out", file.resolve("all.parquet")).succeeded();
      String all = "SELECT * FROM " + table.folder();
      assertThat(query(folder.resolve("exported"), all)).isNotEmpty().isEqualTo(query(STORED, all));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-2", "format-3"})
  void aLaterFormatOpensWholeAndItsWorkIsReused(String name) throws IOException {
    Path stored = STORED.resolveSibling(name);
    Path copy = Folders.copy(stored, folder.resolve(name));
    for (String command : List.of("table", "summary", "report")) {
      Cli.run(command, copy).succeeded();
    }
    for (Table table : Table.values()) {
      Path file = folder.resolve("exported/" + table.folder() + "/all.parquet");
      Cli.run("export", copy, table.folder(), "--out", file).succeeded();
    }
    Duck.assertKeepsAllOf(folder.resolve("exported"), stored);
    assertThat(Cli.run("run", stored + ".yaml", "--out", copy).succeeded().out())
        .contains(" 0 computed");
    Duck.assertKeepsAllOf(copy, stored);
  }

  @Test
  void itsWorkIsReusedByAWiderSweep() throws IOException {
    assertThat(Cli.run("run", SPEC, "--out", out).succeeded().out()).contains(" 0 computed");
    Duck.assertKeepsAllOf(out, STORED);

    String more = "simulation.replications=5";
    Cli.run("run", SPEC, "--out", out, "--set", more).succeeded();
    assertThat(Folders.manifest(out, "work.computed")).isEqualTo("8");
    Path whole = folder.resolve("whole");
    Cli.run("run", SPEC, "--out", whole, "--set", more, "--set", "simulation.estimator=plain")
        .succeeded();
    assertSameTables(out, whole);
  }

  @Test
  void itTakesControlsWhenTheSpecSaysSo() throws IOException {
    assertThat(
            Cli.run("run", SPEC, "--out", out, "--set", "simulation.estimator=controlled")
                .succeeded()
                .err())
        .contains("stored without the current control variates");
    String values = "SELECT value FROM replications";
    assertThat(query(out, values)).isEqualTo(query(STORED, values));
    String more = "simulation.replications=5";
    assertThat(Cli.run("run", SPEC, "--out", out, "--set", more).succeeded().err())
        .doesNotContain("computed again");
    assertThat(Folders.manifest(out, "spec.simulation.estimator")).isEqualTo("controlled");
    assertThat(Folders.manifest(out, "work.computed")).isEqualTo("8");
    Cli.run("run", SPEC, "--out", folder.resolve("whole"), "--set", more).succeeded();
    assertSameTables(out, folder.resolve("whole"));
    assertThat(
            Cli.run("run", SPEC, "--out", out, "--set", "simulation.estimator=plain")
                .succeeded()
                .out())
        .contains(" 0 computed");
    Duck.assertKeepsAllOf(out, STORED);
  }

  @Test
  void aRunSaysWhyAModelIsComputedAgain() throws IOException {
    Sweep sweep =
        Sweep.of(
            Spec.of(
                Value.parse(
                    "{model: k-fork-join, parameters: {branches: 2, arrival: {type: exponential, mean: 2}, service: {type: exponential, mean: 1}}}",
                    "spec")));
    Manifest old =
        ManifestJson.read(Files.readString(STORED.resolve("manifest.json")), "old").orElseThrow();
    assertThat(old.whyComputedAgain(sweep).orElseThrow())
        .contains("revision 1 of k-fork-join", "rare long times");
    Manifest now =
        ManifestJson.read(ManifestJson.write(Manifest.begun(sweep, "id", "")), "new").orElseThrow();
    assertThat(now.whyComputedAgain(sweep)).isEmpty();
  }
}
