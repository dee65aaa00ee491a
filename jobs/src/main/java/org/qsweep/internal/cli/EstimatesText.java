package org.qsweep.internal.cli;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
import org.qsweep.internal.present.print.TextTable;
import org.qsweep.model.Metric;
import org.qsweep.model.Period;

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
              row.get(Columns.METRIC)
                  + (node.isEmpty() ? "" : " at " + node)
                  + (row.get(Columns.PERIOD) > 0 ? " in period " + row.get(Columns.PERIOD) : ""),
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
    keys.removeIf(key -> key.period() != Key.WHOLE);
    List<Period> periods =
        Optional.ofNullable(outcome.point().system())
            .map(outcome.sweep().model()::periods)
            .orElse(List.of());
    List<Metric> headlines =
        periods.isEmpty()
            ? List.of()
            : outcome.sweep().model().periodHeadlines(requireNonNull(outcome.point().system()));
    Predicate<Key> isShown =
        key ->
            key.period() == Key.WHOLE
                || (key.node().isEmpty()
                    && headlines.stream().anyMatch(metric -> metric.name().equals(key.name())));
    List<String> warnings =
        outcome.findings().stream()
            .flatMap(each -> each.estimates().entrySet().stream())
            .filter(entry -> isShown.test(entry.getKey()))
            .map(Map.Entry::getValue)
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
    StringBuilder text =
        new StringBuilder(Markup.TEXT.table(periods.isEmpty() ? "" : "The whole schedule.", rows));
    if (!periods.isEmpty()) {
      text.append("\n").append(byPeriod(outcome.findings(), periods, headlines, warnings));
    }
    for (int i = 0; i < warnings.size(); i++) {
      text.append("[" + (i + 1) + "] not to be trusted: " + warnings.get(i) + "\n");
    }
    return text.toString();
  }

  /**
   * A row for each period. A metric has a column for each method, or just one if they all agree.
   */
  private static String byPeriod(
      List<MethodEstimates> findings,
      List<Period> periods,
      List<Metric> metrics,
      List<String> warnings) {
    List<List<String>> rows = new ArrayList<>(List.of(new ArrayList<>(List.of("period", "label"))));
    for (Period period : periods) {
      rows.add(new ArrayList<>(List.of(Integer.toString(rows.size()), period.label())));
    }
    List<String> compared = new ArrayList<>();
    for (Metric metric : metrics) {
      Map<String, List<String>> columns = new LinkedHashMap<>();
      for (MethodEstimates each : findings) {
        columns.put(
            each.method().name(),
            IntStream.rangeClosed(1, periods.size())
                .mapToObj(p -> cell(each.estimates().get(Key.of("", p, metric.name())), warnings))
                .toList());
      }
      if (Set.copyOf(columns.values()).size() == 1) {
        columns = Map.of(metric.name(), columns.values().iterator().next());
      } else {
        compared.add(metric.name());
      }
      columns.forEach(
          (name, cells) -> {
            rows.get(0).add(name);
            IntStream.range(0, cells.size()).forEach(i -> rows.get(i + 1).add(cells.get(i)));
          });
    }
    String caption =
        compared.isEmpty()
            ? "Each period."
            : "Each period's " + String.join(", then ", compared) + ", by method.";
    return Markup.TEXT.all(
        List.of(
            new TextTable(
                    caption, rows, 1, List.of("--format csv has every metric of every period."))
                .withoutEmptyColumns()));
  }

  private static String cell(@Nullable Interval found, List<String> warnings) {
    if (found == null || !Double.isFinite(found.value())) {
      return found == null ? "" : "undefined";
    }
    String value =
        found.value() == Math.rint(found.value())
            ? Numbers.exact(found.value())
            : Numbers.rounded(found.value(), 4);
    return (value + (found.halfWidth() == 0 ? "" : " " + reach(found))).strip()
        + mark(found.warning(), warnings);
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
