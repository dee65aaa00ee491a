package org.qsweep.internal.engine.grid;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;
import org.qsweep.input.Place;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.text.Quantity;

/**
 * The distinct values of one axis, by rank: numbers ascending with {@code inf} last, anything else
 * in the order of its text, so that a box is a {@code BETWEEN} in SQL.
 */
public final class Axis {
  private static final int MOST_CACHED = 100_000;

  private final String name;
  private final Place place;
  private final int size;
  private final boolean numeric;
  private final boolean logarithmic;
  private final IntFunction<Value> values;
  private boolean sampledByLogarithm;
  private boolean range = true;

  Axis(
      String name,
      Place place,
      int size,
      boolean numeric,
      boolean logarithmic,
      IntFunction<Value> values) {
    this.name = name;
    this.place = place;
    this.size = size;
    this.numeric = numeric;
    this.logarithmic = logarithmic;
    this.values = size > MOST_CACHED ? values : cached(size, values);
  }

  private static IntFunction<Value> cached(int size, IntFunction<Value> slow) {
    AtomicReferenceArray<@Nullable Value> known = new AtomicReferenceArray<>(size);
    return rank -> {
      Value value = known.get(rank);
      if (value == null) {
        value = slow.apply(rank);
        known.set(rank, value);
      }
      return value;
    };
  }

  /** What a range with neither step nor count is: nothing, or what a design may draw from. */
  public enum Open {
    REFUSED,
    REAL,
    WHOLE
  }

  /** Reads a list of values, a range, or a single value. */
  public static Axis read(String name, Value source) {
    return read(name, source, Open.REFUSED);
  }

  /** The same, where a range may be open. */
  public static Axis read(String name, Value source, Open open) {
    if (source.isMap() && source.find("type").isEmpty()) {
      return Ranges.read(name, source, open);
    }
    if (source.isList() ? source.items().isEmpty() : source.toString().isEmpty()) {
      throw source.error("this axis is empty; give a list of values or {from, to, step}");
    }
    return of(name, source.place(), source.isList() ? source.items() : List.of(source));
  }

  /** An axis of these values; one that is repeated counts once. */
  static Axis of(String name, Place place, Collection<Value> listed) {
    Map<String, Value> distinct = new LinkedHashMap<>();
    listed.forEach(value -> distinct.putIfAbsent(value.canonical(), value.varying()));
    List<Value> sorted = new ArrayList<>(distinct.values());
    boolean numeric = sorted.stream().allMatch(Value::isNumber);
    sorted.sort(
        numeric
            ? Comparator.comparingDouble(value -> Quantity.parse(value.toString()))
            : Comparator.comparing(Value::toString));
    Axis axis = new Axis(name, place, sorted.size(), numeric, false, sorted::get);
    axis.range = false;
    return axis;
  }

  /** This axis with each gap cut into equal parts, on its own scale. */
  Axis subdivided(int parts) {
    long finer = (size - 1L) * parts + 1;
    if (finer > Integer.MAX_VALUE) {
      throw new InputException(place.toString(), "refined, this axis has more than 2^31 values");
    }
    return new Axis(
        name,
        place,
        (int) finer,
        true,
        logarithmic,
        rank ->
            rank % parts == 0
                ? value(rank / parts)
                : Ranges.between(
                    value(rank / parts).withoutUnit(),
                    value(rank / parts + 1).withoutUnit(),
                    rank % parts,
                    parts,
                    logarithmic));
  }

  /** This axis of consecutive whole numbers, drawn so that each doubling is as likely. */
  Axis sampledByLogarithm() {
    sampledByLogarithm = true;
    return this;
  }

  /** The rank at a coordinate of a {@link Design}. */
  int sample(int coordinate) {
    if (!sampledByLogarithm) {
      return (int) ((long) coordinate * size / Design.STEPS);
    }
    double first = number(0);
    return (int)
        Math.min(
            size - 1,
            first * StrictMath.pow(1 + size / first, (double) coordinate / Design.STEPS) - first);
  }

  /** The share of a design's coordinates that {@link #sample} gives a rank. */
  double share(int rank) {
    return sampledByLogarithm
        ? StrictMath.log1p(1 / (number(0) + rank)) / StrictMath.log1p(size / number(0))
        : 1.0 / size;
  }

  /** Whether its values are evenly spaced in their logarithms. */
  public boolean isLogarithmic() {
    return logarithmic;
  }

  /** Whether its values run evenly from one end to the other, and were not listed. */
  public boolean isRange() {
    return range;
  }

  public String name() {
    return name;
  }

  public Place place() {
    return place;
  }

  public int size() {
    return size;
  }

  /** Whether every value is a number or {@code inf}. */
  public boolean isNumeric() {
    return numeric;
  }

  /** The value at a rank, which may be one of the {@link FreshRanks}. */
  public Value value(int rank) {
    return rank < size ? values.apply(rank) : FreshRanks.value(this, rank);
  }

  /** The value of a numeric axis. */
  public double number(int rank) {
    return Quantity.parse(value(rank).toString()) + 0.0;
  }

  /** All values, or of an axis of numbers only the last: enough to tell what kinds it holds. */
  public Stream<Value> candidates() {
    return IntStream.range(numeric ? size - 1 : 0, size).mapToObj(values);
  }
}
