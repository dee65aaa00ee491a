package org.qsweep.internal.read.sample;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.read.cell.Unit;
import org.qsweep.internal.read.sheet.Row;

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

  private final ReadOptions reading;
  private final SheetColumn chosen;
  private final List<SheetColumn> labels;
  private @Nullable Row first;

  LongFormCheck(
      ReadOptions reading, List<SheetColumn> columns, SheetColumn chosen, RowFilter filter) {

    this.reading = reading;
    this.chosen = chosen;
    List<SheetColumn> texts =
        columns.stream().filter(each -> each.look() == ColumnGuess.TEXT).toList();
    boolean named = texts.stream().anyMatch(each -> METRIC.matcher(each.name()).matches());
    boolean undated =
        reading.isOfGaps()
            && reading.date().isEmpty()
            && chosen.isTimesOfDay()
            && !SheetColumn.arePair(columns, chosen.index() - 1);
    this.labels =
        Stream.concat(
                texts.stream()
                    .filter(each -> !filter.selectsOn(each.index()) && namesMetrics(each, named)),
                columns.stream().filter(each -> undated && each.isDays()))
            .toList();
  }

  /** Beside a column that is named like a metric, one with a vaguer name is only a tag. */
  private boolean namesMetrics(SheetColumn column, boolean named) {
    String name = column.name();
    List<String> cells = column.cells();
    if (METRIC.matcher(name).matches()
        || (name.matches(".*units?")
            && cells.stream().anyMatch(cell -> Unit.named(cell) != null))) {
      return true;
    }
    // Names that never repeat are those of rows.
    return !named
        && VALUE.matcher(chosen.name()).matches()
        && MAY_BE_METRIC.matcher(name).matches()
        && cells.stream().distinct().count() < cells.size();
  }

  void check(Row row) {
    first = first == null ? row : first;
    for (SheetColumn label : labels) {
      String cell = row.cell(label.index());
      if (!cell.equals(first.cell(label.index()))) {
        throw chosen.sheet().error(row, cause(label, first.cell(label.index()), cell));
      }
    }
  }

  private String cause(SheetColumn label, String... unlike) {
    if (label.look() != ColumnGuess.TEXT) {
      return "these times of day come from several days; write "
          + reading.with(Map.of("date", label.key()));
    }
    List<String> seen = Stream.concat(label.cells().stream(), Stream.of(unlike)).toList();
    Map<String, Object> rows = new LinkedHashMap<>();
    reading.distribution().find("rows").ifPresent(given -> rows.putAll(given.entries()));
    rows.put(
        label.key(), seen.stream().filter(ColumnGuess::namesTimes).findFirst().orElse(seen.get(0)));
    String distribution = reading.with(Map.of("column", chosen.key(), "rows", rows));
    return "column %s mixes several metrics, as %s shows (%s); keep one with rows, as in %s"
        .formatted(chosen.key(), label.key(), RowFilter.list(seen), distribution);
  }
}
