package org.qsweep.internal.cli;

import java.nio.file.Path;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.config.Configurator;
import org.qsweep.internal.run.store.ResultFolder;

/** Keeps Spark's and Hadoop's log off the screen: silent until a run has a file for it. */
final class Logs {
  static final String FILE = "qsweep.log";
  static final String SETTINGS = "log4j2.configurationFile";

  private Logs() {}

  /** Must come before any logging. Under plain {@code spark-submit}, the user's settings stand. */
  static void silence() {
    if (System.getProperty(SETTINGS) == null
        && System.getProperty("spark.submit.deployMode") == null) {
      System.setProperty(SETTINGS, "classpath:org/qsweep/conf/log4j2.properties");
      System.setProperty("qsweep.log.ours", "true");
    }
  }

  /** Logs into the result folder, or into a temporary file if that is not local. */
  static void start(ResultFolder folder, String runId) {
    if (Boolean.getBoolean("qsweep.log.ours")) {
      Path temporary = Path.of(System.getProperty("java.io.tmpdir"), "qsweep-" + runId + ".log");
      System.setProperty(
          FILE,
          folder.root().isLocal()
              ? folder.log().toString()
              : System.getProperty(FILE, temporary.toString()));
      System.setProperty("qsweep.log.level", "info");
      Configurator.reconfigure();
    }
  }

  /** Logs a fault if there is a log, and returns what to tell the user of it. */
  static String record(Throwable fault) {
    String file = System.getProperty(FILE);
    if (file == null) {
      return "";
    }
    LogManager.getLogger("qsweep").error("The run failed", fault);
    return "; finished work is kept, and the same command resumes (log: " + file + ")";
  }
}
