package org.qsweep.internal.read.sample;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.read.cell.CellKind;
import org.qsweep.internal.read.cell.DecimalMark;
import org.qsweep.internal.read.cell.Durations;
import org.qsweep.internal.read.cell.Unit;
import org.qsweep.internal.read.sheet.Row;
import org.qsweep.internal.read.sheet.Sheet;

/** The gaps in a column of times since an epoch or a start: bare numbers, or all with units. */
final class NumberedInstants implements CellReader {
  private final Sheet sheet;
  private final SheetColumn column;
  private final @Nullable Unit unit;
  private final DecimalMark mark;
  private final Durations durations;
  private final Ticks ticks = new Ticks();

  /** An instant since 1970 from the first rows, or 0 if they have none. */
  private final double typical;

  NumberedInstants(Sheet sheet, SheetColumn column, ReadOptions reading) {
    this.sheet = sheet;
    this.column = column;
    this.unit = reading.unit();
    this.mark = sheet.decimalMark();
    this.durations = new Durations(mark, column.header(), unit);
    double[] first = DoubleStream.of(ColumnGuess.numbers(column.cells())).sorted().toArray();
    this.typical = ColumnGuess.epochUnit(first) == null ? 0 : first[first.length / 2];
  }

  @Override
  public void add(Row row) {
    String cell = row.cell(column.index());
    String number =
        column.kind() == CellKind.DURATION
            ? Numbers.exact(durations.seconds(cell, row.line()))
            : mark.withPoint(cell, row.line(), column.header());
    int point = number.indexOf('.');
    int places = point < 0 ? 0 : number.length() - point - 1;
    long whole = digits(number, 0, point < 0 ? number.length() : point);
    long fraction = point < 0 ? 0 : digits(number, point + 1, number.length());
    if (whole >= 0 && fraction >= 0 && places <= Ticks.PLACES) {
      fraction *= Ticks.TENS[Ticks.PLACES - places];
    } else {
      BigDecimal exact = number.endsWith("%") ? null : Numbers.decimal(number);
      if (exact == null || exact.abs().compareTo(BigDecimal.valueOf(Ticks.MOST)) > 0) {
        throw value(row).mustBe("an instant like the others in this column");
      }
      BigDecimal floor = exact.setScale(0, RoundingMode.FLOOR);
      whole = floor.longValue();
      fraction = exact.subtract(floor).movePointRight(Ticks.PLACES).longValue();
    }
    if (typical > 0 && !(whole > typical / 10 && whole < typical * 10)) {
      throw value(row)
          .error("'" + cell + "' is decades away from the other instants, or in another unit");
    }
    ticks.add(whole, fraction);
  }

  /** The number that some digits spell, or -1 if they are not digits or too many. */
  private static long digits(String text, int from, int to) {
    long number = 0;
    for (int i = from; i < to; i++) {
      int digit = text.charAt(i) - '0';
      if (digit < 0 || digit > 9 || number >= Ticks.MOST / 10) {
        return -1;
      }
      number = 10 * number + digit;
    }
    return from < to ? number : -1;
  }

  private Value value(Row row) {
    return Value.scalar(row.cell(column.index()), sheet.place(row, column.header()));
  }

  @Override
  public double[] times() {
    mark.settle();
    return ticks.gaps(unit == null || column.kind() == CellKind.DURATION ? Unit.S : unit);
  }

  @Override
  public boolean areSeconds() {
    return unit != null || column.kind() == CellKind.DURATION;
  }
}
