package org.qsweep.internal.engine.sweep;

import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.text.Quantity;
import org.qsweep.model.Parameter;

/** A column of a table. Its class is its type, so a {@link TableRow} takes no wrong value. */
public sealed interface Column extends Serializable {
  String name();

  /** Its line in the data dictionary. */
  String meaning();

  /** A column of text. */
  record Text(String name, String meaning) implements Column {}

  /** A column of doubles. */
  record Real(String name, String meaning) implements Column {}

  /** A column of longs. */
  record Whole(String name, String meaning) implements Column {}

  /** The column for values of a parameter's type. A structure is written as text. */
  static Column of(String name, Parameter.Type type, String meaning) {
    return switch (type) {
      case REAL -> new Real(name, meaning);
      case INTEGER -> new Whole(name, meaning);
      case TEXT, STRUCTURE -> new Text(name, meaning);
    };
  }

  default Parameter.Type type() {
    return this instanceof Real
        ? Parameter.Type.REAL
        : this instanceof Whole ? Parameter.Type.INTEGER : Parameter.Type.TEXT;
  }

  /**
   * This column, with {@code _} added to its name for as long as that is taken. So a spec whose
   * axis has the name of a newer column of ours stays valid, and the axis keeps its name.
   */
  default Column apartFrom(Collection<String> taken) {
    return taken.contains(name()) ? of(name() + "_", type(), meaning()).apartFrom(taken) : this;
  }

  /** The name that {@link #apartFrom} gave it among a table's names; empty in an older table. */
  default Optional<String> nameAmong(List<String> stored, Collection<String> axes) {
    return stored.stream()
        .filter(each -> each.matches(Pattern.quote(name()) + "_*") && !axes.contains(each))
        .reduce((first, last) -> last);
  }

  /** A value as a cell of this column: a Long, a Double or a String; null for {@code inf}. */
  default @Nullable Object cell(Value value) {
    return this instanceof Text ? value.toString() : cell(Quantity.parse(value.toString()) + 0.0);
  }

  /** A number as a cell of this column; null unless it is finite. */
  default @Nullable Object cell(double number) {
    if (!Double.isFinite(number)) {
      return null;
    }
    if (this instanceof Whole) {
      return (long) number;
    }
    return number;
  }
}
