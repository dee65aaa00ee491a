package org.qsweep.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Launch;

/** Wherever Java 11 is met, the user is told so in one sentence. */
class OldJavaIT {
  private static final String NEEDED = "Java 17 or later is needed, but ";
  private static final Path JAR = Cli.HOME.resolve("jobs/target/dist/qsweep.jar");
  private static final Path SMOKE = Cli.HOME.resolve("conf/smoke.yaml");

  private static Path java;
  private static Path spark;
  @TempDir Path folder;

  @BeforeAll
  static void fetch() throws Exception {
    java = Servers.program("java-11");
    spark = Servers.program("spark-3.5");
  }

  private static void assertTold(Cli run, String place) {
    assertThat(run.status()).as(run.err()).isEqualTo(1);
    assertThat(run.err()).doesNotContain("UnsupportedClassVersion", "\tat ");
    assertThat(run.err().lines().filter(line -> line.startsWith("qsweep: ")))
        .singleElement()
        .asString()
        .contains(NEEDED, place);
  }

  @Test
  void byTheLauncher() throws Exception {
    assertTold(
        Launch.run(folder, Map.of("JAVA_HOME", java), Launch.QSWEEP, "models"), "is Java 11");
  }

  @Test
  void byTheJarUnderSparkSubmit() throws Exception {
    Map<String, Object> user = Map.of("JAVA_HOME", java, "SPARK_HOME", spark);
    Path submit = spark.resolve("bin/spark-submit");
    assertTold(Launch.run(folder, user, submit, JAR, "run", SMOKE, "--out", "out"), "is Java 11");
    assertThat(Launch.run(folder, user, submit, "--class", "org.qsweep.job.ManagedJob", JAR).err())
        .contains("IllegalStateException: " + NEEDED);
  }

  @Test
  void byADriverWhoseSparkHasItsOwnJava() throws Exception {
    Cli.write(folder.resolve("conf/spark-env.sh"), "JAVA_HOME=" + java);
    Map<String, Object> user =
        Map.of("SPARK_HOME", spark, "SPARK_CONF_DIR", folder.resolve("conf"));
    assertTold(
        Launch.run(
            folder,
            user,
            Launch.QSWEEP,
            "run",
            SMOKE,
            "--out",
            "out",
            "--master",
            "local",
            "--",
            "--name=old"),
        "is Java 11");
  }

  @Test
  void byExecutors() throws Exception {
    assertTold(
        Launch.run(
            folder,
            Map.of(
                "SPARK_HOME",
                SparkHome.copy(spark, folder.resolve("spark")),
                "SPARK_SCALA_VERSION",
                "2.12",
                "SPARK_SUBMIT_OPTS",
                Servers.QUICK),
            Launch.QSWEEP,
            "run",
            SMOKE,
            "--out",
            "out",
            "--master",
            "local-cluster[1,1,1024]",
            "--",
            "--conf=spark.ui.enabled=false",
            "--conf=spark.executorEnv.JAVA_HOME=" + java),
        "the executors");
  }
}
