package org.qsweep.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.util.ShutdownHookManager;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.run.spark.Progress;
import org.qsweep.internal.run.spark.Request;
import org.qsweep.internal.run.store.Claim;
import org.qsweep.internal.run.store.Location;
import org.qsweep.internal.run.store.Manifest;
import org.qsweep.internal.run.store.ResultFolder;

/**
 * The client of a run whose driver starts in the cluster. The request goes by way of the result
 * folder, and so does the order to stop, which is thus the same for every kind of cluster.
 */
final class ClusterRun {
  private static final long POLL_MILLIS = 500;

  /** The exit statuses of a process that Ctrl-C, a hang-up or a plain kill has ended. */
  private static final List<Integer> SIGNALLED = List.of(129, 130, 143);

  private final Terminal terminal;
  private final SubmitOptions options;
  private final Request request;
  private final Path log;
  private final ResultFolder folder;
  private final Location shipped;
  private boolean over;

  ClusterRun(Terminal terminal, SubmitOptions options, Request request, Path log) {
    this.terminal = terminal;
    this.options = options;
    this.log = log;
    this.folder = ResultFolder.at(request.out(), options.hadoop());
    this.request = request.at(folder);
    this.shipped = folder.shipped().child(request.runId());
  }

  /** Whether a request in this file has a client of this kind. */
  static boolean isShipped(Location request) {
    return request.url().matches(".*/_work/shipped/[^/]+/[^/]+");
  }

  /**
   * Returns the exit status; {@code submit} makes the process for the jars' URLs and the request.
   */
  int run(BiFunction<List<String>, Location, ProcessBuilder> submit)
      throws IOException, InterruptedException {
    folder.checkFor(
        Manifest.begun(Sweep.of(request.spec()), request.runId(), request.command()),
        request.overwrite());
    Location file = shipped.child(Submission.REQUEST);
    // Claimed for a moment, so that a folder in use is refused here and not in a distant log.
    Claim claim = Claim.take(folder, request.runId(), terminal.err()::println);
    try (claim) {
      folder.shipped().delete();
      file.write(request.toBytes());
    }
    // Hadoop's own hook closes the file systems, so ours must be one of its kind, and come first.
    Runnable hook = this::interrupted;
    ShutdownHookManager.get().addShutdownHook(hook, FileSystem.SHUTDOWN_HOOK_PRIORITY + 1);
    List<Path> jars = Jars.of(options, request.out());
    boolean served =
        options.waits()
            && options.master().startsWith("spark:")
            && request.out().startsWith("s3a:")
            && Jars.includeConnector(jars);
    try (JarServer server = served ? new JarServer(jars, options.master()) : null) {
      ProcessBuilder builder = submit.apply(server == null ? ship(jars) : server.urls(), file);
      Process process =
          builder
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
              .start();
      try {
        return follow(process);
      } finally {
        process.destroy();
      }
    } finally {
      end();
    }
  }

  /** YARN takes jars from this machine; the others fetch them from the folder. */
  private List<String> ship(List<Path> jars) throws IOException {
    if (options.master().equals("yarn")) {
      return Jars.urls(jars);
    }
    List<String> urls = new ArrayList<>();
    for (Path jar : jars) {
      Location copy = shipped.child(jar.getFileName().toString());
      try (OutputStream out = copy.create()) {
        Files.copy(jar, out);
      }
      String url = copy.path().toUri().toString();
      // Kubernetes would upload a file: somewhere. local: says that the pods have it at that path.
      urls.add(options.inPod() ? url.replaceFirst("^file:/+", "local:///") : url);
    }
    return urls;
  }

  private int follow(Process process) throws IOException, InterruptedException {
    boolean waits = options.waits();
    ClusterLog watch;
    try (Progress progress = new Progress(terminal.err(), terminal.interactive())) {
      watch = new ClusterLog(shipped, log, progress);
      progress.notice(
          "submitting; the driver runs in the cluster" + (waits ? ", and Ctrl-C stops it" : ""));
      progress.phase("waiting for the cluster to start the driver");
      boolean alive;
      do {
        alive = !process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
        watch.look();
        if (!alive && SIGNALLED.contains(process.exitValue())) {
          interrupted();
          return 1;
        } else if (!alive && process.exitValue() == 0 && !waits) {
          leave();
          progress.notice(
              "submitted; the sweep is done when the manifest in " + folder.root() + " says so");
          return 0;
        }
        Thread.sleep(alive || watch.isSettled() ? 0 : POLL_MILLIS);
        // A driver may outlive the spark-submit that has lost sight of it.
      } while (!watch.isSettled() && (alive || watch.isAlive()));
    }
    Optional<Manifest> finished = folder.finishedBy(request.runId());
    if (finished.isPresent()) {
      leave();
      shipped.delete();
      return RunSummary.print(terminal, folder, finished.get());
    }
    terminal.error(
        watch.fault()
            + (watch.status() == Main.BAD_INPUT
                ? ""
                : "; finished work is kept, and the same command resumes (log: " + log + ")"));
    return watch.status();
  }

  private synchronized void leave() {
    over = true;
  }

  /** Sees to it that nothing of this run goes on or starts later. Returns whether that was news. */
  private synchronized boolean end() throws IOException {
    if (over) {
      return false;
    }
    over = true;
    Claim.revoke(folder, request.runId());
    shipped.delete();
    return true;
  }

  private synchronized void interrupted() {
    String erase = terminal.interactive() ? "\r\033[K" : "";
    try {
      if (end()) {
        terminal.err().print(erase);
        terminal.error(
            "stopped; the driver ends within seconds, or as soon as it starts. Resume with: "
                + request.command());
      }
    } catch (IOException e) {
      terminal.err().print(erase);
      terminal.error(
          "the driver could not be told to stop ("
              + ErrorMessages.describe(e)
              + "); stop the application with the cluster's own tools");
    }
  }
}
