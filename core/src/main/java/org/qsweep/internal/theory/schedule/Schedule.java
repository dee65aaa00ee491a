package org.qsweep.internal.theory.schedule;

import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.model.Period;

/** Poisson arrivals whose rate is constant within each of some periods of equal length. */
public final class Schedule {
  /** The most periods: a year of half-hours, with room to spare. */
  public static final int MOST_PERIODS = 20_000;

  private static final List<String> KEYS =
      List.of("length", "rate", "count", "scale", "start", "label");

  private final double length;
  private final double[] rates;
  private final boolean periodic;
  private final List<Period> periods;
  private final double arrivals;

  private Schedule(double length, double[] rates, boolean periodic, List<String> labels) {
    this.length = length;
    this.rates = rates;
    this.periodic = periodic;
    periods =
        IntStream.range(0, rates.length)
            .mapToObj(i -> new Period(labels.get(i), rates[i] * length))
            .toList();
    arrivals = periods.stream().mapToDouble(Period::arrivals).sum();
  }

  /**
   * Reads a map such as {@code {length: 30min, count: [40, 70]}}, which may have these other keys
   * too.
   */
  public static Schedule read(Value map, String... otherKeys) {
    if (map.find("file").isPresent()) {
      throw map.get("file")
          .error("only the command line and spec files can read a sheet; give the lists here");
    }
    map.allowKeys(
        Stream.of(KEYS, List.of(otherKeys), List.of("file"))
            .flatMap(List::stream)
            .toArray(String[]::new));
    double length = map.get("length").asTime().magnitude();
    boolean counts = map.find("count").isPresent();
    if (counts == map.find("rate").isPresent()) {
      throw map.error("give rate or count" + (counts ? ", not both" : ""));
    }
    Value given = map.get(counts ? "count" : "rate");
    double scale = map.find("scale").map(Value::magnitude).orElse(1.0);
    double[] rates =
        DoubleStream.of(amounts(given, counts))
            .map(x -> scale * (counts ? x / length : x))
            .toArray();
    if (DoubleStream.of(rates).allMatch(rate -> rate == 0)) {
      throw given.clash("no period has any arrivals");
    }
    boolean periodic =
        map.find("start")
            .map(word -> word.oneOf(List.of("periodic", "empty")))
            .orElse("periodic")
            .equals("periodic");
    List<String> labels =
        map.find("label").isPresent()
            ? byPeriod(map, "label", rates.length).stream().map(Value::toString).toList()
            : Collections.nCopies(rates.length, "");
    return new Schedule(length, rates, periodic, labels);
  }

  /** The items of one of a schedule's lists, which must have one for each period. */
  public static List<Value> byPeriod(Value map, String key, int periods) {
    List<Value> items = map.get(key).items();
    if (items.size() != periods) {
      String other = map.find("count").isPresent() ? "count" : "rate";
      throw map.get(key)
          .clash(
              "the lists differ in length: "
                  + key
                  + " has "
                  + items.size()
                  + " and "
                  + other
                  + " has "
                  + periods
                  + "; give one value for each period",
              map.get(other));
    }
    return items;
  }

  private static double[] amounts(Value given, boolean counts) {
    ToDoubleFunction<Value> amount =
        value ->
            (counts ? value : value.asRate())
                .number(
                    (counts ? "a count" : "a rate") + " of 0 or more",
                    x -> x == 0 || (x >= 1e-50 && x <= 1e50));
    if (given.isMap()) {
      given.allowKeys("mean", "amplitude", "periods");
      return sineWave(
          amount.applyAsDouble(given.get("mean")),
          given.get("amplitude").number("a share of the mean, from 0 to 1", x -> x >= 0 && x <= 1),
          (int) given.get("periods").integer(1, MOST_PERIODS));
    } else if (!given.isList() || given.items().isEmpty()) {
      throw given.mustBe("a list with a number for each period, or {mean, amplitude, periods}");
    } else if (given.items().size() > MOST_PERIODS) {
      throw given.error("more than the maximum of " + Numbers.count(MOST_PERIODS) + " periods");
    }
    return given.items().stream().mapToDouble(amount).toArray();
  }

  /** Each period gets the wave's mean over it, and so the wave's expected arrivals. */
  private static double[] sineWave(double mean, double amplitude, int periods) {
    double half = Math.PI / periods;
    double averaged = amplitude * StrictMath.sin(half) / half;
    return IntStream.range(0, periods)
        .mapToDouble(i -> mean * (1 + averaged * StrictMath.sin((2 * i + 1) * half)))
        .toArray();
  }

  /** The length of one period. */
  public double length() {
    return length;
  }

  /** The number of periods. */
  public int size() {
    return rates.length;
  }

  /** The arrival rate in a period. Here periods are counted from 0. */
  public double rate(int period) {
    return rates[period];
  }

  /** Whether it repeats. If not, it runs once, from an empty system. */
  public boolean isPeriodic() {
    return periodic;
  }

  public List<Period> periods() {
    return periods;
  }

  /** The mean number of arrivals in the whole schedule. */
  public double arrivals() {
    return arrivals;
  }

  /** The whole schedules that it takes to reach so many arrivals, on average. */
  public long repetitionsFor(long jobs) {
    return (long) Math.ceil(jobs / arrivals);
  }

  public double meanRate() {
    return arrivals / (length * rates.length);
  }

  /**
   * The period that lies so many after the first: the schedule repeats, or else its last period
   * lasts.
   */
  public int wrap(long period) {
    return periodic
        ? Math.floorMod(period, rates.length)
        : (int) Math.min(period, rates.length - 1);
  }

  /** How messages name a period. */
  public String name(int period) {
    String label = periods.get(period).label();
    return "period " + (period + 1) + (label.isEmpty() ? "" : " (" + label + ")");
  }
}
