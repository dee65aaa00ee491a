package org.qsweep.internal.present.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The report under a finger, the keys and the mouse. */
class InteractionIT extends InChromium {
  private static final String TAB = "\uE004";
  private static final String ENTER = "\uE007";
  private static final String RIGHT = "\uE014";

  private Path grid;

  @BeforeEach
  void openTheGrid() throws Exception {
    grid = sweep("grid", GRID);
    open(grid);
  }

  private static boolean hasFocus(String selector) throws Exception {
    return browser.run("return document.activeElement.matches(arguments[0])", selector).asBoolean();
  }

  /** The pixels between the tooltip and the ring around the chosen tile. */
  private static double tipDistance() throws Exception {
    return browser
        .run(
            """
            const [a, b] = ['#tip', '#validity-map .pin'].map(part => document.querySelector(part).getBoundingClientRect());
            return Math.max(a.left - b.right, b.left - a.right, a.top - b.bottom, b.top - a.bottom);
            """)
        .asDouble();
  }

  @Test
  void aTapOrAnArrowKeyShowsTheNumbersBesideTheTile() throws Exception {
    browser.emulate(390, "light");
    open(grid);
    browser.tap(MARKS, 5);
    assertThat(browser.shown("#tip")).contains("psi_a = 0.3, psi_b = 0.3", "error");
    assertThat(tipDistance()).isLessThan(20);
    browser.type("#validity-map svg", RIGHT);
    assertThat(browser.shown("#tip")).contains("psi_a = 0.6, psi_b = 0.3", "error");
    assertThat(tipDistance()).isLessThan(20);
  }

  @Test
  void theKeyboardSoonReachesTheSelectorsAndKeepsItsPlace() throws Exception {
    browser.press(TAB + ENTER);
    assertThat(hasFocus("select[name=method]")).isTrue();
    open(grid);
    int tabs = 0;
    for (; !hasFocus("select") && tabs < 20; tabs++) {
      browser.press(TAB);
    }
    assertThat(tabs).as("Tabs without the shortcut").isLessThan(10);

    for (String button :
        List.of("#lines button", "#lines .last button", "#zoom button", "#tail button.svg")) {
      browser.type(button, ENTER);
      assertThat(hasFocus(button)).as(button).isTrue();
    }
    browser.type("#domains tbody tr", ENTER);
    assertThat(hasFocus("#validity-map svg")).isTrue();
    browser.press("+");
    assertThat(hasFocus("#validity-map svg")).isTrue();
    browser.type("#spot button", ENTER);
    assertThat(hasFocus("#domains tbody tr")).isTrue();
  }

  @Test
  void aMapZoomsByARectangleAndBack() throws Exception {
    browser.drag(MARKS, 1, 10);
    int zoomed = browser.texts(MARKS).size();
    assertThat(zoomed).isBetween(1, 6);
    assertThat(browser.shown("#validity-map")).contains("zoomed in");
    browser.visit(browser.run("return location.href").asText());
    assertThat(browser.texts(MARKS)).hasSize(zoomed);
    browser.click("#zoom [name=zoom-out]", 0);
    assertThat(browser.texts(MARKS)).hasSize(20);
  }

  @Test
  void aHiddenCurveStaysHiddenInTheAddressAndInTheSavedFigure() throws Exception {
    browser.emulate(1400, "dark");
    open(grid);
    String legend = "#value-curves text";
    browser.point(legend, browser.texts(legend).indexOf("psi_b = 0.05"), true);
    browser.visit(browser.run("return location.href").asText());
    browser.click("#value-curves button.svg", 0);
    assertThat(Files.readString(browser.downloaded("grid-value-curves.svg")))
        .contains("psi_b = 0.3", "#d55e00")
        .doesNotContain("psi_b = 0.05", "#0072b2");
  }

  @Test
  void namesTheSweepAndExplainsItsWords() throws Exception {
    assertThat(browser.shown("h1")).startsWith("grid");
    assertThat(browser.shown("#summary")).contains("have a sign", "“Noise” is how far chance");
    browser.click("#glossary summary", 0);
    assertThat(browser.texts("#terms dt")).contains("n", "psi_a", "sync_wait_mean", "noise");
    assertThat(browser.texts("#terms dd")).doesNotContain("");
    assertThat(browser.shown("#terms")).contains("is used in n_a (");
  }
}
