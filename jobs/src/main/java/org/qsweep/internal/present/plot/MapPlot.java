package org.qsweep.internal.present.plot;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Draws maps over two axes: tiles for a grid, one surface for a refined grid, and dots for a
 * sample.
 */
final class MapPlot {
  /** A refined grid with more combinations of values is drawn as dots. */
  private static final long MOST_TILES = 4_000_000;

  /** With fewer values, each gets a tile of the same size and a label of its own. */
  private static final int FEWEST_TO_SCALE = 13;

  private static final double TILE_TYPE = 6.5;

  /**
   * What one map shows.
   *
   * @param numbers at each place that has a point
   * @param textOf the number as it stands in a tile; null for verdicts, which are indices of looks
   * @param warned the places whose confidence interval cannot be trusted
   */
  record Layer(
      Map<PlotData.Place, Double> numbers,
      DoubleFunction<TileStyle> lookOf,
      @Nullable DoubleFunction<String> textOf,
      Set<PlotData.Place> warned) {}

  private final Drawing drawing;
  private final PlotAxis x;
  private final PlotAxis y;
  private final boolean isRefined;
  private final boolean isDotted;
  private final Scale across;
  private final Scale up;
  private final Set<TileStyle> used = new HashSet<>();
  private boolean hasWarnings;
  private boolean hasTextures;

  MapPlot(Drawing drawing, PlotData data, int places) {
    this.drawing = drawing;
    x = data.x();
    y = data.y();
    isDotted =
        data.isScattered(places) || (long) x.size() * y.size() > Math.max(MOST_TILES, places);
    isRefined = !isDotted && !(x.coarse().isEmpty() && y.coarse().isEmpty());
    across = scale(x);
    up = scale(y);
  }

  private Scale scale(PlotAxis axis) {
    if (axis.numbers().size() < (isDotted || !axis.coarse().isEmpty() ? 2 : FEWEST_TO_SCALE)) {
      return Scale.ofPlaces(axis);
    }
    return Scale.ofValues(
        axis, isDotted ? 0.03 : axis.coarse().isEmpty() ? 0.5 / (axis.size() - 1) : 0);
  }

  /**
   * A tile reaches halfway to the grid's next value, so that what {@code where} left out stays
   * blank.
   */
  private static double edge(Scale scale, PlotAxis axis, int place, int way) {
    double middle = scale.share(axis, place);
    int next = place + way;
    boolean isLast = next < 0 || next == axis.size();
    double beyond = isLast ? Double.NaN : scale.share(axis, next);
    if (scale.words().isEmpty()
        && axis.coarse().isEmpty()
        && (isLast || axis.skips(Math.min(place, next), Math.max(place, next)))) {
      double value = axis.numbers().get(place);
      double gap = axis.gap(place, way > 0);
      // At the grid's end, a tile is as wide on its outer side as on its inner one.
      beyond =
          Double.isNaN(gap)
              ? 2 * middle - scale.share(value - way * axis.gap(place, way < 0))
              : scale.share(value + way * gap);
    }
    return Double.isNaN(beyond)
        ? Math.max(0, way)
        : Math.max(0, Math.min(1, (middle + beyond) / 2));
  }

  void draw(Layer layer) {
    double height =
        up.words().isEmpty()
            ? 0.62 * drawing.width
            : Math.min(
                0.62 * drawing.width, Math.max(y.name().isEmpty() ? 20 : 48, 22.0 * y.size()));
    Frame frame = new Frame(drawing, across, up, height);
    if (isDotted) {
      dots(frame, layer);
    } else {
      tiles(frame, layer);
    }
    frame.drawAxes();
  }

  private void dots(Frame frame, Layer layer) {
    double radius =
        Math.max(
            0.7,
            Math.min(
                2.6,
                0.22
                    * Math.sqrt(
                        frame.box.getWidth() * frame.box.getHeight() / layer.numbers().size())));
    layer
        .numbers()
        .forEach(
            (place, number) -> {
              TileStyle look = layer.lookOf().apply(number);
              double u = frame.x(across.share(x, place.x()));
              double v = frame.y(up.share(y, place.y()));
              dot(look, u, v, radius);
              used.add(look);
              if (layer.warned().contains(place)) {
                hasWarnings = true;
                drawing.line(Symbol.DISC.at(u, v, radius + 1.3), Drawing.INK, 0.4);
              }
            });
  }

  private void dot(TileStyle look, double u, double v, double radius) {
    drawing.fill(look.symbol().at(u, v, radius), look.colour());
    drawing.line(look.symbol().at(u, v, radius), "#333333", radius / 8);
  }

  private Rectangle2D tile(Frame frame, int from, int to, int row) {
    double left = frame.x(edge(across, x, from, -1));
    double top = frame.y(edge(up, y, row, 1));
    return new Rectangle2D.Double(
        left, top, frame.x(edge(across, x, to, 1)) - left, frame.y(edge(up, y, row, -1)) - top);
  }

  private void tiles(Frame frame, Layer layer) {
    int columns = x.size();
    DoubleFunction<String> textOf = layer.textOf();
    @Nullable Double[] numbers = new Double[columns * y.size()];
    layer.numbers().forEach((place, number) -> numbers[place.y() * columns + place.x()] = number);
    for (int row = 0; row < y.size() && !x.coarse().isEmpty(); row++) {
      close(numbers, row * columns, 1, x, textOf != null);
    }
    for (int column = 0; column < columns && !y.coarse().isEmpty(); column++) {
      close(numbers, column, columns, y, textOf != null);
    }
    Function<PlotData.Place, Rectangle2D> tileAt =
        place -> tile(frame, place.x(), place.x(), place.y());
    boolean isRoomy =
        !isRefined
            && layer.numbers().keySet().stream()
                .map(tileAt)
                .allMatch(tile -> tile.getWidth() >= 6 && tile.getHeight() >= 8);
    boolean hasTexts =
        isRoomy
            && textOf != null
            && layer.numbers().entrySet().stream()
                .allMatch(
                    each ->
                        Double.isNaN(each.getValue())
                            || drawing.typeface.width(textOf.apply(each.getValue()), TILE_TYPE)
                                    + 1.5
                                <= tileAt.apply(each.getKey()).getWidth());
    hasTextures |= !hasTexts;

    // Neighbours of one look become one rectangle, which keeps the file small.
    Map<TileStyle, Path2D> areas = new LinkedHashMap<>();
    for (int row = 0; row < y.size(); row++) {
      for (int from = 0, to = 0; from < columns; from = ++to) {
        TileStyle look = lookOf(layer, numbers[row * columns + from]);
        while (to + 1 < columns
            && Objects.equals(look, lookOf(layer, numbers[row * columns + to + 1]))
            && !x.skips(to, to + 1)) {
          to++;
        }
        if (look != null) {
          areas
              .computeIfAbsent(look, unseen -> new Path2D.Double())
              .append(tile(frame, from, to, row), false);
        }
      }
    }
    used.addAll(areas.keySet());
    areas.forEach(
        (look, area) ->
            (hasTexts && look.label().isEmpty() ? look.plain() : look).paint(drawing, area));
    Path2D borders = new Path2D.Double();
    layer
        .numbers()
        .forEach(
            (place, number) -> {
              Rectangle2D tile = tileAt.apply(place);
              String ink = Palette.inkOn(layer.lookOf().apply(number).colour());
              if (isRoomy) {
                borders.append(tile, false);
              }
              if (hasTexts && textOf != null && !Double.isNaN(number)) {
                drawing.text(
                    textOf.apply(number),
                    tile.getCenterX(),
                    tile.getCenterY() + 2.3,
                    TILE_TYPE,
                    0.5,
                    ink);
              }
              if (layer.warned().contains(place)) {
                hasWarnings = true;
                drawing.fill(corner(tile), ink);
              }
            });
    if (isRoomy) {
      drawing.line(borders, Drawing.PAPER, 0.5);
    }
    if (textOf == null) {
      boundary(frame, numbers);
    }
  }

  private static @Nullable TileStyle lookOf(Layer layer, @Nullable Double number) {
    return number == null ? null : layer.lookOf().apply(number);
  }

  /** The mark of a warning. */
  private static Shape corner(Rectangle2D tile) {
    double size = Math.min(4.5, Math.min(tile.getWidth(), tile.getHeight()));
    Path2D corner = new Path2D.Double();
    corner.moveTo(tile.getMaxX() - size, tile.getMinY());
    corner.lineTo(tile.getMaxX(), tile.getMinY());
    corner.lineTo(tile.getMaxX(), tile.getMinY() + size);
    corner.closePath();
    return corner;
  }

  /** Closes the gaps along a line of a refined grid that lie within one of its coarse steps. */
  private static void close(
      @Nullable Double[] numbers, int start, int stride, PlotAxis axis, boolean interpolates) {
    DoubleUnaryOperator scale = axis.isLogarithmic() ? Math::log : value -> value;
    IntToDoubleFunction at = place -> scale.applyAsDouble(axis.numbers().get(place));
    int last = -1;
    double before = Double.NaN;
    for (int next = 0; next < axis.size(); next++) {
      Double after = numbers[start + next * stride];
      if (after != null) {
        boolean joins = last >= 0 && next > last + 1 && !axis.skips(last, next);
        for (int between = last + 1; joins && between < next; between++) {
          double share =
              (at.applyAsDouble(between) - at.applyAsDouble(last))
                  / (at.applyAsDouble(next) - at.applyAsDouble(last));
          numbers[start + between * stride] =
              interpolates && Double.isFinite(before + after)
                  ? before + share * (after - before)
                  : share < 0.5 ? before : after;
        }
        last = next;
        before = after;
      }
    }
  }

  /** Draws the line between valid tiles, whose number is 0, and their other neighbours. */
  private void boundary(Frame frame, @Nullable Double[] kinds) {
    BiPredicate<Integer, Integer> differ =
        (a, b) ->
            kinds[a] != null
                && kinds[b] != null
                && Objects.equals(kinds[a], 0.0) != Objects.equals(kinds[b], 0.0);
    Path2D line = new Path2D.Double();
    for (int i = 0; i < kinds.length; i++) {
      int column = i % x.size();
      int row = i / x.size();
      if (column > 0 && differ.test(i, i - 1) && !x.skips(column - 1, column)) {
        Rectangle2D tile = tile(frame, column, column, row);
        line.append(
            new Line2D.Double(tile.getMinX(), tile.getMinY(), tile.getMinX(), tile.getMaxY()),
            false);
      }
      if (row > 0 && differ.test(i, i - x.size()) && !y.skips(row - 1, row)) {
        Rectangle2D tile = tile(frame, column, column, row);
        line.append(
            new Line2D.Double(tile.getMinX(), tile.getMaxY(), tile.getMaxX(), tile.getMaxY()),
            false);
      }
    }
    if (line.getCurrentPoint() != null) {
      drawing.line(line, Drawing.INK, 0.9);
    }
  }

  /**
   * Adds the bar that gives each colour's numbers. Labels that would touch take two rows in turn.
   */
  void bar(ColourSteps steps, DoubleFunction<String> format) {
    double width = (drawing.width - 8) / steps.looks().size();
    double top = drawing.height + 3;
    List<String> labels = steps.breaks().stream().map(format::apply).toList();
    int rows =
        labels.stream().anyMatch(label -> drawing.typeface.width(label, TILE_TYPE) > width - 1)
            ? 2
            : 1;
    for (int i = 0; i < steps.looks().size(); i++) {
      Rectangle2D box = new Rectangle2D.Double(4 + i * width, top, width, 7);
      TileStyle look = steps.looks().get(i);
      (hasTextures ? look : look.plain()).paint(drawing, box);
      drawing.line(box, Drawing.INK, 0.3);
      if (i < labels.size()) {
        drawing.text(
            labels.get(i),
            box.getMaxX(),
            top + 14.5 + 7.5 * (i % rows),
            TILE_TYPE,
            0.5,
            Drawing.INK);
      }
    }
    drawing.height = top + 9 + 7.5 * rows;
  }

  /** Adds the key to the looks that the maps have used. */
  void key() {
    List<Frame.Entry> entries = new ArrayList<>();
    Stream.concat(TileStyle.KINDS.stream(), Stream.of(TileStyle.NO_NUMBER))
        .filter(used::contains)
        .forEach(look -> entries.add(entry(look)));
    if (isDotted
        && used.stream().anyMatch(look -> look.label().isEmpty() && look.symbol() == Symbol.DOWN)) {
      entries.add(
          entry(
              new TileStyle(
                  "negative", Palette.BELOW.get(1), TileStyle.Texture.NONE, Symbol.DOWN)));
    }
    if (hasWarnings) {
      entries.add(
          new Frame.Entry(
              Plot.WARNED,
              box -> {
                drawing.line(
                    isDotted ? Symbol.DISC.at(box.getCenterX(), box.getCenterY(), 3.5) : box,
                    Drawing.INK,
                    0.4);
                if (!isDotted) {
                  drawing.fill(corner(box), Drawing.INK);
                }
              }));
    }
    Frame.key(drawing, entries, 9);
  }

  private Frame.Entry entry(TileStyle look) {
    return new Frame.Entry(
        look.label(),
        box -> {
          if (isDotted) {
            dot(look, box.getCenterX(), box.getCenterY(), 2.6);
          } else {
            look.paint(drawing, box);
            drawing.line(box, Drawing.INK, 0.3);
          }
        });
  }

  /** Whether the maps are filled in between the points that were evaluated. */
  boolean isRefined() {
    return isRefined;
  }
}
