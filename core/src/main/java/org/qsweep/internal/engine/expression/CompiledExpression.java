package org.qsweep.internal.engine.expression;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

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
    return steps.subList(0, steps.size() - 1).stream().map(Step::name).toList();
  }

  /** Its value at these values of the inputs. */
  public double at(double[] values) {
    double[] results = new double[steps.size()];
    for (int s = 0; s < results.length; s++) {
      int[] slots = steps.get(s).arguments();
      double[] arguments = new double[slots.length];
      for (int i = 0; i < slots.length; i++) {
        arguments[i] = slots[i] < 0 ? values[-1 - slots[i]] : results[slots[i]];
      }
      results[s] = steps.get(s).expression().at(arguments);
    }
    return results[results.length - 1];
  }

  /** It as a function of whatever the inputs are read from. */
  public <C> ToDoubleFunction<C> over(Map<String, ToDoubleFunction<C>> readers) {
    List<ToDoubleFunction<C>> own =
        inputs.stream().map(name -> requireNonNull(readers.get(name))).toList();
    return context -> {
      double[] values = new double[own.size()];
      Arrays.setAll(values, i -> own.get(i).applyAsDouble(context));
      return at(values);
    };
  }
}
