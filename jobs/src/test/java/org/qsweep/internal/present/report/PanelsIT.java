package org.qsweep.internal.present.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Duck;

/** The drivers, the periods and the failed points, and the report beside {@code qsweep plot}. */
class PanelsIT extends InChromium {
  @Test
  void ranksTheAxesAndPlotsTheErrorAlongEach() throws Exception {
    // The error is the sum of a part with variance 0.01 and one with variance 0.04.
    open(
        sweep(
            "drivers",
            """
            model: queue
            parameters: {arrival: {type: exponential}, service: {type: exponential, mean: 1}}
            grid: {load: [0.2, 0.4], servers: [1, 5]}
            methods: [exact]
            formulas: [{name: mine, metric: wait_mean, value: exact * (1 + load - servers / 10)}]
            criteria: [{test: tolerance, metric: wait_mean, within: 0.2}]
            """));
    assertThat(browser.texts("#drivers .driver p")).containsExactly("servers 80.0%", "load 20.0%");
    assertThat(browser.texts("#drivers circle title"))
        .containsExactly(
            "servers = 1: +20%", "servers = 5: −20%", "load = 0.2: −10%", "load = 0.4: +10%");
  }

  @Test
  void drawsAMetricOverThePeriodsAndMapsTheWholeSchedule() throws Exception {
    Path out =
        sweep(
            "day",
            """
            model: varying-queue
            parameters:
              schedule: {length: 30min, count: [40, 70, 100, 50], servers: [9, 14, 20, 11], scale: $busy}
              service: {type: exponential, mean: 5min}
            grid: {busy: [0.8, 1]}
            methods: [sipp, mol, exact]
            """);
    open(out);
    browser.choose("method", "sipp");
    browser.choose("metric", "wait_probability");
    browser.point(MARKS, 1, true);
    assertThat(browser.shown("#period-curves"))
        .contains("wait_probability by period", "busy = 1", "the reference is exact");
    String stored =
        "SELECT value FROM estimates WHERE busy = 1 AND metric = 'wait_probability' AND method = ";
    assertThat(seriesOf("#period-curves"))
        .filteredOn(series -> !series.get("data").isEmpty())
        .hasSize(3)
        .allSatisfy(
            series -> {
              var rows =
                  Duck.query(
                      out,
                      stored
                          + "'"
                          + series.get("name").asText()
                          + "' AND period > 0 ORDER BY period");
              assertThat(series.get("data")).hasSize(4);
              for (int i = 0; i < 4; i++) {
                assertThat(series.get("data").get(i).get(1).asDouble())
                    .isCloseTo((Double) rows.get(i).get(0), within(1e-6));
              }
            });
    assertThat(browser.shown("#tip"))
        .contains(
            digits(Duck.number(out, stored + "'exact' AND period IS NULL"), 4).substring(0, 5));
    tryEverySelector();

    Path file = temporary.resolve("day.svg");
    Cli.line(
            "plot "
                + out
                + " --x period --where busy==1 --metric wait_probability --method sipp --out "
                + file)
        .succeeded();
    assertThat(Files.readString(file))
        .contains(">period<", ">exact<", ">sipp<")
        .doesNotContain(">mol<");
  }

  @Test
  void failedPointsAreMarkedAndSayWhy() throws Exception {
    Path spec =
        Cli.write(
            temporary.resolve("fragile.yaml"),
            "{model: fragile, grid: {level: [1, 2, 3, 4]}, criteria: [{test: tolerance, within: 0.1}]}");
    assertThat(Cli.run("run", spec, "--out", temporary.resolve("fragile")).status()).isEqualTo(3);
    open(temporary.resolve("fragile"));
    assertThat(browser.texts(MARKS).subList(1, 3)).containsOnly("!");
    browser.point(MARKS, 1, true);
    assertThat(List.of(browser.shown("#tip"), browser.shown("#point")))
        .allMatch(text -> text.contains("formula failed: no convergence at 2.0"));
    assertThat(browser.shown("#remarks")).contains("2 points failed", "simulation failed");
  }

  @Test
  void aPlotHasTheColoursAndTheStepsOfTheReport() throws Exception {
    Path grid = sweep("grid", GRID);
    open(grid);
    browser.choose("axis-n", "4");
    for (String show : List.of("verdict", "error", "value")) {
      Path file = temporary.resolve(show + ".svg");
      Cli.line(
              "plot "
                  + grid
                  + " --x psi_a --y psi_b --where n==4 --method independent --show "
                  + show
                  + " --out "
                  + file)
          .succeeded();
      if (!show.equals("verdict")) {
        browser.choose("shade", show);
      }
      // Both are asked for the colour in the middle of each tile, row by row.
      var colours =
          browser.run(
              """
              const coloursOf = paths => {
                const boxes = paths.map(path => path.getBBox());
                const [left, top] = ['x', 'y'].map(end => Math.min(...boxes.map(box => box[end])));
                const [right, bottom] = [['x', 'width'], ['y', 'height']].map(([a, b]) => Math.max(...boxes.map(box => box[a] + box[b])));
                return Array.from({length: 20}, (_, i) => paths.find(path => path.isPointInFill(new DOMPoint(
                  left + (i % 5 + 0.5) / 5 * (right - left), top + (Math.floor(i / 5) + 0.5) / 4 * (bottom - top)))).getAttribute('fill')).join();
              };
              const plot = document.body.appendChild(document.createElement('div'));
              plot.innerHTML = arguments[0];
              const tiles = [...plot.querySelectorAll('path[fill^="#"]')].filter(path => path.getBBox().height > 15);
              return [coloursOf(tiles), coloursOf([...document.querySelectorAll(arguments[1] + ' [data-kind]')])];
              """,
              Files.readString(file), show.equals("verdict") ? "#validity-map" : "#error-map");
      assertThat(colours.get(0).asText()).as(show).isEqualTo(colours.get(1).asText());
      assertThat(Pattern.compile(",").splitAsStream(colours.get(0).asText()).distinct())
          .hasSizeGreaterThan(2);
    }
  }
}
