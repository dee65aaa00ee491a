package org.qsweep.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.qsweep.input.Value;

/** Times whole processes, which work in a folder that is deleted at the end. */
final class Commands implements AutoCloseable {
  static final Path HOME = Path.of(System.getProperty("qsweep.home"));

  private final Path scratch = Files.createTempDirectory("qsweep-bench");
  private int folders;

  /** A finished sweep. */
  record Run(Path out, double seconds) {
    double manifest(String section, String key) throws IOException {
      return Value.parse(Files.readString(out.resolve("manifest.json")), "manifest")
          .get(section)
          .get(key)
          .number();
    }
  }

  Commands() throws IOException {}

  Path freshFolder() {
    return scratch.resolve("out-" + folders++);
  }

  Path spec(String text) throws IOException {
    return Files.writeString(scratch.resolve("spec-" + folders++ + ".yaml"), text);
  }

  Run sweep(String javaOptions, Path spec, String master) throws IOException, InterruptedException {
    Path out = freshFolder();
    return new Run(
        out,
        seconds(
            javaOptions,
            HOME.resolve("submit/qsweep"),
            "run",
            spec,
            "--out",
            out,
            "--master",
            master));
  }

  /** The user and system time of a command that must succeed, with that of its children. */
  double cpuSeconds(String javaOptions, Object... command)
      throws IOException, InterruptedException {
    seconds(
        javaOptions,
        Stream.concat(
                Stream.of("bash", "-c", "LC_NUMERIC=C TIMEFORMAT='%U %S'; time \"$@\"", "bash"),
                Stream.of(command))
            .toArray());
    List<String> lines = Files.readAllLines(scratch.resolve("log"));
    return Stream.of(lines.get(lines.size() - 1).split(" ", -1))
        .mapToDouble(Double::parseDouble)
        .sum();
  }

  /** The size of the files under a folder whose names have this ending. */
  static double megabytes(Path folder, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
              .mapToLong(file -> file.toFile().length())
              .sum()
          / 1e6;
    }
  }

  /** The wall time of a command that must succeed. */
  double seconds(String javaOptions, Object... command) throws IOException, InterruptedException {
    Path log = scratch.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(Stream.of(command).map(Object::toString).toList())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "QSWEEP_JAVA_OPTS",
                javaOptions,
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME",
                "localhost"));
    long start = System.nanoTime();
    if (builder.start().waitFor() != 0) {
      throw new IOException(Files.readString(log));
    }
    return (System.nanoTime() - start) / 1e9;
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> all = Files.walk(scratch)) {
      for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(each);
      }
    }
  }
}
