package org.qsweep.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qsweep.testing.Duck.assertSameTables;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Folders;
import org.qsweep.testing.Launch;

/** The command that waits for a driver in a cluster. */
class ClientIT {
  private static final Map<String, Object> QUICK = Map.of("QSWEEP_JAVA_OPTS", Servers.QUICK);

  @TempDir static Path folder;
  private static SmallSweep sweep;
  private static Standalone cluster;

  @BeforeAll
  static void start() throws Exception {
    sweep = SmallSweep.in(folder);
    cluster = Standalone.start(folder, Map.of());
  }

  @AfterAll
  static void stop() throws Exception {
    cluster.stop();
  }

  @Test
  void anInterruptStopsASupervisedDriverForGoodAndFreesTheFolder() throws Exception {
    Path out = folder.resolve("stopped");
    // With no executor that fits a worker, the driver waits for as long as it is let.
    try (Launch run =
        sweep.submit(
            QUICK,
            out,
            cluster.master(),
            "--deploy-mode=cluster",
            "--supervise",
            "--executor-memory=5g")) {
      run.await(
          () ->
              run.errors().contains("Spark application: app-")
                  && run.errors().contains("planning, "));
      ProcessHandle driver = cluster.driver().orElseThrow();
      // The JVM takes SIGTERM as it does Ctrl-C, which a job in the background is deaf to.
      run.handle().destroy();

      assertThat(run.finish().err())
          .contains("stopped; ", "Resume with: qsweep run ", "--master " + cluster.master());
      Cli.run("run", sweep.spec(), "--out", out).succeeded();
      driver.onExit().get(5, TimeUnit.MINUTES);
      assertThat(
              Files.readString(folder.resolve("cluster/worker-1.log"))
                  + Files.readString(folder.resolve("cluster/worker-2.log")))
          .doesNotContain("re-launching");
    }
    assertSameTables(out, sweep.local());
    assertThat(Folders.files(out.resolve("_work/shipped"))).isEmpty();
  }

  @Test
  void aJobThatFailsIsOneMessage() throws Exception {
    Path out = folder.resolve("failed");
    Files.createDirectories(out.resolve("_work/claims"));
    // A file is where the executors need a folder.
    Cli.write(out.resolve("_work/journal"), "");
    Cli failed =
        Launch.run(
            folder,
            QUICK,
            Launch.QSWEEP,
            "run",
            sweep.spec(),
            "--out",
            out,
            "--master",
            cluster.master(),
            "--",
            "--deploy-mode=cluster",
            "--conf=spark.ui.enabled=false");

    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.err()).doesNotContain("Exception", "\tat ");
    assertThat(failed.err().lines().filter(line -> line.startsWith("qsweep: ")))
        .singleElement()
        .asString()
        .contains("the driver failed", "_work/journal");
    assertThat(Folders.files(out.resolve("_work/shipped"))).isEmpty();
  }

  @Test
  void aMasterThatNeedsAFullSparkSaysWhatToSet() throws Exception {
    for (String master : new String[] {"yarn", "k8s://https://127.0.0.1:1"}) {
      Launch.run(
              folder,
              QUICK,
              Launch.QSWEEP,
              "run",
              sweep.spec(),
              "--out",
              "none",
              "--master",
              master)
          .refused("set SPARK_HOME");
    }
  }
}
