package org.qsweep.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qsweep.internal.foundation.text.Numbers;

/** How time and memory grow from 10^6 to 10^7 points with a criterion, in a heap of 2 GB. */
public final class ScaleFigures {
  private static final Pattern AFTER_COLLECTION = Pattern.compile("Pause Full.*->(\\d+)M\\(");
  private static final Pattern STAGE =
      Pattern.compile("\"Submission Time\":(\\d+),\"Completion Time\":(\\d+)");

  /** A formula that takes about a microsecond, so that nearly all the time is qsweep's own. */
  private static final String SPEC =
      """
      model: queue
      parameters: {service: {type: gamma, mean: 1, scv: $scv}}
      grid:
        servers: {from: 1, to: %s, step: 1}
        load: {from: 0.00099, to: 0.99, step: 0.00099}
        scv: {from: 0.04, to: 4, step: 0.04}
      methods: [sakasegawa]
      criteria: [{test: limit, metric: wait_mean, at_most: 0.1}]
      """;

  /** Seconds of one run, in all and outside Spark's stages. */
  private record Times(double all, double outside) {}

  private ScaleFigures() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Times fewer = measure(10);
    Times more = measure(100);
    Timings.atMost("time a point of 10^7, over that of 10^6", more.all() / fewer.all() / 10, 1.2);
    Timings.atMost("microseconds a point outside the stages, of 10^7", more.outside() / 10, 3);
    Timings.figure("the same for each point added", (more.outside() - fewer.outside()) / 9, "");
  }

  private static Times measure(int servers) throws IOException, InterruptedException {
    try (Commands commands = new Commands()) {
      Path collections = commands.freshFolder();
      Path events = Files.createDirectories(commands.freshFolder());
      Commands.Run run =
          commands.sweep(
              ("-Xmx2g -Xlog:gc:file=" + collections + " -Dspark.eventLog.dir=" + events)
                  + " -Dspark.eventLog.enabled=true -Dspark.eventLog.compress=false -Dspark.eventLog.rolling.enabled=false",
              commands.spec(SPEC.formatted(servers)),
              "local[2]");
      double heap =
          AFTER_COLLECTION
              .matcher(Files.readString(collections))
              .results()
              .mapToDouble(found -> Double.parseDouble(found.group(1)))
              .max()
              .orElse(Double.NaN);
      Times times = new Times(run.seconds(), run.seconds() - secondsInStages(events));
      String at = Numbers.count(servers * 100_000L) + " points: ";
      Timings.figure(at + "time", times.all(), "s");
      Timings.figure(at + "outside Spark's stages", times.outside(), "s");
      Timings.figure(at + "most heap in use after a full collection", heap, "MB");
      Timings.figure(at + "Parquet", Commands.megabytes(run.out(), ".parquet"), "MB");
      Timings.figure(at + "_work", Commands.megabytes(run.out().resolve("_work"), ""), "MB");
      return times;
    }
  }

  /** The time during which some stage ran, from Spark's event log. */
  private static double secondsInStages(Path events) throws IOException {
    List<long[]> stages = new ArrayList<>();
    try (Stream<Path> files = Files.list(events)) {
      for (Path file : files.filter(each -> !each.toString().endsWith(".crc")).toList()) {
        STAGE
            .matcher(Files.readString(file))
            .results()
            .forEach(
                found ->
                    stages.add(
                        new long[] {
                          Long.parseLong(found.group(1)), Long.parseLong(found.group(2))
                        }));
      }
    }
    stages.sort(Comparator.comparingLong(stage -> stage[0]));
    long covered = 0;
    long end = 0;
    for (long[] stage : stages) {
      covered += Math.max(0, stage[1] - Math.max(end, stage[0]));
      end = Math.max(end, stage[1]);
    }
    return covered / 1e3;
  }
}
