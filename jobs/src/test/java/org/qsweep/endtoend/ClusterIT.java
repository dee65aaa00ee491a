package org.qsweep.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qsweep.testing.Duck.*;
import static org.qsweep.testing.Launch.QSWEEP;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Folders;
import org.qsweep.testing.Launch;

/** Runs on a master and two workers, each in a JVM of its own. */
class ClusterIT {
  private static final String SPEC =
      """
      model: fork-join
      parameters: {lambda: 1}
      points: cases.csv
      grid: {psi_b: {from: 0.1, to: 0.9, step: 0.1}}
      methods: [independent, simulation]
      simulation: {jobs: 2e4, replications: 2400}
      criteria: [{test: pearson}, {test: tolerance, within: 0.05}]
      """;

  @TempDir static Path shared;
  @TempDir Path folder;
  private static Path local;
  private static Path spec;
  private Map<String, Object> environment = Map.of();
  private Standalone cluster;

  @BeforeAll
  static void runLocally() {
    Cli.write(shared.resolve("cases.csv"), "n_a,psi_a\n1,0.5\n3,0.8\n8,0.9\n2,1.5\n");
    local = shared.resolve("local");
    spec = shared.resolve("local.yaml");
    Cli.sweep(SPEC, local);
  }

  private String start() throws Exception {
    cluster = Standalone.start(folder, environment);
    return cluster.master();
  }

  @AfterEach
  void stop() throws Exception {
    if (cluster != null) {
      cluster.stop();
    }
  }

  private void assertLikeLocal(Path out, String spark) throws IOException {
    assertSameTables(out, local);
    assertThat(Folders.files(out.resolve("replications"))).hasSize(1);
    assertThat(Folders.manifest(out, "environment.spark")).startsWith(spark);
    assertThat(Folders.manifest(out, "simulator_path")).matches("vector-\\d+");
  }

  /** Starts the cluster, and the sweep on it with further options for spark-submit. */
  private Launch submit(Object out, String... options) throws Exception {
    Stream<Object> command =
        Stream.of(
            QSWEEP,
            "run",
            spec,
            "--out",
            out,
            "--master",
            start(),
            "--",
            "--conf",
            "spark.ui.enabled=false");
    return new Launch(folder, environment, Stream.concat(command, Stream.of(options)).toArray());
  }

  private void loseAnExecutor(String out, Callable<Boolean> underWay) throws Exception {
    try (Launch run = submit(out, "--conf", "spark.scheduler.minRegisteredResourcesRatio=1")) {
      run.await(underWay);
      ProcessHandle executor = cluster.worker(1).children().findFirst().orElseThrow();
      executor.destroyForcibly();
      assertThat(run.finish().succeeded().out()).contains("36 points: 27 ok, 9 unstable");
    }
    assertThat(Files.readString(folder.resolve("cluster/worker-1.log"))).contains("exitStatus 137");
  }

  @ParameterizedTest
  @ValueSource(strings = {"4.", "3.5."})
  void aKilledExecutorChangesNothing(String spark) throws Exception {
    useSpark(spark);
    Path out = folder.resolve("out");
    loseAnExecutor(out.toString(), () -> Folders.chunks(out).size() >= 6);
    assertLikeLocal(out, spark);
    assertThat(Files.readString(out.resolve("spark.log"))).contains("Lost executor");
  }

  private void useSpark(String version) throws Exception {
    if (version.startsWith("3")) {
      environment = Map.of("SPARK_HOME", Servers.program("spark-3.5"));
    }
  }

  @Test
  void resultsGoToHdfs() throws Exception {
    Configuration settings = new Configuration();
    for (String address : List.of("dfs.namenode.rpc-bind-host", "dfs.namenode.http-bind-host")) {
      settings.set(address, "127.0.0.1");
    }
    try (MiniDFSCluster hdfs =
        new MiniDFSCluster.Builder(settings, folder.resolve("hdfs").toFile()).build()) {
      org.apache.hadoop.fs.Path stored =
          new org.apache.hadoop.fs.Path(hdfs.getURI() + "/sweeps/one");
      loseAnExecutor(
          stored.toString(),
          () ->
              hdfs.getFileSystem().exists(stored)
                  && hdfs.getFileSystem().getContentSummary(stored).getFileCount() >= 8);
      Cli.run("table", stored).succeeded();
      assertThat(Cli.run("run", spec, "--out", stored).succeeded().out()).contains(" 0 computed");
      hdfs.getFileSystem()
          .copyToLocalFile(
              false, stored, new org.apache.hadoop.fs.Path(folder.resolve("out").toUri()), true);
    }
    assertSameTables(folder.resolve("out"), local);
  }

  @Test
  void theDriverRunsInTheClusterOfTheOldestSpark() throws Exception {
    String spark = "3.5.";
    useSpark(spark);
    Path out = folder.resolve("out");
    try (Launch run = submit(out, "--deploy-mode", "cluster")) {
      assertThat(run.finish().succeeded().out()).contains("27 ok");
    }
    assertLikeLocal(out, spark);
    assertThat(Folders.files(folder.resolve("cluster")))
        .anyMatch(file -> file.toString().contains("/driver-"));

    // A script's files must reach the executors too, and this cluster is up already.
    ScriptSweep script = ScriptSweep.in(folder);
    try (Launch run = script.submit(environment, folder.resolve("shipped"), cluster.master())) {
      assertThat(run.finish().succeeded().out()).contains(ScriptSweep.SUMMARY);
    }
    assertSameTables(folder.resolve("shipped"), script.local());
  }

  @Test
  void plainSparkSubmitOfTheOldestSparkTakesTheVectorPathOnALocalMaster() throws Exception {
    useSpark("3.5.");
    Path out = folder.resolve("out");
    Launch.run(
            folder,
            environment,
            Servers.program("spark-3.5").resolve("bin/spark-submit"),
            "--master",
            "local[2]",
            "--conf",
            "spark.ui.enabled=false",
            Cli.HOME.resolve("jobs/target/dist/qsweep.jar"),
            "run",
            Cli.HOME.resolve("conf/smoke.yaml"),
            "--out",
            out)
        .succeeded();

    assertThat(Folders.manifest(out, "simulator_path")).matches("vector-\\d+");
  }

  /** Starts the cluster, and our jar on it with no help from the launcher. */
  private Launch submitPlainly(Path out, String options) throws Exception {
    Path dist = Cli.HOME.resolve("jobs/target/dist");
    List<Object> command =
        new ArrayList<>(
            List.of(
                "java",
                "@" + Cli.HOME.resolve("submit/jvm.options"),
                "-cp",
                dist.resolve("jars") + "/*",
                "org.apache.spark.deploy.SparkSubmit"));
    command.addAll(List.of("--master", start(), "--conf=spark.ui.enabled=false"));
    command.addAll(List.of(options.split("\\s+")));
    command.addAll(List.of(dist.resolve("qsweep.jar"), "run", spec, "--out", out, "--overwrite"));
    return new Launch(folder, Map.of("SPARK_SCALA_VERSION", "2.13"), command.toArray());
  }

  @Test
  void theJarRunsUnderPlainSparkSubmitWithSpeculation() throws Exception {
    Path out = folder.resolve("out");
    String options =
        """
        --conf=spark.speculation=true --conf=spark.speculation.quantile=0.1
        --conf=spark.speculation.multiplier=0.1 --conf=spark.speculation.minTaskRuntime=1ms
        --conf=spark.speculation.efficiency.enabled=false
        --conf=spark.serializer=org.apache.spark.serializer.KryoSerializer
        """;
    try (Launch run = submitPlainly(out, options)) {
      run.finish().succeeded();
    }
    assertLikeLocal(out, "4.");
  }

  @Test
  void aPlainlySubmittedDriverOverwritesOnlyOnce() throws Exception {
    Path out = folder.resolve("out");
    String options =
        "--deploy-mode=cluster --supervise --conf=spark.standalone.submit.waitAppCompletion=true";
    try (Launch run = submitPlainly(out, options)) {
      run.await(() -> Folders.chunks(out).size() >= 6);
      cluster.driver().orElseThrow().destroyForcibly();
      run.finish().succeeded();
    }
    assertLikeLocal(out, "4.");
    assertThat(Long.parseLong(Folders.manifest(out, "work.reused"))).isPositive();
  }
}
