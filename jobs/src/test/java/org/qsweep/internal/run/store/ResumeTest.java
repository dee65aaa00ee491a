package org.qsweep.internal.run.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qsweep.testing.Duck.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qsweep.testing.Cli;
import org.qsweep.testing.FaultyStore;
import org.qsweep.testing.Folders;

class ResumeTest {
  private static final String SPEC =
      """
      model: fork-join
      parameters: {lambda: 1, psi_b: 0.5}
      grid: {n_a: [1, 2], psi_a: [0.1, 0.4, 0.7]}
      methods: [independent, simulation]
      simulation: {jobs: 5000, replications: 20}
      criteria: [{test: pearson}, {test: tolerance, within: 0.05}]
      """;
  private static final int WORK = 6 * 21;

  @TempDir static Path shared;
  @TempDir Path folder;
  private static Path whole;
  private Path out;

  @BeforeAll
  static void runUndisturbed() {
    System.setProperty("spark.qsweep.units", "6");
    System.setProperty(FaultyStore.SETTING, FaultyStore.class.getName());
    whole = shared.resolve("whole");
    Cli.sweep(SPEC, whole);
  }

  @AfterAll
  static void restore() {
    List.of("spark.qsweep.units", FaultyStore.SETTING).forEach(System::clearProperty);
  }

  @BeforeEach
  void name() {
    out = folder.resolve("out");
  }

  private Cli again(Object... more) {
    return Cli.run(
        Stream.concat(Stream.of("run", shared.resolve("whole.yaml"), "--out", out), Stream.of(more))
            .toArray());
  }

  private int computed() throws IOException {
    return Integer.parseInt(Folders.manifest(out, "work.computed"));
  }

  @Test
  void aSweepExtendedInTwoStepsEqualsOneRunAtOnce() throws IOException {
    again("--set", "grid.psi_a=[0.4]", "--set", "simulation.replications=5").succeeded();
    again("--set", "simulation.replications=5").succeeded();
    assertThat(computed()).isEqualTo(4 * 6);
    assertThat(again().succeeded().out()).contains("90 computed, 36 reused");
    assertSameTables(out, whole);
  }

  @Test
  void aChangedToleranceOrANarrowerGridComputesNothingAndLosesNothing() throws IOException {
    Folders.copy(whole, out);
    again(
            "--set",
            "criteria=[{test: tolerance, metric: sync_wait_p95, within: 0.5}]",
            "--set",
            "grid.n_a=[2]")
        .succeeded();
    assertThat(computed()).isZero();
    assertThat(query(out, "SELECT threshold, verdict FROM validity"))
        .hasSize(3)
        .containsOnly(List.of(0.5, "valid"));
    again().succeeded();
    assertThat(computed()).isZero();
    assertSameTables(out, whole);
  }

  @Test
  void aConflictIsRefusedUnlessOverwritten() throws IOException {
    List<String> before = Folders.state(Folders.copy(whole, out));
    again("--set", "seed=2").refused("seed is 1 there and 2 here", "--overwrite");
    again("--set", "simulation.jobs=6000").refused("jobs is 5000 there and 6000 here");
    Cli.run(
            "run",
            Cli.write(folder.resolve("other.yaml"), "{model: fragile, parameters: {level: 1}}"),
            "--out",
            out)
        .refused("model is fork-join there and fragile here");
    assertThat(Folders.state(out)).isEqualTo(before);
    again("--set", "seed=2", "--overwrite").succeeded();
    assertThat(computed()).isEqualTo(WORK);
  }

  @Test
  void onlyWhatADamagedChunkLostIsDoneAgain() throws IOException {
    List<Path> chunks = Folders.chunks(Folders.copy(whole, out));
    byte[] torn = Files.readAllBytes(chunks.get(0));
    Files.write(chunks.get(0), Arrays.copyOf(torn, torn.length - 1));
    byte[] flipped = Files.readAllBytes(chunks.get(1));
    flipped[flipped.length - 20] ^= 1;
    Files.write(chunks.get(1), flipped);
    Files.copy(chunks.get(2), chunks.get(2).resolveSibling("retried.chunk"));
    again().succeeded();
    assertThat(computed()).isBetween(2, 40);
    assertSameTables(out, whole);
  }

  @ParameterizedTest
  @CsvSource({
    "'1,manifest.next', 126, 126",
    "'4,chunk$', 1, 100",
    "'2,staging/', 0, 0",
    "'2,manifest\\.next', 0, 0"
  })
  void aFullDiskStopsTheRunAndTheSameCommandResumes(String moment, int least, int most)
      throws IOException {
    Object[] command = {
      "run", shared.resolve("whole.yaml"), "--out", "faulty://" + out, "--master", "local[1]"
    };
    System.setProperty("faulty", "full," + moment);
    try {
      Cli stopped = Cli.run(command);
      assertThat(stopped.status()).isEqualTo(1);
      assertThat(stopped.err()).contains("No space left on device").doesNotContain("\tat ");
    } finally {
      System.clearProperty("faulty");
    }
    assertThat(Cli.run("table", out).status()).isEqualTo(2);
    Cli.run(command).succeeded();
    assertThat(computed()).isBetween(least, most);
    assertSameTables(out, whole);
  }

  @Test
  void aFolderInUseIsRefused() throws IOException {
    Folders.copy(whole, out);
    Claim claim =
        Claim.take(ResultFolder.at(out.toString(), new Configuration()), "other", notice -> {});
    try (claim) {
      again("--overwrite").refused("in use", "process " + ProcessHandle.current().pid());
    }
    assertSameTables(out, whole);
  }

  @Test
  void theClaimOfADeadRunOnAnotherMachineLapses() throws IOException {
    Path claim = Cli.write(Folders.copy(whole, out).resolve("_work/claims/elsewhere_1_1_run"), " ");
    Files.setLastModifiedTime(claim, FileTime.from(Instant.now().minusSeconds(29)));
    again().succeeded();
    assertThat(claim).doesNotExist();
  }

  @Test
  void aNewerFormatIsRefused() throws IOException {
    Path manifest = Folders.copy(whole, out).resolve("manifest.json");
    Files.writeString(
        manifest,
        Files.readString(manifest)
            .replaceFirst("\"format_version\": \\d+", "\"format_version\": 99"));
    again("--overwrite").refused("format version 99", "upgrade");
    Cli.run("table", out).refused("format version 99");
  }
}
