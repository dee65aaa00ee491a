package org.qsweep.internal.read.sample;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.qsweep.internal.read.cell.CellKind;
import org.qsweep.internal.read.cell.Dates;
import org.qsweep.internal.read.cell.Day;
import org.qsweep.internal.read.sheet.Row;

/** Finds the dates that belong to a column of times of day. */
final class DayColumn {
  private DayColumn() {}

  static boolean isTimesOfDay(SheetColumn column) {
    return stamp(column).filter(stamp -> stamp.day().form() == Day.Form.UNDATED).isPresent();
  }

  /** Whether it holds dates without times, spelled with their marks. */
  static boolean isDates(SheetColumn column) {
    return stamp(column).filter(stamp -> stamp.day().form() == Day.Form.LOCAL).isPresent()
        && column.kind() != CellKind.NUMBER
        && column.cells().stream()
            .noneMatch(cell -> cell.contains(":") || cell.matches(".*\\d{6}.*"));
  }

  static boolean isDays(SheetColumn column) {
    return column.look() == ColumnGuess.DAYS || isDates(column);
  }

  private static Optional<Dates.Stamp> stamp(SheetColumn column) {
    return column.cells().stream().map(new Dates()::read).filter(Objects::nonNull).findFirst();
  }

  /** Whether two neighbours are the date and the time of one instant. */
  static boolean arePair(List<SheetColumn> columns, int date) {
    return date >= 0
        && date + 1 < columns.size()
        && isDates(columns.get(date))
        && isTimesOfDay(columns.get(date + 1))
        && !ColumnGuess.namesTimes(columns.get(date + 1).header());
  }

  /** The date of each row, by the key {@code date} or else from the column before, if any. */
  static Optional<Function<Row, String>> of(
      SheetLayout layout, List<SheetColumn> columns, SheetColumn times, ReadOptions reading) {
    String key = reading.date();
    if (!isTimesOfDay(times) || key.isEmpty()) {
      int before = times.index() - 1;
      return arePair(columns, before) ? Optional.of(row -> row.cell(before)) : Optional.empty();
    } else if (layout.indexOf(key) < 0 && new Dates().read(key) != null) {
      return Optional.of(row -> key);
    }
    int column = layout.find(key);
    Map<String, String> known = new HashMap<>();
    return Optional.of(
        row -> known.computeIfAbsent(row.cell(column), cell -> withMarks(cell, reading)));
  }

  /**
   * A day such as {@code 260130}, {@code 20260130} or the bare count {@code 3}, spelled as a date.
   */
  private static String withMarks(String cell, ReadOptions reading) {
    boolean ordered = reading.dates().isPresent();
    if (cell.matches(ordered ? "\\d{1,3}" : "\\d{1,5}")) {
      return LocalDate.ofEpochDay(Long.parseLong(cell)).toString();
    } else if (!cell.matches("\\d{5,8}")) {
      return cell.isEmpty() ? "?" : cell.replaceFirst("[T ]0?0:00(:00(\\.0+)?)?$", "");
    }
    // A spreadsheet drops a leading zero.
    String digits = "0".repeat(cell.length() % 2) + cell;
    boolean yearLeads =
        digits.length() == 8 && reading.dates().orElse(Day.Order.YEAR) == Day.Order.YEAR;
    return digits.replaceFirst(yearLeads ? "(....)(..)" : "(..)(..)", "$1/$2/");
  }
}
