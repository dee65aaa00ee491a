package org.qsweep.internal.read.sheet;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;

/** An object on each line. The keys of the first lines are the header; nested ones have dots. */
final class JsonLines implements Cursor<Row> {
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();
  private static final int LOOKED_AT = 1000;

  private final String source;
  private final Cursor<String> lines;
  private final Map<String, Integer> columns;
  private int number;

  private JsonLines(String source, Cursor<String> lines, Map<String, Integer> columns) {
    this.source = source;
    this.lines = lines;
    this.columns = columns;
  }

  static Sheet sheet(String source, RewindableCursor<String> lines) {
    Map<String, Integer> columns = new LinkedHashMap<>();
    List<String> first = lines.pass(false).take(LOOKED_AT);
    for (int i = 0; i < first.size(); i++) {
      parse(source, i + 1, first.get(i), (key, text) -> columns.putIfAbsent(key, columns.size()));
    }
    return new Sheet(
        source,
        Sheet.CELLS,
        new Row(0, List.copyOf(columns.keySet())),
        last -> new JsonLines(source, lines.pass(last), columns));
  }

  @Override
  public @Nullable Row next() {
    String line = lines.next();
    if (line == null) {
      return null;
    }
    String[] cells = new String[columns.size()];
    Arrays.fill(cells, "");
    parse(
        source,
        ++number,
        line,
        (key, text) -> {
          Integer column = columns.get(key);
          if (column != null) {
            cells[column] = text.strip();
          }
        });
    return isBlank(line) ? Row.NONE : new Row(number, new ArrayList<>(Arrays.asList(cells)));
  }

  /** Whether a line is empty or a comment. */
  static boolean isBlank(String line) {
    return line.isBlank() || line.startsWith("//") || line.startsWith("#");
  }

  private static void parse(
      String source, int number, String line, BiConsumer<String, String> sink) {
    if (isBlank(line)) {
      return;
    }
    try (JsonParser parser = JSON.createParser(line)) {
      JsonToken first = parser.nextToken();
      if (first == JsonToken.START_OBJECT) {
        entries(parser, "", sink);
      }
      if (first != null && (first != JsonToken.START_OBJECT || parser.nextToken() != null)) {
        throw new InputException(source + ":" + number, "this line must be one JSON object");
      }
    } catch (JsonProcessingException e) {
      throw new InputException(
          source + ":" + number,
          "this line is not a whole JSON object: "
              + String.valueOf(e.getOriginalMessage()).replaceFirst("(?s) ?[:(].*", ""));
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
