package org.qsweep.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qsweep.testing.Duck.assertSameTables;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Folders;
import org.qsweep.testing.Fragile;
import org.qsweep.testing.Launch;

/** The entry point for notebooks, in a shell that owns the context and has a real executor. */
class ManagedJobIT {
  /** The store {@code mine:} is known only to the context's own settings. */
  private static final String SESSION =
      """
      import org.qsweep.job.ManagedJob
      def attempt(words: String*) = println("outcome: " + scala.util.Try(ManagedJob.main(words.toArray)))
      sc.hadoopConfiguration.set("fs.viewfs.mounttable.mine.link./here", new java.io.File(".").getCanonicalFile.toURI.toString)
      attempt("viewfs://mine/here/local.yaml", "--out", "out")
      attempt("run", "local.yaml", "--out", "out")
      attempt("local.yaml", "--out", "none", "--set", "parameters.lambda=-1")
      attempt("local.yaml", "--out", "none", "--master", "yarn")
      attempt("fragile.yaml", "--out", "fragile")
      println("afterwards: " + Seq(util.Properties.versionNumberString, sc.parallelize(1 to 10).sum(), sc.getJobTags().size, sc.getPersistentRDDs.size).mkString(" "))
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"spark-3.5, 2.12", "spark, 2.13"})
  void aShellKeepsItsContextThroughRunsAndFailures(String name, String scala) throws Exception {
    SmallSweep sweep = SmallSweep.in(folder);
    Cli.write(folder.resolve("fragile.yaml"), "{model: fragile, grid: {level: [1, 2]}}");
    Path spark = Servers.program(name);

    String said =
        Launch.run(
                folder,
                Map.of(
                    "SPARK_HOME",
                    SparkHome.copy(spark, folder.resolve("spark")),
                    "SPARK_SCALA_VERSION",
                    scala,
                    "JAVA_TOOL_OPTIONS",
                    Servers.QUICK),
                "bash",
                "-c",
                "$SPARK_HOME/bin/spark-shell \"$@\" <"
                    + Cli.write(folder.resolve("session.scala"), SESSION),
                "spark-shell",
                "--master=local-cluster[1,2,1024]",
                "--jars="
                    + Cli.HOME.resolve("jobs/target/dist/qsweep.jar")
                    + ","
                    + Fragile.jar(folder),
                "--conf=spark.ui.enabled=false",
                "--conf=spark.master.rest.enabled=false",
                "--conf=spark.executor.extraJavaOptions=--add-modules=jdk.incubator.vector")
            .succeeded()
            .out();

    assertThat(said)
        .containsSubsequence(
            SmallSweep.SUMMARY,
            " 0 reused",
            "outcome: Success",
            " 0 computed",
            "outcome: Success",
            "outcome: Failure(org.qsweep.input.InputException: ",
            "lambda",
            "outcome: Failure(org.qsweep.input.InputException: ",
            "--master",
            "outcome: Failure(java.lang.IllegalStateException: 1 point failed")
        .containsPattern("afterwards: " + scala + "[.0-9]+ 55.0 0 0");
    assertSameTables(folder.resolve("out"), sweep.local());
    assertThat(folder.resolve("none")).doesNotExist();
    assertThat(Folders.manifest(folder.resolve("fragile"), "state")).isEqualTo("complete");
    assertThat(Folders.manifest(folder.resolve("out"), "environment.master"))
        .startsWith("local-cluster");
  }
}
