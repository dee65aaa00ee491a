package org.qsweep.internal.read.sample;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;
import org.qsweep.input.Value;
import org.qsweep.internal.read.cell.CellKind;
import org.qsweep.internal.read.cell.Dates;
import org.qsweep.internal.read.cell.Day;
import org.qsweep.internal.read.cell.Unit;
import org.qsweep.internal.read.sample.ExactColumn.Moment;
import org.qsweep.internal.read.sheet.Row;

/**
 * The gaps in a column of timestamps, or a column minus another, or both. Each order of day and
 * month is followed until a date rules it out.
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

  private final List<SheetColumn> columns;
  private Day.Order[] orders = {};
  private Row firstRow = Row.NONE;
  private @Nullable Day firstDay;
  private long previous;

  Differences(
      SheetLayout layout, List<SheetColumn> columns, SheetColumn column, ReadOptions reading) {
    this.reading = reading;
    this.columns = columns;
    SheetColumn other =
        reading.minus().isEmpty() ? null : columns.get(layout.find(reading.minus()));
    boolean ofStarts = other != null && !reading.isOfGaps();
    Function<Row, String> day = days(layout, column);
    Function<Row, String> otherDay = other != null && ofStarts ? days(layout, other) : null;
    if (!reading.date().isEmpty() && day == null && otherDay == null) {
      throw reading
          .distribution()
          .get("date")
          .error("column " + column.key() + " holds no times of day");
    }
    boolean clocks = other != null && column.isTimesOfDay() && other.isTimesOfDay();
    this.sharesDay =
        ofStarts && clocks && (day == null || otherDay == null || !reading.date().isEmpty());
    boolean ofDay =
        !ofStarts
            || day != null
            || otherDay != null
            || isOfEvents(column)
            || (other != null && isOfEvents(other));
    boolean dated = isDated(column, reading.unit(), ofDay);
    this.own = new ExactColumn(column, reading.unit(), text(column, day), dated, other != null);
    if (other == null) {
      this.minus = null;
      return;
    }
    Unit unit = reading.minusUnit();
    dated = ofStarts && isDated(other, unit, ofDay && !ColumnGuess.namesTimes(other.header()));
    this.minus = new ExactColumn(other, unit, text(other, otherDay), dated, true);
    if (ofStarts
        ? own.isTimestamps() != minus.isTimestamps()
        : minus.isTimestamps() || other.kind() == CellKind.TIMESTAMP) {
      throw layout.error(
          "a timestamp minus a timestamp is a duration, so leave out the key timestamps; a timestamp minus a duration is a start time, which needs timestamps: true");
    } else if (own.hasUnit() != minus.hasUnit()) {
      throw layout.error(
          "only one of the two columns has a unit; give "
              + (own.hasUnit() ? "minus: {column: " + reading.minus() + ", unit: UNIT}" : "unit"));
    }
  }

  /** The date of each row, by the key {@code date} or else from the column before, if any. */
  private @Nullable Function<Row, String> days(SheetLayout layout, SheetColumn times) {
    String key = reading.date();
    if (!times.isTimesOfDay() || key.isEmpty()) {
      int before = times.index() - 1;
      return SheetColumn.arePair(columns, before) ? row -> row.cell(before) : null;
    } else if (layout.indexOf(key) < 0 && new Dates().read(key) != null) {
      return row -> key;
    }
    int column = layout.find(key);
    Map<String, String> known = new HashMap<>();
    return row -> known.computeIfAbsent(row.cell(column), this::withMarks);
  }

  /**
   * A day such as {@code 260130}, {@code 20260130} or the bare count {@code 3}, spelled as a date.
   */
  private String withMarks(String cell) {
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

  private static boolean isOfEvents(SheetColumn column) {
    return column.look() == ColumnGuess.TIMESTAMPS || ColumnGuess.namesEvents(column.header());
  }

  private static boolean isDated(SheetColumn column, @Nullable Unit unit, boolean ofDay) {
    return switch (column.kind()) {
      case NUMBER -> unit == null && ColumnGuess.areDates(column.cells());
      case CLOCK -> ofDay;
      case DURATION -> false;
      default -> true;
    };
  }

  private Function<Row, String> text(SheetColumn column, @Nullable Function<Row, String> day) {
    int at = column.index();
    if (day != null && !sharesDay) {
      return row -> day.apply(row) + " " + row.cell(at);
    }
    return SheetColumn.arePair(columns, at)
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
      ExactColumn odd = isLikeFirst(day) ? requireNonNull(minus) : own;
      String remedy =
          "; write all dates in the same format, either all with a time zone or all without";
      return () -> odd.error(row, "cannot be compared with '" + own.value(firstRow) + "'" + remedy);
    } else if (reading.isOfGaps()
        && day != null
        && day.form() == Day.Form.UNDATED
        && moment.whole() < previous - DAY / 2) {
      Optional<String> days =
          columns.stream().filter(SheetColumn::isDays).map(SheetColumn::key).findFirst();
      throw own.error(
          row,
          "may belong to the next day; set date to the column of dates, or to any date if all rows are from one day: "
              + reading.with(Map.of("date", days.orElse("2000-01-01"))));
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
    if (readings.isEmpty() && negative) {
      throw own.error(row, "minus '" + requireNonNull(minus).value(row) + "' is below 0");
    } else if (readings.isEmpty()) {
      String rule = reading.dates().isPresent() ? "the key dates specifies" : "a date above";
      throw own.error(row, "has its day and month in another order than " + rule);
    }
    return null;
  }

  private void start(Row row, @Nullable Day day) {
    firstDay = day;
    firstRow = row;
    boolean open = day != null && day.open() && reading.dates().isEmpty();
    orders = open ? Day.Order.values() : new Day.Order[] {reading.dates().orElse(Day.Order.DAY)};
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
    List<double[]> all = readings.values().stream().map(ticks -> ticks.times(own.unit())).toList();
    if (!all.stream().allMatch(times -> Arrays.equals(times, all.get(0)))) {
      Value first = own.value(firstRow);
      List<String> keys = readings.keySet().stream().map(each -> "dates: " + each.word()).toList();
      throw first.error(
          "day and month cannot be told apart in dates like '"
              + first
              + "', which is ambiguous; add "
              + String.join(" or ", keys));
    }
    return all.get(0);
  }

  @Override
  public double earliest() {
    return readings.values().iterator().next().earliest;
  }

  @Override
  public boolean areSeconds() {
    return own.hasUnit();
  }
}
