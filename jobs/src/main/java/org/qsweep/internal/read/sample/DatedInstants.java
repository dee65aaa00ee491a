package org.qsweep.internal.read.sample;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.Value;
import org.qsweep.internal.read.cell.Dates;
import org.qsweep.internal.read.cell.Day;
import org.qsweep.internal.read.cell.Unit;
import org.qsweep.internal.read.sheet.Row;
import org.qsweep.internal.read.sheet.Sheet;

/**
 * The gaps in a column of dates or times of day. Each order of day and month is followed until a
 * date rules it out.
 */
final class DatedInstants implements CellReader {
  private static final int HALF_A_DAY = 43_200;

  private final Sheet sheet;
  private final SheetColumn column;
  private final ReadOptions reading;
  private final Dates dates = new Dates();
  private final Map<Day.Order, Ticks> readings = new EnumMap<>(Day.Order.class);

  /** The columns of the date and of the time, which are the same unless the file parts them. */
  private final int dateAt;

  private final int timeAt;
  private Day.Order[] orders = {};
  private Row firstRow = Row.NONE;
  private @Nullable Day firstDay;
  private long previous;

  DatedInstants(Sheet sheet, List<SheetColumn> columns, SheetColumn column, ReadOptions reading) {
    this.sheet = sheet;
    this.column = column;
    this.reading = reading;
    int at = column.index();
    this.dateAt = at > 0 && areDateAndTime(columns.get(at - 1), column) ? at - 1 : at;
    this.timeAt =
        at + 1 < columns.size() && areDateAndTime(column, columns.get(at + 1)) ? at + 1 : at;
  }

  private boolean areDateAndTime(SheetColumn date, SheetColumn time) {
    Dates.Stamp day = dates.read(date.cells().get(0));
    Dates.Stamp clock = dates.read(time.cells().get(0));
    return day != null
        && clock != null
        && day.day().form() == Day.Form.LOCAL
        && date.cells().stream().noneMatch(cell -> cell.contains(":"))
        && clock.day().form() == Day.Form.UNDATED
        && !ColumnGuess.namesTimes(time.header());
  }

  private String text(Row row) {
    return dateAt == timeAt ? row.cell(dateAt) : row.cell(dateAt) + " " + row.cell(timeAt);
  }

  private Value value(Row row) {
    return Value.scalar(text(row), sheet.place(row, column.header()));
  }

  @Override
  public void add(Row row) {
    Dates.Stamp stamp = row.cell(timeAt).isEmpty() ? null : dates.read(text(row));
    if (stamp == null) {
      throw value(row).mustBe("an instant, such as 2026-03-02T09:00:05Z");
    }
    Day day = stamp.day();
    if (firstDay == null) {
      firstDay = day;
      firstRow = row;
      orders =
          reading
              .dates()
              .map(order -> new Day.Order[] {order})
              .orElse(day.open() ? Day.Order.values() : new Day.Order[] {Day.Order.DAY});
      Arrays.stream(orders).forEach(order -> readings.put(order, new Ticks()));
    }
    if (day.form() != firstDay.form()
        || (day.open() && !firstDay.open() && reading.dates().isEmpty())) {
      throw value(row)
          .error(
              "'"
                  + text(row)
                  + "' cannot be compared with '"
                  + text(firstRow)
                  + "'; spell all dates alike, and give all a zone or none");
    } else if (day.form() == Day.Form.UNDATED && stamp.seconds() < previous - HALF_A_DAY) {
      throw value(row)
          .error("'" + text(row) + "' may be of the next day; give the instants their dates");
    }
    previous = stamp.seconds();
    for (Day.Order order : orders) {
      long start = day.start(order);
      Ticks ticks = readings.get(order);
      if (start == Day.NEVER) {
        readings.remove(order);
      } else if (ticks != null) {
        ticks.add(start + stamp.seconds(), stamp.nanos() * 1_000_000_000L);
      }
    }
    if (readings.isEmpty()) {
      throw value(row)
          .error(
              "'"
                  + text(row)
                  + "' has its day and month in another order than "
                  + (reading.dates().isPresent() ? "dates says" : "a date above"));
    }
  }

  /** Orders that give the same gaps, as within one day, need not be told apart. */
  @Override
  public double[] times() {
    double[] gaps = null;
    for (Ticks ticks : readings.values()) {
      double[] other = ticks.gaps(Unit.S);
      if (gaps != null && !Arrays.equals(gaps, other)) {
        throw value(firstRow)
            .error(
                "day and month cannot be told apart in dates like '"
                    + text(firstRow)
                    + "', which is ambiguous; add "
                    + readings.keySet().stream()
                        .map(order -> "dates: " + order.word())
                        .collect(Collectors.joining(" or ")));
      }
      gaps = other;
    }
    return requireNonNull(gaps);
  }

  @Override
  public boolean areSeconds() {
    return true;
  }
}
