package org.qsweep.internal.present.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.testing.Cli;

/** A browser for the tests of the report, whose console must stay silent. */
abstract class InChromium {
  static final String MARKS = "#validity-map .marks text";
  static final String FORK_JOIN = "model: fork-join\nsimulation: {jobs: 20000, replications: 4}\n";

  /** A plain grid with a simulation and its distributions. */
  static final String GRID =
      FORK_JOIN
          + """
          parameters: {lambda: 1, n_a: $n, n_b: $n}
          grid: {n: [1, 4, inf], psi_a: [0.05, 0.3, 0.6, 0.8, 1.2], psi_b: [0.05, 0.3, 0.6, 0.8]}
          methods: [independent, simulation]
          distributions: true
          criteria: [{name: close, test: tolerance, within: 0.05}, {test: pearson}]
          """;

  // Starting a browser and sweeping are slow, so all the classes share one browser and the sweeps.
  static Path temporary;
  static Browser browser;
  private static final Map<String, String> SWEPT = new HashMap<>();

  @RegisterExtension
  static final BeforeAllCallback SHARED =
      context -> {
        if (browser == null) {
          temporary = Files.createTempDirectory("qsweep-reports");
          browser = new Browser(temporary);
          // JUnit closes this after the last class.
          AutoCloseable closer =
              () -> {
                browser.quit();
                FileUtils.deleteQuietly(temporary.toFile());
              };
          context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).put(Browser.class, closer);
        }
      };

  @BeforeEach
  void useALightDesktop() throws Exception {
    browser.emulate(1400, "light");
  }

  @AfterEach
  void theConsoleIsSilent() throws Exception {
    assertThat(browser.complaints()).isEmpty();
  }

  static Path sweep(String name, String spec) {
    Path out = temporary.resolve(name);
    if (!SWEPT.containsKey(name)) {
      Cli.sweep(spec, out);
      SWEPT.put(name, spec);
    }
    assertThat(SWEPT).as("one name for two specs").containsEntry(name, spec);
    return out;
  }

  static void open(Path out) throws Exception {
    browser.visit(out.resolve("report.html").toUri().toString());
  }

  /** Takes the first two and the last option of every selector in turn. */
  static void tryEverySelector() throws Exception {
    assertThat(
            browser
                .run(
                    """
                    const form = document.getElementById('controls');
                    const faults = [];
                    for (const name of [...form.querySelectorAll('select')].map(e => e.name).reverse()) {
                      for (const index of [-1, 1, 0]) {
                        const select = form.elements[name];
                        if (!select) continue;
                        select.selectedIndex = (index + select.length) % select.length;
                        select.dispatchEvent(new Event('change'));
                        faults.push(...document.querySelector('main').innerHTML.match(/.{0,40}(NaN|undefined|\\[object)/) ?? []);
                      }
                    }
                    return faults.join('\\n');
                    """)
                .asText())
        .isEmpty();
  }

  /** How many tiles or dots of a kind the first map has. */
  static long tiles(String kind) throws Exception {
    return browser
        .run(
            "return [...document.querySelectorAll(`#validity-map [data-kind='${arguments[0]}']`)]"
                + ".reduce((sum, path) => sum + path.getAttribute('d').match(/M/g).length, 0)",
            kind)
        .asLong();
  }

  /** The marks that lie inside the first map's outlines of a class. */
  static String marksInside(String outline) throws Exception {
    return browser
        .run(
            """
      const frames = [...document.querySelectorAll('#validity-map ' + arguments[1])].map(box => box.getBBox());
      return [...document.querySelectorAll(arguments[0])].filter(mark => {
        const [x, y] = ['x', 'y'].map(name => Number(mark.getAttribute(name)));
        return frames.some(f => f.x < x && x < f.x + f.width && f.y < y && y < f.y + f.height);
      }).map(mark => mark.textContent).join('');
      """,
            MARKS,
            outline)
        .asText();
  }

  /** The text of a figure without its spaces, since where a line breaks depends on the fonts. */
  static String lettersOf(String figure) throws Exception {
    return String.join("", browser.texts(figure + " text")).replace(" ", "");
  }

  /** The data of each series of a chart. */
  static JsonNode seriesOf(String figure) throws Exception {
    return browser.run(
        "return echarts.getInstanceByDom(document.querySelector(arguments[0] + ' .chart')).getOption()"
            + ".series.map(s => ({name: s.name, data: s.data.map(item => item.value ?? item)}))",
        figure);
  }

  static String chosen(String selector) throws Exception {
    return browser
        .run("return document.querySelector(`select[name='${arguments[0]}']`).value", selector)
        .asText();
  }

  static String digits(Object number, int digits) {
    return Numbers.rounded((Double) number, digits).replace('-', '−');
  }
}
