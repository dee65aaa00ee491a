package org.qsweep.internal.present.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qsweep.testing.Duck;

/** The report of a plain grid, used with the mouse and keys, against what DuckDB reads. */
class ReportIT extends InChromium {
  private static Path grid;

  @BeforeAll
  static void sweepTheGrid() {
    grid = sweep("grid", GRID);
  }

  @Test
  void theMapShowsTheVerdictsOfTheChosenSlice() throws Exception {
    open(grid);
    for (String criterion : List.of("pearson", "close")) {
      for (String n : List.of("4", "1")) {
        browser.choose("criterion", criterion);
        browser.choose("axis-n", n);
        assertThat(browser.texts(MARKS))
            .isEqualTo(
                Duck.query(
                        grid,
                        "SELECT CASE verdict WHEN 'valid' THEN '✓' WHEN 'invalid' THEN '✕' WHEN"
                            + " 'undecided' THEN '?' ELSE '∞' END FROM points p LEFT JOIN validity v"
                            + " ON p.point_id = v.point_id AND criterion = '"
                            + criterion
                            + "' WHERE p.n = "
                            + n
                            + " ORDER BY p.psi_a, p.psi_b")
                    .stream()
                    .map(row -> row.get(0))
                    .toList());
      }
    }
    browser.choose("x", "n");
    assertThat(browser.texts("#validity-map svg > g text")).contains("n", "psi_b", "1", "4", "∞");
    assertThat(browser.texts(MARKS)).hasSize(12);
    tryEverySelector();
  }

  @Test
  void outlinesHoldEveryValidTileAndNoOther() throws Exception {
    open(grid);
    browser.choose("axis-n", "4");
    assertThat(browser.texts(MARKS)).contains("✓", "∞");
    assertThat(marksInside(".box"))
        .isEqualTo(String.join("", browser.texts(MARKS)).replaceAll("[^✓]", ""));
    browser.click("input[name=outlines]", 0);
    assertThat(browser.texts(".box")).isEmpty();
    browser.click("#domains tbody tr", 0);
    assertThat(browser.texts("#validity-map .box"))
        .as("the chosen box shows all the same")
        .hasSize(1);
  }

  @Test
  void theAddressBringsBackTheView() throws Exception {
    open(grid);
    String opening = browser.shown("#explore");
    browser.choose("criterion", "pearson");
    browser.choose("metric", "response_mean");
    browser.choose("shade", "value");
    browser.choose("y", "n");
    browser.choose("axis-psi_b", "0.6");
    browser.click("input[name=outlines]", 0);
    browser.click("#lines button", 1);
    browser.click("#lines .last button", 0);
    browser.point(MARKS, 5, true);
    String state =
        "return [...document.getElementById('controls').elements].map(e => e.value + e.checked) + ' '"
            + " + document.getElementById('lines').innerHTML + document.getElementById('explore').innerText";
    String view = browser.run(state).asText();
    String url = browser.run("return location.href").asText();
    assertThat(url).contains("#method=independent&criterion=pearson&", "&at.psi_b=0.6&");
    browser.visit(url);
    assertThat(browser.run(state).asText()).isEqualTo(view);
    assertThat(browser.run("return scrollY").asInt()).as("it opens at the maps").isPositive();

    browser.visit(
        url.replaceAll(
            "#.*",
            "#method=gone&criterion=%3C&x=nothing&at.n=7&row=99&point=1&curve=%&shade=constructor"));
    assertThat(browser.shown("#explore")).isEqualTo(opening);
  }

  @Test
  void followsDarkModeButSavesOnWhite() throws Exception {
    open(grid);
    browser.emulate(1400, "dark");
    String colours =
        """
      await new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)));
      const light = colour => colour.match(/\\d+/g)[1] > 128 ? 'light' : 'dark';
      return [...new Set([
        ...[...document.querySelectorAll('body, .card, pre, select')].map(e => getComputedStyle(e))
          .map(style => light(style.color) + ' on ' + light(style.backgroundColor)),
        ...[...document.querySelectorAll('figure:has(svg)')].map(figure => [
          [...figure.querySelectorAll('text')].find(text => getComputedStyle(text).fontSize === '15px'),
          figure.querySelector('svg > rect'),
        ].map(e => light(getComputedStyle(e).fill)).join(' on ')),
      ])].join();
      """;
    assertThat(browser.run(colours).asText()).isEqualTo("light on dark");
    browser.click("#error-map button.png", 0);
    assertThat(ImageIO.read(browser.downloaded("grid-error-map.png").toFile()).getRGB(1, 1))
        .isEqualTo(0xffffffff);
    assertThat(browser.run(colours).asText()).isEqualTo("light on dark");
    browser.emulate(1400, "light");
    assertThat(browser.run(colours).asText()).isEqualTo("dark on light");
  }

  @Test
  void hoverAndClickGiveTheStoredNumbers() throws Exception {
    open(grid);
    browser.choose("axis-n", "1");
    browser.point("#error-map .marks text", 9, true);
    List<Object> stored =
        Duck.query(
                grid,
                "SELECT value, reference, 100 * error, 100 * ci_low FROM accuracy WHERE n = 1 AND"
                    + " psi_a = 0.6 AND psi_b = 0.3 AND metric = 'sync_wait_mean'")
            .get(0);
    for (String part : List.of("#tip", "#point")) {
      assertThat(browser.shown(part))
          .contains(
              "n = 1, psi_a = 0.6, psi_b = 0.3",
              digits(stored.get(0), 5),
              digits(stored.get(1), 5),
              digits(stored.get(2), 3) + "%",
              digits(stored.get(3), 3) + "%");
    }
    browser.type("#error-map svg", "\uE013");
    assertThat(browser.shown("#point h3")).isEqualTo("n = 1, psi_a = 0.6, psi_b = 0.6");
    assertThat(browser.texts("#tail text"))
        .contains("n = 1, psi_a = 0.6, psi_b = 0.6", "independent", "simulation");
  }

  @Test
  void curvesHaveTheStoredErrorsAndIntervals() throws Exception {
    open(grid);
    browser.choose("axis-n", "1");
    browser.click("#lines button", 0);
    assertThat(browser.texts("#error-curves text"))
        .contains("psi_b = 0.3")
        .doesNotContain("psi_b = 0.05");
    var series =
        browser.run(
            "return echarts.getInstanceByDom(document.querySelector('#error-curves .chart')).getOption()"
                + ".series.slice(0, 2).map(s => s.data.map(item => item.value ?? item))");
    List<List<Object>> stored =
        Duck.query(
            grid,
            "SELECT psi_a, error, ci_low, ci_high FROM accuracy WHERE n = 1 AND psi_b = 0.3"
                + " AND metric = 'sync_wait_mean' ORDER BY psi_a");
    assertThat(stored).hasSize(4);
    for (int i = 0; i < stored.size(); i++) {
      List<String> places =
          List.of(
              "/0/" + i + "/0", "/0/" + i + "/1", "/1/" + 3 * i + "/1", "/1/" + (3 * i + 1) + "/1");
      for (int c = 0; c < places.size(); c++) {
        assertThat(series.at(places.get(c)).asDouble())
            .isCloseTo((Double) stored.get(i).get(c), withinPercentage(1e-4));
      }
    }
  }

  @Test
  void distributionsAreTheStoredOnes() throws Exception {
    open(grid);
    browser.choose("axis-n", "1");
    browser.point(MARKS, 9, true);
    String quantity =
        browser
            .shown("#cdf")
            .lines()
            .filter(line -> line.startsWith("Distribution of "))
            .findFirst()
            .orElseThrow()
            .substring(16);
    assertThat(seriesOf("#cdf")).hasSize(2);
    for (int s = 0; s < 2; s++) {
      var curve = seriesOf("#cdf").get(s);
      var tail = seriesOf("#tail").get(s);
      List<List<Object>> stored =
          Duck.query(
              grid,
              "SELECT x, cdf FROM distributions WHERE n = 1 AND psi_a = 0.6 AND psi_b = 0.3 AND cdf > 0 AND quantity = '"
                  + quantity
                  + "' AND method = '"
                  + curve.get("name").asText()
                  + "' ORDER BY x");
      assertThat(curve.get("data")).hasSameSizeAs(stored).isNotEmpty();
      for (int i = 0; i < stored.size(); i++) {
        for (int c = 0; c < 2; c++) {
          assertThat(curve.get("data").get(i).get(c).asDouble())
              .isCloseTo((Double) stored.get(i).get(c), withinPercentage(1e-4));
        }
      }
      assertThat(tail.get("data"))
          .anySatisfy(
              place ->
                  assertThat(List.of(place.get(0).asDouble(), 1 - place.get(1).asDouble()))
                      .containsExactly(
                          curve.at("/data/9/0").asDouble(), curve.at("/data/9/1").asDouble()));
    }
  }

  @Test
  void listsSkippedPointsAndASpecThatRunsAgain() throws Exception {
    open(grid);
    long unstable =
        (long) Duck.number(grid, "SELECT count(*) FROM points WHERE status = 'unstable'");
    assertThat(browser.shown("#remarks"))
        .contains(
            unstable + " points unstable",
            (String)
                Duck.query(grid, "SELECT message FROM points WHERE status = 'unstable'")
                    .get(0)
                    .get(0));
    assertThat(browser.shown("#command")).isEqualTo("qsweep run " + grid + ".yaml --out " + grid);
    Duck.assertSameTables(sweep("again", browser.shown("#spec")), grid);
    assertThat(browser.run("return performance.getEntriesByType('resource').length").asInt())
        .isZero();
  }

  @ParameterizedTest
  @CsvSource({"validity-map, Validity of independent", "error-curves, Error of independent"})
  void savesAFigure(String figure, String title) throws Exception {
    open(grid);
    browser.click("#" + figure + " button.svg", 0);
    var svg =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(browser.downloaded("grid-" + figure + ".svg").toFile())
            .getDocumentElement();
    assertThat(svg.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
    assertThat(svg.getTextContent()).contains(title, "psi_a");

    browser.click("#" + figure + " button.png", 0);
    BufferedImage image = ImageIO.read(browser.downloaded("grid-" + figure + ".png").toFile());
    assertThat(image.getWidth()).isEqualTo(3 * Integer.parseInt(svg.getAttribute("width")));
    assertThat(
            IntStream.of(
                    image.getRGB(
                        0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .anyMatch(rgb -> rgb == (figure.endsWith("map") ? 0xffa5cdec : 0xff0072b2)))
        .as("the blue of valid tiles, or of the first curve")
        .isTrue();
  }
}
