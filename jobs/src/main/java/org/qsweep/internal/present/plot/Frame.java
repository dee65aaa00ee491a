package org.qsweep.internal.present.plot;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The box of a plot, with its axes, below all that a drawing has so far. */
final class Frame {
  /** The sizes of type, in points. Journals ask for at least 6 or 7. */
  static final double LARGE = 8;

  static final double SMALL = 7;

  private static final double LEADING = 8;
  private static final double TICK = 2.5;

  private final Drawing drawing;
  private final Scale across;
  private final List<Scale.Tick> upTicks;
  private final List<String> upTitle;
  final Rectangle2D box;

  /** An entry of a key, which draws its sample into a box. */
  record Entry(String label, Consumer<Rectangle2D> sample) {}

  Frame(Drawing drawing, Scale across, Scale up, double height) {
    this.drawing = drawing;
    this.across = across;
    upTicks =
        up.name().isEmpty()
            ? List.of()
            : up.ticks(Math.max(2, (int) (height / (up.words().isEmpty() ? 17 : 9))));
    upTitle =
        up.name().isEmpty() ? List.of() : drawing.typeface.wrapped(up.title(), LARGE, height + 8);
    double labels =
        upTicks.stream()
            .flatMap(tick -> upLines(tick).stream())
            .mapToDouble(this::width)
            .max()
            .orElse(0);
    double left = 9 * upTitle.size() + labels + 8;
    box = new Rectangle2D.Double(left, drawing.height + 5, drawing.width - left - 4, height);
  }

  private double width(String text) {
    return drawing.typeface.width(text, SMALL);
  }

  private List<String> upLines(Scale.Tick tick) {
    return drawing.typeface.wrapped(tick.label(), SMALL, 0.3 * drawing.width);
  }

  double x(double share) {
    return box.getMinX() + share * box.getWidth();
  }

  double y(double share) {
    return box.getMaxY() - share * box.getHeight();
  }

  /** Draws the box, the ticks and the names, over what has been plotted. */
  void drawAxes() {
    Path2D lines = new Path2D.Double(box);
    double free = Double.POSITIVE_INFINITY;
    for (Scale.Tick tick : upTicks) {
      double y = y(tick.share());
      List<String> label = upLines(tick);
      double half = LEADING * label.size() / 2;
      if (y + half <= free) {
        lines.append(new Line2D.Double(x(0) - TICK, y, x(0), y), false);
        for (int i = 0; i < label.size(); i++) {
          drawing.text(label.get(i), x(0) - 4, y - half + 6.5 + LEADING * i, SMALL, 1, Drawing.INK);
        }
        free = y - half;
      }
    }
    for (int i = 0; i < upTitle.size(); i++) {
      drawing.upright(upTitle.get(i), 7 + 9 * i, y(0.5), LARGE);
    }
    List<Scale.Tick> ticks = acrossTicks();
    int rows = 1;
    for (Scale.Tick tick : ticks) {
      double x = x(tick.share());
      lines.append(new Line2D.Double(x, y(0), x, y(0) + TICK), false);
      List<String> label = acrossLines(tick, ticks);
      rows = Math.max(rows, label.size());
      for (int i = 0; i < label.size(); i++) {
        double half = width(label.get(i)) / 2;
        drawing.text(
            label.get(i),
            Math.max(half, Math.min(x, drawing.width - half - 0.5)),
            y(0) + 10 + LEADING * i,
            SMALL,
            0.5,
            Drawing.INK);
      }
    }
    drawing.line(lines, Drawing.INK, 0.5);
    drawing.height = y(0) + 12 + LEADING * rows;
    drawing.text(across.title(), x(0.5), drawing.height, LARGE, 0.5, Drawing.INK);
    drawing.height += 4;
  }

  /** As many as have room for their longest word. */
  private List<Scale.Tick> acrossTicks() {
    for (int most = (int) (box.getWidth() / (across.words().isEmpty() ? 20 : 9)); ; most--) {
      List<Scale.Tick> ticks = across.ticks(Math.max(1, most));
      double longest =
          ticks.stream()
              .flatMap(tick -> Pattern.compile(" ").splitAsStream(tick.label()))
              .mapToDouble(this::width)
              .max()
              .orElse(0);
      if (most <= 2 || longest <= room(ticks)) {
        return ticks;
      }
    }
  }

  private double room(List<Scale.Tick> ticks) {
    return box.getWidth()
            * IntStream.range(1, ticks.size())
                .mapToDouble(i -> ticks.get(i).share() - ticks.get(i - 1).share())
                .min()
                .orElse(1)
        - 4;
  }

  private List<String> acrossLines(Scale.Tick tick, List<Scale.Tick> ticks) {
    return across.words().isEmpty()
        ? List.of(tick.label())
        : drawing.typeface.wrapped(tick.label(), SMALL, room(ticks));
  }

  /** Adds a key below all that a drawing has, in as many rows as it needs. */
  static void key(Drawing drawing, List<Entry> entries, double sampleWidth) {
    double x = drawing.width;
    for (Entry entry : entries) {
      List<String> lines =
          drawing.typeface.wrapped(entry.label(), SMALL, drawing.width - sampleWidth - 6);
      double width =
          lines.size() > 1
              ? drawing.width
              : sampleWidth + 3 + drawing.typeface.width(entry.label(), SMALL);
      if (x + width > drawing.width - 1) {
        x = 1;
        drawing.height += 11;
      }
      entry.sample().accept(new Rectangle2D.Double(x, drawing.height - 9, sampleWidth, 8));
      for (int i = 0; i < lines.size(); i++) {
        drawing.height += i == 0 ? 0 : LEADING;
        drawing.text(
            lines.get(i), x + sampleWidth + 3, drawing.height - 2.5, SMALL, 0, Drawing.INK);
      }
      x += width + 8;
    }
    drawing.height += 2;
  }
}
