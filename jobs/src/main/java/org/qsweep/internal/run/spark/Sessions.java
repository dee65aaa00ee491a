package org.qsweep.internal.run.spark;

import org.apache.spark.SparkConf;
import org.qsweep.internal.foundation.lanes.VectorPath;
import org.qsweep.internal.run.store.Stores;

/** Starts Spark with the settings of {@code conf/}. */
public final class Sessions {
  /**
   * Lets a JVM use the vector path. It does not name the module, because a Java without it would
   * then refuse to start, and the user would not be told that the Java is too old.
   */
  public static final String VECTOR_MODULE = "--add-modules=ALL-SYSTEM";

  private Sessions() {}

  /** Whether {@code spark-submit} started this JVM, or a cluster did for it. */
  public static boolean isSubmitted() {
    return System.getProperty("SPARK_SUBMIT") != null
        || System.getProperty("spark.submit.deployMode") != null;
  }

  /** Whether a cluster started this JVM. Kubernetes starts it in client mode, with a mark. */
  public static boolean isInCluster() {
    return "cluster".equals(System.getProperty("spark.submit.deployMode"))
        || Boolean.getBoolean("spark.kubernetes.submitInDriver");
  }

  /** The settings of Spark inside this JVM, on loopback; {@code -Dspark.…} properties win. */
  public static SparkConf embedded(String master) {
    SparkConf settings = new SparkConf().setMaster(master).setIfMissing("spark.app.name", "qsweep");
    Stores.builtInDefaults().forEach(settings::setIfMissing);
    return settings;
  }

  /** The settings that {@code spark-submit} gave, with the vector path for the executors. */
  public static SparkConf submitted() {
    SparkConf settings =
        new SparkConf()
            .setIfMissing("spark.app.name", "qsweep")
            .set("spark.ui.showConsoleProgress", "false");
    String key = "spark.executor.extraJavaOptions";
    return settings.set(
        key,
        (VectorPath.isSwitchedOff() ? "-D" + VectorPath.PROPERTY + "=off " : VECTOR_MODULE + " ")
            + settings.get(key, ""));
  }
}
