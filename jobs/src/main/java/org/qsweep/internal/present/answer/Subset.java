package org.qsweep.internal.present.answer;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.text.Names;

/** The part of a finished sweep that {@code --where} and {@code --method} choose. */
public final class Subset {
  private final SweepTables whole;
  private final SweepTables tables;
  private final List<Value> methods;

  /**
   * Chooses the points at which all the conditions hold, and some methods. An empty list means all.
   */
  public Subset(SweepTables all, List<Value> conditions, List<Value> methods) throws IOException {
    SweepTables kept = all;
    for (Value condition : conditions) {
      kept =
          kept.filtered(
              new PointCondition(all, condition),
              "Only the points where " + condition + " are included.");
      if (kept.points() == 0) {
        throw condition.error(
            "this condition is false at every point of the sweep"
                + (conditions.size() > 1 ? ", together with the other conditions" : ""));
      }
    }
    this.whole = all;
    this.tables = kept;
    this.methods = methods;
  }

  /**
   * The tables with only the chosen points, and axes with only their values. The rows of all
   * methods are still there, since a chosen method may need its reference.
   */
  public SweepTables tables() {
    return tables;
  }

  /** The tables with all their points. */
  public SweepTables whole() {
    return whole;
  }

  /** The methods as they were named; empty if all are chosen. */
  public List<String> methods() {
    return methods.stream().map(Value::text).distinct().toList();
  }

  public boolean has(String method) {
    return methods.isEmpty() || methods().contains(method);
  }

  /**
   * The items of the chosen methods, in the order in which those were named. It is an error if a
   * method that was named has no item.
   */
  public <T> List<T> only(List<T> items, Function<T, String> methodOf) {
    List<String> known = items.stream().map(methodOf).distinct().toList();
    for (Value method : methods) {
      if (!known.contains(method.text())) {
        throw method.error(Names.unknown("method", method.text(), known));
      }
    }
    List<String> order = methods();
    return items.stream()
        .filter(item -> has(methodOf.apply(item)))
        .sorted(Comparator.comparingInt(item -> order.indexOf(methodOf.apply(item))))
        .toList();
  }
}
