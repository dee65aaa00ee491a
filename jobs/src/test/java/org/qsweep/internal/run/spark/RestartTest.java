package org.qsweep.internal.run.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qsweep.testing.Duck.assertSameTables;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qsweep.internal.read.spec.SpecFile;
import org.qsweep.internal.run.store.Claim;
import org.qsweep.internal.run.store.RunResults;
import org.qsweep.testing.Cli;
import org.qsweep.testing.FaultyStore;
import org.qsweep.testing.Folders;

/** Drivers that are given the same request, each with a Spark whose tasks count from 0. */
class RestartTest {
  private static final String SPEC =
      """
      model: fork-join
      parameters: {lambda: 1, psi_b: 0.5}
      grid: {n_a: [1, 2], psi_a: [0.1, 0.4, 0.7]}
      methods: [independent, simulation]
      simulation: {jobs: 500, replications: 20}
      criteria: [{test: tolerance, within: 0.05}]
      """;

  @TempDir static Path shared;
  @TempDir Path out;
  private static Path whole;

  @BeforeAll
  static void runUndisturbed() {
    whole = shared.resolve("whole");
    Cli.sweep(SPEC, whole);
  }

  private Request overwriting() {
    return Request.of(
        SpecFile.read(shared.resolve("whole.yaml"), List.of()), "faulty://" + out, true, "command");
  }

  /** Runs a driver, which does something else between its claim and its first job. */
  private static RunResults drive(Request request, Runnable meanwhile) {
    Configuration settings = new Configuration();
    settings.set("fs.faulty.impl", FaultyStore.class.getName());
    AtomicReference<JavaSparkContext> spark = new AtomicReference<>();
    try (Progress silent =
        new Progress(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8), false)) {
      return new Driver(request, settings, silent)
          .run(
              () -> {
                meanwhile.run();
                spark.set(
                    new JavaSparkContext(
                        Sessions.embedded("local[1]").set(Computation.UNITS, "6")));
                return spark.get();
              })
          .findings();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      if (spark.get() != null) {
        spark.get().stop();
      }
    }
  }

  private static void failAtTheFourthChunk(Request request, String plan) {
    System.setProperty("faulty", "full,4," + plan);
    try {
      assertThatThrownBy(() -> drive(request, () -> {})).hasMessageContaining("No space left");
    } finally {
      System.clearProperty("faulty");
    }
  }

  @Test
  void aRestartedDriverKeepsItsOwnWorkAndOverwritesOnlyWhatCameBefore() throws IOException {
    List<Path> earlier = Folders.chunks(Folders.copy(whole, out));
    Request request = overwriting();
    failAtTheFourthChunk(request, "/\\d+\\.chunk$");
    List<String> stored = Folders.state(out.resolve("_work/journal"));

    assertThat(drive(request, () -> {}).work().reused()).isBetween(40L, 100L);
    assertThat(Folders.state(out.resolve("_work/journal"))).containsAll(stored);
    assertThat(Folders.chunks(out)).doesNotContainAnyElementsOf(earlier);
    assertSameTables(out, whole);

    List<String> finished = Folders.state(out);
    drive(request, () -> {});
    assertThat(Folders.state(out)).as("after a restart at the very end").isEqualTo(finished);
  }

  @Test
  void anOldDriverThatStillLivesLeavesTheNewOnesResultsAlone() {
    Request request = overwriting();
    List<String> published = new ArrayList<>();
    Runnable restart =
        () -> {
          drive(request, () -> {});
          published.addAll(Folders.state(out));
        };

    assertThatThrownBy(() -> drive(request, restart)).hasCauseInstanceOf(Claim.Lost.class);
    assertThat(Folders.state(out)).containsAll(published);
    assertSameTables(out, whole);
  }

  @Test
  void aDriverThatStartsAgainAfterAnotherRunDiscardsNothing() {
    Request request = overwriting();
    failAtTheFourthChunk(request, "\\d\\.chunk$");
    Cli.run("run", shared.resolve("whole.yaml"), "--out", out).succeeded();
    List<String> later = Folders.state(out);

    assertThatThrownBy(() -> drive(request, () -> {})).hasCauseInstanceOf(Claim.Lost.class);
    assertThat(Folders.state(out)).isEqualTo(later);
  }
}
