package org.qsweep.internal.engine.inspection;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.text.Numbers;

/**
 * How uncertain a measured sample itself is. A simulation draws from the sample as if it were the
 * whole distribution, so its intervals leave this out.
 *
 * @param standardError of the mean, if the values are independent
 */
public record SampleError(long count, double mean, double standardError) {
  private static final int MOST_LISTED = 3;

  /** Of those samples that have one, the least certain first. */
  public static List<SampleError> of(Collection<Value> samples) {
    return samples.stream()
        .map(Value::sample)
        .filter(sample -> !Double.isNaN(sample.standardError()))
        .map(
            sample ->
                new SampleError(sample.size(), sample.ranked().mean(), sample.standardError()))
        .distinct()
        .sorted(Comparator.comparingDouble(error -> -error.standardError / error.mean))
        .toList();
  }

  /** What every output says that rests on measured samples. Their errors may be unknown. */
  public static String statement(List<SampleError> errors) {
    String start =
        "Intervals are conditional on the measured sample" + (errors.size() > 1 ? "s" : "");
    if (errors.isEmpty()) {
      return start + ", and leave out its own uncertainty.";
    }
    return start
        + (errors.size() > 1
            ? ", and leave out the standard errors of their own means: "
            : ", and leave out the standard error of its own mean: ")
        + errors.stream()
            .limit(MOST_LISTED)
            .map(SampleError::words)
            .collect(Collectors.joining("; "))
        + (errors.size() > MOST_LISTED ? "; no larger a share in the others." : ".");
  }

  private String words() {
    return Numbers.rounded(standardError, 3)
        + " ("
        + Numbers.rounded(100 * standardError / mean, 2)
        + "% of "
        + Numbers.rounded(mean, 6)
        + ", from "
        + Numbers.count(count)
        + " values)";
  }
}
