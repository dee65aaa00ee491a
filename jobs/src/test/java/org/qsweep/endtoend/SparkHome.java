package org.qsweep.endtoend;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Folders;

/** Apache's distribution of Spark, rearranged as others ship it. */
final class SparkHome {
  static final String VENDORS_BUILD = "-acme-3";

  private SparkHome() {}

  /** As it is, in a place to which workers may write. */
  static Path copy(Path spark, Path home) throws IOException {
    copy(spark, home, name -> true);
    return home;
  }

  /** With the S3 connector among its jars, as {@code submit/Dockerfile} makes it. */
  static Path image(Path spark, Path connector, Path home) throws IOException {
    Files.createSymbolicLink(copy(spark, home).resolve("jars/s3-connector.jar"), connector);
    return home;
  }

  /**
   * With no Hadoop among its jars. That lies elsewhere under a vendor's version, and only the files
   * in {@code conf} lead to it, to its S3 connector and to the cluster's settings.
   */
  static Path vendors(Path spark, Path connector, Path settings, Path home) throws IOException {
    Predicate<String> ofHadoop = name -> name.startsWith("hadoop-client-");
    copy(spark, home, ofHadoop.negate());
    Path hadoop = Files.createDirectories(home.resolveSibling("vendors-hadoop"));
    for (Path jar : Folders.files(spark.resolve("jars"))) {
      String name = jar.getFileName().toString();
      if (ofHadoop.test(name)) {
        Files.copy(jar, hadoop.resolve(name.replace(".jar", VENDORS_BUILD + ".jar")));
      }
    }
    Path aws =
        Files.copy(connector, home.resolveSibling("hadoop-aws-3.4.2" + VENDORS_BUILD + ".jar"));
    Cli.write(
        home.resolve("conf/spark-env.sh"),
        "SPARK_DIST_CLASSPATH='%s/*'\nYARN_CONF_DIR='%s'\n".formatted(hadoop, settings));
    Cli.write(
        home.resolve("conf/spark-defaults.conf"),
        """
        spark.driver.extraClassPath %1$s
        spark.executor.extraClassPath %1$s
        spark.yarn.jars local:%2$s/jars/*
        """
            .formatted(aws, home));
    return home;
  }

  private static void copy(Path spark, Path home, Predicate<String> jars) throws IOException {
    Folders.copy(spark.resolve("bin"), home.resolve("bin"));
    Files.createDirectories(home.resolve("jars"));
    for (Path jar : Folders.files(spark.resolve("jars"))) {
      if (jars.test(jar.getFileName().toString())) {
        Files.createSymbolicLink(home.resolve("jars").resolve(jar.getFileName()), jar);
      }
    }
  }
}
