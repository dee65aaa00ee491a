package org.qsweep.internal.run.store;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qsweep.internal.engine.sweep.Point;
import org.qsweep.internal.engine.sweep.Table;

/**
 * The part of a {@link Manifest} that only a finished run has.
 *
 * @param points their number, by the word for their status
 * @param firstFailure the message of the first point that failed, or empty
 * @param tables by the names of their folders
 */
public record RunResults(
    Map<String, Long> points,
    String firstFailure,
    Map<String, Size> tables,
    Work work,
    String simulatorPath,
    Environment environment,
    Timings timings,
    List<DomainSummary> domains) {
  /** Of one table. */
  public record Size(long rows, long files) {}

  /** Solutions and replications, and the units into which the computed ones were cut. */
  public record Work(long computed, long reused, long units) {}

  /** Where the run took place. */
  public record Environment(String spark, String java, String master, long cores) {}

  /** When the run ended, and how long it took. */
  public record Timings(String finished, double wallSeconds, double modelCoreSeconds) {}

  public long points(Point.Status status) {
    return points.getOrDefault(status.word(), 0L);
  }

  /** The size of a table, if the sweep has it. */
  public Optional<Size> size(Table table) {
    return Optional.ofNullable(tables.get(table.folder()));
  }

  /** The rows of a table; 0 if the sweep has no such table. */
  public long rows(Table table) {
    return size(table).map(Size::rows).orElse(0L);
  }
}
