package org.qsweep.internal.read.sample;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;
import org.qsweep.input.Value;
import org.qsweep.internal.read.cell.CellKind;
import org.qsweep.internal.read.cell.Day;
import org.qsweep.internal.read.cell.Unit;
import org.qsweep.internal.read.sample.ExactColumn.Moment;
import org.qsweep.internal.read.sheet.Row;
import org.qsweep.internal.read.sheet.Sheet;

/**
 * The gaps in a column of instants, or a column minus another, or both. Each order of day and month
 * is followed until a date rules it out.
 */
final class Differences implements CellReader {
  private static final int DAY = 86_400;
  private static final long ONE = Ticks.TENS[Ticks.PLACES];
  private static final Moment NOTHING = new Moment(null, 0, 0);

  private final ReadOptions reading;
  private final ExactColumn own;
  private final @Nullable ExactColumn minus;
  private final Map<Day.Order, Ticks> readings = new EnumMap<>(Day.Order.class);

  /** Whether an end and its start share a date, so that the end may be after midnight. */
  private final boolean sharesDay;

  private final String dayKey;
  private Day.Order[] orders = {};
  private Row firstRow = Row.NONE;
  private @Nullable Day firstDay;
  private long previous;

  Differences(
      SheetLayout layout, List<SheetColumn> columns, SheetColumn column, ReadOptions reading) {
    this.reading = reading;
    this.dayKey =
        columns.stream()
            .filter(DayColumn::isDays)
            .map(SheetColumn::key)
            .findFirst()
            .orElse("2000-01-01");
    Sheet sheet = layout.sheet();
    SheetColumn other =
        reading.minus().isEmpty() ? null : columns.get(layout.find(reading.minus()));
    boolean ofStarts = other != null && !reading.isOfGaps();
    Optional<Function<Row, String>> day = DayColumn.of(layout, columns, column, reading);
    Optional<Function<Row, String>> otherDay =
        other == null || !ofStarts
            ? Optional.empty()
            : DayColumn.of(layout, columns, other, reading);
    if (!reading.date().isEmpty() && day.isEmpty() && otherDay.isEmpty()) {
      throw reading.law().get("date").error("column " + column.key() + " holds no times of day");
    }
    boolean clocks =
        other != null && DayColumn.isTimesOfDay(column) && DayColumn.isTimesOfDay(other);
    this.sharesDay =
        ofStarts && clocks && (day.isEmpty() || otherDay.isEmpty() || !reading.date().isEmpty());
    boolean ofDay =
        reading.isOfGaps()
            || day.isPresent()
            || otherDay.isPresent()
            || (other != null && Stream.of(column, other).anyMatch(Differences::isOfEvents));
    boolean dated = isDated(column, reading.unit(), ofDay);
    this.own =
        new ExactColumn(
            sheet,
            column,
            reading.unit(),
            text(columns, column, sharesDay ? Optional.empty() : day),
            dated,
            other != null);
    this.minus =
        other == null
            ? null
            : new ExactColumn(
                sheet,
                other,
                reading.minusUnit(),
                text(columns, other, sharesDay ? Optional.empty() : otherDay),
                ofStarts
                    && isDated(
                        other,
                        reading.minusUnit(),
                        ofDay && !ColumnGuess.namesTimes(other.header())),
                true);
    if (minus != null
        && (ofStarts
            ? own.isInstants() != minus.isInstants()
            : minus.isInstants() || requireNonNull(other).kind() == CellKind.INSTANT)) {
      throw layout.error(
          "an instant minus an instant is a length of time, and takes no timestamps; an instant minus a length of time is a start, and needs timestamps: true");
    } else if (minus != null && own.hasUnit() != minus.hasUnit()) {
      throw layout.error(
          "only one of the two columns has a unit; give "
              + (own.hasUnit() ? "minus: {column: " + reading.minus() + ", unit: UNIT}" : "unit"));
    }
  }

  private static boolean isOfEvents(SheetColumn column) {
    return column.look() == ColumnGuess.INSTANTS || ColumnGuess.namesEvents(column.header());
  }

  private static boolean isDated(SheetColumn column, @Nullable Unit unit, boolean ofDay) {
    return switch (column.kind()) {
      case NUMBER -> unit == null && ColumnGuess.areDates(column.cells());
      case CLOCK -> ofDay;
      case DURATION -> false;
      default -> true;
    };
  }

  private static Function<Row, String> text(
      List<SheetColumn> columns, SheetColumn column, Optional<Function<Row, String>> day) {
    int at = column.index();
    if (day.isPresent()) {
      return row -> day.get().apply(row) + " " + row.cell(at);
    }
    return DayColumn.arePair(columns, at)
        ? row -> row.cell(at) + " " + (row.cell(at + 1).isEmpty() ? "?" : row.cell(at + 1))
        : row -> row.cell(at);
  }

  @Override
  public @Nullable Supplier<InputException> add(Row row) {
    Moment moment = own.read(row);
    Moment less = minus == null ? NOTHING : minus.read(row);
    if (moment == null || less == null) {
      return () -> (moment == null ? own : requireNonNull(minus)).unreadable(row);
    }
    Day day = moment.day();
    if (orders.length == 0) {
      start(row, day);
    }
    if (!isLikeFirst(day) || (minus != null && !reading.isOfGaps() && !isLikeFirst(less.day()))) {
      Value cell = (isLikeFirst(day) ? requireNonNull(minus) : own).value(row);
      return () ->
          cell.error(
              "'"
                  + cell
                  + "' cannot be compared with '"
                  + own.value(firstRow)
                  + "'; spell all dates alike, and give all a zone or none");
    } else if (reading.isOfGaps()
        && day != null
        && day.form() == Day.Form.UNDATED
        && moment.whole() < previous - DAY / 2) {
      throw own.value(row)
          .error(
              "'"
                  + own.value(row)
                  + "' may be of the next day; as date, give the column of days, or any date if all are of one day: "
                  + reading.with(Map.of("date", dayKey)));
    }
    previous = moment.whole();
    long fraction = moment.fraction() - less.fraction();
    boolean negative = false;
    for (Day.Order order : orders) {
      Ticks ticks = readings.get(order);
      long start = day == null ? 0 : day.start(order);
      long lessStart = less.day() == null ? 0 : less.day().start(order);
      long whole = start - lessStart + moment.whole() - less.whole() - (fraction < 0 ? 1 : 0);
      whole += sharesDay && day != null && whole < -DAY / 2 ? DAY : 0;
      if (start == Day.NEVER || lessStart == Day.NEVER || (whole < 0 && !reading.isOfGaps())) {
        negative |= ticks != null && start != Day.NEVER && lessStart != Day.NEVER;
        readings.remove(order);
      } else if (ticks != null) {
        ticks.add(whole, fraction < 0 ? fraction + ONE : fraction);
      }
    }
    if (readings.isEmpty()) {
      throw own.value(row)
          .error(
              "'"
                  + own.value(row)
                  + (negative
                      ? "' minus '" + requireNonNull(minus).value(row) + "' is below 0"
                      : "' has its day and month in another order than "
                          + (reading.dates().isPresent() ? "dates says" : "a date above")));
    }
    return null;
  }

  private void start(Row row, @Nullable Day day) {
    firstDay = day;
    firstRow = row;
    orders =
        reading
            .dates()
            .map(order -> new Day.Order[] {order})
            .orElse(
                day != null && day.open() ? Day.Order.values() : new Day.Order[] {Day.Order.DAY});
    for (Day.Order order : orders) {
      readings.put(order, new Ticks(reading.isOfGaps()));
    }
  }

  private boolean isLikeFirst(@Nullable Day day) {
    return (day == null || firstDay == null)
        ? (day == null) == (firstDay == null)
        : day.form() == firstDay.form()
            && (!day.open() || firstDay.open() || reading.dates().isPresent());
  }

  /** Orders that give the same times, as within one day, need not be told apart. */
  @Override
  public double[] times() {
    Stream.of(own, minus).filter(Objects::nonNull).forEach(ExactColumn::settle);
    double[] times = null;
    for (Ticks ticks : readings.values()) {
      double[] other = ticks.times(own.unit());
      if (times != null && !Arrays.equals(times, other)) {
        throw own.value(firstRow)
            .error(
                "day and month cannot be told apart in dates like '"
                    + own.value(firstRow)
                    + "', which is ambiguous; add "
                    + readings.keySet().stream()
                        .map(order -> "dates: " + order.word())
                        .collect(Collectors.joining(" or ")));
      }
      times = other;
    }
    return requireNonNull(times);
  }

  @Override
  public boolean areSeconds() {
    return own.hasUnit();
  }
}
