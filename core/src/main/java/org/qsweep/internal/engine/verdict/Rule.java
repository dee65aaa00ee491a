package org.qsweep.internal.engine.verdict;

import java.util.List;
import java.util.Optional;
import org.qsweep.internal.engine.measure.DistributionProbe;
import org.qsweep.internal.engine.measure.MethodEstimates;
import org.qsweep.model.Method;

/**
 * The test behind a criterion. A rule declares its {@link CriterionTest}, with its name and keys.
 */
interface Rule {
  /** Whether it can judge this method. */
  boolean judges(Method<?> method, ReferenceOrder order);

  /** What it needs of the reference, beyond estimates, to judge a method. */
  default Optional<DistributionProbe> probe(String method) {
    return Optional.empty();
  }

  /** The kinds of method of which one must run. */
  default List<Method.Kind> references() {
    return List.of(Method.Kind.EXACT, Method.Kind.SIMULATION);
  }

  /** The verdict, unless the method lacks what is tested. */
  Optional<Verdict> judge(MethodEstimates judged, Evidence evidence);
}
