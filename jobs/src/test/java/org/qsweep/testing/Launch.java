package org.qsweep.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A program in a process of its own, with its output in files. */
public final class Launch implements AutoCloseable {
  public static final Path QSWEEP = Cli.HOME.resolve("submit/qsweep");
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private final Path out;
  private final Path err;
  private final Process process;

  /** Starts a command in a folder. */
  public Launch(Path folder, Map<String, ?> environment, Object... command) throws IOException {
    out = Files.createTempFile(folder, "launch", ".out");
    err = Files.createTempFile(folder, "launch", ".err");
    ProcessBuilder builder =
        new ProcessBuilder(Stream.of(command).map(Object::toString).toList())
            .directory(folder.toFile());
    // A test reaches only what it has set up itself.
    builder
        .environment()
        .keySet()
        .removeIf(
            name ->
                name.matches(
                    "AWS_.*|KUBE.*|SPARK_(HOME|DIST_CLASSPATH)|(SPARK|HADOOP|YARN)_CONF_DIR"));
    environment.forEach((name, value) -> builder.environment().put(name, value.toString()));
    process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
  }

  /** Runs a command to its end. */
  public static Cli run(Path folder, Map<String, ?> environment, Object... command)
      throws Exception {
    try (Launch launch = new Launch(folder, environment, command)) {
      return launch.finish();
    }
  }

  public Cli finish() throws Exception {
    assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
        .as("ends: " + Files.readString(err))
        .isTrue();
    return new Cli(process.exitValue(), output(), Files.readString(err));
  }

  public ProcessHandle handle() {
    return process.toHandle();
  }

  public String errors() throws IOException {
    return Files.readString(err);
  }

  public String output() throws IOException {
    return Files.readString(out);
  }

  /** Waits for something that must happen while the program runs. */
  public void await(Callable<Boolean> condition) throws Exception {
    Instant limit = Instant.now().plus(PATIENCE);
    while (!condition.call()) {
      assertThat(process.isAlive() && Instant.now().isBefore(limit))
          .as("still runs: " + Files.readString(err))
          .isTrue();
      Thread.sleep(50);
    }
  }

  /** Something to do again and again. */
  public interface Chore {
    void run() throws Exception;
  }

  /** Does a chore until the program has ended. */
  public void awaitEnd(Chore chore) throws Exception {
    Instant limit = Instant.now().plus(PATIENCE);
    while (process.isAlive()) {
      assertThat(Instant.now()).as("ends: " + errors()).isBefore(limit);
      chore.run();
    }
  }

  /** Sends SIGKILL, if the program still runs. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
