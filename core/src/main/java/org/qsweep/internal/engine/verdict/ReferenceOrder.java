package org.qsweep.internal.engine.verdict;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.measure.Key;
import org.qsweep.internal.engine.measure.Measured;
import org.qsweep.internal.engine.measure.MethodEstimates;
import org.qsweep.internal.engine.statistics.Interval;
import org.qsweep.model.Method;

/**
 * Which method is the reference for a metric. The best is the one that the spec names, then {@code
 * measured}, then an exact method, then a simulation; of two alike, the earlier. At each point the
 * best one that has a value is taken.
 *
 * @param named the spec's {@code reference}, or empty
 * @param measured the metrics that the spec's measured file has
 */
public record ReferenceOrder(String named, Set<String> measured) {
  /** The order of a spec that has neither key. */
  public static final ReferenceOrder USUAL = new ReferenceOrder("", Set.of());

  private static final int NAMED = 0;
  private static final int MEASURED = 1;
  private static final int EXACT = 2;
  private static final int SIMULATED = 3;
  private static final int NEVER = 4;

  /** The order of a spec as a manifest has it, with all its measured columns written out. */
  public static ReferenceOrder ofStored(Value spec) {
    return new ReferenceOrder(
        spec.find("reference").map(Value::text).orElse(""),
        spec.find("measured").map(file -> file.get("columns").entries().keySet()).orElse(Set.of()));
  }

  private int rank(Method<?> method, String metric) {
    if (method.kind().isJudged()) {
      return NEVER;
    } else if (method.name().equals(named)) {
      return NAMED;
    } else if (measured.contains(metric)) {
      // Away from the measurements, a model must not stand in for the real thing.
      return method instanceof Measured ? MEASURED : NEVER;
    }
    return method.kind() == Method.Kind.EXACT ? EXACT : SIMULATED;
  }

  /**
   * The worst rank of a reference for this method. An exact method or a simulation is judged only
   * against a better one that the user has brought or named.
   */
  private int worstFor(Method<?> judged, String metric) {
    return judged.kind().isJudged() ? SIMULATED : Math.min(MEASURED, rank(judged, metric) - 1);
  }

  /** Those of these methods that may be the reference for a formula, the best first. */
  public List<Method<?>> sorted(Collection<? extends Method<?>> methods, String metric) {
    return methods.stream()
        .filter(method -> rank(method, metric) < NEVER)
        .sorted(Comparator.comparingInt(method -> rank(method, metric)))
        .<Method<?>>map(method -> method)
        .toList();
  }

  /** The reference for one of a method's estimates, among what was found at a point. */
  @Nullable MethodEstimates best(Method<?> judged, Key key, List<MethodEstimates> findings) {
    MethodEstimates best = null;
    int bound = worstFor(judged, key.name()) + 1;
    for (MethodEstimates each : findings) {
      int rank = rank(each.method(), key.name());
      Interval found = rank < bound ? each.estimates().get(key) : null;
      if (found != null && Double.isFinite(found.value())) {
        best = each;
        bound = rank;
      }
    }
    return best;
  }

  /** Whether a method may have an error in any metric. */
  public boolean mayJudge(Method<?> method) {
    return method.kind().isJudged() || !named.isEmpty() || !measured.isEmpty();
  }

  /** Whether a method may have an error in this metric. */
  boolean judges(Method<?> method, String metric) {
    if (method instanceof Measured && !measured.contains(metric)) {
      return false;
    }
    int worst = worstFor(method, metric);
    return method.kind().isJudged()
        || (worst >= NAMED && !named.isEmpty())
        || (worst >= MEASURED && measured.contains(metric));
  }

  /** Whether a point that has no reference is undecided, rather than without a verdict. */
  boolean expectsReference(Method<?> judged, String metric) {
    return judged.kind().isJudged() && !measured.contains(metric);
  }
}
