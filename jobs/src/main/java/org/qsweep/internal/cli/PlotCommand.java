package org.qsweep.internal.cli;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;
import org.qsweep.input.Value;
import org.qsweep.internal.present.answer.Subset;
import org.qsweep.internal.present.plot.FigureFormat;
import org.qsweep.internal.present.plot.Plot;
import org.qsweep.internal.run.store.Location;
import org.qsweep.internal.run.store.ResultFolder;
import org.qsweep.internal.run.store.Stores;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Draw a map or curves of a finished sweep, as SVG, PDF or PNG for a paper.",
    footer = {
      "  qsweep plot out/table1 --x psi_a --y psi_b --where 'n_a == 1' --out map.pdf",
      "  qsweep plot out/figure3 --x psi_a --lines psi_b --show value --out curves.svg"
    })
final class PlotCommand implements Callable<Integer> {
  private static final Pattern LENGTH = Pattern.compile("(\\d+\\.?\\d*) *(cm|mm|in|pt)");
  private static final double POINTS_PER_CM = 72 / 2.54;

  private final Terminal terminal;

  @Option(
      names = "--x",
      required = true,
      paramLabel = "AXIS",
      description = "the horizontal axis: an axis of the sweep, or period")
  private String x;

  @Option(
      names = "--y",
      paramLabel = "AXIS",
      description = "the vertical axis; draws a map for each method")
  private @Nullable String y;

  @Option(
      names = "--lines",
      paramLabel = "AXIS",
      description = "draw a curve for each value of this axis")
  private @Nullable String lines;

  @Option(
      names = "--show",
      paramLabel = "WHAT",
      description =
          "what to draw: verdict (the default for a map), error (the default for curves) or value")
  private @Nullable String show;

  @Option(
      names = "--metric",
      paramLabel = "NAME",
      description = "the metric to draw; default: the criterion's metric")
  private @Nullable String metric;

  @Option(
      names = "--node",
      paramLabel = "NAME",
      description = "the node that the metric belongs to")
  private @Nullable String node;

  @Option(
      names = "--criterion",
      paramLabel = "NAME",
      description = "the criterion to draw; default: the one that the report shows first")
  private @Nullable String criterion;

  @Option(
      names = "--width",
      paramLabel = "LENGTH",
      description = "the figure's width in cm, mm, in or pt; default: 8cm")
  private String width = "8cm";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "the file to write, ending in .svg, .pdf or .png")
  private String out;

  @Mixin private final SubsetOptions chosen = new SubsetOptions();

  PlotCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    String extension = OutputName.extension(out);
    if (!List.of("svg", "pdf", "png").contains(extension)) {
      throw new InputException("--out", "end the name in .svg, .pdf or .png");
    }
    if (y != null && lines != null) {
      throw new InputException("--lines", "give --y for a map or --lines for curves, not both");
    }
    Plot.Show shown =
        show == null
            ? null
            : Plot.Show.valueOf(
                TableOptions.flag("--show", show)
                    .oneOf(List.of("verdict", "error", "value"))
                    .toUpperCase(Locale.ROOT));
    Plot.Request request =
        new Plot.Request(
            TableOptions.flag("--x", x),
            given("--y", y),
            given("--lines", lines),
            shown,
            given("--metric", metric),
            given("--node", node),
            given("--criterion", criterion),
            points());
    Subset subset = chosen.open(terminal);
    Configuration hadoop = Stores.settings(System.getProperties());
    Location file = ResultFolder.at(chosen.folder, hadoop).fileForUser(out, hadoop);
    byte[] figure =
        Plot.draw(subset, request, FigureFormat.valueOf(extension.toUpperCase(Locale.ROOT)));
    file.replace(draft -> draft.write(figure));
    terminal.out().println("Figure: " + file);
    return 0;
  }

  private static @Nullable Value given(String flag, @Nullable String text) {
    return text == null ? null : TableOptions.flag(flag, text);
  }

  /** The width in points of 1/72 inch. */
  private double points() {
    Matcher length = LENGTH.matcher(width.strip());
    double points =
        !length.matches()
            ? 0
            : Double.parseDouble(length.group(1))
                * switch (length.group(2)) {
                  case "cm" -> POINTS_PER_CM;
                  case "mm" -> POINTS_PER_CM / 10;
                  case "in" -> 72;
                  default -> 1;
                };
    if (points < 4.999 * POINTS_PER_CM || points > 50.001 * POINTS_PER_CM) {
      throw new InputException(
          "--width",
          "must be from 5cm to 50cm, with the unit cm, mm, in or pt, but is '" + width + "'");
    }
    return points;
  }
}
