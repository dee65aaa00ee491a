package org.qsweep.internal.read.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.qsweep.internal.engine.inspection.DailyCurve;
import org.qsweep.internal.foundation.sample.Sample;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.present.print.Amounts;
import org.qsweep.internal.read.cell.Unit;
import org.qsweep.internal.read.sheet.LeftOut;

/**
 * The times that were read from a file, in their order.
 *
 * @param seconds whether they are known to be seconds
 * @param earliest of gaps, the timestamp from which the first is counted; else NaN
 * @param doubts the warnings that came up in the reading
 */
public record MeasuredTimes(
    String source,
    ReadOptions reading,
    SheetColumn column,
    Sample sample,
    boolean seconds,
    double earliest,
    LeftOut leftOut,
    List<String> doubts) {
  /** Independent times pass this many standard errors of a correlation once in 15,000 files. */
  private static final double ERRORS = 4;

  private static final double LEAST_CORRELATION = 0.05;

  /** The file, the column and the rows. */
  public String what() {
    return source
        + ", column "
        + column.key()
        + Stream.of("minus", "weights", "rows", "except")
            .flatMap(
                key ->
                    reading
                        .distribution()
                        .find(key)
                        .map(value -> ", " + key + " " + value)
                        .stream())
            .collect(Collectors.joining());
  }

  /** Such as {@code 1,024 gaps}. */
  public String count() {
    return Amounts.of(
        sample.size(), reading.isOfGaps() ? "gap" : sample.isWeighted() ? "weighted time" : "time");
  }

  /** The zeros and what was left out, for the end of the line that says what was read. */
  public String remarks() {
    long zeros = DoubleStream.of(sample.times()).filter(time -> time == 0).count();
    return (zeros == 0 ? "" : "; " + Amounts.of(zeros, "zero") + " among them") + leftOut;
  }

  /** The seconds in one unit of these times, if that is known. */
  public Optional<Double> secondsPerUnit() {
    return (seconds ? Optional.of(Unit.S) : column.epochUnit()).map(unit -> unit.seconds(1, 0));
  }

  /** How the rate of arrivals moves with the time of day, if it does. */
  public Optional<String> dailyCurve() {
    return secondsPerUnit()
        .filter(unit -> reading.isOfGaps())
        .flatMap(unit -> DailyCurve.of(sample, unit))
        .map(
            curve ->
                "the rate drifts with the time of day, from "
                    + Numbers.rounded(curve.lowest(), 3)
                    + " to "
                    + Numbers.rounded(curve.highest(), 3)
                    + " an hour, so no single steady state fits; inspect --period 30min makes a schedule of it");
  }

  /** A time, with its unit if that is known. */
  public String amount(double time) {
    return Numbers.rounded(time, 6) + (seconds ? " s" : "");
  }

  /** Whether neighbours are correlated beyond chance, and enough to matter. */
  public boolean isCorrelated() {
    return Math.abs(sample.lag1()) > Math.max(LEAST_CORRELATION, ERRORS / Math.sqrt(sample.size()))
        && !sample.isSorted();
  }

  /** What a user should know before trusting a distribution of these times. */
  public List<String> warnings(boolean replayed) {
    List<String> warnings = new ArrayList<>(doubts);
    Unit unit = reading.unit();
    Unit epoch = column.epochUnit().orElse(unit);
    if (reading.isOfGaps() && unit != null && epoch != null && unit != epoch) {
      warnings.add(
          "these look like " + epoch.word() + " since 1970, but the unit is " + unit.word());
    }
    dailyCurve().ifPresent(warnings::add);
    if (!replayed && isCorrelated()) {
      warnings.add(
          "consecutive times are correlated ("
              + Numbers.rounded(sample.lag1(), 2)
              + "), and sampling them at random loses that; add replay: true to keep their order");
    } else if (replayed
        && sample.size() >= 8
        && sample.isSorted()
        && !Double.isNaN(sample.lag1())) {
      warnings.add("the times are sorted, so replay makes one long burst of them");
    }
    if (reading.isOfGaps() && sample.size() >= 20) {
      long ties = DoubleStream.of(sample.times()).filter(gap -> gap == 0).count();
      double longest = DoubleStream.of(sample.times()).max().orElseThrow();
      if (4 * ties > sample.size()) {
        warnings.add(
            Amounts.percent(ties, sample.size())
                + " of the gaps are 0; a coarse clock makes separate arrivals look like batches");
      } else if (2 * longest > sample.size() * sample.mean(0, sample.size())) {
        warnings.add(
            "one gap of "
                + amount(longest)
                + " is more than half of the whole span; is there a pause in the log?");
      }
    }
    return warnings.stream().map(warning -> what() + ": " + warning).toList();
  }
}
