package org.qsweep.internal.read.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.text.Names;
import org.qsweep.internal.read.cell.CellKind;
import org.qsweep.internal.read.cell.DecimalMark;
import org.qsweep.internal.read.sheet.Row;
import org.qsweep.internal.read.sheet.Sheet;
import org.qsweep.internal.read.sheet.Sheets;

/** Where a planner's sheet has its header, and what its columns seem to hold. */
final class ScheduleLayout {
  private static final Pattern AMOUNTS =
      Pattern.compile(
          ".*(call|volume|count|arrival|offered|contact|request|forecast|rate|demand|ticket|chat|patient|customer|order|job|anruf).*");
  private static final Pattern NOT_AMOUNTS =
      Pattern.compile(".*(abandon|answer|handle|duration|length|wait|aht|time).*");
  private static final Pattern SERVERS = Pattern.compile(".*(agent|server|staff|fte|headcount).*");
  private static final Pattern LABELS =
      Pattern.compile(
          "(start_|week_?)?(date|day|time|hour|period|interval|slot)(_label|_start|_of_day|_of_week)?|start|from");

  final Sheet sheet;
  final Row header;
  final List<Row> data;
  private final int width;

  /** The header is the row that has most of these names, or else the one above the first number. */
  ScheduleLayout(Sheets sheets, List<String> named) {
    List<String> names = named.stream().map(Sheet::name).toList();
    ToLongFunction<Row> hits =
        row ->
            row.names().stream()
                .filter(names::contains)
                .filter(name -> !DecimalMark.isNumber(name))
                .distinct()
                .count();
    ToLongFunction<Sheet> byName = each -> top(each).mapToLong(hits).max().orElse(0);
    boolean found = sheets.all().stream().anyMatch(each -> byName.applyAsLong(each) > 0);
    // Spaces would find names among the words of a title, so any other delimiter comes first.
    sheet =
        sheets.best(
            each ->
                (found ? byName.applyAsLong(each) : numberedRows(each))
                    * (each.delimiter() == Sheet.SPACES ? 1 : 100_000));
    if (found || sheet.keys().width() > 0) {
      header = top(sheet).max(Comparator.comparingLong(hits)).orElseThrow();
    } else {
      List<Row> above = sheet.head().stream().takeWhile(row -> !hasNumber(row)).toList();
      header = above.isEmpty() ? Row.NONE : above.get(above.size() - 1);
    }
    data =
        sheet.head().stream()
            .filter(row -> row.line() > header.line() && !row.isMarked() && hasNumber(row))
            .toList();
    if (data.isEmpty()) {
      throw sheet.noTable("there is no row with a number; a schedule needs a row for each period");
    }
    width = Math.max(header.width(), data.get(0).width());
  }

  private static Stream<Row> top(Sheet sheet) {
    return sheet.keys().width() > 0 ? Stream.of(sheet.keys()) : sheet.head().stream();
  }

  private static boolean hasNumber(Row row) {
    return row.cells().stream().anyMatch(DecimalMark::isNumber);
  }

  private static long numberedRows(Sheet sheet) {
    return sheet.head().stream().filter(ScheduleLayout::hasNumber).count();
  }

  /** The column that a spec names, by its header or by its position from 1. */
  int column(Value name) {
    int index = header.names().indexOf(Sheet.name(name.text()));
    if (index >= 0 && index != header.names().lastIndexOf(Sheet.name(name.text()))) {
      throw name.error(
          sheet.source()
              + " has two columns named '"
              + name
              + "'; give the position of one, from 1");
    } else if (index < 0 && !name.isNumber()) {
      throw name.error(
          sheet.source()
              + (header.width() == 0
                  ? " has no header; give the column's position, from 1"
                  : ": " + Names.unknown("column", name.text(), header.cells())));
    }
    return index >= 0 ? index : (int) name.integer(1, width) - 1;
  }

  /** How a spec names a column. */
  String key(int column) {
    return header.cell(column).isEmpty() ? Integer.toString(column + 1) : header.cell(column);
  }

  private boolean isNamed(int column, Pattern pattern) {
    return pattern.matcher(Sheet.name(header.cell(column))).matches();
  }

  private boolean isNumeric(int column) {
    return DecimalMark.isNumber(data.get(0).cell(column));
  }

  /** The columns of days and times. Of a start and an end, only the first is taken. */
  List<Integer> likelyLabels() {
    List<Integer> labels = new ArrayList<>();
    for (int c = 0; c < width; c++) {
      String cell = data.get(0).cell(c);
      boolean isTime = PeriodTimes.isTime(cell);
      if (isTime
          || isNamed(c, LABELS)
          || CellKind.of(cell) == CellKind.TIMESTAMP
          || (c == 0 && !isNumeric(c) && !cell.isEmpty())) {
        labels.add(c);
      }
      if (isTime && !cell.matches(".+[ T]00:00(:00)?")) {
        break;
      }
    }
    return labels;
  }

  /**
   * The columns that could hold the arrivals: those that are named so, or else all other numbers.
   */
  List<Integer> likelyAmounts() {
    List<Integer> labels = likelyLabels();
    List<Integer> numbers =
        IntStream.range(0, width)
            .filter(c -> isNumeric(c) && !labels.contains(c) && !isNamed(c, SERVERS))
            .boxed()
            .toList();
    List<Integer> named =
        numbers.stream().filter(c -> isNamed(c, AMOUNTS) && !isNamed(c, NOT_AMOUNTS)).toList();
    return named.isEmpty() ? numbers : named;
  }

  Optional<Integer> likelyServers() {
    return IntStream.range(0, width)
        .filter(c -> isNumeric(c) && isNamed(c, SERVERS))
        .boxed()
        .findFirst();
  }

  /** A row's name for its period. */
  static String label(Row row, List<Integer> columns) {
    return columns.stream()
        .map(row::cell)
        .filter(cell -> !cell.isEmpty())
        .collect(Collectors.joining(" "));
  }
}
