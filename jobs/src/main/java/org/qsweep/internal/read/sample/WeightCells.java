package org.qsweep.internal.read.sample;

import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.sample.Sample;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.read.cell.DecimalMark;
import org.qsweep.internal.read.sheet.Row;

/** The counts or probabilities of a frequency table. */
final class WeightCells {
  /** Up to this total, counts stand for as many single times, and give the same point. */
  private static final double MOST_COUNTED = 1e7;

  private final SheetColumn column;
  private final DecimalMark mark;
  private final Doubles weights = new Doubles();

  WeightCells(SheetColumn column) {

    this.column = column;
    this.mark = column.sheet().decimalMark();
  }

  /** Adds a row to both this and its times, or to neither. */
  @Nullable Supplier<InputException> add(Row row, CellReader times) {
    Value cell = Value.scalar(row.cell(column.index()), column.sheet().place(row, column.header()));
    String number = cell.toString().replaceFirst(" ?%$", "");
    double weight =
        Numbers.parse(mark.withPoint(number, row.line(), column.header()))
            / (number.equals(cell.toString()) ? 1 : 100);
    if (Double.isNaN(weight)) {
      return () -> cell.mustBe("a count or a probability");
    } else if (weight < 0 || weight > 1e50) {
      throw cell.mustBe("a count or a probability, 0 or more");
    }
    Supplier<InputException> fault = times.add(row);
    if (fault == null) {
      weights.add(weight);
    }
    return fault;
  }

  Sample sample(double[] times) {
    mark.settle();
    double[] all = weights.drain();
    double total = DoubleStream.of(all).sum();
    if (total == 0) {
      throw new InputException(
          column.sheet().source(), "there is no weight above 0 in column " + column.key());
    }
    boolean counts =
        total <= MOST_COUNTED
            && DoubleStream.of(all).allMatch(weight -> weight % 1 == 0)
            && !column.header().matches("(?i).*(%|percent|prob|share|weight).*");
    return counts ? Sample.counted(times, all) : Sample.weighted(times, all);
  }
}
