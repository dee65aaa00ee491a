package org.qsweep.internal.read.sheet;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/** An object on each line. The keys of the first lines are the header; nested ones have dots. */
record JsonLines(Map<String, Integer> columns) implements Cursor.Parser<String> {
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();
  private static final Pattern OBJECT = Pattern.compile("^\\s*\\{\\s*\"");
  private static final int LOOKED_AT = 1000;

  /** Whether the first of these lines starts an object, or else most of them do. */
  static boolean fits(List<String> first) {
    List<Boolean> objects =
        first.stream().filter(line -> !isBlank(line)).map(OBJECT.asPredicate()::test).toList();
    return objects.indexOf(true) == 0 || 2 * Collections.frequency(objects, true) > objects.size();
  }

  static Sheet sheet(String source, RewindableCursor<String> lines) {
    Map<String, Integer> columns = new LinkedHashMap<>();
    for (String line : lines.pass(false).take(LOOKED_AT)) {
      read(line, (key, text) -> columns.putIfAbsent(key, columns.size()));
    }
    Row keys = new Row(0, List.copyOf(columns.keySet()));
    return new Sheet(
        source, Sheet.CELLS, keys, last -> lines.pass(last).rows(new JsonLines(columns)));
  }

  @Override
  public Row parse(int number, String line) {
    if (isBlank(line)) {
      return line.isBlank() ? Row.NONE : Row.omitted(number, LeftOut.Reason.COMMENT);
    }
    String[] cells = new String[columns.size()];
    Arrays.fill(cells, "");
    String fault =
        read(
            line,
            (key, text) -> {
              Integer column = columns.get(key);
              if (column != null) {
                cells[column] = text.strip();
              }
            });
    return fault.isEmpty() ? new Row(number, Arrays.asList(cells)) : Row.broken(number, fault);
  }

  /** Whether a line is empty or a comment. */
  private static boolean isBlank(String line) {
    return line.isBlank() || line.startsWith("//") || line.startsWith("#");
  }

  /** Returns what is wrong with the line, or an empty text. */
  private static String read(String line, BiConsumer<String, String> sink) {
    try (JsonParser parser = JSON.createParser(line)) {
      JsonToken first = parser.nextToken();
      if (first == JsonToken.START_OBJECT) {
        entries(parser, "", sink);
      }
      return first == JsonToken.START_OBJECT && parser.nextToken() == null
          ? ""
          : "this line must be one JSON object";
    } catch (JsonProcessingException e) {
      return "this line is not a whole JSON object: "
          + String.valueOf(e.getOriginalMessage()).replaceFirst("(?s) ?[:(].*", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void entries(JsonParser parser, String path, BiConsumer<String, String> sink)
      throws IOException {
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = path.isEmpty() ? parser.currentName() : path + parser.currentName();
      JsonToken token = parser.nextToken();
      if (token == JsonToken.START_OBJECT) {
        entries(parser, key + ".", sink);
      } else {
        sink.accept(key, token == JsonToken.START_ARRAY ? "[…]" : parser.getText());
        parser.skipChildren();
      }
    }
  }
}
