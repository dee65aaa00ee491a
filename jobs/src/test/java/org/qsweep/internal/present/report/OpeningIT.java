package org.qsweep.internal.present.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Duck;

/** The answers that the report opens on, on a sweep with an axis of distributions. */
class OpeningIT extends InChromium {
  private static final String SPEC =
      """
      model: queue
      parameters: {arrival: {type: exponential}}
      grid:
        servers: [1, 2, 5]
        load: [0.3, 0.5, 0.7, 1.1, 1.2]
        service: [{type: hyperexponential, mean: 1, scv: 10}, {type: hyperexponential, mean: 1, scv: 2},
          {type: hyperexponential, mean: 1, scv: 1.1}, {type: hyperexponential, mean: 1, scv: 4}]
      methods: [kraemer, allen-cunneen, exact]
      formulas:
        - {name: gapped, metric: wait_mean, value: "allen_cunneen * if(service.scv > 3 and service.scv < 5, 2, 1)"}
      criteria:
        - {name: the-mean-wait-within-ten-percent, test: tolerance, metric: wait_mean, within: 0.1}
        - {name: short, test: limit, metric: wait_mean, at_most: 1, methods: [exact]}
      """;

  private static Path boxes;
  private static Path limits;

  @BeforeAll
  static void sweepBoth() {
    boxes = sweep("boxes", SPEC);
    limits = sweep("limits", SPEC + "table: {by: service, up_to: load}");
  }

  private static String words(String text) {
    return text.replaceAll("\\s+", " ").strip();
  }

  @Test
  void theAnswersComeFirstAndThenTheMapOfATolerance() throws Exception {
    for (Path out : List.of(boxes, limits)) {
      open(out);
      assertThat(words(browser.shown("#summary .shelf")))
          .isEqualTo(words(Cli.run("summary", out, "--metric", "wait_mean").succeeded().out()));
      assertThat(words(browser.shown("#domains .shelf").replace("≤", "<=")))
          .isEqualTo(words(Cli.run("table", out).succeeded().out().replace("≤", "<=")));
      assertThat(browser.shown("main"))
          .containsSubsequence(
              "Relative error in", " under ", "Validity of allen-cunneen under the-mean");
    }
  }

  @Test
  void opensOnTheBestFormulaAndLinksToTheWorstPointOfEach() throws Exception {
    open(boxes);
    assertThat(chosen("method"))
        .isEqualTo(
            Duck.query(
                    boxes,
                    "SELECT method FROM validity WHERE verdict = 'valid' AND criterion <> 'short' GROUP BY 1 ORDER BY count(*) DESC")
                .get(0)
                .get(0));
    int row = browser.texts("#summary td[data-name=method]").indexOf("gapped");
    browser.click("#summary .link", row);
    assertThat(chosen("method")).isEqualTo("gapped");
    assertThat(browser.shown("#point h3").replace(" = ", "="))
        .isEqualTo(browser.texts("#summary .link").get(row));
    assertThat(browser.shown("#point td[data-name=gapped]"))
        .contains(
            "error +"
                + digits(
                    100
                        * Duck.number(
                            boxes, "SELECT max(error) FROM accuracy WHERE method = 'gapped'"),
                    3)
                + "%");
  }

  @Test
  void formulasAreComparedOnOneChart() throws Exception {
    open(boxes);
    browser.choose("axis-servers", "1");
    browser.click("#compare button", 0);
    browser.click("#compare button", 1);
    browser.visit(browser.run("return location.href").asText());
    assertThat(seriesOf("#value-curves").findValuesAsText("name"))
        .contains("allen-cunneen", "kraemer", "gapped", "exact");
    // With one server both formulas are exact, and at the middle one of the distributions, scv 4,
    // gapped doubles that.
    assertThat(browser.shown("#error-curves")).contains("service = scv 4");
    assertThat(seriesOf("#error-curves"))
        .filteredOn(series -> !series.get("data").isEmpty())
        .hasSize(3)
        .allSatisfy(
            series ->
                assertThat(series.at("/data/0/1").asDouble())
                    .isEqualTo(series.get("name").asText().equals("gapped") ? 1 : 0));
  }

  @Test
  void onAPhoneEachErrorStandsBesideItsOwnMethod() throws Exception {
    browser.emulate(390, "light");
    open(boxes);
    browser.choose("axis-servers", "5");
    browser.choose("method", "gapped");
    browser.choose("axis-servers", "1");
    assertThat(browser.texts(".by-method .stacked")).hasSize(1);
    assertThat(
            browser
                .run(
                    """
                    const cells = [...document.querySelectorAll('.by-method tbody tr:first-child td:not(:empty)')];
                    return cells.filter((td, i) => i && td.offsetTop < cells[i - 1].offsetTop + cells[i - 1].offsetHeight - 1).length;
                    """)
                .asInt())
        .as("methods that share a line")
        .isZero();
    assertThat(browser.shown(".by-method td[data-name=gapped]")).contains("error +100%");
    assertThat(browser.shown(".by-method td[data-name=kraemer]")).contains("error 0%");
  }

  @Test
  void distributionsHaveShortLabelsInTheirOrder() throws Exception {
    open(boxes);
    List<String> labels = List.of("scv 1.1", "scv 2", "scv 4", "scv 10");
    assertThat(browser.texts("#validity-map text")).containsSequence(labels);
    browser.choose("y", "servers");
    assertThat(browser.texts("select[name=axis-service] option")).containsSequence(labels);
    assertThat(browser.shown("#explore")).doesNotContain("{");
  }

  /**
   * With all other axes at each of their values in turn, its outlines must hold all of a row's
   * points.
   */
  @Test
  void everyRowIsFoundOnTheMap() throws Exception {
    for (Path out : List.of(boxes, limits)) {
      open(out);
      List<String> points = browser.texts("#domains td[data-name=points]");
      assertThat(points).hasSizeGreaterThan(6);
      int mostFrames = 0;
      for (int row = 0; row < points.size(); row++) {
        browser.click("#domains tr[tabindex]", row);
        assertThat(browser.shown("#domains .card:has(tr.chosen) h3"))
            .startsWith(chosen("method") + " under " + chosen("criterion"));
        assertThat(marksInside(".box.chosen")).matches(points.get(row).equals("0") ? "" : "✓+");
        mostFrames = Math.max(mostFrames, browser.texts("#validity-map .box.chosen").size());
        String marks =
            browser
                .run(
                    """
            let inside = 0;
            const {otherAxes, view} = await import('slice.js');
            const {request} = await import('events.js');
            const [axis] = otherAxes();
            for (const choice of axis.choices) {
              view.fixed[axis.index] = choice;
              request('draw');
              const frames = [...document.querySelectorAll('#validity-map .box.chosen')].map(box => box.getBBox());
              inside += [...document.querySelectorAll(arguments[0])].filter(mark => {
                const [x, y] = ['x', 'y'].map(name => Number(mark.getAttribute(name)));
                return frames.some(f => f.x < x && x < f.x + f.width && f.y < y && y < f.y + f.height);
              }).length;
            }
            return inside;
            """,
                    MARKS)
                .asText();
        assertThat(marks).as("row " + row).isEqualTo(points.get(row));
      }
      assertThat(mostFrames)
          .as("a box that skips scv 4 has two frames")
          .isEqualTo(out.equals(boxes) ? 2 : 1);
    }
  }

  @Test
  void aReasonIsGivenOnce() throws Exception {
    open(boxes);
    assertThat(browser.texts("#remarks tbody tr")).hasSize(2);
    assertThat(browser.shown("#remarks"))
        .contains(
            "24 points unstable",
            "load = 1.1, 1.2",
            "24\tkraemer declined: it needs one server\tservers = 2, 5 · load = 0.3 to 0.7");
  }

  @Test
  void roundingIsNoError() throws Exception {
    // For Poisson arrivals and one server, the formula is Pollaczek and Khinchine's.
    assertThat(
            Duck.number(
                boxes,
                "SELECT max(abs(error)) FROM accuracy WHERE method = 'kraemer' AND metric = 'wait_mean'"))
        .isStrictlyBetween(0.0, 1e-9);
    open(boxes);
    browser.choose("method", "kraemer");
    browser.choose("axis-servers", "1");
    assertThat(browser.texts("#error-map .marks text")).containsOnly("0%", "");
    assertThat(browser.texts("#error-map [data-kind='']")).as("colours").hasSize(1);
    assertThat(browser.texts("#error-map [data-kind=''][fill='#f8f8f6']")).hasSize(1);
    browser.choose("shade", "statistic");
    assertThat(browser.texts("#error-map [data-kind=''][fill='#fde725']")).hasSize(1);
    assertThat(browser.shown("#explore"))
        .contains("0 everywhere")
        .doesNotContainPattern("\\de-1\\d");
  }

  @ParameterizedTest
  @ValueSource(strings = {"load", "service"})
  void nothingIsCutOffOnAPhone(String across) throws Exception {
    browser.emulate(390, "light");
    open(limits);
    browser.choose("x", across);
    assertThat(
            browser
                .run(
                    """
        const faults = [...document.querySelectorAll('html, .scroll, pre')]
          .filter(e => e.scrollWidth > e.clientWidth).map(e => 'too wide: ' + e.innerText.slice(0, 60));
        for (const figure of document.querySelectorAll('figure:has(svg)')) {
          const [frame, buttons] = ['svg', '.save'].map(part => figure.querySelector(part).getBoundingClientRect());
          for (const text of figure.querySelectorAll('text')) {
            const at = text.getBoundingClientRect();
            if (text.textContent.includes('…') || at.left < frame.left || at.right > frame.right || at.bottom > frame.bottom
                || at.right > buttons.left && at.top < buttons.bottom - 2) faults.push(text.textContent);
          }
        }
        return faults.join('\\n');
        """)
                .asText())
        .isEmpty();
    assertThat(browser.texts("#validity-map text"))
        .contains("Validity of allen-cunneen under the-mean-wait-within-ten-percent");
  }
}
