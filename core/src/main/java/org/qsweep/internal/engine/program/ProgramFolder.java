package org.qsweep.internal.engine.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.qsweep.internal.engine.measure.Key;
import org.qsweep.internal.foundation.text.Numbers;

/**
 * A temporary folder with a program's files, in which one thread runs it. Runs that overlap in time
 * never share a folder, so a program may write scratch files under fixed names.
 */
public final class ProgramFolder implements AutoCloseable {
  private static final int MOST_OUTPUT_MEGABYTES = 16;
  private static final long POLL_MILLIS = 50;
  private static final int POLLS_BETWEEN_LOOKS = 10;

  /** How much of the end of the output is searched for the last line. */
  private static final int LONGEST_RESULT = 1 << 20;

  private static final int ERROR_BYTES = 1000;
  private static final int ERROR_LINES = 5;

  private final Program program;
  private final Path root;
  private final Path start;

  /** Files take the output, since a pipe can be held open by a process that was left behind. */
  private final File out;

  private final File err;

  /** Writes the program's files. */
  public ProgramFolder(Program program) throws IOException {
    this.program = program;
    root = Files.createTempDirectory("qsweep-program").toAbsolutePath();
    start = Files.createDirectory(root.resolve("files"));
    out = root.resolve("out").toFile();
    err = root.resolve("err").toFile();
    for (ShippedFile file : program.files()) {
      Path path = start.resolve(file.path());
      Files.createDirectories(path.getParent());
      Files.write(path, file.bytes()).toFile().setExecutable(true);
    }
  }

  /**
   * Runs a command with no shell and no input, and returns what it reported.
   *
   * @param metrics the names of which it must report one at least
   * @throws CancellationException if the test says so, or the thread is interrupted
   */
  public Map<Key, Double> run(List<String> command, List<String> metrics, BooleanSupplier cancelled)
      throws IOException, ProgramFailure {
    List<String> words = new ArrayList<>(command);
    program.files().stream()
        .filter(file -> file.path().equals(command.get(0).replaceFirst("^\\./", "")))
        .forEach(file -> words.set(0, start.resolve(file.path()).toString()));
    try {
      await(words, cancelled);
      return ProgramOutput.read(last(out, LONGEST_RESULT, 1), metrics);
    } catch (ProgramFailure e) {
      String errors = last(err, ERROR_BYTES, ERROR_LINES);
      // The folder's name differs from run to run, and a stored message must not.
      throw new ProgramFailure(
          (e.getMessage() + (errors.isEmpty() ? "" : "; its error output ends: " + errors))
              .replace(start + File.separator, "")
              .replaceAll("\\p{Cntrl}", " "));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }

  private void await(List<String> words, BooleanSupplier cancelled)
      throws IOException, InterruptedException, ProgramFailure {
    long begun = System.nanoTime();
    try (ProcessTree tree = start(words)) {
      tree.root().getOutputStream().close();
      boolean ended = false;
      for (long polls = 1; !ended; polls++) {
        ended = tree.root().waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (cancelled.getAsBoolean() || ProcessTree.isExiting()) {
          throw new CancellationException("the task was cancelled");
        } else if (out.length() + err.length() > (long) MOST_OUTPUT_MEGABYTES << 20) {
          throw new ProgramFailure(
              "it printed more than the maximum of " + MOST_OUTPUT_MEGABYTES + " MB");
        } else if (!ended && (System.nanoTime() - begun) / 1e9 > program.timeout()) {
          throw new ProgramFailure(
              "it was killed at its timeout of " + Numbers.rounded(program.timeout(), 6) + " s");
        } else if (!ended && polls % POLLS_BETWEEN_LOOKS == 0) {
          tree.look();
        }
      }
      if (tree.root().exitValue() != 0) {
        throw new ProgramFailure("it ended with exit status " + tree.root().exitValue());
      }
    }
  }

  private ProcessTree start(List<String> words)
      throws IOException, InterruptedException, ProgramFailure {
    // A process that an earlier run left behind may still write to the old files.
    Files.deleteIfExists(out.toPath());
    Files.deleteIfExists(err.toPath());
    try {
      return new ProcessTree(
          new ProcessBuilder(words)
              .directory(start.toFile())
              .redirectOutput(out)
              .redirectError(err));
    } catch (IOException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new ProgramFailure(
          "'"
              + words.get(0)
              + "' cannot be started ("
              + String.valueOf(cause.getMessage()).strip()
              + "); it must be installed on every executor, or be among the program's files");
    }
  }

  /** The last lines of a file that are not blank, joined on one line. */
  private static String last(File file, int bytes, int count) throws IOException {
    if (!file.exists()) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file.toPath())) {
      in.skipNBytes(Math.max(0, file.length() - bytes));
      List<String> lines =
          new String(in.readNBytes(bytes), UTF_8)
              .lines()
              .map(String::strip)
              .filter(line -> !line.isEmpty())
              .toList();
      return String.join(" | ", lines.subList(Math.max(0, lines.size() - count), lines.size()));
    }
  }

  /** Deletes the folder, as far as the program has left that possible. */
  @Override
  public void close() {
    delete(root.toFile());
  }

  private static void delete(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (children != null) {
      Stream.of(children).forEach(ProgramFolder::delete);
    }
    file.delete();
  }
}
