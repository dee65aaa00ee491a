package org.qsweep.internal.present.plot;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** Draws errors or values along one axis, with their confidence intervals. */
final class CurvePlot {
  private static final List<List<Double>> DASHES =
      List.of(
          List.of(),
          List.of(4.0, 2.0),
          List.of(1.0, 1.5),
          List.of(5.0, 1.5, 1.0, 1.5),
          List.of(2.2, 2.2),
          List.of(8.0, 2.0),
          List.of(4.0, 1.2, 1.0, 1.2, 1.0, 1.2));

  private static final List<Symbol> SYMBOLS = List.of(Symbol.values());

  /** A curve with more points shows the symbols of only so many. */
  private static final int MOST_SYMBOLS = 24;

  private final Drawing drawing;
  private final PlotData data;
  private final boolean isJoined;

  /** The colour and the symbol go together, so that the symbol can stand for the colour in grey. */
  private record Style(int colour, int dashes, boolean isHollow) {}

  CurvePlot(Drawing drawing, PlotData data, boolean isJoined) {
    this.drawing = drawing;
    this.data = data;
    this.isJoined = isJoined;
  }

  /** The scale for errors. It takes in 0, and does not blow up errors that do not matter. */
  static Scale errorScale(String name, List<PlotData.Reading> all, double within) {
    double[] ends = ends(all).sorted().toArray();
    double least = within > 0 ? 1.25 * within : 0.001;
    boolean isSmall = Math.max(-ends[0], ends[ends.length - 1]) < least;
    return Scale.between(
        name,
        false,
        isSmall ? -least : Math.min(0, ends[0]),
        isSmall ? least : Math.max(0, ends[ends.length - 1]),
        0.05,
        error -> Scale.percent(error, 6));
  }

  /**
   * The scale for values and their targets: logarithmic if a few would dwarf the rest, as in the
   * report.
   */
  static Scale valueScale(String name, List<PlotData.Reading> all, List<Double> targets) {
    double[] ends =
        DoubleStream.concat(ends(all), targets.stream().mapToDouble(target -> target))
            .sorted()
            .toArray();
    double high = ends[ends.length - 1];
    return Scale.between(
        name, ends[0] > 0 && high > 20 * ends[ends.length / 2], ends[0], high, 0.05, Scale::number);
  }

  private static DoubleStream ends(List<PlotData.Reading> all) {
    return all.stream()
        .flatMapToDouble(each -> DoubleStream.of(each.value(), each.low(), each.high()))
        .filter(Double::isFinite);
  }

  /**
   * Draws a curve for each method and each place on the second axis, and then the key.
   *
   * @param rules the heights of lines across the plot
   */
  void draw(Map<String, List<PlotData.Reading>> byMethod, Scale up, List<Double> rules) {
    PlotAxis x = data.x();
    PlotAxis lines = data.y();
    IntSummaryStatistics ends =
        byMethod.values().stream()
            .flatMap(List::stream)
            .mapToInt(each -> each.place().x())
            .summaryStatistics();
    Scale across =
        x.numbers().size() < 2
            ? Scale.ofPlaces(x)
            : Scale.ofValues(x, ends.getMin(), ends.getMax(), 0.04);
    Frame frame = new Frame(drawing, across, up, 0.58 * drawing.width);
    for (double height : rules) {
      double share = up.share(height);
      if (share >= 0 && share <= 1) {
        Shape rule = new Line2D.Double(frame.x(0), frame.y(share), frame.x(1), frame.y(share));
        drawing.marks.add(
            new Drawing.Line(
                rule, "#707070", 0.4, height == 0 ? List.of() : List.of(2.0, 2.0), null));
      }
    }
    boolean byLines = lines.index() != PlotAxis.ABSENT;
    List<Frame.Entry> ofMethods = new ArrayList<>();
    Map<Integer, Frame.Entry> ofLines = new TreeMap<>();
    for (Map.Entry<String, List<PlotData.Reading>> method : byMethod.entrySet()) {
      int m = ofMethods.size();
      Map<Integer, List<PlotData.Reading>> curves = new TreeMap<>();
      method
          .getValue()
          .forEach(
              each ->
                  curves.computeIfAbsent(each.place().y(), unseen -> new ArrayList<>()).add(each));
      // Past seven methods the colours repeat, so the dashes move on and the symbols turn hollow.
      Style own =
          byLines
              ? new Style(-1, m, m % 2 == 1)
              : new Style(m, m + m / DASHES.size(), m / DASHES.size() % 2 == 1);
      curves.forEach(
          (line, readings) -> {
            curve(frame, across, up, readings, byLines ? new Style(line, m, own.isHollow()) : own);
            ofLines.put(
                line,
                entry(lines.name() + " = " + lines.labels().get(line), new Style(line, 0, false)));
          });
      ofMethods.add(entry(method.getKey(), own));
    }
    frame.drawAxes();
    if (byLines) {
      Frame.key(drawing, List.copyOf(ofLines.values()), 18);
    }
    if (byMethod.size() == 1) {
      ofMethods.clear();
    }
    if (byMethod.values().stream().flatMap(List::stream).anyMatch(PlotData.Reading::isWarned)) {
      ofMethods.add(new Frame.Entry(Plot.WARNED, box -> ring(box.getCenterX(), box.getCenterY())));
    }
    Frame.key(drawing, ofMethods, 18);
  }

  private void curve(
      Frame frame, Scale across, Scale up, List<PlotData.Reading> readings, Style style) {
    readings.sort(Comparator.comparingInt(each -> each.place().x()));
    boolean hasLine =
        isJoined
            && (data.x().index() == PlotAxis.PERIOD
                || data.source().axes().get(data.x().index()).isNumeric());
    boolean keepsHoles =
        data.x().index() == PlotAxis.PERIOD
            || !(data.source().spec().isListed() || data.source().spec().isSampled());
    int count = readings.size();
    double[] us =
        readings.stream()
            .mapToDouble(each -> frame.x(across.share(data.x(), each.place().x())))
            .toArray();
    double[] vs = readings.stream().mapToDouble(each -> frame.y(up.share(each.value()))).toArray();
    BitSet joined = new BitSet();
    Path2D line = new Path2D.Double();
    Path2D bars = new Path2D.Double();
    double cap = count > 2 * MOST_SYMBOLS ? 0 : 1.6;
    for (int i = 0; i < count; i++) {
      PlotData.Reading each = readings.get(i);
      if (hasLine
          && i > 0
          && !(keepsHoles && data.x().skips(readings.get(i - 1).place().x(), each.place().x()))) {
        joined.set(i);
        line.lineTo(us[i], vs[i]);
      } else {
        line.moveTo(us[i], vs[i]);
      }
      if (each.low() < each.high()) {
        double low = frame.y(up.share(each.low()));
        double high = frame.y(up.share(each.high()));
        bars.append(new Line2D.Double(us[i], low, us[i], high), false);
        bars.append(new Line2D.Double(us[i] - cap, low, us[i] + cap, low), false);
        bars.append(new Line2D.Double(us[i] - cap, high, us[i] + cap, high), false);
      }
    }
    if (bars.getCurrentPoint() != null) {
      drawing.line(bars, colour(style), 0.45);
    }
    if (!joined.isEmpty()) {
      stroke(line, style);
    }
    int every = (count + MOST_SYMBOLS - 1) / MOST_SYMBOLS;
    for (int i = 0; i < count; i++) {
      if (i % every == 0 || !(joined.get(i) || joined.get(i + 1))) {
        symbol(us[i], vs[i], !hasLine && count > 100 ? 1.1 : 1.7, style);
      }
      if (readings.get(i).isWarned()) {
        ring(us[i], vs[i]);
      }
    }
  }

  private void ring(double u, double v) {
    drawing.line(Symbol.DISC.at(u, v, 3.6), Drawing.INK, 0.4);
  }

  private static String colour(Style style) {
    return style.colour() < 0
        ? Drawing.INK
        : Palette.LINES.get(style.colour() % Palette.LINES.size());
  }

  private void stroke(Shape line, Style style) {
    drawing.marks.add(
        new Drawing.Line(
            line, colour(style), 0.9, DASHES.get(style.dashes() % DASHES.size()), null));
  }

  private void symbol(double u, double v, double radius, Style style) {
    Shape shape = SYMBOLS.get(Math.max(0, style.colour()) % SYMBOLS.size()).at(u, v, radius);
    drawing.fill(shape, style.isHollow() ? Drawing.PAPER : colour(style));
    drawing.line(shape, colour(style), 0.5);
  }

  private Frame.Entry entry(String label, Style style) {
    return new Frame.Entry(
        label,
        box -> {
          if (isJoined) {
            stroke(
                new Line2D.Double(box.getMinX(), box.getCenterY(), box.getMaxX(), box.getCenterY()),
                style);
          }
          symbol(box.getCenterX(), box.getCenterY(), 1.7, style);
        });
  }
}
