package org.qsweep.internal.engine.grid;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.qsweep.input.Place;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.text.Numbers;

/** Axes given by their ends. The arithmetic is decimal, so 0.1 + 2 × 0.1 is the typed 0.3. */
final class Ranges {
  private static final MathContext DIGITS = new MathContext(15);

  /** Fewer digits on a log scale, so that the middle of 1 and 100 is 10. */
  private static final int LOG_DIGITS = 12;

  private Ranges() {}

  static Axis read(String name, Value typed, Axis.Open open) {
    Value range =
        typed.allowKeys("from", "to", "step", "count", "scale").transform(Value::withoutUnit);
    boolean log =
        range.find("scale").map(s -> s.oneOf(List.of("linear", "log"))).orElse("").equals("log");
    Value from = range.get("from");
    Value to = range.get("to");
    boolean descending = (log ? from.positive() > to.positive() : from.number() > to.number());
    Value low = descending ? to : from;
    Value high = descending ? from : to;
    if (open != Axis.Open.REFUSED
        && range.find("step").isEmpty()
        && range.find("count").isEmpty()) {
      return open == Axis.Open.WHOLE
          ? whole(name, range, low, high, log)
          : new Axis(
              name,
              range.place(),
              low.number() == high.number() ? 1 : Design.STEPS,
              true,
              false,
              i -> between(low, high, i, Design.STEPS, log));
    }
    if (range.find("step").isPresent() == range.find("count").isPresent()) {
      throw range.error(
          "give either step or count"
              + (range.find("step").isEmpty() ? ", or sample the axes with a design" : ""));
    }
    if (range.find("step").isPresent()) {
      if (log) {
        throw range.get("step").error("a log scale takes count, not step");
      }
      return stepped(name, range, descending);
    }
    int count = (int) range.get("count").integer(1, Grid.MAX_POINTS);
    if ((count == 1) != (from.number() == to.number())) {
      throw range
          .get("count")
          .mustBe(count == 1 ? "2 or more to include both ends" : "1 when from equals to");
    }
    return distinct(
        new Axis(
            name,
            range.place(),
            count,
            true,
            log,
            i ->
                i == 0
                    ? low.varying()
                    : i == count - 1 ? high.varying() : between(low, high, i, count - 1, log)),
        range);
  }

  private static Axis whole(String name, Value range, Value low, Value high, boolean log) {
    long first = low.integer(0, Design.STEPS);
    Axis axis =
        new Axis(
            name,
            range.place(),
            (int) (high.integer(first, Design.STEPS) - first + 1),
            true,
            false,
            i -> scalar(Long.toString(first + i), range.place()));
    return log ? axis.sampledByLogarithm() : axis;
  }

  private static Axis stepped(String name, Value range, boolean descending) {
    Value given = range.get("step");
    given.number(
        descending ? "below 0, since from is above to" : "above 0",
        x -> descending ? x < 0 : x > 0);
    BigDecimal from = decimal(range.get("from"));
    BigDecimal step = decimal(given);
    BigDecimal steps = decimal(range.get("to")).subtract(from).divide(step, 0, RoundingMode.FLOOR);
    if (steps.compareTo(BigDecimal.valueOf(Grid.MAX_POINTS)) >= 0) {
      throw given.error(
          "this makes more than the maximum of " + Numbers.count(Grid.MAX_POINTS) + " points");
    }
    BigDecimal first = descending ? from.add(step.multiply(steps)) : from;
    return distinct(
        new Axis(
            name,
            range.place(),
            steps.intValue() + 1,
            true,
            false,
            i ->
                scalar(
                    Numbers.text(first.add(step.abs().multiply(BigDecimal.valueOf(i)))),
                    range.place())),
        range);
  }

  private static Axis distinct(Axis axis, Value range) {
    int last = axis.size() - 1;
    for (int rank : new int[] {0, last - 1}) {
      if (last > 0
          && axis.number(rank + 1) - axis.number(rank) < 1e-11 * Math.abs(axis.number(rank))) {
        throw range.error("neighbouring values must differ within their first 11 digits");
      }
    }
    return axis;
  }

  /** The value {@code part / parts} of the way from one to another. */
  static Value between(Value low, Value high, int part, int parts, boolean log) {
    if (log) {
      double start = StrictMath.log(low.number());
      double x = StrictMath.exp(start + (StrictMath.log(high.number()) - start) * part / parts);
      return scalar(Numbers.rounded(x, LOG_DIGITS), low.place());
    }
    BigDecimal sum =
        decimal(low)
            .multiply(BigDecimal.valueOf(parts - part))
            .add(decimal(high).multiply(BigDecimal.valueOf(part)));
    return scalar(Numbers.text(sum.divide(BigDecimal.valueOf(parts), DIGITS)), low.place());
  }

  private static BigDecimal decimal(Value value) {
    return requireNonNull(Numbers.decimal(value.toString()));
  }

  private static Value scalar(String text, Place place) {
    return Value.scalar(text, place).varying();
  }
}
