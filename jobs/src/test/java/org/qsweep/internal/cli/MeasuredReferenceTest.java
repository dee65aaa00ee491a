package org.qsweep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.internal.engine.measure.Key;
import org.qsweep.internal.engine.statistics.Interval;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.work.Scheduler;
import org.qsweep.internal.read.spec.SpecFile;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Duck;

/** A file of results as the reference. */
class MeasuredReferenceTest {
  /** M/M/1 with a mean service of 50 ms has a mean response of 50 ms / (1 − load). */
  private static final String QUEUE =
      """
      model: queue
      parameters: {service: {type: exponential, mean: 50ms}}
      measured: {file: test.csv, columns: {response_mean: Latency}, unit: ms}
      methods: [exact]
      """;

  @TempDir Path folder;

  private Path spec(String text, String file) {
    Cli.write(folder.resolve("test.csv"), file);
    return Cli.write(folder.resolve("spec.yaml"), text);
  }

  private Interval measured(String spec, String file, String metric) {
    Sweep sweep = Sweep.checked(SpecFile.read(spec(spec, file), List.of()));
    return new Scheduler(sweep)
        .evaluate(sweep.grid().ranks(0)).findings().stream()
            .filter(each -> each.method().name().equals("measured"))
            .findFirst()
            .orElseThrow()
            .estimates()
            .get(Key.whole(metric));
  }

  @Test
  void theModelIsJudgedAgainstTheFileAndOnlyWhereItWasMeasured() {
    Cli.write(
        folder.resolve("test.csv"),
        "load,run,latency\n0.5,1,99\n0.5,2,100\n0.5,3,101\n0.75,1,250\n0.8,1,255\n1.2,1,9000\n");
    Path out = folder.resolve("out");
    Cli run =
        Cli.sweep(
            QUEUE
                + """
                grid: {load: [0.5, 0.6, 0.9]}
                formulas: [{name: sheet, metric: response_mean, value: 0.05 / (1 - load)}]
                criteria: [{test: tolerance, metric: response_mean, within: 0.05}]
                """,
            out);
    assertThat(run.out()).contains("6 points: 5 ok, 1 unstable", " 0 reused");
    for (String method : List.of("exact", "sheet")) {
      assertThat(
              Duck.query(
                  out,
                  "SELECT load, verdict FROM validity WHERE method = '" + method + "' ORDER BY 1"))
          .containsExactly(List.of(0.5, "valid"), List.of(0.75, "invalid"), List.of(0.8, "valid"));
    }
    assertThat(Duck.query(out, "SELECT DISTINCT metric, reference_method FROM accuracy"))
        .containsExactly(List.of("response_mean", "measured"));
    assertThat(
            Duck.number(out, "SELECT error FROM accuracy WHERE method = 'exact' AND load = 0.75"))
        .isCloseTo(-0.2, within(1e-9));
    String rows = " FROM estimates WHERE method = 'measured' AND load = ";
    // Student's t for two degrees of freedom is 4.302653.
    assertThat(Duck.number(out, "SELECT ci_high" + rows + 0.5))
        .isCloseTo(0.1 + 4.302653 * 0.001 / Math.sqrt(3), within(1e-8));
    assertThat(Duck.number(out, "SELECT count(ci_high)" + rows + 0.75)).isZero();
    assertThat(Duck.number(out, "SELECT value" + rows + 1.2)).isEqualTo(9);
    assertThat(Duck.number(out, "SELECT count(*) FROM estimates WHERE method = 'sheet'"))
        .isEqualTo(5);
    assertThat(Duck.number(out, "SELECT count(*) FROM replications WHERE seed IS NULL"))
        .isEqualTo(6);
    assertThat(
            Duck.query(out, "SELECT load FROM points WHERE message LIKE '%single row%' ORDER BY 1"))
        .containsExactly(List.of(0.75), List.of(0.8));
    String caveat = "3 rest on a single row";
    assertThat(run.out()).contains(caveat);
    for (String command : List.of("summary", "table")) {
      for (String format : List.of("text", "csv", "latex")) {
        Cli shown = Cli.run(command, out, "--format", format).succeeded();
        assertThat(shown.out() + shown.err()).as(command + " " + format).contains(caveat);
      }
    }
  }

  @Test
  void fitFindsTheCoefficientsBehindACustomModelsFile() {
    StringBuilder file = new StringBuilder("users,throughput\n");
    for (int n = 1; n <= 20; n++) {
      file.append(n + "," + 80 * n / (1 + 0.07 * (n - 1)) + "\n");
    }
    Cli.write(folder.resolve("test.csv"), file.toString());
    Path out = folder.resolve("out");
    Cli.sweep("model: custom\nmetrics: [throughput]\nmeasured: test.csv\n", out);
    assertThat(
            Cli.run(
                    "fit",
                    out,
                    "--formula",
                    "g * users / (1 + s * (users - 1))",
                    "--start",
                    "g=50,s=0.1")
                .succeeded()
                .out())
        .contains("g = 80, s = 0.07.", "have no intervals");
  }

  @Test
  void aNamedReferenceJudgesTheMeasurementsToo() {
    Sweep sweep =
        Sweep.checked(
            SpecFile.read(
                spec(QUEUE + "reference: exact\n", "load,latency\n0.5,125\n"), List.of()));
    assertThat(new Scheduler(sweep).evaluate(sweep.grid().ranks(0)).accuracy())
        .singleElement()
        .satisfies(
            row -> {
              assertThat(row.method() + "/" + row.referenceMethod()).isEqualTo("measured/exact");
              assertThat(row.error().error()).isCloseTo(0.25, within(1e-9));
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Load test, May\n\nLoad;Latency;Comment\n0,5;99,5;cold\n0,5;100,5;\n",
        "latency\tload\n99.5 ms\t50%\nn/a\t0.5\n0.1005s\t0.50\n",
        "{\"load\": 0.5, \"latency\": 99.5}\n{\"load\": 0.5, \"latency\": 100.5}\n"
      })
  void theFileMayHaveAnyFormOfAPointsFile(String file) {
    Interval found = measured(QUEUE, file, "response_mean");
    assertThat(found.value()).isCloseTo(0.1, within(1e-15));
    assertThat(found.replications()).isEqualTo(2);
  }

  @Test
  void theUnitScalesTimesAlone() {
    String spec =
        "model: custom\nmetrics: [latency, throughput]\nmeasured: {file: test.csv, unit: ms}\n";
    String file = "users,latency,throughput\n8,12,600\n";
    assertThat(measured(spec, file, "latency").value()).isEqualTo(0.012);
    assertThat(measured(spec, file, "throughput").value()).isEqualTo(600);
  }

  @Test
  void aCustomModelsAxisIsNeverMistakenForAComment() {
    String spec = "model: custom\nmetrics: [latency]\nmeasured: test.csv\n";
    Interval found = measured(spec, "pause,latency\n20ms,1\n40ms,3\n", "latency");
    assertThat(List.of(found.value(), found.replications())).isEqualTo(List.of(1.0, 1));
    Cli.run("plan", spec(spec, "users,latency\ncount,s\n1,1\n2,3\n")).refused("test.csv:2");
    Cli.run("plan", spec(spec, "users,latency\n-,-\n1,1\n2,3\n")).refused("holds no number");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "load,latency/0.5,fast | test.csv:2: latency: must be a finite number",
        "load,latency/0.5,-3 | test.csv:2: latency: must be 0 or more",
        "load,latency/0.5, | the column 'latency' has no value",
        "load,latancy/0.5,3 | did you mean 'latancy'",
        "load,latency,errors/0.5,3,0 | unknown column 'errors'",
        "load,latency,latency/0.5,3,4 | two columns are named 'latency'"
      })
  void aBadFileIsRefused(String lines, String message) {
    Cli.run("plan", spec(QUEUE, lines.replace('/', '\n') + "\n")).refused(message);
  }

  @Test
  void aBadSpecIsRefused() {
    String file = "load,latency\n0.5,3\n";
    Cli.run("plan", spec(QUEUE + "reference: kingman", file))
        .refused("unknown reference", "measured");
    Cli.run("plan", spec(QUEUE + "metrics: [a]", file)).refused("only 'model: custom'");
    Cli.run("plan", spec(QUEUE + "criteria: [{test: pearson}]", file)).refused("add simulation");
    Cli.run("plan", spec("model: custom\nmeasured: test.csv", file)).refused("needs its metrics");
    Cli.run("plan", spec("model: queue\nmeasured: test.csv", "load\n0.5\n"))
        .refused("no column is named like a metric");
  }
}
