package org.qsweep.internal.engine.expression;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.foundation.text.Numbers;

/** An expression with the definitions that it uses, each of which is worked out once. */
public final class CompiledExpression {
  /**
   * A definition, or at the end the expression itself.
   *
   * @param arguments for each name in it, an earlier step, or −1 − the index of an input
   */
  record Step(String name, Expression expression, int[] arguments) {}

  private final List<String> inputs;
  private final List<Step> steps;

  CompiledExpression(List<String> inputs, List<Step> steps) {
    this.inputs = inputs;
    this.steps = steps;
  }

  /** The names that it needs values for. */
  public List<String> inputs() {
    return inputs;
  }

  /** The definitions that it uses. */
  public List<String> defined() {
    return steps.subList(0, steps.size() - 1).stream()
        .filter(step -> step.expression() != Definitions.PI)
        .map(Step::name)
        .toList();
  }

  /**
   * A reason that it may have no value though its inputs have, for the end of a message; or empty.
   */
  public String caveat() {
    return steps.stream().anyMatch(step -> step.expression().hasSeries())
        ? " (sums and products need whole numbers as bounds, and may have at most "
            + Numbers.count(Series.MOST_TERMS)
            + " terms in all)"
        : "";
  }

  /** Its value at these values of the inputs. */
  public double at(double[] values) {
    return at(values, name -> null);
  }

  /** The same where it may call the functions of distributions, which are found by name. */
  public double at(double[] values, Function<String, @Nullable Distribution> distributions) {
    double[] results = new double[steps.size()];
    for (int s = 0; s < results.length; s++) {
      int[] slots = steps.get(s).arguments();
      double[] arguments = new double[slots.length];
      for (int i = 0; i < slots.length; i++) {
        arguments[i] = slots[i] < 0 ? values[-1 - slots[i]] : results[slots[i]];
      }
      results[s] = steps.get(s).expression().at(arguments, distributions);
    }
    return results[results.length - 1];
  }

  /** It as a function of whatever the inputs are read from. */
  public <C> ToDoubleFunction<C> over(
      Map<String, ToDoubleFunction<C>> readers,
      BiFunction<String, C, @Nullable Distribution> distributions) {
    List<ToDoubleFunction<C>> own =
        inputs.stream().map(name -> requireNonNull(readers.get(name))).toList();
    return context -> {
      double[] values = new double[own.size()];
      Arrays.setAll(values, i -> own.get(i).applyAsDouble(context));
      return at(values, name -> distributions.apply(name, context));
    };
  }
}
