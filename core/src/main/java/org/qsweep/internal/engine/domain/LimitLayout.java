package org.qsweep.internal.engine.domain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.text.Numbers;

/**
 * The shape of a table of limits. Axes are given by their index.
 *
 * @param by a group is one value of each of these, or one band in which they all lie
 * @param upTo a limit starts at the lowest value of each of these
 * @param from a limit ends at the highest value of each of these
 * @param same whether the {@code upTo} axes share one end
 * @param rows the most limits of one group
 */
public record LimitLayout(
    List<Integer> by,
    List<Band> bands,
    List<Integer> upTo,
    List<Integer> from,
    boolean same,
    int rows) {
  public static final int MOST_ROWS = 1000;

  private static final String NUMBER = "(\\d[\\d.]*(?:[eE]-?\\d+)?|\\.\\d+|inf)";
  private static final Pattern BAND =
      Pattern.compile(NUMBER + "?(?:\\s*([-–])\\s*" + NUMBER + "?)?");

  /** The numbers from one end to the other, both included. */
  public record Band(double low, double high) {}

  /**
   * Reads the keys of {@code table}.
   *
   * @param axis finds the axis that a value names
   */
  public static LimitLayout read(Value table, ToIntFunction<Value> axis, IntPredicate isNumeric) {
    table.allowKeys("by", "bands", "up_to", "from", "same", "rows");
    Map<String, List<Integer>> axes = new HashMap<>();
    Set<Integer> named = new HashSet<>();
    for (String key : List.of("by", "up_to", "from")) {
      List<Integer> own = new ArrayList<>();
      for (Value name : items(table, key)) {
        int index = axis.applyAsInt(name);
        if (!named.add(index)) {
          throw name.error(
              "the axis '" + name + "' is named twice; give it one place in the table");
        }
        if (!isNumeric.test(index) && (!key.equals("by") || !items(table, "bands").isEmpty())) {
          throw name.error(
              "the axis '"
                  + name
                  + "' holds text or distributions, which have no order; it can only be a 'by' axis, without bands");
        }
        own.add(index);
      }
      axes.put(key, own);
    }
    LimitLayout layout =
        new LimitLayout(
            requireNonNull(axes.get("by")),
            bands(items(table, "bands")),
            requireNonNull(axes.get("up_to")),
            requireNonNull(axes.get("from")),
            table.find("same").map(Value::flag).orElse(false),
            table.find("rows").map(rows -> (int) rows.integer(1, MOST_ROWS)).orElse(3));
    if (layout.by.isEmpty() && !layout.bands.isEmpty()) {
      throw table.get("bands").error("bands need a 'by' axis to divide; name one");
    }
    if (layout.same && layout.upTo.isEmpty()) {
      throw table
          .get("same")
          .error(
              "this gives all 'up to' axes the same upper end, but there is no such axis; name one");
    }
    if (named.isEmpty()) {
      throw table.error("name an axis under by, up_to or from");
    }
    return layout;
  }

  /** Whether another layout is this one, perhaps with fewer rows. */
  public boolean includes(LimitLayout other) {
    return other.rows <= rows
        && other.equals(new LimitLayout(by, bands, upTo, from, same, other.rows));
  }

  /** The axes on which a limit has an end of its own. */
  public List<Integer> free() {
    return Stream.concat(upTo.stream(), from.stream()).toList();
  }

  private static List<Value> items(Value table, String key) {
    return table
        .find(key)
        .map(value -> value.isList() ? value.items() : List.of(value))
        .orElse(List.of());
  }

  private static List<Band> bands(List<Value> typed) {
    List<Band> bands = new ArrayList<>();
    for (Value each : typed) {
      Matcher parts = BAND.matcher(each.toString());
      boolean matches = parts.matches() && (parts.group(1) != null || parts.group(3) != null);
      double low =
          !matches
              ? Double.NaN
              : parts.group(1) == null ? Double.NEGATIVE_INFINITY : Numbers.parse(parts.group(1));
      double high =
          !matches || parts.group(2) == null
              ? low
              : parts.group(3) == null ? Double.POSITIVE_INFINITY : Numbers.parse(parts.group(3));
      if (!(low <= high)) {
        throw each.mustBe("a band like 3-5, 6- or 8, with its lower end first");
      }
      for (int b = 0; b < bands.size(); b++) {
        if (low <= bands.get(b).high() && bands.get(b).low() <= high) {
          throw each.error(
              "the bands "
                  + typed.get(b)
                  + " and "
                  + each
                  + " overlap; both ends belong to a band");
        }
      }
      bands.add(new Band(low, high));
    }
    return bands.stream().sorted(Comparator.comparingDouble(Band::low)).toList();
  }
}
