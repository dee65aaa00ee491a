package org.qsweep.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds values from the parser's events, and refuses what is ambiguous or without bound. */
final class YamlReader {
  private static final int MAX_DEPTH = 32;
  private static final long MAX_VALUES = 5_000_000;

  private record Anchored(Value value, long size, int height) {}

  private final Iterator<Event> events;
  private final Place origin;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private long values;

  private YamlReader(String yaml, Place origin) {
    String json = yaml.contains("//") ? yaml.replaceAll("(?m)^\\h*//.*", "") : yaml;
    // JSON may be indented with tabs, which YAML forbids; a JSON string cannot hold a raw one.
    String text = json.stripLeading().startsWith("{") ? json.replace('\t', ' ') : yaml;
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            // The parser fails on a surrogate pair at the end of a buffer, so one holds all.
            .setBufferSize(text.length() + 16)
            .build();
    this.events = new Parse(settings).parseString(text).iterator();
    this.origin = origin;
  }

  static Value read(String yaml, Place origin) {
    try {
      return new YamlReader(yaml, origin).document();
    } catch (MarkedYamlEngineException e) {
      int line = e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(1);
      Place place = new Place(origin.source(), origin.line() == 0 ? 0 : line, origin.key());
      String opened =
          e.getContextMark()
              .filter(mark -> mark.getLine() + 1 != line && e.getContext() != null)
              .map(mark -> " (" + e.getContext() + " from line " + (mark.getLine() + 1) + ")")
              .orElse("");
      throw new InputException(place.toString(), "not valid YAML: " + e.getProblem() + opened);
    } catch (YamlEngineException e) {
      throw new InputException(origin.source(), "not valid YAML: " + e.getMessage());
    }
  }

  private Value document() {
    Value root = null;
    while (events.hasNext()) {
      Event event = events.next();
      if (event instanceof DocumentStartEvent) {
        Event first = events.next();
        Value value = value(first, at(first, origin.key()), 0);
        if (root == null) {
          root = value;
        } else if (!value.toString().isEmpty()) {
          throw value.error("a second YAML document starts here; give only one");
        }
      }
    }
    return root == null ? Value.scalar("", origin) : root;
  }

  private Value value(Event event, Place place, int depth) {
    if (event instanceof AliasEvent alias) {
      Anchored target = anchors.get(alias.getAlias().getValue());
      if (target == null) {
        throw new InputException(
            place.toString(),
            "this alias needs a complete anchor before it, and there is none named '"
                + alias.getAlias()
                + "'");
      }
      count(target.size(), depth + target.height(), place);
      return target.value();
    }
    long before = values;
    count(1, depth, place);
    Value value;
    if (event instanceof ScalarEvent scalar) {
      value = Value.scalar(scalar.getValue(), place);
    } else if (event instanceof SequenceStartEvent) {
      value = list(place, depth);
    } else {
      value = map(place, depth);
    }
    ((NodeEvent) event)
        .getAnchor()
        .ifPresent(
            name ->
                anchors.put(name.getValue(), new Anchored(value, values - before, height(value))));
    return value;
  }

  private static int height(Value value) {
    return value.children().stream().mapToInt(child -> 1 + height(child)).max().orElse(0);
  }

  private void count(long more, int depth, Place place) {
    values += more;
    String line = new Place(place.source(), place.line(), "").toString();
    if (depth > MAX_DEPTH) {
      throw new InputException(line, "nested deeper than the maximum of " + MAX_DEPTH + " levels");
    }
    if (values > MAX_VALUES) {
      throw new InputException(
          line, "more than the maximum of 5,000,000 values, once aliases are expanded");
    }
  }

  private Value list(Place place, int depth) {
    List<Value> items = new ArrayList<>();
    DecimalCommas commas = new DecimalCommas();
    for (Event event = events.next();
        !(event instanceof CollectionEndEvent);
        event = events.next()) {
      items.add(value(event, at(event, place.key() + "[" + items.size() + "]"), depth + 1));
      commas.add(event);
    }
    return Value.list(commas.checked(items, place), place);
  }

  private Value map(Place place, int depth) {
    Map<String, Value> entries = new LinkedHashMap<>();
    Map<String, Value> merged = new LinkedHashMap<>();
    Value lastValue = null;
    Event last = null;
    for (Event event = events.next();
        !(event instanceof CollectionEndEvent);
        event = events.next()) {
      Value name = value(event, at(event, place.key()), depth + 1);
      String pair = last == null ? null : DecimalCommas.pair(last, event);
      if (pair != null && lastValue != null) {
        throw lastValue.error(DecimalCommas.ambiguous(pair));
      }
      String key = name.text();
      last = events.next();
      lastValue = value(last, name.place().child(key), depth + 1);
      if (key.contains(":") && lastValue.toString().isEmpty()) {
        throw name.error("put a space after the colon in '" + key + "'");
      }
      if (key.equals("<<")) {
        for (Value source : lastValue.isList() ? lastValue.items() : List.of(lastValue)) {
          source.entries().forEach(merged::putIfAbsent);
        }
      } else if (entries.putIfAbsent(key, lastValue) != null) {
        throw new InputException(
            name.place().child(key).toString(), "this key is repeated; keep one of the two");
      }
    }
    merged.forEach(entries::putIfAbsent);
    return Value.map(entries, place);
  }

  private Place at(Event event, String key) {
    int line =
        origin.line() == 0 ? 0 : event.getStartMark().orElseThrow().getLine() + origin.line();
    return new Place(origin.source(), line, key);
  }
}
