package org.qsweep.internal.present.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.present.print.Amounts;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Duck;
import org.qsweep.testing.OddNames;

/** The reports of sweeps with odd names, few or many points, or no full grid. */
class UnusualReportsIT extends InChromium {
  private static final String CLOSE = "criteria: [{name: close, test: tolerance, within: 0.05}]\n";

  @Test
  void namesStayText() throws Exception {
    open(sweep(OddNames.FOLDER, OddNames.spec()));
    assertThat(browser.texts("select[name=criterion] option")).isEqualTo(OddNames.NAMES);
    for (String name : OddNames.NAMES) {
      browser.choose("criterion", name);
      browser.point(MARKS, 0, false);
      assertThat(browser.shown("#tip")).contains("wait_mean of " + name, "law = ");
      assertThat(browser.shown("#domains")).contains("under " + name + ":");
      assertThat(lettersOf("#validity-map"))
          .contains(("Validity of two-moment under " + name).replace(" ", ""));
      assertThat(lettersOf("#error-curves"))
          .contains(("Error of two-moment in wait_mean of " + name).replace(" ", ""));
    }
    assertThat(browser.texts("script")).hasSize(5);
    tryEverySelector();
  }

  @Test
  void aLargeNetworkKeepsEveryMethodAndTheNodeThatIsJudged() throws Exception {
    String nodes =
        IntStream.range(0, 150)
            .mapToObj(i -> "{name: n" + i + ", arrival: *arrival, service: *service}")
            .collect(Collectors.joining(", "));
    open(
        sweep(
            "large",
            """
            model: network
            parameters:
              nodes: [{name: first, arrival: &arrival {type: exponential, mean: 1},
                service: &service {type: exponential, mean: $load}}, NODES]
            grid: {load: [0.2, 0.4]}
            methods: [two-moment, simulation]
            simulation: {jobs: 20000, replications: 2}
            criteria: [{test: tolerance, metric: wait_mean, node: n149, within: 0.1}]
            """
                .replace("NODES", nodes)));
    assertThat(browser.shown("#reduction")).contains("Only 100 nodes");
    assertThat(browser.texts("#value-curves text"))
        .contains("wait_mean of n149 by simulation and two-moment");

    browser.choose("node", "n7");
    assertThat(browser.texts("#error-map .marks text"))
        .isEqualTo(
            Duck.query(
                    temporary.resolve("large"),
                    "SELECT 100 * error FROM accuracy WHERE node = 'n7' AND metric = 'wait_mean' ORDER BY load")
                .stream()
                .map(row -> ((Double) row.get(0) > 0 ? "+" : "") + digits(row.get(0), 2) + "%")
                .toList());

    // A long table says that it goes on, and hides no row behind a scroll bar.
    int rows = browser.texts(".by-method tbody tr").size();
    assertThat(browser.shown(".by-method .more"))
        .startsWith("12 of " + Numbers.count(rows) + " rows");
    browser.click(".by-method .more", 0);
    assertThat(browser.shown(".by-method")).contains("wait_mean of n149");
    assertThat(
            browser
                .run(
                    "return [...document.querySelectorAll('.scroll, pre')].some(e => e.scrollHeight > e.clientHeight + 1)")
                .asBoolean())
        .isFalse();
  }

  @Test
  void aSinglePointIsATable() throws Exception {
    open(sweep("single", FORK_JOIN + CLOSE + "parameters: {lambda: 1, psi_a: 0.5, psi_b: 0.5}"));
    assertThat(browser.shown("#maps")).isEmpty();
    assertThat(browser.shown("#point"))
        .contains("close", "✕ invalid", "sync_wait_mean\t1", "error +");
  }

  @Test
  void oneAxisWithNoReferenceAndNoCriterionShowsValues() throws Exception {
    open(
        sweep(
            "line",
            FORK_JOIN
                + "parameters: {lambda: 1, psi_b: 0.5}\ngrid: {psi_a: [0.2, 0.5]}\nmethods: independent"));
    // The mean of |X - Y| for independent exponential sojourns with means 1/4 or 1, and 1.
    assertThat(browser.texts("#error-map .marks text")).containsExactly("0.85", "1");
    assertThat(browser.shown("#domains") + browser.shown("#error-curves")).isEmpty();
    assertThat(browser.texts("#value-curves text")).contains("sync_wait_mean by independent");
    tryEverySelector();
  }

  @Test
  void aWarningStandsAtTheTopAndAtItsPoint() throws Exception {
    Path out =
        sweep(
            "warned",
            "model: fork-join\nsimulation: {jobs: 2000, replications: 4}\nmethods: [independent, simulation]\n"
                + CLOSE
                + "parameters: {lambda: 1, psi_b: 0.5}\ngrid: {psi_a: [0.5, 0.97]}");
    open(out);
    List<List<Object>> warnings =
        Duck.query(
            out, "SELECT count(*), warning FROM estimates WHERE warning IS NOT NULL GROUP BY 2");
    assertThat(browser.texts("#warnings li"))
        .anyMatch(line -> line.contains("sync_wait_mean") && line.endsWith("1 verdict undecided."))
        .map(line -> line.replaceFirst(" of [^:]+", "").replaceFirst("\\. [^.]+\\.$", ""))
        .containsExactlyInAnyOrderElementsOf(
            warnings.stream()
                .map(row -> Amounts.of((Long) row.get(0), "estimate") + ": " + row.get(1))
                .toList());
    String warning =
        (String)
            Duck.query(
                    out,
                    "SELECT warning FROM accuracy WHERE psi_a = 0.97 AND metric = 'sync_wait_mean'")
                .get(0)
                .get(0);
    browser.point(MARKS, 1, true);
    assertThat(browser.shown("#tip")).contains("? undecided", warning);
    assertThat(browser.shown("#point")).contains("⚠ " + warning);
    browser.point(MARKS, 0, false);
    assertThat(browser.shown("#tip")).contains("psi_a = 0.5").doesNotContain("warning");
  }

  @Test
  void aSweepWithNoStablePointSaysWhy() throws Exception {
    open(
        sweep(
            "none",
            FORK_JOIN + CLOSE + "parameters: {lambda: 1}\ngrid: {psi_a: [1, 2], psi_b: [0.5, 2]}"));
    assertThat(browser.texts(MARKS)).containsExactly("∞", "∞", "∞", "∞");
    assertThat(browser.shown("#remarks")).contains("4 points unstable");
    tryEverySelector();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "parameters: {lambda: 1}\ngrid: {psi_a: [0.05, 0.4, 0.8], psi_b: [0.05, 0.4, 0.8]}\nrefine: 2",
        "points: [{psi_a: 0.1, psi_b: 0.2, lambda: 1}, {psi_a: 0.6, psi_b: 0.5, lambda: 2},"
            + " {psi_a: 0.3, psi_b: 0.05, lambda: 3}, {psi_a: 0.7, psi_b: 0.7, lambda: 4}]"
      })
  void pointsThatAreNoFullGridAreAllOnTheMap(String points) throws Exception {
    Path out =
        sweep(
            points.substring(0, 2),
            FORK_JOIN + CLOSE + "methods: [independent, simulation]\n" + points);
    open(out);
    for (List<Object> row : Duck.query(out, "SELECT verdict, count(*) FROM validity GROUP BY 1")) {
      assertThat(tiles((String) row.get(0))).isEqualTo(row.get(1));
    }
    tryEverySelector();
  }

  @Test
  void aMillionPointsFitTenMegabytesAndHideNoInvalidOne() throws Exception {
    Path out = temporary.resolve("million");
    LargeFolder.write(out, 1000, 20);
    Cli.run("report", out).succeeded();
    assertThat(Files.size(out.resolve("report.html"))).isLessThan(10_000_000);
    open(out);
    assertThat(browser.shown("#reduction"))
        .contains("1,000,000 points are merged", "1,000 values of mu_a");
    assertThat(tiles("partly valid")).isEqualTo(1);
    assertThat(tiles("valid")).isGreaterThan(10_000);
    assertThat(browser.texts("#validity-map pattern"))
        .as("a texture besides the colour")
        .isNotEmpty();
    browser.point("#validity-map [data-kind='partly valid']", 0, false);
    assertThat(browser.shown("#tip"))
        .contains("1 invalid", digits(100 * LargeFolder.ODD_ERROR, 3) + "%", "1.25e-200");

    int cells = (int) tiles("valid");
    browser.point("#validity-map [data-kind='partly valid']", 0, true);
    browser.press("+++");
    assertThat(tiles("partly valid")).isEqualTo(1);
    assertThat(tiles("valid")).isBetween(cells / 100L, cells / 40L);
    assertThat(browser.shown("#point")).contains("verdicts in its cell", "1 invalid");
  }
}
