package org.qsweep.internal.engine.expression;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qsweep.distribution.Distribution;
import org.qsweep.input.InputException;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.text.Names;

/** One expression, as it was typed. Truth is 1 or 0, and a comparison with NaN is NaN. */
public final class Expression {
  /** A part of it. */
  interface Node {
    double at(Scope scope);
  }

  /** One place where a name stands, with its {@code $} if it has one. */
  record Name(String name, int start, int end) {}

  private final Value source;
  private final Node root;
  private final List<Name> names;

  /** How deeply its sums and products are nested. */
  private final int counters;

  Expression(Value source, Node root, List<Name> names, int counters) {
    this.counters = counters;
    this.source = source;
    this.root = root;
    this.names = names;
  }

  /** Reads an expression. An error points at its character. */
  public static Expression parse(Value source) {
    if (!source.isScalar()) {
      throw source.mustBe("an expression, like \"2 * sqrt(load)\"");
    }
    return new Parser(source).parse();
  }

  /** A name as expressions see it: in lower case, with Greek letters spelled out and _ for -. */
  public static String nameOf(String typed) {
    return Names.spelledOut(typed).toLowerCase(Locale.ROOT).replace('-', '_');
  }

  List<Name> names() {
    return names;
  }

  boolean hasSeries() {
    return counters > 0;
  }

  double at(double[] values, Function<String, @Nullable Distribution> distributions) {
    return root.at(new Scope(values, distributions, counters));
  }

  /** Whether a name, such as {@code service.quantile}, is that of a function of a distribution. */
  public static boolean isOfDistribution(String name) {
    return name.contains(".")
        && Functions.OF_DISTRIBUTION.containsKey(name.substring(name.indexOf('.') + 1));
  }

  /** The names of those functions. */
  public static Set<String> ofDistribution() {
    return Functions.OF_DISTRIBUTION.keySet();
  }

  /** The text, with numbers in place of some names. */
  public String with(Map<String, String> numbers) {
    StringBuilder text = new StringBuilder(source.toString());
    for (int i = names.size() - 1; i >= 0; i--) {
      String number = numbers.get(names.get(i).name());
      if (number != null) {
        text.replace(
            names.get(i).start(),
            names.get(i).end(),
            number.startsWith("-") ? "(" + number + ")" : number);
      }
    }
    return text.toString();
  }

  InputException error(Name name, String cause) {
    return error(source, name.start(), cause);
  }

  static InputException error(Value source, int index, String cause) {
    String text = source.toString();
    int from = Math.max(0, index - 30);
    int to = Math.min(text.length(), index + 30);
    return source.error(
        "at character "
            + (index + 1)
            + " of \""
            + (from > 0 ? "..." : "")
            + text.substring(from, index)
            + "▸"
            + text.substring(index, to)
            + (to < text.length() ? "..." : "")
            + "\": "
            + cause);
  }
}
