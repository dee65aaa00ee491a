package org.qsweep.internal.read.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qsweep.input.InputException;
import org.qsweep.internal.foundation.sample.Sample;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.read.cell.CellKind;
import org.qsweep.internal.read.cell.Dates;

/** Keeps what is no length of time from being taken for one. */
record Lookalikes(SheetLayout layout, List<SheetColumn> columns, ReadOptions reading) {
  static final String BY_PERIOD = "rates or counts by period, not single events";

  /** Whether the sheet seems to have a row for each period, with a number in it. */
  boolean isByPeriod() {
    return columns.stream()
        .filter(each -> isTimetable(each) || isPeriods(each, false))
        .flatMap(this::others)
        .anyMatch(each -> each.kind() == CellKind.NUMBER);
  }

  /** Refuses a column by its name and its cells. */
  void refuse(SheetColumn column) {
    ColumnGuess look = column.look();
    String looks = "column " + column.key() + " looks like " + look.words() + ", not durations; ";
    String asTheyAre = "to take them as they are, write timestamps: false";
    boolean insisted = !reading.timestamps().orElse(true);
    boolean amounts = look == ColumnGuess.AMOUNTS;
    if (!reading.minus().isEmpty() && look != ColumnGuess.DAYS) {
      return;
    } else if (isPeriods(column, false)
        || (look == ColumnGuess.TIMESTAMPS
            && ColumnGuess.namesAmounts(column.header())
            && column.kind() == CellKind.NUMBER
            && !insisted
            && reading.unit() == null
            && others(column).anyMatch(Lookalikes::isTimetable))) {
      throw layout.error("column " + column.key() + " holds " + BY_PERIOD);
    } else if (look == ColumnGuess.TIMESTAMPS
        && !reading.isOfGaps()
        && (!insisted || column.kind() == CellKind.TIMESTAMP)) {
      throw layout.error(
          looks
              + "for the gaps between them write "
              + reading.with(column.keys())
              + (column.kind() == CellKind.TIMESTAMP ? "" : ", and " + asTheyAre));
    } else if (look == ColumnGuess.DAYS
        && !insisted
        && (reading.unit() == null
            || DoubleStream.of(column.numbers()).allMatch(ColumnGuess::isDay))) {
      throw days(column);
    } else if (!insisted
        && !ColumnGuess.namesTimes(column.header())
        && column.kind() == CellKind.NUMBER
        && look != ColumnGuess.TIMESTAMPS
        && (amounts || reading.unit() == null)
        && others(column).anyMatch(each -> isPeriods(each, amounts))) {
      throw layout.error("column " + column.key() + " holds " + BY_PERIOD + "; or, " + asTheyAre);
    } else if (reading.column().isEmpty()
        && isDoubtful(look)
        && (!amounts || (!insisted && ColumnGuess.namesRates(column.header())))) {
      throw layout.error(
          looks + "to use it anyway, name it: " + reading.with(Map.of("column", column.key())));
    }
  }

  private static boolean isDoubtful(ColumnGuess look) {
    return look == ColumnGuess.STATUS || look == ColumnGuess.COUNTER || look == ColumnGuess.AMOUNTS;
  }

  private Stream<SheetColumn> others(SheetColumn column) {
    return columns.stream().filter(each -> each.index() != column.index());
  }

  /** Beside {@code amounts}, any column that is named like a period or holds timestamps will do. */
  private static boolean isPeriods(SheetColumn column, boolean amounts) {
    return (column.cells().stream().allMatch(CellKind::isPeriod) && (amounts || isDistinct(column)))
        || (amounts
            && (column.look() == ColumnGuess.TIMESTAMPS
                || column.look() == ColumnGuess.DAYS
                || isTimetable(column)
                || column.name().matches(".*(period|interval|slot|hour|day|week|month).*|time")));
  }

  private static boolean isDistinct(SheetColumn column) {
    return column.cells().size() > 1 && Set.copyOf(column.cells()).size() == column.cells().size();
  }

  private InputException days(SheetColumn column) {
    String remedy =
        others(column)
            .filter(SheetColumn::isTimesOfDay)
            .findFirst()
            .map(times -> Map.of("column", times.key(), "date", column.key(), "timestamps", "true"))
            .map(keys -> "with their times of day, write " + reading.with(keys))
            .orElse("gaps need a time of day too");
    return layout.error(
        "column " + column.key() + " holds dates, not timestamps or durations; " + remedy);
  }

  /** The column that seems to weigh the values of another, as in a frequency table. */
  Optional<SheetColumn> weightsOf(SheetColumn column) {
    double[] values = column.numbers();
    boolean listed = columns.size() == 2 || (values.length > 1 && new Sample(values).isSorted());
    boolean timestamps = column.look() == ColumnGuess.TIMESTAMPS || reading.isOfGaps();
    return listed && !timestamps && reading.weights().isEmpty() && isDistinct(column)
        ? others(column).filter(this::areWeights).findFirst()
        : Optional.empty();
  }

  private boolean areWeights(SheetColumn column) {
    double[] cells =
        column.cells().stream()
            .mapToDouble(cell -> Numbers.parse(cell.replace(',', '.')))
            .toArray();
    boolean named =
        ColumnGuess.namesWeights(column.header())
            || (columns.size() == 2 && column.look() == ColumnGuess.AMOUNTS);
    // A column named n that counts up from 1 only numbers the rows.
    boolean numbers =
        column.header().length() == 1
            && IntStream.range(0, cells.length).allMatch(i -> cells[i] == i + 1);
    return (named && !numbers)
        || (DoubleStream.of(cells).allMatch(x -> x < 1)
            && Math.abs(DoubleStream.of(cells).sum() - 1) < 1e-6);
  }

  /**
   * Whether a column is named like a period, or has timestamps at even steps of five minutes or
   * more.
   */
  private static boolean isTimetable(SheetColumn column) {
    long[] at =
        column.cells().stream()
            .limit(6)
            .map(new Dates()::read)
            .filter(Objects::nonNull)
            .mapToLong(Dates.Stamp::seconds)
            .toArray();
    return (isDistinct(column) && column.name().matches("period|hour(_of_day)?|(time_?)?slot"))
        || (column.kind() != CellKind.NUMBER
            && at.length > 2
            && at[1] - at[0] >= 300
            && IntStream.range(2, at.length).allMatch(i -> at[i] - at[i - 1] == at[1] - at[0]));
  }

  /** Refuses what only the times show, and returns the warnings. */
  List<String> judge(SheetColumn column, double[] times, boolean seconds) {
    List<String> warnings = new ArrayList<>();
    if (isDoubtful(column.look())) {
      warnings.add("this column looks like " + column.look().words() + ", not times");
    } else if (ColumnGuess.namesWeights(column.header())
        && columns.size() == 2
        && reading.weights().isEmpty()) {
      warnings.add("this column looks like weights, not times");
    }
    String table = "this looks like a frequency table, but each row counts once; add weights: ";
    weightsOf(column).ifPresent(each -> warnings.add(table + each.key()));
    if (!reading.isOfGaps()) {
      if (column.look() == ColumnGuess.NUMBERS
          && !ColumnGuess.namesTimes(column.header())
          && reading.unit() == null
          && others(column).anyMatch(Lookalikes::isTimetable)) {
        warnings.add("there is a row for each period, so these may be rates or counts, not times");
      }
      return warnings;
    }
    double step = Double.POSITIVE_INFINITY;
    long ties = 0;
    long steps = 0;
    for (double gap : times) {
      ties += gap == 0 ? 1 : 0;
      if (gap > 0 && gap <= step) {
        steps = gap == step ? steps + 1 : 1;
        step = gap;
      }
    }
    boolean even = steps > 1 && 3 * steps >= 2 * (times.length - ties);
    if (column.isDates() && !SheetColumn.arePair(columns, column.index())) {
      if (even || 4 * ties > times.length || others(column).anyMatch(SheetColumn::isTimesOfDay)) {
        throw days(column);
      }
      warnings.add("these are days without a time, so each gap is a whole number of days");
    } else if (even) {
      boolean periods = seconds && step >= 60;
      List<SheetColumn> numbers =
          others(column).filter(each -> each.kind() == CellKind.NUMBER).toList();
      boolean counted = numbers.stream().anyMatch(each -> ColumnGuess.namesAmounts(each.header()));
      if (counted && periods) {
        throw layout.error(
            "the timestamps in column "
                + column.key()
                + " are evenly spaced, so the rows hold "
                + BY_PERIOD);
      } else if (counted || (periods && !numbers.isEmpty())) {
        warnings.add(
            "the timestamps are evenly spaced; the rows may be counts by period, not arrivals");
      }
    }
    return warnings;
  }
}
