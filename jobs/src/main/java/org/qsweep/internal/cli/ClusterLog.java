package org.qsweep.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qsweep.internal.run.spark.Progress;
import org.qsweep.internal.run.store.Location;

/** Shows what {@code spark-submit} and the drivers of a run in the cluster have to say. */
final class ClusterLog {
  /** A supervised driver is started again for ever, whatever it died of. */
  private static final int MOST_FAULTS = 3;

  private static final long SILENT_SECONDS = 10;
  private static final long LATE_MINUTES = 3;

  /** What YARN, a standalone master and Kubernetes put in the log of {@code spark-submit}. */
  private static final List<Map.Entry<String, Pattern>> NEWS =
      List.of(
          Map.entry(
              "application: ",
              Pattern.compile(
                  "(?:Submitted application|successfully submitted as|submission ID) ([\\w.:-]*\\w)")),
          Map.entry("tracking address: ", Pattern.compile("tracking URL: (http\\S+)")),
          Map.entry("the driver runs on ", Pattern.compile("Driver running on (.+)")));

  private static final Pattern COMPLAINT =
      Pattern.compile(
          "(?:^Exception in thread \"main\" |^Error(?:: | occurred )|Exception from cluster was: |Application diagnostics message: )(?:[\\w.$]+(?:Exception|Error): )*(.+)");

  private final Location shipped;
  private final Path log;
  private final Progress progress;
  private final NavigableMap<String, DriverStatus> drivers = new TreeMap<>();
  private final Set<String> said = new HashSet<>();
  private final long started = System.nanoTime();
  private long logRead;
  private long heard;
  private String complaint = "";
  private String phase = "";
  private volatile double share = Double.NaN;

  ClusterLog(Location shipped, Path log, Progress progress) {
    this.shipped = shipped;
    this.log = log;
    this.progress = progress;
  }

  /** Shows what is new. */
  void look() throws IOException {
    readLog();
    try {
      for (Location file : shipped.children()) {
        DriverStatus last = drivers.get(file.name());
        if (file.name().endsWith(DriverStatus.SUFFIX)
            && (last == null || last.status() == DriverStatus.RUNNING)) {
          DriverStatus.read(file)
              .filter(now -> last == null || now.serial() != last.serial())
              .ifPresent(now -> take(file.name(), now));
        }
      }
    } catch (IOException e) {
      // The run does not need this machine, and the next look may get through.
    }
    if (drivers.isEmpty() && System.nanoTime() - started > TimeUnit.MINUTES.toNanos(LATE_MINUTES)) {
      say(
          "",
          "no driver has reached the result folder yet; unless it is queued, see its log on the cluster");
    }
  }

  private void readLog() throws IOException {
    try (InputStream in = Files.newInputStream(log)) {
      in.skipNBytes(logRead);
      byte[] bytes = in.readAllBytes();
      int whole = bytes.length;
      while (whole > 0 && bytes[whole - 1] != '\n') {
        whole--;
      }
      logRead += whole;
      new String(bytes, 0, whole, UTF_8).lines().forEach(this::take);
    }
  }

  private void take(String line) {
    for (Map.Entry<String, Pattern> kind : NEWS) {
      Matcher found = kind.getValue().matcher(line);
      if (found.find()) {
        say("", kind.getKey() + found.group(1));
      }
    }
    Matcher found = COMPLAINT.matcher(line);
    if (complaint.isEmpty() && found.find()) {
      complaint = found.group(1);
    }
  }

  private void take(String driver, DriverStatus now) {
    if (!drivers.isEmpty() && !drivers.containsKey(driver)) {
      NavigableMap<String, DriverStatus> before = drivers.headMap(driver, false);
      String why = before.isEmpty() ? "" : before.lastEntry().getValue().fault();
      say(
          driver,
          "the cluster has started the driver again" + (why.isEmpty() ? "" : ", after: " + why));
    }
    drivers.put(driver, now);
    heard = System.nanoTime();
    if (!now.application().isEmpty()) {
      say("", "Spark application: " + now.application());
    }
    now.progress().notices().forEach(notice -> say("", notice));
    if (driver.equals(drivers.lastKey()) && !now.progress().phase().isEmpty()) {
      if (!phase.equals(driver + now.progress().phase())) {
        phase = driver + now.progress().phase();
        progress.phase(now.progress().phase(), () -> share);
      }
      share = now.progress().share();
    }
  }

  private void say(String key, String text) {
    if (said.add(key + text)) {
      progress.notice(text);
    }
  }

  private Optional<DriverStatus> last() {
    return Optional.ofNullable(drivers.lastEntry()).map(Map.Entry::getValue);
  }

  /** Whether a driver is at work and has said so lately. */
  boolean isAlive() {
    return last().filter(each -> each.status() == DriverStatus.RUNNING).isPresent()
        && System.nanoTime() - heard < TimeUnit.SECONDS.toNanos(SILENT_SECONDS);
  }

  /** Whether the run is done, or has failed in a way that another driver would not mend. */
  boolean isSettled() {
    return drivers.values().stream()
            .anyMatch(each -> each.status() == 0 || each.status() == Main.BAD_INPUT)
        || drivers.values().stream().filter(each -> each.status() > 0).count() >= MOST_FAULTS;
  }

  /** The exit status of a run that has not finished. */
  int status() {
    return Math.max(1, last().map(DriverStatus::status).orElse(1));
  }

  /** Why it has not. */
  String fault() {
    String told = last().map(DriverStatus::fault).orElse("");
    if (!told.isEmpty()) {
      return status() == Main.BAD_INPUT ? told : "the driver failed: " + told;
    }
    String cause = complaint.isEmpty() ? "; see its log on the cluster" : ": " + complaint;
    return (!drivers.isEmpty()
            ? "the driver ended before the sweep did"
            : "no driver has reached the result folder")
        + cause;
  }
}
