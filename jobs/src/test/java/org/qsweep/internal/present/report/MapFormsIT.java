package org.qsweep.internal.present.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.testing.Duck;

/** The maps of refined, thinned and sampled sweeps, of formulas and of targets. */
class MapFormsIT extends InChromium {
  /** The formula is off by exactly u² + v², and so valid in a quarter of a disc of radius 0.6. */
  private static final String DISC =
      """
      model: fork-join
      parameters: {lambda: 1, psi_a: $u, psi_b: $v}
      methods: [exact]
      formulas: [{name: mine, value: exact * (1 + u^2 + v^2)}]
      criteria: [{name: close, test: tolerance, within: 0.36, methods: [mine]}]
      """;

  private static final String SQUARE = "grid: {u: &all {from: 0.1, to: 0.8, step: 0.1}, v: *all}\n";

  /** Turns values into pixels and back, by the ticks of a map. */
  private static final String SCALES =
      """
      const map = document.querySelector('#' + arguments[0] + ' svg');
      const scale = (anchor, name, shift) => {
        const [a, b] = ['0.2', '0.6'].map(value => [...map.querySelectorAll(`text[text-anchor=${anchor}] tspan`)]
          .find(tick => tick.textContent === value).getAttribute(name) - shift);
        return {pixel: value => a + (value - 0.2) / 0.4 * (b - a), value: pixel => 0.2 + (pixel - a) / (b - a) * 0.4};
      };
      const [across, up] = [scale('middle', 'x', 0), scale('end', 'y', 4)];
      const places = selector => [...map.querySelectorAll(selector)].flatMap(path =>
        [...path.getAttribute('d').matchAll(/M([\\d.]+) ([\\d.]+)/g)].map(m => [across.value(m[1]), up.value(m[2])]));
      """;

  private static String colourAt(String map, double x, double y) throws Exception {
    return browser
        .run(
            SCALES
                + """
        const at = new DOMPoint(across.pixel(arguments[1]), up.pixel(arguments[2]));
        return [...map.querySelectorAll('.field path[fill^="#"]')]
          .filter(path => path.isPointInFill(at)).map(path => path.getAttribute('fill')).join();
        """,
            map,
            x,
            y)
        .asText();
  }

  /** The distances from the origin of what some paths of a map draw. */
  private static List<Double> radii(String map, String paths) throws Exception {
    List<Double> radii = new ArrayList<>();
    browser
        .run(SCALES + "return places(arguments[1]).map(place => Math.hypot(...place))", map, paths)
        .forEach(radius -> radii.add(radius.asDouble()));
    return radii;
  }

  @Test
  void aRefinedMapIsOneSurfaceWithABoundaryAndKeepsItsHoles() throws Exception {
    open(sweep("refined", DISC + SQUARE + "where: u < 0.65 or v < 0.65\nrefine: 3"));
    for (String map : List.of("validity-map", "error-map")) {
      // The finest step is 0.0125.
      assertThat(radii(map, ".boundary"))
          .hasSizeGreaterThan(100)
          .allSatisfy(radius -> assertThat(radius).isBetween(0.5875, 0.6125));
      assertThat(colourAt(map, 0.75, 0.75)).isEmpty();
    }
    SplittableRandom random = new SplittableRandom(12);
    for (int i = 0; i < 60; i++) {
      double x = random.nextDouble(0.1, 0.8);
      double y = random.nextDouble(0.1, 0.6);
      double error = x * x + y * y;
      if (Math.abs(Math.sqrt(error) - 0.6) > 0.0125) {
        assertThat(colourAt("validity-map", x, y)).isEqualTo(error < 0.36 ? "#a5cdec" : "#e8884a");
      }
      // A straight line misses u² by at most 0.0025 within a step, and a pixel adds less than that.
      if (Math.abs(error - 0.2) > 0.008 && Math.abs(error - 0.5) > 0.008) {
        assertThat(colourAt("error-map", x, y).equals(colourAt("error-map", 0.4, 0.4)))
            .isEqualTo(error > 0.2 && error < 0.5);
      }
    }
    tryEverySelector();
  }

  @Test
  void aThinnedGridHasHolesThatNoCurveBridges() throws Exception {
    Path out = sweep("thinned", DISC + SQUARE + "where: abs(u - v) > 0.05");
    open(out);
    assertThat(chosen("method")).isEqualTo("mine");
    assertThat(browser.texts(MARKS)).hasSize(56);
    assertThat(marksInside(".box"))
        .isEqualTo(
            "✓"
                .repeat(
                    (int)
                        Duck.number(out, "SELECT count(*) FROM validity WHERE verdict = 'valid'")));
    assertThat(browser.shown("#point td[data-name=mine]")).contains("error +");
    assertThat(
            browser
                .run(
                    "return echarts.getInstanceByDom(document.querySelector('#error-curves .chart')).getOption()"
                        + ".series.find(s => s.name === 'v = 0.3').data.map(item => item.value?.[0] ?? 'gap').join(' ')")
                .asText())
        .isEqualTo("0.1 0.2 gap 0.4 0.5 0.6 0.7 0.8");
    tryEverySelector();
  }

  @Test
  void noTileCoversAValueThatWasLeftOut() throws Exception {
    open(
        sweep(
            "staffing",
            """
            model: queue
            parameters: {service: {type: exponential, mean: 1}}
            grid: {lambda: [10, 20, 40], servers: {from: 11, to: 50, step: 1}}
            where: servers > lambda and servers <= lambda + 6
            methods: [exact]
            """));
    assertThat(chosen("x")).isEqualTo("servers");
    String painted =
        """
        const map = document.querySelector('#validity-map svg');
        const tick = (text, anchor) => [...map.querySelectorAll(`text[text-anchor=${anchor}] tspan`)].find(e => e.textContent === text);
        const [a, b] = ['20', '40'].map(text => Number(tick(text, 'middle').getAttribute('x')));
        const y = tick(arguments[0], 'end').getAttribute('y') - 4;
        return Array.from({length: 50}, (_, n) => n).filter(n => [...map.querySelectorAll('[data-kind]')]
          .some(path => path.isPointInFill(new DOMPoint(a + (n - 20) / 20 * (b - a), y)))).join();
        """;
    assertThat(browser.run(painted, "40").asText()).isEqualTo("41,42,43,44,45,46");
    assertThat(browser.run(painted, "20").asText()).isEqualTo("21,22,23,24,25,26");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sobol", "latin"})
  void aSampleIsAScatterOverTheAxesThatMatter(String type) throws Exception {
    Path out =
        sweep(
            type,
            DISC.replace("lambda: 1, ", "")
                + "grid: {u: &all {from: 0.1, to: 0.8}, v: *all, lambda: {from: 1, to: 9, scale: log}, n_a: {from: 1, to: 20}}\n"
                + "design: {type: "
                + type
                + ", points: 128}");
    open(out);
    assertThat(List.of(chosen("x"), chosen("y"), chosen("axis-arrival_rate")))
        .containsExactly("u", "v", "all values");
    assertThat(browser.texts(MARKS + ", .boundary")).isEmpty();
    for (String verdict : List.of("valid", "invalid")) {
      assertThat(tiles(verdict))
          .isEqualTo(
              (long)
                  Duck.number(
                      out, "SELECT count(*) FROM validity WHERE verdict = '" + verdict + "'"))
          .isPositive();
    }
    // A path starts at the left of its dot, up to 0.02 from the middle.
    assertThat(radii("validity-map", "[data-kind=valid]")).allMatch(radius -> radius < 0.6 + 1e-3);
    assertThat(radii("validity-map", "[data-kind=invalid]")).allMatch(radius -> radius > 0.58);

    List<String> quarters = browser.texts("select[name=axis-arrival_rate] option");
    assertThat(quarters).hasSize(5);
    browser.choose("axis-arrival_rate", quarters.get(1));
    assertThat(tiles("valid") + tiles("invalid")).isEqualTo(32);
    browser.visit(browser.run("return location.href").asText());
    assertThat(chosen("axis-arrival_rate")).isEqualTo(quarters.get(1));

    assertThat(browser.texts("select[name=axis-n_a] option")).hasSize(5).endsWith("all values");
    String counts = browser.texts("select[name=axis-n_a] option").get(2);
    browser.choose("axis-n_a", counts);
    browser.choose("x", "arrival_rate");
    assertThat(chosen("axis-n_a")).as("another selector's choice").isEqualTo(counts);
    assertThat(browser.texts("#validity-map text")).contains("arrival_rate (log scale)");
    assertThat(
            browser
                .run(
                    "return echarts.getInstanceByDom(document.querySelector('#error-curves .chart')).getOption().xAxis[0].type")
                .asText())
        .isEqualTo("log");

    open(out);
    browser.click("#domains tbody tr", 0);
    assertThat(radii("validity-map", "[opacity='1'] > [data-kind]"))
        .hasSize(Integer.parseInt(browser.shown("#domains td[data-name=points]")));
    tryEverySelector();
  }

  @Test
  void aLargeSampleShowsAShareOfItsPointsAndCountsAll() throws Exception {
    Path out =
        sweep(
            "many",
            """
      model: fork-join
      parameters: {lambda: 1}
      grid: {psi_a: &all {from: 0.1, to: 0.8}, psi_b: *all}
      design: {type: sobol, points: 12000}
      methods: [independent]
      criteria: [{test: limit, at_most: 1}]
      """);
    open(out);
    assertThat(tiles("valid") + tiles("invalid")).isBetween(9000L, 10_000L);
    assertThat(browser.shown("#reduction"))
        .contains(Numbers.count(tiles("valid") + tiles("invalid")) + " of the 12,000 points");
    assertThat(browser.shown("#domains"))
        .contains(
            "valid at "
                + Numbers.count(
                    (long)
                        Duck.number(out, "SELECT count(*) FROM validity WHERE verdict = 'valid'"))
                + " of 12,000");
    browser.click("#domains tbody tr", 0);
    assertThat(browser.texts("#validity-map [opacity='1'] > [data-kind=valid]")).hasSize(1);
    assertThat(browser.texts("#validity-map [opacity='1'] > [data-kind=invalid]")).isEmpty();
  }

  @Test
  void aTargetIsFoundForEachMethod() throws Exception {
    open(
        sweep(
            "sizing",
            """
        model: queue
        parameters: {service: {type: exponential, mean: 1}}
        grid: {lambda: [1, 2], servers: {from: 1, to: 8, step: 1}}
        methods: [exact]
        formulas: [{name: thumb, metric: wait_mean, value: 0.35 / (servers - lambda)}]
        criteria:
          - {name: sla, test: limit, metric: wait_mean, at_most: 0.1}
          - {name: close, test: tolerance, metric: wait_mean, within: 0.3}
        table: {by: lambda, from: servers}
        """));
    // By Erlang's formula, 2 erlangs wait 0.44 with three servers, and 0.087 with four.
    assertThat(browser.shown("#domains")).contains("2\t≥ 4\t≥ 6");
    assertThat(browser.shown("main")).startsWith("Where the target is met");
    assertThat(List.of(chosen("method"), chosen("criterion"))).containsExactly("exact", "sla");
    for (String method : List.of("thumb", "exact")) {
      browser.click("#domains td[data-name=" + method + "]", 1);
      assertThat(List.of(chosen("method"), chosen("shade"), chosen("x")))
          .containsExactly(method, "value", "servers");
      assertThat(marksInside(".box.chosen")).isEqualTo(method.equals("thumb") ? "✓✓✓" : "✓✓✓✓✓");
      assertThat(browser.shown("#value-curves")).contains("the target is 0.1");
    }
    tryEverySelector();
  }

  @Test
  void aMethodThatSaysZeroIsShownAsWhatItMisses() throws Exception {
    Path out =
        sweep(
            "zero",
            "model: fork-join\nparameters: {lambda: 1, psi_b: 0.5}\ngrid: {psi_a: [0.2, 0.5]}\nmethods: [independent, exact]");
    open(out);
    browser.choose("metric", "branch_correlation");
    assertThat(browser.texts("#error-map .marks text"))
        .isEqualTo(
            Duck.query(
                    out,
                    "SELECT reference FROM accuracy WHERE metric = 'branch_correlation' ORDER BY psi_a")
                .stream()
                .map(row -> digits(row.get(0), 3))
                .toList());
    assertThat(browser.shown("#maps") + browser.shown("#curves"))
        .contains("branch_correlation by exact", "independent gives 0")
        .doesNotContain("100%");
    browser.choose("metric", "response_mean");
    assertThat(chosen("shade")).isEqualTo("error");
  }
}
