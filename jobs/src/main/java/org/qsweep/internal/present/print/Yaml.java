package org.qsweep.internal.present.print;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.qsweep.input.Value;

/** Writes a spec as YAML that reads back as the same values. */
public final class Yaml {
  private static final Pattern PLAIN =
      Pattern.compile("(?:[\\p{L}\\d$._/∞]|[-+][\\d.])(?:[\\p{L}\\d$._/+ -]*[\\p{L}\\d._])?");
  private static final int WIDTH = 90;

  private Yaml() {}

  /** A map, with a line for each key and for each child of what is nested or long. */
  public static String of(Value map) {
    StringBuilder out = new StringBuilder();
    map.entries()
        .forEach(
            (key, value) -> {
              out.append(scalar(key)).append(':');
              String line = flow(value);
              if (value.isScalar()
                  || (line.length() <= WIDTH
                      && value.children().stream().allMatch(Value::isScalar))) {
                out.append(' ').append(line);
              } else if (value.isList()) {
                value.items().forEach(item -> out.append("\n  - ").append(flow(item)));
              } else {
                value.entries().entrySet().forEach(each -> out.append("\n  ").append(entry(each)));
              }
              out.append('\n');
            });
    return out.toString();
  }

  /** Any value on one line. */
  public static String flow(Value value) {
    if (value.isScalar()) {
      return scalar(value.toString());
    }
    return value.isList()
        ? value.items().stream().map(Yaml::flow).collect(Collectors.joining(", ", "[", "]"))
        : value.entries().entrySet().stream()
            .map(Yaml::entry)
            .collect(Collectors.joining(", ", "{", "}"));
  }

  private static String entry(Map.Entry<String, Value> entry) {
    return scalar(entry.getKey()) + ": " + flow(entry.getValue());
  }

  private static String scalar(String text) {
    return PLAIN.matcher(text).matches() ? text : Json.compact(text).replace("\\u003c", "<");
  }
}
