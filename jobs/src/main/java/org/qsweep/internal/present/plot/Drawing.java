package org.qsweep.internal.present.plot;

import java.awt.Shape;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A figure as shapes and texts, in points of 1/72 inch from its top left corner. */
final class Drawing {
  /** Later marks cover earlier ones. */
  sealed interface Mark {}

  record Fill(Shape shape, String colour) implements Mark {}

  /**
   * A line.
   *
   * @param dashes the lengths of dashes and gaps in turn; empty for a solid line
   * @param clip it shows only inside this
   */
  record Line(Shape shape, String colour, double width, List<Double> dashes, @Nullable Shape clip)
      implements Mark {}

  /** A text whose baseline starts at x and y. An upright one reads from the bottom to the top. */
  record Text(String text, double x, double y, double size, String colour, boolean upright)
      implements Mark {}

  static final String INK = "#000000";
  static final String PAPER = "#ffffff";

  final Typeface typeface;
  final double width;
  final List<Mark> marks = new ArrayList<>();

  /** How far down the figure has been filled. */
  double height;

  Drawing(double width) throws IOException {
    this.typeface = new Typeface();
    this.width = width;
  }

  void fill(Shape shape, String colour) {
    marks.add(new Fill(shape, colour));
  }

  void line(Shape shape, String colour, double thickness) {
    marks.add(new Line(shape, colour, thickness, List.of(), null));
  }

  /**
   * Writes a text of which a share lies left of x: 0 to start there, 0.5 to centre it, 1 to end
   * there.
   */
  void text(String text, double x, double y, double size, double share, String colour) {
    marks.add(
        new Text(clean(text), x - share * typeface.width(text, size), y, size, colour, false));
  }

  /** Writes a text upwards, with its middle at y. */
  void upright(String text, double x, double y, double size) {
    marks.add(new Text(clean(text), x, y + typeface.width(text, size) / 2, size, INK, true));
  }

  /** Adds wrapped lines below all that is there. */
  void paragraph(String text, double size) {
    for (String line : typeface.wrapped(text, size, width - 2)) {
      height += 1.2 * size;
      text(line, 1, height - 0.25 * size, size, 0, INK);
    }
  }

  /**
   * XML cannot hold control characters. A no-break space has done its job once lines are wrapped.
   */
  private static String clean(String text) {
    return text.replaceAll("[\\p{Cc}\\uFFFE\\uFFFF\\u00A0]", " ");
  }
}
