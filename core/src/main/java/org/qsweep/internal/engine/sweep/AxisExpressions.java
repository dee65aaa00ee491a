package org.qsweep.internal.engine.sweep;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qsweep.distribution.Distribution;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.expression.CompiledExpression;
import org.qsweep.internal.engine.expression.Definitions;
import org.qsweep.internal.engine.expression.Expression;
import org.qsweep.internal.engine.formula.Variables;
import org.qsweep.internal.engine.grid.Axis;
import org.qsweep.internal.engine.grid.RankCache;
import org.qsweep.model.Model;
import org.qsweep.model.Parameter;

/** Expressions over a sweep's axes: its {@code where}, and the values under {@code parameters}. */
final class AxisExpressions {
  private static final int MOST_CACHED = 1_000_000;

  /** A text that starts like arithmetic. Others, such as a name with a $ inside, stay text. */
  private static final Pattern COMPUTED =
      Pattern.compile(
          "(?s)(?!\\$\\$)(?=.*\\$\\p{L})(\\$|[-+−(]|[\\d.][\\d._eE+-]*\\s*[-+*/^<>=!×·−]|[\\d.]+\\p{L}+\\s*[*×·]|\\w+\\(|not |\\w+ *[*^] *[$(\\d]|\\w+ [-+/] ).*");

  /** A text that starts with a name and an operator, and has a {@code $name} further on. */
  private static final Pattern AFTER_NAME =
      Pattern.compile(
          "(?s)(?=.*\\$\\p{L})(\\p{L}[\\p{L}\\d_]*+)(?:\\.\\w+)?(?:\\s*[-+*/^<>=!×·−≤≥≠]|\\s+(?:and|or)\\b).*");

  private final Set<String> known = new HashSet<>(Set.of("inf", "pi"));
  private final Definitions definitions;
  private final Map<String, Function<int[], Distribution>> distributions = new HashMap<>();
  private final Map<String, ToDoubleFunction<int[]>> readers = new LinkedHashMap<>();
  private final Map<String, String> barred = new HashMap<>();

  /** The last argument gives the value of an axis at a point, with the samples of its files. */
  AxisExpressions(
      Model<?> model,
      List<Axis> axes,
      Definitions definitions,
      BiFunction<Integer, int[], Value> values) {
    this.definitions = definitions;
    known.addAll(definitions.all().keySet());
    axes.forEach(axis -> known.add(axis.name()));
    for (Parameter<?> parameter : model.parameters()) {
      parameter
          .names()
          .forEach(
              name ->
                  barred.put(
                      name,
                      "is a parameter, which only formulas can use; here, use axes and definitions"));
    }
    for (int a = 0; a < axes.size(); a++) {
      int index = a;
      Axis axis = axes.get(a);
      boolean count =
          ParameterTemplate.named(model, axis.name())
              .filter(parameter -> parameter.type() == Parameter.Type.INTEGER)
              .isPresent();
      if (axis.isNumeric() || count) {
        // A count's word for no limit, such as all, is infinity.
        readers.put(
            axis.name(),
            cached(
                axis,
                a,
                ranks ->
                    axis.value(ranks[index]).isNumber()
                        ? axis.number(ranks[index])
                        : Double.POSITIVE_INFINITY));
      } else if (axis.candidates().allMatch(Descriptions::isDistribution)) {
        Map<Integer, Distribution> byRank = new ConcurrentHashMap<>();
        Function<int[], Distribution> reader =
            ranks -> Distribution.read(values.apply(index, ranks));
        distributions.put(
            axis.name(),
            axis.size() > MOST_CACHED
                ? reader
                : ranks -> byRank.computeIfAbsent(ranks[index], rank -> reader.apply(ranks)));
        Variables.distribution(
            axis.name(),
            cached(axis, a, ranks -> reader.apply(ranks).mean()),
            cached(axis, a, ranks -> reader.apply(ranks).scv()),
            readers,
            barred);
      } else {
        barred.put(axis.name(), "holds text or structures, not numbers");
      }
    }
  }

  private static ToDoubleFunction<int[]> cached(
      Axis axis, int index, ToDoubleFunction<int[]> slow) {
    if (axis.size() > MOST_CACHED) {
      return new RankCache<>(new int[] {index}, slow::applyAsDouble)::at;
    }
    // A slot has the complement of a number's bits, so that 0 stands for one not yet known.
    AtomicLongArray byRank = new AtomicLongArray(axis.size());
    return ranks -> {
      if (ranks[index] >= axis.size()) {
        return slow.applyAsDouble(ranks); // A fresh point lies between the axis's values.
      }
      long bits = ~byRank.get(ranks[index]);
      if (bits == -1) {
        bits = Double.doubleToLongBits(slow.applyAsDouble(ranks));
        byRank.set(ranks[index], ~bits);
      }
      return Double.longBitsToDouble(bits);
    };
  }

  /**
   * Whether a value under {@code parameters} is meant as an expression. {@code k/$n} is one if k is
   * an axis or a definition, and otherwise a text such as a path.
   */
  boolean isComputed(Value value) {
    if (!value.isScalar()) {
      return false;
    }
    Matcher start = AFTER_NAME.matcher(value.toString());
    return COMPUTED.matcher(value.toString()).matches()
        || (start.matches() && known.contains(Expression.nameOf(start.group(1))));
  }

  /** Reads an expression, and adds the axes that it rests on to a set. */
  ToDoubleFunction<int[]> read(Value text, Set<String> used) {
    CompiledExpression program = definitions.link(Expression.parse(text), readers.keySet(), barred);
    program.inputs().forEach(name -> used.add(axisOf(name)));
    return program.over(
        readers, (name, ranks) -> requireNonNull(distributions.get(name)).apply(ranks));
  }

  /** The axis in a name such as {@code service.mean}. */
  static String axisOf(String name) {
    return name.replaceAll("\\..*", "");
  }
}
