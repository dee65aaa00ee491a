package org.qsweep.internal.read.sample;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.sweep.Spec;
import org.qsweep.internal.foundation.sample.EmpiricalKeys;
import org.qsweep.internal.foundation.text.Names;
import org.qsweep.internal.present.print.Yaml;
import org.qsweep.internal.read.cell.Day;
import org.qsweep.internal.read.cell.Unit;

/**
 * How an {@code empirical} distribution says that its file is to be read.
 *
 * @param column a name or a position; empty if none is given, as are {@code minus}, {@code date}
 *     and {@code weights}
 * @param rows for some columns, the cells of which a row must have one
 * @param except for some columns, the patterns of which a row must have none
 * @param timestamps empty if the distribution does not say
 */
public record ReadOptions(
    Value distribution,
    String column,
    Map<String, List<String>> rows,
    Map<String, List<String>> except,
    Optional<Boolean> timestamps,
    Optional<Day.Order> dates,
    @Nullable Unit unit,
    String minus,
    @Nullable Unit minusUnit,
    String date,
    String weights,
    boolean skipsUnreadable) {

  /** Reads the keys of a distribution that no longer refers to an axis in them. */
  public static ReadOptions of(Value distribution) {
    distribution.allowKeys(EmpiricalKeys.all());
    Optional<Value> minus = distribution.find("minus");
    Optional<Value> minusKeys =
        minus.filter(Value::isMap).map(map -> map.allowKeys("column", "unit"));
    Optional<Boolean> timestamps = distribution.find("timestamps").map(Value::flag);
    if (distribution.find("weights").isPresent()
        && (timestamps.orElse(false) || Spec.replays(distribution))) {
      throw distribution
          .get("weights")
          .error("a frequency table has no order, so timestamps and replay cannot be used with it");
    } else if (distribution.find("date").isPresent()
        && minus.isEmpty()
        && !timestamps.orElse(false)) {
      throw distribution
          .get("date")
          .error("date applies only to times of day; add timestamps: true, or minus");
    }
    List<String> orders = Stream.of(Day.Order.values()).map(Day.Order::word).toList();
    return new ReadOptions(
        distribution,
        distribution.find("column").map(Value::text).orElse(""),
        conditions(distribution, "rows"),
        conditions(distribution, "except"),
        timestamps,
        distribution
            .find("dates")
            .map(
                word ->
                    Day.Order.valueOf(
                        word.oneOf(orders).replace("-first", "").toUpperCase(Locale.ROOT))),
        distribution.find("unit").map(ReadOptions::unit).orElse(null),
        minusKeys.map(map -> map.get("column")).or(() -> minus).map(Value::text).orElse(""),
        minusKeys
            .flatMap(map -> map.find("unit"))
            .or(() -> distribution.find("unit"))
            .map(ReadOptions::unit)
            .orElse(null),
        distribution.find("date").map(Value::text).orElse(""),
        distribution.find("weights").map(Value::text).orElse(""),
        distribution.find("skip_unreadable").map(Value::flag).orElse(false));
  }

  private static Map<String, List<String>> conditions(Value distribution, String key) {
    Map<String, List<String>> conditions = new LinkedHashMap<>();
    distribution
        .find(key)
        .ifPresent(
            map -> map.entries().forEach((name, cells) -> conditions.put(name, cells(cells))));
    return conditions;
  }

  /** Every column that a key names. */
  Stream<String> columns() {
    return Stream.of(List.of(column, minus, date, weights), rows.keySet(), except.keySet())
        .flatMap(Collection::stream)
        .filter(name -> !name.isEmpty());
  }

  /** Whether it has all of these keys, with these values. */
  boolean has(String keys) {
    return Value.parse("{" + keys + "}", "").entries().entrySet().stream()
        .allMatch(
            each ->
                each.getValue()
                    .toString()
                    .equals(distribution.find(each.getKey()).map(Value::toString).orElse("")));
  }

  private static List<String> cells(Value given) {
    return (given.isList() ? given.items() : List.of(given))
        .stream().map(cell -> cell.toString().isEmpty() ? "" : cell.text().strip()).toList();
  }

  private static Unit unit(Value word) {
    Unit unit = Unit.named(word.text());
    if (unit == null) {
      throw word.error(
          Names.unknown("unit", word.text(), Stream.of(Unit.values()).map(Unit::word).toList()));
    }
    return unit;
  }

  /** Whether the distribution is of the gaps between timestamps. */
  public boolean isOfGaps() {
    return timestamps.orElse(false);
  }

  /** The index of the column at a position from 1, or -1 if a text is no position. */
  static int position(String text) {
    return text.matches("[1-9]\\d{0,5}") ? Integer.parseInt(text) - 1 : -1;
  }

  /** The distribution with more keys, whose values are texts or maps of them, as YAML to paste. */
  public String with(Map<String, ?> more) {
    Map<String, Value> entries = new LinkedHashMap<>(distribution.entries());
    EmpiricalKeys.READING.stream()
        .filter(more::containsKey)
        .forEach(key -> entries.put(key, value(more.get(key))));
    return Yaml.flow(Value.map(entries, distribution.place()));
  }

  private Value value(@Nullable Object item) {
    if (item instanceof Map<?, ?> map) {
      Map<String, Value> entries = new LinkedHashMap<>();
      map.forEach((key, each) -> entries.put(key.toString(), value(each)));
      return Value.map(entries, distribution.place());
    }
    return item instanceof Value given
        ? given
        : Value.scalar(String.valueOf(item), distribution.place());
  }
}
