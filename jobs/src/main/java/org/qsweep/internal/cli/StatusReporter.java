package org.qsweep.internal.cli;

import java.io.IOException;
import org.apache.logging.log4j.LogManager;
import org.apache.spark.api.java.JavaSparkContext;
import org.qsweep.internal.run.spark.Progress;
import org.qsweep.internal.run.store.Location;

/** In a driver in the cluster, keeps its {@link DriverStatus} up to date. */
final class StatusReporter {
  private static final long MILLIS = 2_000;

  private final Location request;
  private final Location file;
  private final Progress progress;
  private volatile String application = "";
  private long serial;
  private boolean ended;

  StatusReporter(Location request, String attempt, Progress progress) {
    this.request = request;
    this.file = request.parent().child(attempt + DriverStatus.SUFFIX);
    this.progress = progress;
  }

  void start() {
    Thread thread = new Thread(this::keepPosting, "qsweep-bulletin");
    thread.setDaemon(true);
    thread.start();
  }

  void started(JavaSparkContext spark) {
    scala.Option<String> address = spark.sc().uiWebUrl();
    application = spark.sc().applicationId() + (address.isDefined() ? ", " + address.get() : "");
  }

  /** The last word. */
  void end(int status, String fault) {
    post(status, fault);
  }

  private void keepPosting() {
    try {
      while (post(DriverStatus.RUNNING, "")) {
        Thread.sleep(MILLIS);
      }
    } catch (InterruptedException e) {
      // The JVM is ending.
    }
  }

  private synchronized boolean post(int status, String fault) {
    try {
      // With the request gone nobody listens, and nobody would clear the file away.
      if (!ended && request.exists()) {
        new DriverStatus(serial++, application, status, fault, progress.state()).write(file);
      }
    } catch (IOException | RuntimeException e) {
      LogManager.getLogger("qsweep").warn("The client could not be told of the progress", e);
    }
    ended |= status != DriverStatus.RUNNING;
    return !ended;
  }
}
