package org.qsweep.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qsweep.testing.Duck.assertSameTables;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocatedFileStatus;
import org.apache.hadoop.fs.RemoteIterator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Folders;
import org.qsweep.testing.Launch;

/** Apache's distribution of Spark on YARN, with HDFS and with S3. */
class YarnIT {
  @TempDir static Path folder;
  private static Servers servers;
  private static Bucket bucket;
  private static Yarn yarn;
  private static SmallSweep sweep;
  private static Map<String, Object> environment;

  @BeforeAll
  static void start() throws Exception {
    servers = new Servers(folder);
    bucket = new Bucket(servers, folder, Map.of("SPARK_HOME", Servers.program("spark")));
    yarn = new Yarn(servers, folder, bucket.settings());
    sweep = SmallSweep.in(folder);
    Cli.write(
        folder.resolve("spark-conf/spark-defaults.conf"),
        "spark.yarn.jars local:"
            + Servers.program("spark")
            + "/jars/*\nspark.yarn.am.extraJavaOptions "
            + Servers.QUICK);
    environment = bucket.environment();
    environment.put("HADOOP_CONF_DIR", yarn.settings());
    environment.put("SPARK_CONF_DIR", folder.resolve("spark-conf"));
  }

  @AfterAll
  static void stop() {
    servers.close();
  }

  /** The finished chunks, each with its length and time. */
  private static List<String> chunks(FileSystem hdfs, String out) throws IOException {
    List<String> chunks = new ArrayList<>();
    try {
      RemoteIterator<LocatedFileStatus> files =
          hdfs.listFiles(new org.apache.hadoop.fs.Path(out + "/_work/journal"), true);
      while (files.hasNext()) {
        LocatedFileStatus file = files.next();
        if (file.getLen() > 0) {
          chunks.add(file.getPath() + " " + file.getLen() + " " + file.getModificationTime());
        }
      }
    } catch (FileNotFoundException e) {
      return List.of();
    }
    return chunks;
  }

  @Test
  void aKilledDriverIsStartedAgainAndKeepsItsWorkDespiteOverwrite() throws Exception {
    Path out = folder.resolve("killed");
    try (FileSystem hdfs = FileSystem.newInstance(URI.create(yarn.hdfs()), new Configuration());
        Launch run =
            sweep.submit(
                environment,
                "hdfs:///killed",
                "yarn",
                "--deploy-mode=cluster",
                "--num-executors=4",
                SmallSweep.LONG,
                "--conf=spark.scheduler.minRegisteredResourcesRatio=0")) {
      run.await(() -> chunks(hdfs, "/killed").size() >= 20);
      // One task runs at a time, so those that another has followed are closed.
      List<String> stored =
          chunks(hdfs, "/killed").stream()
              .sorted(Comparator.comparing(chunk -> chunk.replaceAll(".* ", "")))
              .limit(19)
              .toList();
      List<ProcessHandle> drivers = yarn.containers("ApplicationMaster");
      assertThat(drivers).hasSize(1).allMatch(ProcessHandle::destroyForcibly);

      Cli done = run.finish().succeeded();
      assertThat(done.out()).contains(SmallSweep.SUMMARY);
      assertThat(done.err())
          .containsPattern("application: application_\\d+_\\d+")
          .contains("tracking address: http://", "the cluster has started the driver again");
      assertThat(chunks(hdfs, "/killed")).containsAll(stored);
      hdfs.copyToLocalFile(
          false,
          new org.apache.hadoop.fs.Path("/killed"),
          new org.apache.hadoop.fs.Path(out.toUri()),
          true);
    }
    assertSameTables(out, sweep.local());
    assertThat(Integer.parseInt(Folders.manifest(out, "work.reused"))).isGreaterThanOrEqualTo(19);
    assertThat(Folders.manifest(out, "environment.cores")).as("granted, of 4").isEqualTo("1");
    assertThat(Folders.manifest(out, "command"))
        .contains("--master yarn -- ", "--deploy-mode=cluster");
    assertThat(Folders.files(out.resolve("_work/shipped"))).isEmpty();
  }

  @Test
  void aScriptIsShippedAndItsWorkOutlivesTheDriver() throws Exception {
    ScriptSweep script = ScriptSweep.in(folder);
    Path out = folder.resolve("shipped");
    try (FileSystem hdfs = FileSystem.newInstance(URI.create(yarn.hdfs()), new Configuration());
        Launch run = script.submit(environment, "hdfs:///shipped", "yarn")) {
      run.await(() -> chunks(hdfs, "/shipped").size() >= 10);
      assertThat(yarn.containers("ApplicationMaster"))
          .hasSize(1)
          .allMatch(ProcessHandle::destroyForcibly);
      assertThat(run.finish().succeeded().out()).contains(ScriptSweep.SUMMARY);
      hdfs.copyToLocalFile(
          false,
          new org.apache.hadoop.fs.Path("/shipped"),
          new org.apache.hadoop.fs.Path(out.toUri()),
          true);
    }
    assertSameTables(out, script.local());
    assertThat(Integer.parseInt(Folders.manifest(out, "work.reused"))).isGreaterThanOrEqualTo(9);
  }

  @Test
  void aVendorsSparkSaysWhereItsHadoopAndTheClustersSettingsAre() throws Exception {
    Path home =
        SparkHome.vendors(
            Servers.program("spark"),
            bucket.connector(),
            yarn.settings(),
            folder.resolve("vendors-spark"));
    Map<String, Object> user = bucket.environment();
    user.put("SPARK_HOME", home);
    user.put("XDG_CACHE_HOME", folder.resolve("empty"));
    Path addS3 = Cli.HOME.resolve("submit/add-s3");
    // With no scheme, this is a folder on HDFS, although one of that name could be made here.
    Path out = folder.resolve("on-hdfs");

    try (Launch run =
        sweep.submit(user, out, "yarn", "--deploy-mode=cluster", "--num-executors=1")) {
      assertThat(run.finish().succeeded().out())
          .contains(SmallSweep.SUMMARY, "Results: " + yarn.hdfs() + out);
    }
    assertThat(out).doesNotExist();
    String table = Cli.run("table", sweep.local()).out();
    assertThat(Launch.run(folder, user, Launch.QSWEEP, "table", out).succeeded().out())
        .isEqualTo(table);
    assertThat(
            Launch.run(
                    folder, Map.of("YARN_CONF_DIR", yarn.settings()), Launch.QSWEEP, "table", out)
                .succeeded()
                .out())
        .isEqualTo(table);
    Launch.run(
            folder,
            user,
            Launch.QSWEEP,
            "export",
            out,
            "points",
            "--out",
            Bucket.URL + "/vendor/points.csv")
        .succeeded();
    assertThat(bucket.fetch("vendor").resolve("points.csv")).content().hasLineCount(10);
    assertThat(Launch.run(folder, user, addS3).succeeded().err()).contains("its own S3 connector");

    Files.delete(home.resolve("conf/spark-defaults.conf"));
    assertThat(Launch.run(folder, user, addS3).err())
        .hasLineCount(1)
        .contains("Hadoop 3.4.2" + SparkHome.VENDORS_BUILD + " is a vendor's build");
    Files.delete(home.resolve("conf/spark-env.sh"));
    assertThat(Launch.run(folder, user, Launch.QSWEEP, "table", yarn.hdfs() + out).err())
        .hasLineCount(1)
        .contains("has no Hadoop", "SPARK_DIST_CLASSPATH");
    assertThat(
            Launch.run(
                    folder,
                    user,
                    Launch.QSWEEP,
                    "run",
                    sweep.spec(),
                    "--out",
                    out,
                    "--master",
                    "yarn")
                .err())
        .hasLineCount(1)
        .contains("has no Hadoop");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cluster", "client"})
  void resultsGoToS3WithDynamicAllocation(String mode) throws Exception {
    try (Launch run =
        sweep.submit(
            environment,
            Bucket.URL + "/" + mode,
            "yarn",
            "--deploy-mode",
            mode,
            "--conf=spark.dynamicAllocation.enabled=true",
            "--conf=spark.dynamicAllocation.shuffleTracking.enabled=true",
            "--conf=spark.dynamicAllocation.initialExecutors=1",
            "--conf=spark.dynamicAllocation.maxExecutors=2")) {
      assertThat(run.finish().succeeded().out()).contains(SmallSweep.SUMMARY);
    }
    assertSameTables(bucket.fetch(mode), sweep.local());
    assertThat(bucket.keys(mode))
        .noneMatch(key -> key.contains("/shipped/") || key.contains("/staging/"));
  }
}
