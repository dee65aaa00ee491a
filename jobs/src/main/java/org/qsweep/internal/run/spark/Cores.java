package org.qsweep.internal.run.spark;

import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;

/** How many tasks a run can have under way. */
final class Cores {
  /** A limit for dynamic allocation may be a mere formality, and work cut for it would be dust. */
  private static final int MOST_DYNAMIC = 1024;

  private Cores() {}

  /** Those that it has or has asked for; executors may still be starting. */
  static int expected(JavaSparkContext spark) {
    SparkConf settings = spark.getConf();
    long each = settings.getInt("spark.executor.cores", 1);
    long dynamic =
        settings.getBoolean("spark.dynamicAllocation.enabled", false)
            ? Math.min(
                MOST_DYNAMIC, each * settings.getInt("spark.dynamicAllocation.maxExecutors", 0))
            : 0;
    long asked =
        Math.max(
            Math.max(dynamic, settings.getInt("spark.cores.max", 0)),
            each * settings.getInt("spark.executor.instances", 0));
    return (int) Math.max(spark.defaultParallelism(), spark.isLocal() ? 0 : asked);
  }

  /** Those of the executors that it has now. */
  static int granted(JavaSparkContext spark) {
    SparkContext context = spark.sc();
    try {
      return context.maxNumConcurrentTasks(
              context.resourceProfileManager().defaultResourceProfile())
          * spark.getConf().getInt("spark.task.cpus", 1);
    } catch (LinkageError e) {
      // Spark has no public way to ask. This is the same, unless it is set or below 2.
      return spark.defaultParallelism();
    }
  }
}
