package org.qsweep.internal.present.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/** Writes a figure as one page of vector graphics, with its font embedded, as journals ask. */
final class PdfWriter {
  private PdfWriter() {}

  static byte[] write(Drawing drawing) throws IOException {
    try (PDDocument document = new PDDocument()) {
      // The id would otherwise come from the clock, and the same figure would give other bytes.
      document.setDocumentId(0L);
      PDPage page = new PDPage(new PDRectangle((float) drawing.width, (float) drawing.height));
      document.addPage(page);
      PDType0Font font = PDType0Font.load(document, drawing.typeface.font(), true);
      try (PDPageContentStream out = new PDPageContentStream(document, page)) {
        out.transform(new Matrix(1, 0, 0, -1, 0, (float) drawing.height));
        out.setLineJoinStyle(1);
        for (Drawing.Mark mark : drawing.marks) {
          out.saveGraphicsState();
          write(mark, out, font, drawing.typeface);
          out.restoreGraphicsState();
        }
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      // PDF 1.4, without object streams, is what every LaTeX includes with no warning.
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      return bytes.toByteArray();
    }
  }

  private static void write(
      Drawing.Mark mark, PDPageContentStream out, PDType0Font font, Typeface typeface)
      throws IOException {
    if (mark instanceof Drawing.Fill fill) {
      out.setNonStrokingColor(Color.decode(fill.colour()));
      trace(fill.shape(), out);
      out.fill();
    } else if (mark instanceof Drawing.Line line) {
      if (line.clip() != null) {
        trace(line.clip(), out);
        out.clip();
      }
      out.setStrokingColor(Color.decode(line.colour()));
      out.setLineWidth((float) line.width());
      out.setLineDashPattern(FigureFormat.floats(line.dashes()), 0);
      trace(line.shape(), out);
      out.stroke();
    } else if (mark instanceof Drawing.Text text) {
      float x = (float) text.x();
      float y = (float) text.y();
      out.setNonStrokingColor(Color.decode(text.colour()));
      out.beginText();
      out.setFont(font, (float) text.size());
      out.setTextMatrix(
          text.upright() ? new Matrix(0, -1, -1, 0, x, y) : new Matrix(1, 0, 0, -1, x, y));
      out.showText(typeface.printable(text.text()));
      out.endText();
    }
  }

  private static void trace(Shape shape, PDPageContentStream out) throws IOException {
    float[] at = new float[6];
    for (PathIterator steps = shape.getPathIterator(null); !steps.isDone(); steps.next()) {
      switch (steps.currentSegment(at)) {
        case PathIterator.SEG_MOVETO -> out.moveTo(at[0], at[1]);
        case PathIterator.SEG_LINETO -> out.lineTo(at[0], at[1]);
        case PathIterator.SEG_CUBICTO -> out.curveTo(at[0], at[1], at[2], at[3], at[4], at[5]);
        case PathIterator.SEG_CLOSE -> out.closePath();
        default -> throw new IllegalArgumentException("PDF has no quadratic curves");
      }
    }
  }
}
