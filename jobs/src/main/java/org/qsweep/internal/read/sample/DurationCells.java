package org.qsweep.internal.read.sample;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;
import org.qsweep.input.Value;
import org.qsweep.internal.read.cell.DecimalMark;
import org.qsweep.internal.read.cell.Durations;
import org.qsweep.internal.read.cell.Unit;
import org.qsweep.internal.read.sheet.Row;
import org.qsweep.internal.read.sheet.Sheet;

/** A column of lengths of time: bare numbers, or times with units. */
final class DurationCells implements CellReader {

  private final SheetColumn column;
  private final String name;
  private final @Nullable Unit unit;
  private final DecimalMark mark;
  private final Durations durations;
  private final Doubles times = new Doubles();

  /** Whether the next column has no name that would explain digits after a comma. */
  private final boolean mayBeSplit;

  private @Nullable Row firstBare;
  private boolean anyUnit;

  DurationCells(SheetLayout layout, SheetColumn column, ReadOptions reading) {
    Sheet sheet = layout.sheet();
    this.column = column;
    this.name = layout.header().cell(column.index());
    this.unit = reading.unit();
    this.mark = sheet.decimalMark();
    this.durations = new Durations(mark, name, unit);
    String next = Sheet.name(layout.header().cell(column.index() + 1));
    boolean counted = layout.header().width() == 0 && !reading.column().isEmpty();
    this.mayBeSplit =
        sheet.delimiter() == ',' && !counted && next.matches("|(comment|note|remark).*");
  }

  @Override
  public @Nullable Supplier<InputException> add(Row row) {
    String cell = row.cell(column.index());
    String next = row.cell(column.index() + 1);
    if (mayBeSplit && isDigits(next) && isDigits(cell)) {
      String both = "'" + cell + "," + next + "' may be one number or two";
      throw column
          .sheet()
          .error(row, both + "; with decimal commas, separate the cells by semicolons");
    }
    double time = durations.seconds(cell, row.line());
    if (Double.isNaN(time)) {
      time = (unit == null ? Unit.S : unit).seconds(mark.withPoint(cell, row.line(), name));
      firstBare = firstBare == null && time > 0 ? row : firstBare;
    } else {
      anyUnit = true;
    }
    if (Double.isNaN(time) && Durations.isClock(cell)) {
      throw error(
          row,
          "may be minutes and seconds, or hours and minutes; give unit: s for the first, or unit: min");
    } else if (Double.isNaN(time)) {
      return () -> value(row).mustBe("a time, 0 or more");
    } else if (time < 0 || time > 1e50) {
      throw column.outOfRange(value(row));
    }
    times.add(time + 0.0);
    return null;
  }

  private static boolean isDigits(String cell) {
    return !cell.isEmpty() && cell.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  private Value value(Row row) {
    return Value.scalar(row.cell(column.index()), column.sheet().place(row, name));
  }

  private InputException error(Row row, String predicate) {
    return value(row).error("'" + value(row) + "' " + predicate);
  }

  @Override
  public double[] times() {
    mark.settle();
    if (anyUnit && unit == null && firstBare != null) {
      throw error(firstBare, "has no unit, but other cells have; give its unit with the key unit");
    }
    return times.drain();
  }

  @Override
  public boolean areSeconds() {
    return anyUnit || unit != null;
  }
}
