package org.qsweep.internal.present.plot;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Columns;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.present.answer.SweepTables;

/** Reads what a figure shows from a sweep's tables, at the places of its two axes. */
record PlotData(SweepTables source, PlotAxis x, PlotAxis y) {
  /** A smaller relative error is rounding, and shows as 0, as in the summary. */
  private static final double ROUNDING = 1e-9;

  record Place(int x, int y) {}

  /**
   * An error or an estimate, with its confidence interval.
   *
   * @param isWarned whether that interval cannot be trusted
   * @param reference the method that an error is relative to; empty for an estimate
   */
  record Reading(
      Place place, double value, double low, double high, boolean isWarned, String reference) {}

  /** How many points at one place have each status or verdict. */
  static final class Census {
    private static final List<String> KINDS =
        List.of("valid", "invalid", "undecided", "ok", "unstable", "invalid parameters", "failed");

    private final int[] counts = new int[KINDS.size()];

    private int count(String kind) {
      return counts[KINDS.indexOf(kind)];
    }

    int points() {
      return count("ok") + count("unstable") + count("invalid parameters") + count("failed");
    }

    /**
     * As in the report, a place is valid only if all its points are. Otherwise the gravest kind
     * names it.
     */
    String kind() {
      if (count("valid") > 0) {
        return count("valid") == points() && count("failed") == 0 ? "valid" : "partly valid";
      }
      return Stream.of("failed", "invalid", "unstable", "invalid parameters", "undecided")
          .filter(kind -> count(kind) > 0)
          .findFirst()
          .orElse("not judged");
    }
  }

  boolean isByPeriod() {
    return x.index() == PlotAxis.PERIOD || y.index() == PlotAxis.PERIOD;
  }

  private Place place(int[] ranks, long period) {
    return new Place(x.place(ranks, period), y.place(ranks, period));
  }

  /** The statuses at each place that has a point. A point counts in every period. */
  Map<Place, Census> statuses() throws IOException {
    Map<Place, Census> all = new LinkedHashMap<>();
    int periods =
        x.index() == PlotAxis.PERIOD ? x.size() : y.index() == PlotAxis.PERIOD ? y.size() : 1;
    source
        .first(Table.POINTS, Long.MAX_VALUE)
        .points(
            List.of(Columns.STATUS),
            (ranks, row) -> {
              int kind =
                  Census.KINDS.indexOf(
                      row.get(Columns.STATUS).replace("invalid", "invalid parameters"));
              for (int period = 1; period <= periods; period++) {
                all.computeIfAbsent(place(ranks, period), unseen -> new Census()).counts[kind]++;
              }
            });
    return all;
  }

  /** The statuses, and the verdicts on one method. */
  Map<Place, Census> verdicts(String method, String criterion) throws IOException {
    Map<Place, Census> all = statuses();
    if (source.rows(Table.VALIDITY) > 0) {
      source
          .first(Table.VALIDITY, Long.MAX_VALUE)
          .points(
              List.of(Columns.METHOD, Columns.CRITERION, Columns.VERDICT),
              (ranks, row) -> {
                if (row.get(Columns.METHOD).equals(method)
                    && row.get(Columns.CRITERION).equals(criterion)) {
                  Objects.requireNonNull(all.get(place(ranks, 0)))
                      .counts[Census.KINDS.indexOf(row.get(Columns.VERDICT))]++;
                }
              });
    }
    return all;
  }

  /** The errors or the estimates of one metric, by method. */
  Map<String, List<Reading>> readings(Table table, String node, String metric) throws IOException {
    boolean errors = table == Table.ACCURACY;
    List<Column.Real> numbers =
        errors
            ? List.of(Columns.ERROR, Columns.ERROR_LOW, Columns.ERROR_HIGH)
            : List.of(Columns.ESTIMATE, Columns.ESTIMATE_LOW, Columns.ESTIMATE_HIGH);
    List<Column> columns = new ArrayList<>(numbers);
    columns.addAll(
        List.of(Columns.METHOD, Columns.NODE, Columns.METRIC, Columns.PERIOD, Columns.WARNING));
    if (errors) {
      columns.add(Columns.REFERENCE_METHOD);
    }
    Map<String, List<Reading>> all = new LinkedHashMap<>();
    if (source.rows(table) > 0) {
      source
          .first(table, Long.MAX_VALUE)
          .points(
              columns,
              (ranks, row) -> {
                if (row.get(Columns.METRIC).equals(metric)
                    && row.get(Columns.NODE).equals(node)
                    && (row.get(Columns.PERIOD) > 0) == isByPeriod()
                    && !Double.isNaN(row.get(numbers.get(0)))) {
                  double[] found =
                      numbers.stream()
                          .mapToDouble(row::get)
                          .map(n -> errors && Math.abs(n) < ROUNDING ? 0 : n)
                          .toArray();
                  all.computeIfAbsent(row.get(Columns.METHOD), unseen -> new ArrayList<>())
                      .add(
                          new Reading(
                              place(ranks, row.get(Columns.PERIOD)),
                              found[0],
                              found[1],
                              found[2],
                              !row.get(Columns.WARNING).isEmpty(),
                              errors ? row.get(Columns.REFERENCE_METHOD) : ""));
                }
              });
    }
    return all;
  }

  /** The nodes that have each metric in a table. */
  Map<String, Set<String>> metrics(Table table) throws IOException {
    Map<String, Set<String>> all = new LinkedHashMap<>();
    if (source.rows(table) > 0) {
      source
          .first(table, Long.MAX_VALUE)
          .rows(
              List.of(Columns.METRIC, Columns.NODE, Columns.PERIOD),
              row -> {
                if ((row.get(Columns.PERIOD) > 0) == isByPeriod()) {
                  all.computeIfAbsent(row.get(Columns.METRIC), unseen -> new LinkedHashSet<>())
                      .add(row.get(Columns.NODE));
                }
              });
    }
    return all;
  }

  /** The axes that vary among the points, but are not in the figure. */
  List<Integer> openAxes() {
    return source.varying().stream()
        .filter(axis -> axis != x.index() && axis != y.index())
        .toList();
  }

  /** Whether the points share few values, so that a map has dots and a curve has no line. */
  boolean isScattered(int places) {
    boolean sampled = source.spec().isSampled();
    return (sampled && Stream.of(x, y).anyMatch(axis -> axis.index() >= 0 && axis.size() > 8))
        || ((sampled || source.spec().isListed())
            && (long) x.size() * y.size() > Math.max(400, 8L * places));
  }
}
