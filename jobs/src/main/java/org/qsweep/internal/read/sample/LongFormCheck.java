package org.qsweep.internal.read.sample;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.read.cell.Unit;
import org.qsweep.internal.read.sheet.Row;
import org.qsweep.internal.read.sheet.Sheet;

/**
 * Refuses a column whose rows do not belong together: another column says that they measure several
 * things, or that times of day are of several days.
 */
final class LongFormCheck {
  private static final Pattern METRIC =
      Pattern.compile(
          "(.*[._])?(metric|measure(ment)?|kpi|__name__|_field)(_?(name|type|id|key))?");

  /** These name a metric only beside a column whose own name says nothing. */
  private static final Pattern MAY_BE_METRIC =
      Pattern.compile(
          "(.*[._])?(name|key|type|kind|variable|field|series|counter|stat(istic)?|quantity|parameter|indicator|units?)");

  private static final Pattern VALUE =
      Pattern.compile("(.*[._])?(metric)?(val(ue)?s?|wert|reading|measurement|amount)");

  private final Sheet sheet;
  private final ReadOptions reading;
  private final SheetColumn chosen;
  private final List<SheetColumn> labels;
  private @Nullable Row first;

  LongFormCheck(
      Sheet sheet,
      ReadOptions reading,
      List<SheetColumn> columns,
      SheetColumn chosen,
      RowFilter filter) {
    this.sheet = sheet;
    this.reading = reading;
    this.chosen = chosen;
    List<SheetColumn> texts =
        columns.stream().filter(each -> each.look() == ColumnGuess.TEXT).toList();
    boolean named =
        texts.stream().anyMatch(each -> METRIC.matcher(Sheet.name(each.header())).matches());
    boolean undated =
        reading.isOfGaps()
            && reading.date().isEmpty()
            && DayColumn.isTimesOfDay(chosen)
            && !DayColumn.arePair(columns, chosen.index() - 1);
    this.labels =
        Stream.concat(
                texts.stream()
                    .filter(each -> !filter.selectsOn(each.index()) && namesMetrics(each, named)),
                columns.stream().filter(each -> undated && DayColumn.isDays(each)))
            .toList();
  }

  /** Beside a column that is named like a metric, one with a vaguer name is only a tag. */
  private boolean namesMetrics(SheetColumn column, boolean named) {
    String name = Sheet.name(column.header());
    List<String> cells = column.cells();
    if (METRIC.matcher(name).matches()
        || (name.matches(".*units?")
            && cells.stream().anyMatch(cell -> Unit.named(cell) != null))) {
      return true;
    }
    // Names that never repeat are those of rows.
    return !named
        && VALUE.matcher(Sheet.name(chosen.header())).matches()
        && MAY_BE_METRIC.matcher(name).matches()
        && cells.stream().distinct().count() < cells.size();
  }

  void check(Row row) {
    first = first == null ? row : first;
    for (int i = 0; i < labels.size(); i++) {
      SheetColumn label = labels.get(i);
      if (!row.cell(label.index()).equals(first.cell(label.index()))) {
        if (label.look() != ColumnGuess.TEXT) {
          throw sheet.error(
              row,
              "these times of day are of several days; write "
                  + reading.with(Map.of("date", label.key())));
        }
        List<String> seen = new ArrayList<>(label.cells());
        seen.add(first.cell(label.index()));
        seen.add(row.cell(label.index()));
        Map<String, Object> rows = new LinkedHashMap<>();
        reading.law().find("rows").ifPresent(given -> rows.putAll(given.entries()));
        rows.put(
            label.key(),
            seen.stream().filter(ColumnGuess::namesTimes).findFirst().orElse(seen.get(0)));
        throw sheet.error(
            row,
            "column "
                + chosen.key()
                + " mixes several metrics, as "
                + label.key()
                + " shows ("
                + RowFilter.list(seen)
                + "); keep one with rows, as in "
                + reading.with(Map.of("column", chosen.key(), "rows", rows)));
      }
    }
  }
}
