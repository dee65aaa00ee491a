package org.qsweep.internal.theory.queueing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qsweep.distribution.Distribution;
import org.qsweep.input.Value;

/** A distribution as a spec gives it, which may leave its mean to another parameter. */
public record GivenDistribution(Distribution distribution, Scale scale) {
  /** The types that need no key for their mean. */
  private static final List<String> SELF_SCALED =
      List.of("uniform", "triangular", "phase-type", "empirical");

  /** Where the distribution's mean came from. */
  public enum Scale {
    /** From the key {@code mean} or {@code rate}. */
    TYPED,
    /** From bounds, rates or samples; another parameter stretches them. */
    IMPLIED,
    /** Nowhere; another parameter must set it. */
    OPEN
  }

  public static GivenDistribution read(Value value) {
    if (value.isMap() && (value.find("mean").isPresent() || value.find("rate").isPresent())) {
      return new GivenDistribution(Distribution.read(value), Scale.TYPED);
    }
    if (!value.isMap() || SELF_SCALED.contains(value.get("type").toString())) {
      return new GivenDistribution(Distribution.read(value), Scale.IMPLIED);
    }
    if (value.find("sd").isPresent()) {
      throw value
          .get("sd")
          .error("sd needs a mean or rate in the same distribution; or give cv instead");
    }
    Map<String, Value> entries = new LinkedHashMap<>(value.entries());
    entries.put("mean", Value.scalar("1", value.place()));
    return new GivenDistribution(Distribution.read(Value.map(entries, value.place())), Scale.OPEN);
  }

  /** The exponential distribution, for a parameter that is left out. */
  public static GivenDistribution exponential() {
    return new GivenDistribution(Distribution.exponential(1), Scale.OPEN);
  }

  /**
   * The distribution, stretched to the mean that another parameter sets, if one does.
   *
   * @param source the distribution as it was typed
   * @param setters the names of such parameters
   */
  public Distribution with(Optional<Double> mean, Value source, String setters) {
    if (mean.isEmpty() && scale == Scale.OPEN) {
      throw source.error("give mean or rate, or the parameter " + setters);
    }
    return mean.map(wanted -> distribution.scaled(wanted / distribution.mean()))
        .orElse(distribution);
  }
}
