package org.qsweep.internal.present.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * The kinds of file that a figure is written as. Each states its size, so a page needs no scaling.
 */
public enum FigureFormat {
  SVG,
  PDF,
  PNG;

  private static final double DOTS_PER_INCH = 600;

  /** A large figure gets fewer dots an inch. */
  private static final double MOST_DOTS = 6000;

  byte[] write(Drawing drawing) throws IOException {
    return switch (this) {
      case SVG -> svg(drawing);
      case PDF -> PdfWriter.write(drawing);
      case PNG -> png(drawing);
    };
  }

  private static byte[] svg(Drawing drawing) {
    StringBuilder svg = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    svg.append(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$spt\" height=\"%2$spt\" viewBox=\"0 0 %1$s %2$s\" font-family=\"Helvetica, Arial, Liberation Sans, sans-serif\">\n<rect width=\"%1$s\" height=\"%2$s\" fill=\"#ffffff\"/>\n"
            .formatted(length(drawing.width), length(drawing.height)));
    for (Drawing.Mark mark : drawing.marks) {
      if (mark instanceof Drawing.Fill fill) {
        svg.append("<path fill=\"%s\" d=\"%s\"/>\n".formatted(fill.colour(), path(fill.shape())));
      } else if (mark instanceof Drawing.Line line) {
        String more = "";
        if (line.clip() != null) {
          String id = "clip" + svg.length();
          svg.append(
              "<clipPath id=\"%s\"><path d=\"%s\"/></clipPath>\n".formatted(id, path(line.clip())));
          more = " clip-path=\"url(#" + id + ")\"";
        }
        if (!line.dashes().isEmpty()) {
          more +=
              line.dashes().stream()
                  .map(FigureFormat::length)
                  .collect(Collectors.joining(" ", " stroke-dasharray=\"", "\""));
        }
        svg.append(
            "<path fill=\"none\" stroke=\"%s\" stroke-width=\"%s\" stroke-linejoin=\"round\"%s d=\"%s\"/>\n"
                .formatted(line.colour(), length(line.width()), more, path(line.shape())));
      } else if (mark instanceof Drawing.Text text) {
        String x = length(text.x());
        String y = length(text.y());
        svg.append(
            "<text x=\"%s\" y=\"%s\" font-size=\"%s\" fill=\"%s\"%s>%s</text>\n"
                .formatted(
                    x,
                    y,
                    length(text.size()),
                    text.colour(),
                    text.upright() ? " transform=\"rotate(-90 " + x + " " + y + ")\"" : "",
                    text.text().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")));
      }
    }
    return svg.append("</svg>\n").toString().getBytes(UTF_8);
  }

  private static String length(double points) {
    return Double.toString(Math.round(100 * points) / 100.0);
  }

  private static String path(Shape shape) {
    StringBuilder path = new StringBuilder();
    double[] at = new double[6];
    for (PathIterator steps = shape.getPathIterator(null); !steps.isDone(); steps.next()) {
      // PathIterator numbers its steps in this order.
      int step = steps.currentSegment(at);
      path.append("MLQCZ".charAt(step));
      for (int i = 0; step != PathIterator.SEG_CLOSE && i < 2 * Math.max(1, step); i++) {
        path.append(i == 0 ? "" : " ").append(length(at[i]));
      }
    }
    return path.toString();
  }

  private static byte[] png(Drawing drawing) throws IOException {
    System.setProperty("java.awt.headless", "true");
    double scale =
        Math.min(DOTS_PER_INCH / 72, MOST_DOTS / Math.max(drawing.width, drawing.height));
    BufferedImage image =
        new BufferedImage(
            (int) Math.round(scale * drawing.width),
            (int) Math.round(scale * drawing.height),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D all = image.createGraphics();
    all.setColor(Color.WHITE);
    all.fillRect(0, 0, image.getWidth(), image.getHeight());
    all.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    all.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    all.scale(scale, scale);
    for (Drawing.Mark mark : drawing.marks) {
      Graphics2D pen = (Graphics2D) all.create();
      paint(mark, pen, drawing.typeface);
      pen.dispose();
    }
    all.dispose();
    return encode(image, scale * 72 / 0.0254);
  }

  private static void paint(Drawing.Mark mark, Graphics2D pen, Typeface typeface)
      throws IOException {
    if (mark instanceof Drawing.Fill fill) {
      pen.setColor(Color.decode(fill.colour()));
      pen.fill(fill.shape());
    } else if (mark instanceof Drawing.Line line) {
      pen.setColor(Color.decode(line.colour()));
      pen.setClip(line.clip());
      float[] dashes = line.dashes().isEmpty() ? null : floats(line.dashes());
      pen.setStroke(
          new BasicStroke(
              (float) line.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
      pen.draw(line.shape());
    } else if (mark instanceof Drawing.Text text) {
      pen.setColor(Color.decode(text.colour()));
      pen.translate(text.x(), text.y());
      pen.rotate(text.upright() ? -Math.PI / 2 : 0);
      pen.fill(typeface.outline(text.text(), text.size()));
    }
  }

  static float[] floats(List<Double> numbers) {
    float[] floats = new float[numbers.size()];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = numbers.get(i).floatValue();
    }
    return floats;
  }

  private static byte[] encode(BufferedImage image, double dotsPerMetre) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    IIOMetadataNode density = new IIOMetadataNode("pHYs");
    density.setAttribute("pixelsPerUnitXAxis", Long.toString(Math.round(dotsPerMetre)));
    density.setAttribute("pixelsPerUnitYAxis", Long.toString(Math.round(dotsPerMetre)));
    density.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    root.appendChild(density);
    metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }
}
