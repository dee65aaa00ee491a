package org.qsweep.internal.read.sample;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.read.cell.CellKind;
import org.qsweep.internal.read.cell.Dates;
import org.qsweep.internal.read.cell.Day;
import org.qsweep.internal.read.cell.DecimalMark;
import org.qsweep.internal.read.cell.Durations;
import org.qsweep.internal.read.cell.Unit;
import org.qsweep.internal.read.sheet.Row;

/** Reads the cells of a column without rounding, so that they can be subtracted. */
final class ExactColumn {
  /** The time whole + fraction / 10^18 since the midnight of a day, or else since any origin. */
  record Moment(@Nullable Day day, long whole, long fraction) {}

  private final SheetColumn column;
  private final @Nullable Unit unit;
  private final Function<Row, String> text;
  private final boolean dated;
  private final boolean inSeconds;
  private final boolean bare;
  private final DecimalMark mark;
  private final Durations durations;
  private final Dates dates = new Dates();

  /** A timestamp since 1970 from the first rows, or 0 if they have none. */
  private final double typical;

  /**
   * A reader of the {@code text} of each row, which is a date or a time of day if {@code dated}.
   * Numbers stay in their unit, which is quicker, unless they are wanted {@code inSeconds}.
   */
  ExactColumn(
      SheetColumn column,
      @Nullable Unit unit,
      Function<Row, String> text,
      boolean dated,
      boolean inSeconds) {

    this.column = column;
    this.unit = unit;
    this.text = text;
    this.dated = dated;
    this.inSeconds = inSeconds;
    this.bare =
        column.kind() == CellKind.NUMBER
            && column.cells().stream().noneMatch(Durations::isDuration);
    this.mark = column.sheet().decimalMark();
    this.durations = new Durations(mark, column.header(), unit);
    double[] first = DoubleStream.of(column.numbers()).sorted().toArray();
    this.typical = column.epochUnit().isEmpty() ? 0 : first[first.length / 2];
  }

  /** Null if the cell cannot be read. */
  @Nullable Moment read(Row row) {
    if (dated) {
      Dates.Stamp stamp = row.cell(column.index()).isEmpty() ? null : dates.read(text.apply(row));
      return stamp == null
          ? null
          : new Moment(stamp.day(), stamp.seconds(), stamp.nanos() * 1_000_000_000L);
    }
    String cell = row.cell(column.index());
    double spelled = bare ? Double.NaN : durations.seconds(cell, row.line());
    String number =
        Double.isNaN(spelled)
            ? mark.withPoint(cell, row.line(), column.header())
            : Numbers.exact(spelled);
    boolean scaled =
        Double.isNaN(spelled) && (inSeconds || !bare) && unit != null && unit != Unit.S;
    int point = number.indexOf('.');
    int places = point < 0 ? 0 : number.length() - point - 1;
    long whole = digits(number, 0, point < 0 ? number.length() : point);
    long fraction = point < 0 ? 0 : digits(number, point + 1, number.length());
    if (whole >= 0 && fraction >= 0 && places <= Ticks.PLACES && !scaled) {
      return isNear((double) whole) && (whole + fraction == 0 || isKnown(spelled))
          ? new Moment(null, whole, fraction * Ticks.TENS[Ticks.PLACES - places])
          : null;
    }
    BigDecimal exact = number.endsWith("%") ? null : Numbers.decimal(number);
    if (exact != null && exact.signum() < 0 && inSeconds) {
      throw column.outOfRange(value(row));
    } else if (exact == null || !isNear(exact.doubleValue()) || !isKnown(spelled)) {
      return null;
    }
    exact = scaled && unit != null ? unit.seconds(exact) : exact;
    if (exact.abs().compareTo(BigDecimal.valueOf(Ticks.MOST)) > 0) {
      return null;
    }
    BigDecimal floor = exact.setScale(0, RoundingMode.FLOOR);
    return new Moment(
        null, floor.longValue(), exact.subtract(floor).movePointRight(Ticks.PLACES).longValue());
  }

  /** A bare number among times with units needs {@code unit}. */
  private boolean isKnown(double spelled) {
    return !Double.isNaN(spelled) || bare || unit != null;
  }

  private boolean isNear(double number) {
    return typical == 0 || (number > typical / 10 && number < typical * 10);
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

  InputException unreadable(Row row) {
    if (typical > 0 && DecimalMark.isNumber(text.apply(row))) {
      return error(row, "is decades away from the other timestamps, or in another unit");
    }
    String like =
        (isTimestamps() || !inSeconds ? "a timestamp" : "a time")
            + " like the others in this column";
    return value(row).mustBe(dated ? "a timestamp, such as 2026-03-02T09:00:05Z" : like);
  }

  /** An error that starts with the row's cell. */
  InputException error(Row row, String predicate) {
    return value(row).error("'" + value(row) + "' " + predicate);
  }

  Value value(Row row) {
    return Value.scalar(text.apply(row).strip(), column.sheet().place(row, column.header()));
  }

  boolean isTimestamps() {
    return dated || typical > 0;
  }

  boolean hasUnit() {
    return dated || unit != null || !bare;
  }

  /** That of its moments. */
  Unit unit() {
    return unit == null || dated || inSeconds || !bare ? Unit.S : unit;
  }

  void settle() {
    mark.settle();
  }
}
