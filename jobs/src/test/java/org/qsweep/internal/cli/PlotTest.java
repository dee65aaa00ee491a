package org.qsweep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qsweep.testing.Cli;

/** Figures of a sweep whose errors are known: {@code high} is off by load · servers / 10. */
class PlotTest {
  private static final String SPEC =
      """
      model: queue
      parameters: {arrival: {type: exponential}, service: {type: exponential, mean: $m}}
      grid: {load: [0.2, 0.4, 0.8], servers: {from: 1, to: 20, step: 1}, m: [1, 2]}
      where: servers < 8 or servers > 12
      methods: [exact]
      formulas:
        - {name: high, metric: wait_mean, value: exact * (1 + load * servers / 10)}
        - {name: low, metric: wait_mean, value: exact * 0.7}
      criteria: [{name: a<b, test: tolerance, metric: wait_mean, within: 0.1}]
      """;

  @TempDir static Path folder;

  @BeforeAll
  static void sweep() {
    Cli.sweep(SPEC, folder.resolve("out"));
  }

  private static Cli plot(String flags, String file) {
    return Cli.line(
        "plot " + folder.resolve("out") + " " + flags + " --out " + folder.resolve(file));
  }

  private static String svg(String flags) throws Exception {
    plot(flags, "a.svg").succeeded();
    DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(folder.resolve("a.svg").toFile());
    return Files.readString(folder.resolve("a.svg"));
  }

  private static List<String> found(String pattern, String svg) {
    return Pattern.compile(pattern).matcher(svg).results().map(each -> each.group(1)).toList();
  }

  private static List<String> texts(String svg) {
    return found(">([^<]*)</text>", svg);
  }

  private static double xOf(String label, String svg) {
    // A digit of the ticks is 3.9 points wide.
    return Double.parseDouble(found("<text x=\"([\\d.]+)\"[^>]*>" + label + "<", svg).get(0))
        + 1.95 * label.length();
  }

  @Test
  void anErrorMapHasItsNumbersAndNamesWhatIsFixed() throws Exception {
    String svg =
        svg("--x load --y servers --show error --method high --where m==2 --where servers<3");
    assertThat(texts(svg)).containsSequence("+2%", "+4%", "+4%", "+8%", "+8%", "+16%");
    assertThat(String.join(" ", texts(svg)))
        .contains(
            "Error of high in wait_mean, relative to exact",
            "m = 2",
            "service = exponential(mean 2)",
            "where servers&lt;3");
    assertThat(found("font-size=\"([\\d.]+)\"", svg))
        .allMatch(size -> Double.parseDouble(size) >= 6.5);
    assertThat(svg).contains("width=\"226.77pt\"");
  }

  @Test
  void aVerdictMapLeavesOutWhatWhereLeftOut() throws Exception {
    String svg = svg("--x servers --y load --method low");
    double step = (xOf("20", svg) - xOf("10", svg)) / 10;
    double zero = xOf("10", svg) - 10 * step;
    String invalid = found("fill=\"#e8884a\" d=\"([^\"]*)", svg).get(0);
    assertThat(
            found("[ML]([\\d.]+)", invalid).stream()
                .map(x -> Math.round(10 * (Double.parseDouble(x) - zero) / step) / 10.0))
        .containsOnly(0.5, 7.5, 12.5, 20.5);
    assertThat(svg)
        .as("a texture, for print in grey")
        .contains("clip-path")
        .doesNotContain("#a5cdec");
    assertThat(String.join(" ", texts(svg)))
        .contains("under a&lt;b", "within 0.1", "all m (1, 2)", "valid only if all");
  }

  @Test
  void anAxisOfWholeNumbersHasNoTicksBetweenThem() throws Exception {
    assertThat(texts(svg("--x servers --where m==1 --where load==0.8 --where servers<4")))
        .contains("1", "2", "3")
        .doesNotContain("1.5", "2.5");
  }

  @Test
  void curvesLieAtTheirErrors() throws Exception {
    String svg = svg("--x load --where m==1 --where servers==5");
    assertThat(texts(svg)).contains("high", "low");
    double[] ticks = new double[2];
    for (int i = 0; i < 2; i++) {
      ticks[i] =
          Double.parseDouble(
                  found("y=\"([\\d.]+)\"[^>]*>" + List.of("0%", "\\+20%").get(i) + "<", svg).get(0))
              - 2.5;
    }
    List<String> heights =
        found(
            "[ML][\\d.]+ ([\\d.]+)",
            found("stroke=\"#0072b2\" stroke-width=\"0.9\"[^>]* d=\"([^\"]*)", svg).get(0));
    assertThat(heights).hasSize(3);
    for (int i = 0; i < 3; i++) {
      assertThat(0.2 * (Double.parseDouble(heights.get(i)) - ticks[0]) / (ticks[1] - ticks[0]))
          .isCloseTo(List.of(0.1, 0.2, 0.4).get(i), within(1e-3));
    }
    assertThat(texts(svg("--x servers --lines load --show value --method low --where m==1")))
        .contains("exact", "low", "load = 0.4")
        .doesNotContain("high");
  }

  @Test
  void aPngHasItsWidthAndAPdfTheSameBytesEachTime() throws Exception {
    plot("--x load --y servers --method high --width 3in", "a.png").succeeded();
    BufferedImage image = ImageIO.read(folder.resolve("a.png").toFile());
    assertThat(image.getWidth()).isEqualTo(1800);
    assertThat(IntStream.range(0, image.getHeight()).map(y -> image.getRGB(400, y)))
        .contains(0xffa5cdec, 0xffe8884a);
    plot("--x load --y servers", "a.pdf").succeeded();
    plot("--x load --y servers", "b.pdf").succeeded();
    assertThat(folder.resolve("a.pdf")).hasSameBinaryContentAs(folder.resolve("b.pdf"));
  }

  @ParameterizedTest
  @CsvSource({
    "--x load, no.svg, also differ in servers and m",
    "--x load --y servers --show value, no.svg, --where 'm == 1'",
    "--x load --lines servers --where m==1, no.svg, only 7 curves",
    "--x load --y m --lines servers, no.svg, not both",
    "--x load --y load, no.svg, already used by --x",
    "--x lod, no.svg, lod",
    "--x period, no.svg, no results by period",
    "--x load --y m --method nobody, no.svg, nobody",
    "--x load --y m --show error --method exact, no.svg, exact has no error in wait_mean",
    "--x load --y m --metric nothing, no.svg, nothing",
    "--x load --y m --criterion none, no.svg, none",
    "--x load --y m --width 8, no.svg, with the unit",
    "--x load --y m, no.jpg, end the name in"
  })
  void badInputGetsOneMessageAndNoFile(String flags, String file, String message) {
    plot(flags, file).refused(message);
    assertThat(folder.resolve(file)).doesNotExist();
  }
}
