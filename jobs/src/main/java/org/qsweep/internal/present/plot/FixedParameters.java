package org.qsweep.internal.present.plot;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.present.answer.AxisWords;
import org.qsweep.internal.present.answer.SweepTables;
import org.qsweep.internal.present.print.Amounts;

/** The sentence under a figure that says which system it is of. */
final class FixedParameters {
  private static final int LONGEST = 70;
  private static final int MOST_LISTED = 6;
  private static final Pattern REFERENCE = Pattern.compile("\\$([\\p{L}\\d_]+)");

  private FixedParameters() {}

  /** Names the model, the axes that are not in the figure, and the spec's parameters. */
  static String of(PlotData data) {
    SweepTables source = data.source();
    List<AxisWords> words = AxisWords.of(source);
    List<String> parts = new ArrayList<>();
    Map<String, String> fixed = new HashMap<>();
    for (int a = 0; a < words.size(); a++) {
      int size = source.axes().get(a).size();
      if (a != data.x().index() && a != data.y().index()) {
        BitSet all = new BitSet();
        all.set(0, size);
        boolean isWhole = size == 1 && !source.axes().get(a).isNumeric();
        String values = isWhole ? whole(source.axes().get(a).text(0)) : words.get(a).values(all);
        if (size == 1) {
          fixed.put(words.get(a).name(), values);
        }
        parts.add(
            size == 1
                ? setting(words.get(a).name(), values)
                : "all " + words.get(a).name() + " (" + Amounts.cut(values, LONGEST) + ")");
      }
    }
    source
        .manifest()
        .spec()
        .find("parameters")
        .map(Value::entries)
        .orElse(Map.of())
        .forEach(
            (name, value) -> {
              if (!source.manifest().axes().contains(name)) {
                parts.add(setting(name, filledIn(brief(value), fixed)));
              }
            });
    return "Model "
        + source.spec().model()
        + (parts.isEmpty() ? "" : ": " + String.join("; ", parts))
        + ".";
  }

  /** Puts the value of each fixed axis where a parameter refers to it. */
  private static String filledIn(String text, Map<String, String> fixed) {
    return REFERENCE
        .matcher(text)
        .replaceAll(
            found -> Matcher.quoteReplacement(fixed.getOrDefault(found.group(1), found.group())));
  }

  private static String whole(String text) {
    return text.startsWith("{") ? brief(Value.parse(text, "")) : text;
  }

  /** Its spaces do not break, so that a name stays with its value. */
  private static String setting(String name, String value) {
    return name + "\u00A0=\u00A0" + (value.equals("inf") ? "∞" : Amounts.cut(value, 2 * LONGEST));
  }

  /** Such as {@code erlang(k 2, mean 1)}. */
  private static String brief(Value value) {
    if (value.isList()) {
      return value.items().size() > MOST_LISTED
          ? "a list of " + Numbers.count(value.items().size())
          : value.items().stream()
              .map(FixedParameters::brief)
              .collect(Collectors.joining(", ", "[", "]"));
    }
    if (!value.isMap()) {
      return value.toString();
    }
    String keys =
        value.entries().entrySet().stream()
            .filter(entry -> !entry.getKey().equals("type"))
            .map(entry -> entry.getKey() + "\u00A0" + brief(entry.getValue()))
            .collect(Collectors.joining(", "));
    return value.find("type").map(Value::toString).orElse("")
        + (keys.isEmpty() ? "" : "(" + keys + ")");
  }
}
