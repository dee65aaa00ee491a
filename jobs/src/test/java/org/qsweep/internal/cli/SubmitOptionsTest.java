package org.qsweep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qsweep.internal.present.print.Shell;
import org.qsweep.testing.Cli;

class SubmitOptionsTest {
  @TempDir Path home;

  private SubmitOptions options(String... words) {
    return new SubmitOptions("", List.of(words), Map.of("SPARK_HOME", home.toString()));
  }

  @Test
  void anOptionComesBeforeASettingAndThatBeforeTheDefaults() {
    assertThat(options().driverJava()).isEmpty();
    Cli.write(
        home.resolve("conf/spark-defaults.conf"),
        "spark.driver.extraJavaOptions -Da=1 \nspark.hadoop.fs.x.impl X\n");
    assertThat(options().driverJava()).isEqualTo("-Da=1");
    assertThat(options().hadoop().get("fs.x.impl")).isEqualTo("X");
    String setting = "spark.driver.extraJavaOptions=-Db=2";
    assertThat(options("--conf", setting).driverJava()).isEqualTo("-Db=2");
    assertThat(options("--driver-java-options=-Dc=3", "-c", setting).driverJava())
        .isEqualTo("-Dc=3");
    Path other = Cli.write(home.resolve("other.conf"), "spark.driver.extraJavaOptions=-Dd=4");
    assertThat(options("--properties-file", other.toString()).driverJava()).isEqualTo("-Dd=4");
  }

  @Test
  void theCommandThatResumesHasTheOptionsButNoSecret() {
    List<String> where =
        List.of(
            "--master",
            "yarn",
            "--",
            "--conf",
            "spark.hadoop.fs.s3a.secret.key=a=b",
            "--conf=spark.hadoop.fs.s3a.access.key=c",
            "--conf",
            "spark.kubernetes.driver.secretKeyRef.AWS_SECRET_ACCESS_KEY=aws:secret",
            "--driver-java-options",
            "-Da=1 -Dpassword=d");

    assertThat(Shell.runCommand("s.yaml", "out", List.of(), where))
        .isEqualTo(
            "qsweep run s.yaml --out out --master yarn -- --conf spark.hadoop.fs.s3a.secret.key=HIDDEN"
                + " --conf=spark.hadoop.fs.s3a.access.key=HIDDEN"
                + " --conf spark.kubernetes.driver.secretKeyRef.AWS_SECRET_ACCESS_KEY=aws:secret"
                + " --driver-java-options '-Da=1 -Dpassword=HIDDEN'");
  }

  @Test
  void aMissingFileOfSettingsIsRefused() {
    Cli.run(
            "run",
            Cli.HOME.resolve("conf/smoke.yaml"),
            "--out",
            home.resolve("out"),
            "--",
            "--properties-file",
            "none.conf")
        .refused("none.conf", "cannot read");
  }
}
