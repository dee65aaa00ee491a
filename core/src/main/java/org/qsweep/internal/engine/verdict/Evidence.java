package org.qsweep.internal.engine.verdict;

import java.util.List;
import java.util.Optional;
import org.qsweep.internal.engine.measure.DistributionProbe;
import org.qsweep.internal.engine.measure.Key;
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
public record Evidence(List<MethodEstimates> findings, long jobs, int looks) {
  /** The evidence of a single look. */
  public Evidence(List<MethodEstimates> findings, long jobs) {
    this(findings, jobs, 1);
  }

  /** The evidence of one of so many looks, any of which may be the last. */
  public static Evidence atOneOf(int looks, List<MethodEstimates> findings, long jobs) {
    return new Evidence(
        looks == 1 ? findings : findings.stream().map(each -> each.atOneOf(looks)).toList(),
        jobs,
        looks);
  }

  /** Compares one estimate with an exact method that has it, or else with a simulation. */
  public Optional<Accuracy> accuracy(MethodEstimates judged, Key key) {
    Interval value = judged.estimates().get(key);
    for (Method.Kind kind : List.of(Method.Kind.EXACT, Method.Kind.SIMULATION)) {
      for (MethodEstimates each : findings) {
        Interval reference = each.method().kind() == kind ? each.estimates().get(key) : null;
        if (value != null && reference != null && Double.isFinite(reference.value())) {
          return Optional.of(
              new Accuracy(
                  judged.method().name(),
                  key,
                  value.value(),
                  each.method().name(),
                  reference.value(),
                  RelativeError.of(value, reference),
                  reference.isWarned() ? reference.warning() : value.warning()));
        }
      }
    }
    return Optional.empty();
  }

  /** The warning on the first metric of the first method of a kind, which is that of its run. */
  String warning(Method.Kind kind) {
    return findings.stream()
        .filter(each -> each.method().kind() == kind)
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
