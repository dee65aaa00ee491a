package org.qsweep.internal.present.plot;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * How a tile or a dot of a map looks. Besides its colour it has a texture and a shape, for print in
 * grey.
 */
record TileStyle(String label, String colour, Texture texture, Symbol symbol) {
  /** The verdicts and the reasons for having none, with the report's colours. */
  static final List<TileStyle> KINDS =
      List.of(
          new TileStyle("valid", Palette.of("valid"), Texture.NONE, Symbol.DISC),
          new TileStyle("partly valid", Palette.of("mixed"), Texture.ACROSS, Symbol.UP),
          new TileStyle("invalid", Palette.of("invalid"), Texture.RISING, Symbol.DIAMOND),
          new TileStyle("undecided", Palette.of("undecided"), Texture.DOTS, Symbol.SQUARE),
          new TileStyle("not judged", Palette.of("not judged"), Texture.NONE, Symbol.DOWN),
          new TileStyle("unstable", Palette.of("unstable"), Texture.UPRIGHT, Symbol.RIGHT),
          new TileStyle("invalid parameters", Palette.of("clash"), Texture.FALLING, Symbol.LEFT),
          new TileStyle("failed", Palette.of("failed"), Texture.RISING, Symbol.SQUARE));

  static final TileStyle NO_NUMBER =
      new TileStyle("no value", Palette.of("none"), Texture.UPRIGHT, Symbol.SQUARE);

  /** Lines over a colour. */
  enum Texture {
    NONE,
    ACROSS,
    UPRIGHT,
    RISING,
    FALLING,
    DOTS;

    /** Draws it inside a shape. */
    void draw(Drawing drawing, Shape shape, String ink) {
      if (this == NONE) {
        return;
      }
      Rectangle2D box = shape.getBounds2D();
      double slant = this == RISING ? -box.getHeight() : this == FALLING ? box.getHeight() : 0;
      double step = slant == 0 ? 3 : 4;
      Path2D lines = new Path2D.Double();
      if (this == ACROSS || this == DOTS) {
        for (double y = box.getMinY() + 1.5; y < box.getMaxY(); y += step) {
          lines.append(new Line2D.Double(box.getMinX() + 1, y, box.getMaxX(), y), false);
        }
      } else {
        for (double x = box.getMinX() + 1.5 - Math.abs(slant);
            x < box.getMaxX() + Math.abs(slant);
            x += step) {
          lines.append(new Line2D.Double(x, box.getMinY(), x + slant, box.getMaxY()), false);
        }
      }
      drawing.marks.add(
          new Drawing.Line(
              lines,
              ink,
              this == DOTS ? 0.6 : 0.3,
              this == DOTS ? List.of(0.6, 2.4) : List.of(),
              shape));
    }
  }

  void paint(Drawing drawing, Shape shape) {
    drawing.fill(shape, colour);
    texture.draw(drawing, shape, Palette.inkOn(colour));
  }

  TileStyle plain() {
    return new TileStyle(label, colour, Texture.NONE, symbol);
  }
}
