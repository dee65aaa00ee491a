package org.qsweep.internal.engine.grid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.qsweep.input.InputException;
import org.qsweep.input.Place;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.text.Digest;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.foundation.text.Quantity;

/** Short names for the distributions, lists and maps that an axis holds. */
public final class Labels {
  private static final int LONGEST = 60;
  private static final Pattern PIECE = Pattern.compile("\\d+(\\.\\d+)?(e-?\\d+)?|\\D+");

  /** Texts in the order in which people count: {@code scv 2} before {@code scv 10}. */
  public static final Comparator<String> ORDER =
      (first, second) ->
          Arrays.compare(
              pieces(first),
              pieces(second),
              (a, b) -> {
                double difference = Numbers.parse(a) - Numbers.parse(b);
                return Math.abs(difference) > 0 ? (int) Math.signum(difference) : a.compareTo(b);
              });

  private Labels() {}

  private static String[] pieces(String text) {
    return PIECE.matcher(text).results().map(piece -> piece.group()).toArray(String[]::new);
  }

  /** The label of a value, which is the same in every sweep: {@code gamma (mean 1, scv 2)}. */
  public static String of(Value value) {
    return value.isNumber()
        ? Numbers.exact(Quantity.parse(value.toString()))
        : label(value, Set.of());
  }

  /** The labels of an axis's cells, without what all of them share: {@code scv 2}. */
  public static List<String> among(List<String> cells) {
    List<Value> values = cells.stream().map(Labels::parse).toList();
    Set<String> common = new HashSet<>();
    if (values.size() > 1 && values.stream().allMatch(Value::isMap)) {
      values
          .get(0)
          .entries()
          .forEach(
              (key, first) -> {
                if (values.stream()
                    .allMatch(
                        other ->
                            other
                                .find(key)
                                .map(Value::canonical)
                                .equals(Optional.of(first.canonical())))) {
                  common.add(key);
                }
              });
    }
    List<String> labels = values.stream().map(value -> label(value, common)).toList();
    return !labels.contains("") && Set.copyOf(labels).size() == cells.size() ? labels : cells;
  }

  private static Value parse(String cell) {
    try {
      if (cell.startsWith("{") || cell.startsWith("[")) {
        return Value.parse(cell, "");
      }
    } catch (InputException e) {
      // A name in it needed quotes, which a cell does not keep.
    }
    return Value.scalar(cell, new Place("", 0, ""));
  }

  private static String label(Value value, Set<String> common) {
    if (value.isScalar()) {
      return value.toString();
    }
    String text = value.toString();
    if (value.isMap()) {
      Map<String, Value> entries = new TreeMap<>(value.entries());
      entries.keySet().removeAll(common);
      Value type = entries.remove("type");
      text =
          entries.entrySet().stream()
              .map(
                  entry ->
                      entry.getKey()
                          + " "
                          + (entry.getValue().isScalar() ? of(entry.getValue()) : entry.getValue()))
              .collect(Collectors.joining(", "));
      text = type == null ? text : text.isEmpty() ? type.toString() : type + " (" + text + ")";
    }
    // The hash keeps apart what differs only in the part that is cut off.
    return text.length() <= LONGEST
        ? text
        : text.substring(0, text.offsetByCodePoints(LONGEST - 8, -1))
            + "… "
            + Digest.hex(value.canonical()).substring(0, 6);
  }
}
