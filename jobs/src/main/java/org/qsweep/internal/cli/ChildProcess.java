package org.qsweep.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.qsweep.internal.foundation.lanes.VectorPath;
import org.qsweep.internal.run.spark.Sessions;

/** Runs a process that writes to our terminal and does not outlive us. */
final class ChildProcess {
  /**
   * The notes of the JVM and of other loggers than ours, and the frames under an exception that
   * ends {@code spark-submit}.
   */
  private static final Pattern NOISE =
      Pattern.compile("WARNING: |SLF4J: |log4j:WARN |\t(at |\\.\\.\\. )");

  private ChildProcess() {}

  /** Returns its exit status. */
  static int run(ProcessBuilder builder, Terminal terminal)
      throws IOException, InterruptedException {
    builder.environment().put("QSWEEP_PARENT", Long.toString(ProcessHandle.current().pid()));
    Process process = builder.redirectOutput(ProcessBuilder.Redirect.INHERIT).start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    try (InputStream in = new BufferedInputStream(process.getErrorStream())) {
      ByteArrayOutputStream piece = new ByteArrayOutputStream();
      for (int next = in.read(); next >= 0; next = in.read()) {
        piece.write(next);
        // A progress bar has no line ends, and is passed on as it comes.
        if (next == '\n' || (in.available() == 0 && piece.toString(UTF_8).startsWith("\r"))) {
          if (!NOISE.matcher(piece.toString(UTF_8)).lookingAt()) {
            piece.writeTo(terminal.err());
          }
          piece.reset();
        }
      }
      piece.writeTo(terminal.err());
    }
    return process.waitFor();
  }

  /**
   * This very {@code spark-submit} once more, with the Vector API, if it lacks that: a running JVM
   * cannot add the module, and Spark 3.5 does not. Only Linux tells a process its whole command.
   */
  static Optional<ProcessBuilder> withVectors() throws IOException {
    String module = "jdk.incubator.vector";
    Path own = Path.of("/proc/self/cmdline");
    if (VectorPath.isSwitchedOff()
        || ModuleLayer.boot().findModule(module).isPresent()
        || ModuleFinder.ofSystem().find(module).isEmpty()
        || !Files.isReadable(own)) {
      return Optional.empty();
    }
    String[] words = new String(Files.readAllBytes(own), UTF_8).split("\0", -1);
    List<String> command = new ArrayList<>(List.of(words).subList(0, words.length - 1));
    command.add(1, Sessions.VECTOR_MODULE);
    return Optional.of(new ProcessBuilder(command).redirectInput(ProcessBuilder.Redirect.INHERIT))
        .filter(again -> command.contains("org.apache.spark.deploy.SparkSubmit"));
  }

  /**
   * In a child, ends this JVM when the parent is killed, so that no unseen driver holds the folder.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // Halting cannot fail.
  static void followParent() {
    String parent = System.getenv("QSWEEP_PARENT");
    if (parent != null) {
      ProcessHandle.of(Long.parseLong(parent))
          .ifPresent(handle -> handle.onExit().thenRun(() -> Runtime.getRuntime().halt(1)));
    }
  }
}
