package org.qsweep.internal.engine.program;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.qsweep.input.InputException;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.measure.Key;
import org.qsweep.internal.foundation.text.Numbers;

/** Reads the last line that a program prints. */
final class ProgramOutput {
  private static final int SHOWN = 200;

  /** How JSON, Python, R and C spell a number that is undefined or infinite. */
  private static final Pattern UNDEFINED = Pattern.compile("(?i)null|na|[-+]?(nan|inf|infinity)");

  private ProgramOutput() {}

  /**
   * The numbers of a JSON object. An object inside it holds those of a node. Numbers that are no
   * metric yet are kept too, so that a metric which is added later needs no new run.
   */
  static Map<Key, Double> read(String line, List<String> metrics) throws ProgramFailure {
    if (line.isEmpty()) {
      throw new ProgramFailure(
          "it printed nothing; its last line must be a JSON object of metrics");
    }
    Map<Key, Double> numbers = new LinkedHashMap<>();
    for (Map.Entry<String, Value> entry : object(line).entrySet()) {
      if (entry.getValue().isMap() && !metrics.contains(entry.getKey())) {
        for (Map.Entry<String, Value> inner : entry.getValue().entries().entrySet()) {
          if (metrics.contains(inner.getKey())) {
            add(new Key(entry.getKey(), inner.getKey()), inner.getValue(), metrics, numbers);
          }
        }
      } else if (entry.getKey().matches("\\w+")) {
        add(Key.whole(entry.getKey()), entry.getValue(), metrics, numbers);
      }
    }
    if (numbers.keySet().stream().noneMatch(key -> metrics.contains(key.name()))) {
      throw new ProgramFailure(
          "its last line has none of the metrics " + String.join(", ", metrics) + ": " + cut(line));
    }
    return numbers;
  }

  private static Map<String, Value> object(String line) throws ProgramFailure {
    try {
      if (line.matches("(?s)\\{\\s*(\".*)?}")) {
        Map<String, Value> entries = Value.parse(line, "").entries();
        // A decimal comma, as in {"a": 1,5}, would pass as a key with no value.
        if (entries.keySet().stream()
            .allMatch(key -> line.contains(key + '"') || line.contains("\\"))) {
          return entries;
        }
      }
    } catch (InputException e) {
      // The line itself tells more than the parser's message, which speaks of YAML.
    }
    throw new ProgramFailure("its last line is not a JSON object of metrics: " + cut(line));
  }

  private static void add(Key key, Value value, List<String> metrics, Map<Key, Double> numbers)
      throws ProgramFailure {
    // R's jsonlite writes a single number as a list of one.
    String text =
        (value.isList() && value.items().size() == 1 ? value.items().get(0) : value).toString();
    if (UNDEFINED.matcher(text).matches()) {
      numbers.put(key, Double.NaN);
    } else if (!Double.isNaN(Numbers.parse(text))) {
      numbers.put(key, Numbers.parse(text));
    } else if (metrics.contains(key.name())) {
      throw new ProgramFailure("its " + key.name() + " is not a number: " + cut(text));
    }
  }

  private static String cut(String text) {
    return text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text;
  }
}
