package org.qsweep.internal.read.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.qsweep.testing.Cli;

/**
 * Runs each row of the table of tools on a log in that tool's form. In every log, requests arrive 2
 * s apart, and those that are served take 1, 5 and 2 s.
 */
class ToolsTest {
  private static final Path LOGS = Cli.HOME.resolve("jobs/src/test/resources/tool-logs");

  /** In the order of the table. */
  private static final List<String> FILES =
      List.of(
          "jmeter.jtl",
          "k6.csv",
          "k6.jsonl",
          "ab.tsv",
          "gatling-numbered.log",
          "gatling.log",
          "sacct.txt",
          "jobs.swf",
          "nginx-timed.log",
          "nginx.log",
          "envoy.log",
          "alb.log");

  @TempDir Path folder;

  static IntStream rows() {
    return IntStream.range(0, Tool.ALL.size());
  }

  @ParameterizedTest
  @MethodSource("rows")
  void theKeysGiveTheTimesAndTheArrivals(int row) {
    Tool tool = Tool.ALL.get(row);
    Path log = LOGS.resolve(FILES.get(row));
    if (tool.keys("times").isPresent()) {
      MeasuredTimes times = Logs.measured(log, tool.keys("times").get());
      assertThat(times.sample().times()).containsExactlyInAnyOrder(1, 5, 2);
      assertThat(times.seconds()).isTrue();
      assertThat(times.warnings(false)).isEmpty();
    }
    MeasuredTimes gaps = Logs.measured(log, tool.keys("arrivals").orElseThrow());
    assertThat(gaps.sample().times()).hasSizeGreaterThan(1).containsOnly(2);
    assertThat(gaps.seconds()).isTrue();
  }

  @ParameterizedTest
  @MethodSource("rows")
  void inspectAndTheRefusalsGiveKeysThatWork(int row) {
    Tool tool = Tool.ALL.get(row);
    Path log = LOGS.resolve(FILES.get(row));
    String out = Cli.run("inspect", log).succeeded().out();
    assertThat(out).contains("a log of " + tool.name() + ":");
    String flags =
        out.lines().filter(line -> line.startsWith("  arrivals ")).findFirst().orElseThrow();
    Object[] command =
        Stream.concat(
                Stream.of("inspect", log),
                Stream.of(flags.replace("'", "").strip().split(" +")).skip(1))
            .toArray();
    assertThat(Cli.run(command).succeeded().out()).containsPattern("min, max +2 s, 2 s");
    assertThatThrownBy(() -> Logs.read(log, "column: nothing"))
        .hasMessageContaining(tool.keys("arrivals").orElseThrow());
  }

  @Test
  void theManualHasTheTable() throws IOException {
    String table =
        Tool.ALL.stream()
            .map(
                tool ->
                    "| %s | %s | `%s` |\n"
                        .formatted(
                            tool.row().get("name"),
                            tool.keys("times").map(keys -> "`" + keys + "`").orElse("not logged"),
                            tool.keys("arrivals").orElseThrow()))
            .collect(Collectors.joining());
    assertThat(Files.readString(Cli.HOME.resolve("docs/reference/logs.md")))
        .contains("| --- |\n" + table + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          jmeter.jtl      @ column: elapsed @ (column label is login-0, login-1); drop them with except: {label: "*-*"}
          k6.csv          @ column: timestamp, timestamps: true, rows: {metric_name: http_reqs} @ minus: {column: metric_value
          k6.jsonl        @ column: data.time, timestamps: true, rows: {metric: http_reqs, type: Point} @ stamped when it ends
          ab.tsv          @ column: seconds, timestamps: true @ whole seconds
          gatling.log     @ column: 5, timestamps: true, rows: {1: REQUEST} @ stamped when it ends
          gatling.log     @ column: 4, timestamps: true, skip_unreadable: true @ is RUN, USER
          sacct.txt       @ column: Elapsed @ 700.batch, 700.extern
          nginx-timed.log @ timestamps: true @ minus: {column: 10
          nginx.log       @ timestamps: true @ $request_time
          alb.log         @ column: 2, timestamps: true @ column: 22
          """)
  void warnsOfWhatIsEasilyMisread(String file, String keys, String warning) {
    assertThat(Logs.measured(LOGS.resolve(file), keys).warnings(false))
        .anyMatch(line -> line.contains(warning));
  }

  @Test
  void aHyphenInALabelIsNoSubSample() {
    Path log =
        Cli.write(
            folder.resolve("r.jtl"),
            "timeStamp,elapsed,label\n1772442000000,5,add-item\n1772442000900,7,step-1\n1772442001000,9,home\n");
    assertThat(Logs.measured(log, "column: elapsed").warnings(false)).isEmpty();
    assertThat(Logs.measured(log, "column: elapsed, except: {label: '*-*'}").warnings(false))
        .singleElement()
        .asString()
        .contains("also drops the rows whose label is add-item");
  }
}
