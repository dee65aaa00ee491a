package org.qsweep.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qsweep.testing.Duck.assertSameTables;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Folders;
import org.qsweep.testing.Launch;

/**
 * Kills a supervised driver or its executor at seeded moments, sweep after sweep, and compares the
 * tables. It is no part of CI; {@code docs/how-to/run-on-a-cluster.md} has its command.
 *
 * <p>A moment is a number of changes to the result folder's files and a short delay, so that the
 * kills spread over all phases however fast the machine is.
 */
class Soak {
  private static final String SPEC =
      """
      model: fork-join
      parameters: {lambda: 1, n_a: 2}
      grid: {psi_a: [0.1, 0.5, 0.9], psi_b: [0.1, 0.5, 0.9]}
      methods: [independent, simulation]
      simulation: {jobs: 1000, replications: 24}
      criteria: [{test: pearson}, {test: tolerance, within: 0.1}]
      refine: 1
      distributions: true
      """;

  private static final int MOST_CHANGES = 12;
  private static final int MOST_DELAY_MILLIS = 30;

  @TempDir Path folder;
  private final SplittableRandom random = new SplittableRandom(Long.getLong("soak.seed", 1));
  private final Map<String, Integer> kills = new TreeMap<>();
  private int left = Integer.getInteger("soak.kills", 100);

  @Test
  void killsChangeNoTable() throws Exception {
    SmallSweep sweep = undisturbed();
    Standalone cluster = Standalone.start(folder, Map.of());
    try {
      for (int number = 1; left > 0; number++) {
        Path out = folder.resolve("out-" + number);
        disturb(sweep, cluster, out);
        assertSameTables(out, sweep.local());
        System.out.println(number + " sweeps alike; " + left + " kills to go; " + kills);
      }
    } finally {
      cluster.stop();
    }
  }

  /**
   * The run to compare with. Its JVM leaves Spark's classes in an archive, which shortens each
   * start.
   */
  private SmallSweep undisturbed() throws Exception {
    Path spec = Cli.write(folder.resolve("soak.yaml"), SPEC);
    Path dist = Cli.HOME.resolve("jobs/target/dist");
    Path archive = folder.resolve("spark.jsa");
    // An archive serves only the class path that it was made with, so this is a worker's.
    Path first =
        Folders.files(dist.resolve("jars")).stream()
            .filter(jar -> jar.toString().contains("/slf4j-api-"))
            .findFirst()
            .orElseThrow();
    String classPath = first + ":" + dist + "/jars/*";
    Launch.run(
            folder,
            Map.of("QSWEEP_VECTOR", "off"),
            "java",
            "-XX:TieredStopAtLevel=1",
            "-XX:ArchiveClassesAtExit=" + archive,
            "@" + Cli.HOME.resolve("submit/jvm.options"),
            "-cp",
            classPath,
            "org.apache.spark.deploy.SparkSubmit",
            "--master",
            "local[1]",
            "--conf",
            "spark.ui.enabled=false",
            dist.resolve("qsweep.jar"),
            "run",
            spec,
            "--out",
            "local")
        .succeeded();
    return new SmallSweep(
        spec, folder.resolve("local"), Servers.QUICK + " -XX:SharedArchiveFile=" + archive);
  }

  private void disturb(SmallSweep sweep, Standalone cluster, Path out) throws Exception {
    Map<String, Object> quick = Map.of("QSWEEP_JAVA_OPTS", Servers.QUICK);
    try (Launch run =
        sweep.submit(
            quick,
            out,
            cluster.master(),
            "--deploy-mode=cluster",
            "--supervise",
            "--conf=spark.qsweep.units=16",
            "--conf=spark.task.maxFailures=100",
            "--conf=spark.stage.maxConsecutiveAttempts=100")) {
      Map<Path, Long> written = new HashMap<>();
      while (left > 0 && awaitChanges(run, out, 1 + random.nextInt(MOST_CHANGES))) {
        Thread.sleep(random.nextInt(MOST_DELAY_MILLIS));
        boolean driver = random.nextBoolean();
        Optional<ProcessHandle> victim = driver ? cluster.driver() : cluster.executor();
        if (victim.isPresent() && victim.get().destroyForcibly()) {
          left--;
          kills.merge((driver ? "driver, " : "executor, ") + phase(out), 1, Integer::sum);
          Folders.chunks(out).forEach(chunk -> written.put(chunk, chunk.toFile().length()));
        }
      }
      run.finish().succeeded();
      assertThat(written)
          .allSatisfy(
              (chunk, length) ->
                  assertThat(chunk.toFile().length()).isGreaterThanOrEqualTo(length));
    }
  }

  /** False if the run has ended first. */
  private static boolean awaitChanges(Launch run, Path out, int count) throws InterruptedException {
    List<Path> before = Folders.files(out);
    for (int seen = 0; seen < count && run.handle().isAlive(); ) {
      Thread.sleep(25);
      List<Path> now = Folders.files(out);
      seen += now.equals(before) ? 0 : 1;
      before = now;
    }
    return run.handle().isAlive();
  }

  private static String phase(Path out) {
    if (Files.exists(out.resolve("points")) || Files.exists(out.resolve("estimates"))) {
      return "tables in place or moving";
    } else if (!Folders.files(out.resolve("_work/staging")).isEmpty()) {
      return "writing tables";
    }
    return Folders.chunks(out).isEmpty() ? "starting" : "computing";
  }
}
