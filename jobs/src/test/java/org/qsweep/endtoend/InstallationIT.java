package org.qsweep.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qsweep.testing.Duck.*;
import static org.qsweep.testing.Launch.QSWEEP;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qsweep.internal.run.store.Release;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Folders;
import org.qsweep.testing.Launch;
import org.qsweep.testing.Manual;

class InstallationIT {
  private static final Path SMOKE = Cli.HOME.resolve("conf/smoke.yaml");

  @TempDir static Path shared;
  @TempDir Path folder;
  private static Path smoke;

  @BeforeAll
  static void runHere() {
    smoke = shared.resolve("smoke");
    Cli.run("run", SMOKE, "--out", smoke).succeeded();
  }

  @Test
  void theArchiveRunsThroughALinkFromAReadOnlyFolderWithNoMaven() throws Exception {
    Path place = Files.createDirectory(folder.resolve("my tools [1]"));
    String name = "qsweep-" + Release.version();
    Launch.run(
            folder,
            Map.of(),
            "tar",
            "-xzf",
            Cli.HOME.resolve("target/" + name + ".tar.gz"),
            "-C",
            place)
        .succeeded();
    Path link =
        Files.createSymbolicLink(
            folder.resolve("qsweep"), folder.relativize(place.resolve(name + "/submit/qsweep")));
    Path tools = Cli.write(folder.resolve("bin/mvn"), "#!/bin/sh\nexit 1\n");
    assertThat(tools.toFile().setExecutable(true)).isTrue();
    Launch.run(folder, Map.of(), "chmod", "-R", "a-w", place).succeeded();
    List<String> before = Folders.state(place);
    try {
      Cli run =
          Launch.run(
                  folder,
                  Map.of("PATH", tools.getParent() + ":" + System.getenv("PATH")),
                  link,
                  "run",
                  place.resolve(name + "/conf/smoke.yaml"),
                  "--out",
                  "out")
              .succeeded();
      assertThat(run.err()).doesNotContain("WARN", "INFO");
      assertThat(Folders.state(place)).isEqualTo(before);
    } finally {
      Launch.run(folder, Map.of(), "chmod", "-R", "u+w", place).succeeded();
    }
    assertSameTables(folder.resolve("out"), smoke);
    assertThat(folder.resolve("out/spark.log")).isNotEmptyFile();
  }

  @ParameterizedTest
  @CsvSource({
    "-Dqsweep.vector=off, scalar",
    "-XX:+IgnoreUnrecognizedVMOptions -XX:UseAVX=2, vector"
  })
  void anotherPathGivesTheSameBits(String options, String path) throws Exception {
    Launch.run(folder, Map.of("QSWEEP_JAVA_OPTS", options), QSWEEP, "run", SMOKE, "--out", "out")
        .succeeded();
    assertThat(Folders.manifest(folder.resolve("out"), "simulator_path")).startsWith(path);
    assertSameTables(folder.resolve("out"), smoke);
  }

  @Test
  void badInputIsOneLineAndStatusTwo() throws Exception {
    Launch.run(
            folder, Map.of(), QSWEEP, "run", SMOKE, "--out", "out", "--set", "parameters.lambda=-1")
        .refused("lambda");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void theManualsOwnModelRunsFromItsJar() throws Exception {
    List<Manual.Block> blocks = Manual.blocks(Cli.HOME.resolve("docs/reference/library.md"));
    for (Manual.Block block : blocks) {
      if (!block.file().isEmpty()) {
        Cli.write(folder.resolve(block.file()), block.text());
      }
    }
    Files.createSymbolicLink(folder.resolve("submit"), Cli.HOME.resolve("submit"));
    Files.createSymbolicLink(folder.resolve("jobs"), Cli.HOME.resolve("jobs"));
    String script =
        blocks.stream()
            .filter(block -> block.text().contains("javac"))
            .findFirst()
            .orElseThrow()
            .text();
    assertThat(Launch.run(folder, Map.of(), "bash", "-ec", script).succeeded().out())
        .contains("9 points: 9 ok");
    // The rule of thumb is low by the load, relative to the true wait.
    assertThat(
            query(
                folder.resolve("out/own"),
                "SELECT abs(error + load) < 4 * (ci_high - ci_low) / 2 FROM accuracy"))
        .hasSize(9)
        .containsOnly(List.of(true));
  }
}
