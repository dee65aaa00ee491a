package org.qsweep.internal.present.print;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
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
  /** A scalar of a spec that JSON takes as it stands. */
  private static final Pattern LITERAL =
      Pattern.compile("true|false|-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d{1,2})?");

  private static final int WIDTH = 100;

  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder().characterEscapes(new Escapes()).build();

  private static final DefaultPrettyPrinter ONE_LINE =
      new DefaultPrettyPrinter(
              Separators.createDefaultInstance()
                  .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                  .withObjectEntrySpacing(Separators.Spacing.AFTER)
                  .withArrayValueSpacing(Separators.Spacing.AFTER)
                  .withObjectEmptySeparator("")
                  .withArrayEmptySeparator(""))
          .withObjectIndenter(DefaultPrettyPrinter.NopIndenter.instance)
          .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance);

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
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      write(item, out.setPrettyPrinter(ONE_LINE.createInstance()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(@Nullable Object item, JsonGenerator out) throws IOException {
    if (item instanceof Value value) {
      String text = value.toString();
      if (value.isScalar() && LITERAL.matcher(text).matches()) {
        out.writeRawValue(text);
      } else {
        write(value.isScalar() ? text : plain(value), out);
      }
    } else if (item instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        out.writeFieldName(entry.getKey().toString());
        write(entry.getValue(), out);
      }
      out.writeEndObject();
    } else if (item instanceof Collection<?> list) {
      out.writeStartArray();
      for (Object each : list) {
        write(each, out);
      }
      out.writeEndArray();
    } else if (item instanceof Double number) {
      // Not Jackson's own digits: a number has the same text here as in every other format.
      out.writeRawValue(Double.isFinite(number) ? Numbers.exact(number) : "null");
    } else {
      out.writeObject(item);
    }
  }

  /**
   * With whatever is too long for a line spread over several, which Jackson's printers cannot do.
   */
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
                      + compact(entry.getKey().toString())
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

  /** Besides JSON's own: what would end a script element, and what a YAML reader refuses. */
  private static final class Escapes extends CharacterEscapes {
    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      codes['<'] = ESCAPE_CUSTOM;
      codes[0x7f] = ESCAPE_CUSTOM;
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int c) {
      return c <= 0xa0 || c == 0x2028 || c == 0x2029 || c >= 0xfeff
          ? new SerializedString("\\u" + HexFormat.of().toHexDigits((char) c))
          : null;
    }
  }
}
