package org.qsweep.internal.engine.expression;

import java.util.List;

/**
 * {@code sum(j, from, to, term)} or {@code product(…)}. It is NaN unless both ends are whole
 * numbers, and if it would take its expression past {@link #MOST_TERMS}.
 *
 * @param counter the place of j among the counters of the {@link Scope}
 */
record Series(
    boolean isProduct, int counter, Expression.Node from, Expression.Node to, Expression.Node term)
    implements Expression.Node {
  static final List<String> NAMES = List.of("sum", "product");

  /** Of all sums and products in one evaluation of an expression, nested ones included. */
  static final int MOST_TERMS = 1_000_000;

  @Override
  public double at(Scope scope) {
    double first = from.at(scope);
    double last = to.at(scope);
    double terms = Math.max(0, last - first + 1);
    if (first != Math.rint(first) || last != Math.rint(last) || !(terms <= scope.termsLeft)) {
      return Double.NaN;
    }
    scope.termsLeft -= terms;
    double total = isProduct ? 1 : 0;
    for (int i = 0; i < terms && !Double.isNaN(total); i++) {
      scope.counters[counter] = first + i;
      total = isProduct ? total * term.at(scope) : total + term.at(scope);
    }
    return total;
  }
}
