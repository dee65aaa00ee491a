package org.qsweep.internal.present.plot;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;

/** The shapes that tell points apart in grey. */
enum Symbol {
  DISC,
  SQUARE,
  UP,
  DIAMOND,
  DOWN,
  RIGHT,
  LEFT;

  /** This shape around a place, about as large as a disc of a radius. */
  Shape at(double x, double y, double radius) {
    return switch (this) {
      case DISC -> new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
      case SQUARE -> polygon(x, y, 1.25 * radius, 4, 45);
      case DIAMOND -> polygon(x, y, 1.3 * radius, 4, 0);
      case UP -> polygon(x, y, 1.4 * radius, 3, -90);
      case DOWN -> polygon(x, y, 1.4 * radius, 3, 90);
      case RIGHT -> polygon(x, y, 1.4 * radius, 3, 0);
      case LEFT -> polygon(x, y, 1.4 * radius, 3, 180);
    };
  }

  private static Shape polygon(double x, double y, double radius, int corners, double degrees) {
    Path2D path = new Path2D.Double();
    for (int i = 0; i < corners; i++) {
      double angle = Math.toRadians(degrees + 360.0 * i / corners);
      double u = x + radius * StrictMath.cos(angle);
      double v = y + radius * StrictMath.sin(angle);
      if (i == 0) {
        path.moveTo(u, v);
      } else {
        path.lineTo(u, v);
      }
    }
    path.closePath();
    return path;
  }
}
