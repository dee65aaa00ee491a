package org.qsweep.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.qsweep.internal.run.spark.Progress;
import org.qsweep.internal.run.store.Location;

/**
 * What a driver in the cluster tells the client that waits for it. It is a file beside the request,
 * since the result folder is the one thing that both are sure to reach.
 *
 * @param serial grows with each bulletin of a driver, which shows that it lives
 * @param application its id and address, or empty while Spark starts
 * @param status the exit status that the run deserves, or {@link #RUNNING}
 * @param fault why the driver failed, or empty
 */
record DriverStatus(
    long serial, String application, int status, String fault, Progress.State progress) {
  static final int RUNNING = -1;
  static final String SUFFIX = ".bulletin";

  private static final String END = "end of bulletin";
  private static final int FIXED_LINES = 6;

  void write(Location file) throws IOException {
    List<Object> lines =
        new ArrayList<>(
            List.of(serial, application, status, fault, progress.phase(), progress.share()));
    lines.addAll(progress.notices());
    StringBuilder text = new StringBuilder();
    lines.forEach(line -> text.append(line.toString().replaceAll("\\R", " ")).append('\n'));
    file.write(text.append(END).toString().getBytes(UTF_8));
  }

  /** Nothing, if the driver is just replacing the file. */
  static Optional<DriverStatus> read(Location file) throws IOException {
    try {
      List<String> lines = new String(file.read(), UTF_8).lines().toList();
      if (lines.size() <= FIXED_LINES || !lines.get(lines.size() - 1).equals(END)) {
        return Optional.empty();
      }
      return Optional.of(
          new DriverStatus(
              Long.parseLong(lines.get(0)),
              lines.get(1),
              Integer.parseInt(lines.get(2)),
              lines.get(3),
              new Progress.State(
                  lines.get(4),
                  Double.parseDouble(lines.get(5)),
                  lines.subList(FIXED_LINES, lines.size() - 1))));
    } catch (FileNotFoundException | NumberFormatException e) {
      return Optional.empty();
    }
  }
}
