package org.qsweep.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.run.spark.Driver;
import org.qsweep.internal.run.spark.Progress;
import org.qsweep.internal.run.spark.Request;
import org.qsweep.internal.run.spark.Sessions;
import org.qsweep.internal.run.store.Claim;
import org.qsweep.internal.run.store.Location;
import org.qsweep.internal.run.store.Manifest;
import org.qsweep.internal.run.store.Stores;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/**
 * The driver's side of a run. {@link Submission} has {@code spark-submit} start it on a checked
 * request.
 */
@Command(hidden = true)
final class DriverCommand implements Callable<Integer> {
  static final String NAME = "submitted-driver";

  private final Terminal terminal;

  @Parameters(index = "0")
  private String requestUrl;

  DriverCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Location file =
        Location.of(
            new String(HexFormat.of().parseHex(requestUrl), UTF_8),
            Stores.settings(System.getProperties()));
    if (!ClusterRun.isShipped(file)) {
      ChildProcess.followParent();
      return drive(terminal, Request.fromBytes(file.read()), "");
    }
    if (!file.exists()) {
      terminal.error(
          file
              + " is not there: the run was stopped, or its folder is not shared with this machine");
      return 0;
    }
    return reporting(file);
  }

  /** A cluster starts a driver again unless it exits with 0. The client reads the true outcome. */
  private int reporting(Location file) throws IOException {
    try (Progress progress = new Progress(terminal.err(), false)) {
      StatusReporter reporter = new StatusReporter(file, Request.newId(), progress);
      reporter.start();
      try {
        drive(terminal, Request.fromBytes(file.read()), "", progress, reporter::started);
        reporter.end(0, "");
      } catch (Claim.Lost e) {
        terminal.error(ErrorMessages.describe(e));
        reporter.end(1, ErrorMessages.describe(e));
      } catch (Exception | Error e) { // Spark throws a checked exception that it does not declare.
        reporter.end(ErrorMessages.status(e), ErrorMessages.describe(e));
        throw e;
      }
      return 0;
    }
  }

  /** Runs a sweep with its driver in this JVM, prints the summary, and returns the exit status. */
  static int drive(Terminal terminal, Request request, String embeddedMaster) throws IOException {
    Progress progress = new Progress(terminal.err(), terminal.interactive());
    return drive(terminal, request, embeddedMaster, progress, spark -> {});
  }

  private static int drive(
      Terminal terminal,
      Request request,
      String embeddedMaster,
      Progress progress,
      Consumer<JavaSparkContext> onStart)
      throws IOException {
    AtomicReference<@Nullable JavaSparkContext> started = new AtomicReference<>();
    Driver driver;
    Manifest manifest;
    try (progress) {
      driver = new Driver(request, Stores.settings(System.getProperties()), progress);
      manifest =
          driver.run(
              () -> {
                Logs.start(driver.folder(), request.runId());
                SparkConf settings =
                    Sessions.isSubmitted()
                        ? Sessions.submitted()
                        : Sessions.embedded(embeddedMaster);
                JavaSparkContext spark = new JavaSparkContext(settings);
                started.set(spark);
                onStart.accept(spark);
                return spark;
              });
    } finally {
      Optional.ofNullable(started.get()).ifPresent(JavaSparkContext::stop);
    }
    return RunSummary.print(terminal, driver.folder(), manifest);
  }
}
