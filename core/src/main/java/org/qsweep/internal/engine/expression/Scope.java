package org.qsweep.internal.engine.expression;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qsweep.distribution.Distribution;

/** What one evaluation of an expression sees. */
final class Scope {
  /** The value at each place where a name stands. */
  final double[] names;

  /** The distributions by their names; null where there is none. */
  final Function<String, @Nullable Distribution> distributions;

  /** The counters of the sums and products that are under way, from the outermost. */
  final double[] counters;

  /** The terms that sums and products may still take. */
  double termsLeft = Series.MOST_TERMS;

  Scope(double[] names, Function<String, @Nullable Distribution> distributions, int counters) {
    this.names = names;
    this.distributions = distributions;
    this.counters = new double[counters];
  }
}
