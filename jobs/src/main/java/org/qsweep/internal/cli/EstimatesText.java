package org.qsweep.internal.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.engine.measure.Key;
import org.qsweep.internal.engine.measure.MethodEstimates;
import org.qsweep.internal.engine.statistics.Interval;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Columns;
import org.qsweep.internal.engine.sweep.Point;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.engine.sweep.TableLayout;
import org.qsweep.internal.engine.sweep.TableRow;
import org.qsweep.internal.engine.verdict.Accuracy;
import org.qsweep.internal.engine.work.PointOutcome;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.present.print.Amounts;
import org.qsweep.internal.present.print.Csv;
import org.qsweep.internal.present.print.Json;
import org.qsweep.internal.present.print.Markup;

/** The estimates of one point, as {@code qsweep solve} prints them. */
final class EstimatesText {
  private EstimatesText() {}

  static String of(PointOutcome outcome, String format) {
    if (format.equals("table")) {
      return table(outcome);
    }
    List<TableRow> rows = new ArrayList<>();
    outcome.rows(Table.ESTIMATES, row -> rows.add(row.copy()));
    return stored(new TableLayout(outcome.sweep(), Table.ESTIMATES), outcome.point(), rows, format);
  }

  /** Some rows of {@code replications}. Text has every digit, to be compared. */
  static String ofReplication(Sweep sweep, Point point, List<TableRow> rows, String format) {
    if (!format.equals("table")) {
      return stored(new TableLayout(sweep, Table.REPLICATIONS), point, rows, format);
    }
    List<List<String>> lines =
        new ArrayList<>(List.of(List.of("method", "replication", "seed", "metric", "value")));
    for (TableRow row : rows) {
      String node = row.get(Columns.NODE);
      double value = row.get(Columns.REPLICATION_VALUE);
      lines.add(
          List.of(
              row.get(Columns.METHOD),
              Long.toString(row.get(Columns.REPLICATION)),
              row.get(Columns.SEED),
              row.get(Columns.METRIC) + (node.isEmpty() ? "" : " at " + node),
              Double.isFinite(value) ? Numbers.exact(value) : "undefined"));
    }
    return Markup.TEXT.table("", lines);
  }

  /** Rows with all the columns of their table, as CSV or JSON. */
  private static String stored(TableLayout layout, Point point, List<TableRow> own, String format) {
    List<String> names = layout.columns().stream().map(Column::name).toList();
    List<List<@Nullable Object>> rows =
        own.stream().map(row -> layout.cells(point, row.cells())).toList();
    if (format.equals("csv")) {
      Csv csv = new Csv(false);
      return csv.line(names)
          + "\n"
          + rows.stream().map(row -> csv.line(row) + "\n").collect(Collectors.joining());
    }
    StringJoiner array = new StringJoiner(",\n  ", "[\n  ", "\n]\n");
    for (List<@Nullable Object> row : rows) {
      Map<String, @Nullable Object> object = new LinkedHashMap<>();
      names.forEach(name -> object.put(name, row.get(object.size())));
      array.add(Json.compact(object));
    }
    return array.toString();
  }

  /** Each metric with its methods side by side, and the error of those that are judged. */
  private static String table(PointOutcome outcome) {
    Map<List<Object>, Accuracy> errors = new HashMap<>();
    outcome.accuracy().forEach(row -> errors.put(List.of(row.method(), row.key()), row));
    Set<Key> keys = new LinkedHashSet<>();
    outcome.findings().forEach(each -> keys.addAll(each.estimates().keySet()));
    List<String> warnings =
        outcome.findings().stream()
            .flatMap(each -> each.estimates().values().stream())
            .filter(Interval::isWarned)
            .map(Interval::warning)
            .distinct()
            .toList();
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("metric", "method", "value", "95% interval", "error")));
    for (Key key : keys) {
      String label = key.node().isEmpty() ? key.name() : key.name() + " at " + key.node();
      for (MethodEstimates each : outcome.findings()) {
        Interval found = each.estimates().get(key);
        if (found != null) {
          Accuracy accuracy = errors.get(List.of(each.method().name(), key));
          rows.add(
              List.of(
                  label,
                  each.method().name(),
                  Double.isFinite(found.value())
                      ? Numbers.rounded(found.value(), found.isRandom() ? 6 : 10)
                      : "undefined",
                  reach(found) + mark(found.warning(), warnings),
                  accuracy == null || !Double.isFinite(accuracy.error().error())
                      ? ""
                      : String.format(
                              Locale.ROOT,
                              "%+.2f%% against %s",
                              Amounts.percentage(accuracy.error().error()),
                              accuracy.referenceMethod())
                          + mark(accuracy.warning(), warnings)));
          label = "";
        }
      }
    }
    StringBuilder text = new StringBuilder(Markup.TEXT.table("", rows));
    for (int i = 0; i < warnings.size(); i++) {
      text.append("[" + (i + 1) + "] not to be trusted: " + warnings.get(i) + "\n");
    }
    return text.toString();
  }

  /** The number of a warning's footnote, if there is a warning. */
  private static String mark(String warning, List<String> warnings) {
    return warning.isEmpty() ? "" : " [" + (warnings.indexOf(warning) + 1) + "]";
  }

  /** One figure where the two sides are alike. */
  private static String reach(Interval found) {
    if (!found.isRandom() || !Double.isFinite(found.halfWidth())) {
      return "";
    }
    return Math.min(found.below(), found.above()) >= 0.8 * found.halfWidth()
        ? "± " + Numbers.rounded(found.halfWidth(), 2)
        : "-" + Numbers.rounded(found.below(), 2) + " +" + Numbers.rounded(found.above(), 2);
  }
}
