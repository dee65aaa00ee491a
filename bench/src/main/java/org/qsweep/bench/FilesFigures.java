package org.qsweep.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.zip.GZIPOutputStream;
import org.qsweep.internal.foundation.text.Numbers;

/** How long {@code plan} takes over a large file of times, in a heap of 512 MB. */
public final class FilesFigures {
  private static final int ROWS = 10_000_000;
  private static final long EPOCH = 1_772_442_000_000L;

  private FilesFigures() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    SplittableRandom random = new SplittableRandom(1);
    IntFunction<String> log =
        i ->
            EPOCH
                + 7L * i
                + random.nextInt(20)
                + ","
                + random.nextInt(1, 999)
                + (i % 9 == 0 ? ",login" : ",find");
    String header = "timeStamp,elapsed,label";
    String elapsed = "column: elapsed, unit: ms, rows: {label: find}";
    try (Commands commands = new Commands()) {
      Path file = commands.freshFolder();
      write(Files.newOutputStream(file), header, ROWS / 10, log);
      double fewer = plan(commands, file, elapsed);
      write(Files.newOutputStream(file), header, ROWS, log);
      double more = plan(commands, file, elapsed);
      Timings.atMost("10^7 rows of a load test: seconds for its times", more, 15);
      Timings.atMost("the same, over 10^6 rows", more / fewer, 10);
      Timings.figure(
          "the same, over a bare loop of readLine, split and parseDouble", more / bare(file), "");
      Timings.atMost(
          "seconds for its gaps, replayed",
          plan(commands, file, "timestamps: true, unit: ms, replay: true"),
          15);
      write(
          new GZIPOutputStream(Files.newOutputStream(file)),
          "at",
          ROWS,
          i -> Instant.ofEpochMilli(EPOCH + 70L * i + random.nextInt(90)).toString());
      Timings.atMost(
          "seconds for 10^7 ISO timestamps in gzip", plan(commands, file, "timestamps: true"), 15);
      write(
          Files.newOutputStream(file), "time", ROWS, i -> Numbers.exact(random.nextExponential()));
      Timings.atMost("seconds for 10^7 distinct times of 17 digits", plan(commands, file, ""), 15);
    }
  }

  private static void write(OutputStream bytes, String header, int rows, IntFunction<String> row)
      throws IOException {
    try (Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), 1 << 16)) {
      out.write(header);
      for (int i = 0; i < rows; i++) {
        out.append('\n').write(row.apply(i));
      }
    }
  }

  private static double plan(Commands commands, Path file, String keys)
      throws IOException, InterruptedException {
    Path spec =
        commands.spec(
            "{model: queue, methods: [simulation], parameters: {load: 0.5, service: {type: empirical, file: '%s', %s}}}"
                .formatted(file, keys));
    return commands.seconds("-Xmx512m", Commands.HOME.resolve("submit/qsweep"), "plan", spec);
  }

  private static double bare(Path file) throws IOException {
    long start = System.nanoTime();
    try (BufferedReader in = Files.newBufferedReader(file)) {
      if (in.lines().skip(1).mapToDouble(line -> Double.parseDouble(line.split(",", -1)[1])).sum()
          <= 0) {
        throw new IOException("no time was read");
      }
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
