package org.qsweep.internal.run.spark;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qsweep.internal.engine.measure.Measured;
import org.qsweep.internal.engine.measure.MethodEstimates;
import org.qsweep.internal.engine.sweep.Point;
import org.qsweep.internal.engine.work.PointOutcome;
import org.qsweep.internal.foundation.codec.Decoder;
import org.qsweep.internal.foundation.codec.Encoder;

/** What the manifest says of some points. */
final class PointCounts {
  private final Map<Point.Status, Long> statuses = new EnumMap<>(Point.Status.class);
  private long work;
  private String firstFailure = "";

  /** Counts a point, and its work if it is the point that owns it. */
  void add(PointOutcome outcome, boolean owner) {
    statuses.merge(outcome.status(), 1L, Long::sum);
    for (MethodEstimates each : owner ? outcome.findings() : List.<MethodEstimates>of()) {
      work += each.method() instanceof Measured ? 0 : each.measurements().replications();
    }
    if (outcome.status() == Point.Status.FAILED && firstFailure.isEmpty()) {
      firstFailure = outcome.message();
    }
  }

  /** Counts the points that follow these, from their {@link #toBytes}. */
  void add(byte[] next) {
    Decoder in = new Decoder(next);
    for (Point.Status status : Point.Status.values()) {
      statuses.merge(status, in.count(), Long::sum);
    }
    work += in.count();
    firstFailure = firstFailure.isEmpty() ? in.text() : firstFailure;
  }

  byte[] toBytes() {
    Encoder out = new Encoder();
    byStatus().values().forEach(out::count);
    return out.count(work).text(firstFailure).toBytes();
  }

  /** The number of points, by the word for their status. */
  Map<String, Long> byStatus() {
    Map<String, Long> points = new LinkedHashMap<>();
    for (Point.Status status : Point.Status.values()) {
      points.put(status.word(), statuses.getOrDefault(status, 0L));
    }
    return points;
  }

  /** The solutions and replications that the points rest on. */
  long work() {
    return work;
  }

  /** The message of the first point that failed, or empty. */
  String firstFailure() {
    return firstFailure;
  }
}
