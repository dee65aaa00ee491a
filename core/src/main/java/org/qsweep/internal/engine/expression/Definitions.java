package org.qsweep.internal.engine.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.text.Names;

/** Named expressions, each of which may use the others. */
public final class Definitions {
  public static final Definitions NONE = new Definitions(Map.of());

  /** What {@code pi} is, unless a spec has its own name {@code pi}. */
  static final Expression PI = Expression.parse(Value.parse("3.141592653589793", "pi"));

  private static final int MOST = 200;
  private static final Pattern NAME =
      Pattern.compile("(?!(and|or|not|inf)$)\\p{L}[\\p{L}\\d_]{0,63}");

  private final Map<String, Expression> all;

  private Definitions(Map<String, Expression> all) {
    this.all = all;
  }

  /** These and the entries of a map, which replace any of the same name. */
  public Definitions and(Value map) {
    Map<String, Expression> more = new LinkedHashMap<>(all);
    map.entries()
        .forEach((name, text) -> more.put(checkedName(name, text), Expression.parse(text)));
    if (more.size() > MOST) {
      throw map.error("more than the maximum of " + MOST + " definitions");
    }
    return new Definitions(more);
  }

  /** A name that an expression can use. */
  public static String checkedName(String typed, Value at) {
    if (!NAME.matcher(typed).matches()) {
      throw at.error(
          "'" + typed + "' cannot be a name: use a letter followed by letters, digits or _");
    }
    return Expression.nameOf(typed);
  }

  /** These, but for some names. */
  public Definitions without(Collection<String> names) {
    Map<String, Expression> rest = new LinkedHashMap<>(all);
    rest.keySet().removeAll(names);
    return new Definitions(rest);
  }

  public Map<String, Expression> all() {
    return Collections.unmodifiableMap(all);
  }

  /** The names that an expression rests on, whether they exist or not. */
  public Set<String> inputs(Expression expression) {
    return Set.copyOf(new Linker(null).link(expression).inputs());
  }

  /**
   * Joins an expression with the definitions that it uses.
   *
   * @param known the other names that it may use
   * @param barred for names that exist but have no number, why
   */
  public CompiledExpression link(
      Expression expression, Collection<String> known, Map<String, String> barred) {
    return new Linker(
            name ->
                known.contains(name)
                    ? ""
                    : barred.containsKey(name)
                        ? "'" + name + "' " + barred.get(name)
                        : Names.unknown(
                            "name",
                            name,
                            Stream.concat(all.keySet().stream(), known.stream())
                                .distinct()
                                .toList()))
        .link(expression);
  }

  private final class Linker {
    private final @Nullable UnaryOperator<String> objection;
    private final List<String> inputs = new ArrayList<>();
    private final List<CompiledExpression.Step> steps = new ArrayList<>();
    private final Map<String, Integer> slots = new HashMap<>();
    private final List<String> open = new ArrayList<>();

    Linker(@Nullable UnaryOperator<String> objection) {
      this.objection = objection;
    }

    CompiledExpression link(Expression expression) {
      step("", expression);
      return new CompiledExpression(List.copyOf(inputs), List.copyOf(steps));
    }

    private int step(String name, Expression expression) {
      int[] arguments = new int[expression.names().size()];
      open.add(name);
      Arrays.setAll(arguments, i -> slot(expression, expression.names().get(i)));
      open.remove(name);
      steps.add(new CompiledExpression.Step(name, expression, arguments));
      return steps.size() - 1;
    }

    private int slot(Expression user, Expression.Name use) {
      String name = use.name();
      if (open.contains(name)) {
        throw user.error(
            use,
            "the definitions form a cycle: "
                + String.join(" → ", open.subList(open.indexOf(name), open.size()))
                + " → "
                + name);
      }
      Integer slot = slots.get(name);
      if (slot == null) {
        Expression defined = all.get(name);
        String why = defined != null || objection == null ? "" : objection.apply(name);
        if (!why.isEmpty() && (name.equals("pi") || name.equals("π"))) {
          defined = PI;
        } else if (!why.isEmpty()) {
          throw user.error(use, why);
        }
        if (defined == null) {
          inputs.add(name);
        }
        slot = defined == null ? -inputs.size() : step(name, defined);
        slots.put(name, slot);
      }
      return slot;
    }
  }
}
