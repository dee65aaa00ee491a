package org.qsweep.internal.read.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.qsweep.input.InputException;
import org.qsweep.input.Place;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.text.Names;

/** Applies {@code --set KEY=VALUE} to a spec. */
public final class Overrides {
  /** The keys whose list may go without its brackets, which a shell would want quoted. */
  private static final Pattern LISTS =
      Pattern.compile("grid\\.[^.]+|(.*\\.)?methods|refine\\.axes|table\\.(by|bands|up_to|from)");

  private Overrides() {}

  /**
   * The document with a value at a dotted key. An item of a list goes by its name or its number
   * from 0.
   */
  public static Value apply(Value document, String assignment) {
    int equals = assignment.indexOf('=');
    if (equals <= 0) {
      throw new InputException(
          "--set " + assignment, "must be KEY=VALUE, like simulation.replications=64");
    }
    String key = assignment.substring(0, equals).strip();
    Place place = new Place("--set", 0, key);
    List<String> path = List.of(key.replaceAll("\\[(\\d+)]", ".$1").split("\\.", -1));
    if (path.size() > 32) {
      throw new InputException("--set", "the key is nested deeper than the maximum of 32 levels");
    }
    String text = assignment.substring(equals + 1);
    Value value = Value.parse(text, place);
    boolean bareList =
        LISTS.matcher(key).matches()
            && value.isScalar()
            && text.contains(",")
            && value.toString().equals(text.strip());
    if (bareList && text.strip().matches("0,\\d+")) {
      throw value.error(
          "'"
              + value
              + "' is ambiguous: write "
              + text.strip().replace(',', '.')
              + " for one number (a decimal point, not a comma), or ["
              + text.strip().replace(",", ", ")
              + "] for two");
    }
    return with(document, path, bareList ? Value.parse("[" + text + "]", place) : value, place);
  }

  private static Value with(Value parent, List<String> path, Value value, Place place) {
    if (path.isEmpty()) {
      return value;
    }
    String step = path.get(0);
    List<String> rest = path.subList(1, path.size());
    if (parent.isList()) {
      List<Value> items = new ArrayList<>(parent.items());
      List<String> names =
          items.stream()
              .map(item -> item.isMap() ? item.find("name").map(Value::toString).orElse("") : "")
              .toList();
      int index =
          names.contains(step)
              ? names.indexOf(step)
              : step.matches("\\d{1,9}") ? Integer.parseInt(step) : -1;
      if (index < 0 || index >= items.size()) {
        throw new InputException(
            place.toString(),
            "'"
                + step
                + "' is neither the name of an item of this list nor a number from 0 to "
                + (items.size() - 1));
      }
      items.set(index, with(items.get(index), rest, value, place));
      return Value.list(items, parent.place());
    }
    Map<String, Value> entries = new LinkedHashMap<>(parent.isMap() ? parent.entries() : Map.of());
    String key =
        entries.keySet().stream()
            .filter(known -> Names.spelledOut(known).equals(Names.spelledOut(step)))
            .findFirst()
            .orElse(step);
    entries.put(
        key, with(entries.getOrDefault(key, Value.map(Map.of(), place)), rest, value, place));
    return Value.map(entries, parent.isMap() ? parent.place() : place);
  }
}
