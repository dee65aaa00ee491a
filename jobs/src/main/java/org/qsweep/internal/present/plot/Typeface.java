package org.qsweep.internal.present.plot;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * Liberation Sans, as PDFBox ships it. It is read without the JVM's font machinery, which fails on
 * a server that has no fonts. Its widths are those of Arial and Helvetica.
 */
final class Typeface {
  private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  private final TrueTypeFont font;
  private final CmapLookup glyphs;
  private final double unitsPerEm;

  Typeface() throws IOException {
    try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(FILE))) {
      font = new TTFParser().parse(new RandomAccessReadBuffer(in));
    }
    font.setEnableGsub(false);
    glyphs = font.getUnicodeCmapLookup();
    unitsPerEm = font.getUnitsPerEm();
  }

  TrueTypeFont font() {
    return font;
  }

  /** The text with a question mark for each character that the font lacks. */
  String printable(String text) {
    StringBuilder kept = new StringBuilder();
    text.codePoints().forEach(c -> kept.appendCodePoint(glyphs.getGlyphId(c) > 0 ? c : '?'));
    return kept.toString();
  }

  double width(String text, double size) {
    return printable(text).codePoints().mapToDouble(this::advance).sum() * size / unitsPerEm;
  }

  private double advance(int character) {
    try {
      return font.getAdvanceWidth(glyphs.getGlyphId(character));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The shape of a text that starts at the origin, with y pointing down. */
  Shape outline(String text, double size) throws IOException {
    Path2D all = new Path2D.Double();
    double scale = size / unitsPerEm;
    double x = 0;
    for (int character : printable(text).codePoints().toArray()) {
      GlyphData glyph = font.getGlyph().getGlyph(glyphs.getGlyphId(character));
      if (glyph != null) {
        all.append(
            glyph.getPath().getPathIterator(new AffineTransform(scale, 0, 0, -scale, x, 0)), false);
      }
      x += scale * advance(character);
    }
    return all;
  }

  /** Lines no wider than this, broken at spaces. Only a word that is too long by itself is cut. */
  List<String> wrapped(String text, double size, double width) {
    List<String> lines = new ArrayList<>();
    String rest = text;
    while (width(rest, size) > width && rest.length() > 1) {
      int fits = 1;
      while (width(rest.substring(0, fits + 1), size) <= width) {
        fits++;
      }
      int space = rest.lastIndexOf(' ', fits);
      int end = space > 0 ? space : fits;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).stripLeading();
    }
    lines.add(rest);
    return lines;
  }
}
