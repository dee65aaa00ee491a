package org.qsweep.internal.present.print;

import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.text.Numbers;

/** Writes maps, lists, texts, numbers, flags, null and spec {@link Value}s as JSON. */
public final class Json {
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d{1,2})?");
  private static final int WIDTH = 100;

  private Json() {}

  /** An ordered map of keys and values in turn. */
  public static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }

  /** On one line. It is safe inside an HTML script element. */
  public static String compact(@Nullable Object item) {
    if (item instanceof Value value) {
      String text = value.toString();
      return !value.isScalar()
          ? compact(plain(value))
          : NUMBER.matcher(text).matches() || text.equals("true") || text.equals("false")
              ? text
              : quote(text);
    } else if (item instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> quote(entry.getKey().toString()) + ": " + compact(entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    } else if (item instanceof Collection<?> list) {
      return list.stream().map(Json::compact).collect(Collectors.joining(", ", "[", "]"));
    } else if (item instanceof Double number) {
      return Double.isFinite(number) ? Numbers.exact(number) : "null";
    }
    return item instanceof String text ? quote(text) : String.valueOf(item);
  }

  /** With whatever is too long for a line spread over several. */
  public static String pretty(Object item) {
    return pretty(item, "") + "\n";
  }

  private static String pretty(@Nullable Object given, String indent) {
    Object item = given instanceof Value value && !value.isScalar() ? plain(value) : given;
    String line = compact(item);
    String deeper = indent + "  ";
    if (line.length() + indent.length() > WIDTH && item instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(
              entry ->
                  deeper
                      + quote(entry.getKey().toString())
                      + ": "
                      + pretty(entry.getValue(), deeper))
          .collect(Collectors.joining(",\n", "{\n", "\n" + indent + "}"));
    } else if (line.length() + indent.length() > WIDTH && item instanceof Collection<?> list) {
      return list.stream()
          .map(each -> deeper + pretty(each, deeper))
          .collect(Collectors.joining(",\n", "[\n", "\n" + indent + "]"));
    }
    return line;
  }

  private static Object plain(Value value) {
    return value.isList() ? value.items() : value.entries();
  }

  private static String quote(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        out.append('\\').append(c);
      } else if (c < ' '
          || c == '<'
          || (c >= 0x7f && c <= 0xa0)
          || c == 0x2028
          || c == 0x2029
          || c >= 0xfeff) {
        out.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        out.append(c);
      }
    }
    return out.append('"').toString();
  }
}
