package org.qsweep.internal.engine.verdict;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.qsweep.internal.engine.measure.DistributionProbe;
import org.qsweep.internal.engine.measure.Key;
import org.qsweep.internal.engine.measure.Measured;
import org.qsweep.internal.engine.measure.MethodEstimates;
import org.qsweep.internal.engine.statistics.Interval;
import org.qsweep.internal.engine.statistics.RelativeError;
import org.qsweep.model.Method;

/**
 * All that the methods found at one point.
 *
 * @param jobs the length of a replication
 * @param looks the number of looks over which the intervals share their error
 */
public record Evidence(List<MethodEstimates> findings, long jobs, int looks, ReferenceOrder order) {
  /** The evidence of a single look. */
  public Evidence(List<MethodEstimates> findings, long jobs) {
    this(findings, jobs, 1, ReferenceOrder.USUAL);
  }

  /**
   * This evidence as verdicts see it: at one of so many looks, any of which may be the last. A
   * single measured row counts as its bare value, since no run can add to it.
   */
  public Evidence forVerdicts(int looks) {
    if (looks == 1 && order.measured().isEmpty()) {
      return this;
    }
    return new Evidence(
        findings.stream()
            .map(
                each ->
                    each.method() instanceof Measured
                        ? each.withBareSingles()
                        : each.atOneOf(looks))
            .toList(),
        jobs,
        looks,
        order);
  }

  /** Compares one estimate with its reference, if it has one here. */
  public Optional<Accuracy> accuracy(MethodEstimates judged, Key key) {
    Interval value = judged.estimates().get(key);
    MethodEstimates best = order.best(judged.method(), key, findings);
    if (value == null || best == null) {
      return Optional.empty();
    }
    Interval reference = requireNonNull(best.estimates().get(key));
    return Optional.of(
        new Accuracy(
            judged.method().name(),
            key,
            value.value(),
            best.method().name(),
            reference.value(),
            RelativeError.of(value, reference),
            reference.isWarned() ? reference.warning() : value.warning()));
  }

  /** These kinds of reference, with that of the one which the spec names first. */
  List<Method.Kind> preferred(List<Method.Kind> kinds) {
    return Stream.concat(
            findings.stream()
                .filter(each -> each.method().name().equals(order.named()))
                .map(each -> each.method().kind())
                .filter(kinds::contains),
            kinds.stream())
        .distinct()
        .toList();
  }

  /** The warning on the first metric of the method that made a probe, which is that of its run. */
  String warning(Method.Kind kind, DistributionProbe probe) {
    return findings.stream()
        .filter(each -> each.method().kind() == kind && !each.measurements().rows(probe).isEmpty())
        .flatMap(each -> each.estimates().values().stream())
        .findFirst()
        .map(Interval::warning)
        .orElse("");
  }

  /** The rows of a probe from the first method of a kind that made it, or none. */
  List<double[]> probed(Method.Kind kind, DistributionProbe probe) {
    return findings.stream()
        .filter(each -> each.method().kind() == kind)
        .map(each -> each.measurements().rows(probe))
        .filter(rows -> !rows.isEmpty())
        .findFirst()
        .orElse(List.of());
  }
}
