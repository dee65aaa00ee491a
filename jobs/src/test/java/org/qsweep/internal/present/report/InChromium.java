package org.qsweep.internal.present.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.testing.Cli;

/** A browser for the tests of the report, whose console must stay silent. */
abstract class InChromium {
  static final String MARKS = "#validity-map .marks text";
  static final String FORK_JOIN = "model: fork-join\nsimulation: {jobs: 20000, replications: 4}\n";

  @TempDir static Path temporary;
  static Browser browser;

  @BeforeAll
  static void start() throws Exception {
    browser = new Browser(temporary);
  }

  @AfterAll
  static void stop() throws Exception {
    browser.quit();
  }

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
    Cli.sweep(spec, out);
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

  static String chosen(String selector) throws Exception {
    return browser
        .run("return document.querySelector(`select[name='${arguments[0]}']`).value", selector)
        .asText();
  }

  static String digits(Object number, int digits) {
    return Numbers.rounded((Double) number, digits).replace('-', '−');
  }
}
