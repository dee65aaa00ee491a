package org.qsweep.internal.models.priority;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.theory.queueing.GivenDistribution;
import org.qsweep.model.Parameter;
import org.qsweep.model.Parameters;

/**
 * The intervals or the service times of one class: a distribution, stretched to a mean.
 *
 * @param name the parameter that gave the distribution
 */
record ScaledTimes(String name, Distribution shape, double mean) {
  /** A typed mean and one that follows from other parameters are the same within this share. */
  private static final double ROUNDING = 1e-9;

  /**
   * The times of a distribution whose mean another parameter may set. A typed mean must agree with
   * it.
   *
   * @param meanAt the mean at a value of that parameter
   * @param bases the parameters on which {@code meanAt} depends
   */
  static ScaledTimes resolve(
      Parameters given,
      Parameter<GivenDistribution> parameter,
      Parameter<Double> setter,
      DoubleUnaryOperator meanAt,
      Parameter<?>... bases) {
    GivenDistribution typed = given.get(parameter);
    Optional<Double> wanted = given.find(setter);
    if (wanted.isEmpty()) {
      Distribution distribution = typed.with(wanted, given.source(parameter), setter.name());
      return new ScaledTimes(parameter.name(), distribution, distribution.mean());
    }
    double mean = meanAt.applyAsDouble(wanted.get());
    Parameter<?>[] others =
        Stream.concat(Stream.of(setter), Stream.of(bases)).toArray(Parameter<?>[]::new);
    String effect =
        setter.name()
            + " sets the mean of "
            + parameter.name()
            + " to "
            + Numbers.rounded(mean, 10);
    if (typed.scale() == GivenDistribution.Scale.TYPED
        && Math.abs(typed.distribution().mean() - mean) > ROUNDING * mean) {
      throw given.clash(
          effect
              + ", but it is given as "
              + Numbers.rounded(typed.distribution().mean(), 10)
              + "; leave out the distribution's mean or rate, or leave out "
              + setter.name(),
          parameter,
          others);
    }
    if (!(mean >= 1e-50 && mean <= 1e50)) {
      throw given.clash(effect + ", which is not from 1e-50 to 1e50", parameter, others);
    }
    return new ScaledTimes(parameter.name(), typed.distribution(), mean);
  }

  /** What a variate of the shape is multiplied by. */
  double scale() {
    return mean / shape.mean();
  }

  /** The squared coefficient of variation; infinite where the tail is too heavy. */
  double scv() {
    return shape.scv();
  }

  double variance() {
    return scv() * mean * mean;
  }

  boolean lacksMoment(int order) {
    return shape.moment(order) == Double.POSITIVE_INFINITY;
  }

  DoubleSupplier sampler(UniformRandomProvider random) {
    DoubleSupplier variates = shape.sampler(random);
    double scale = scale();
    return scale == 1 ? variates : () -> scale * variates.getAsDouble();
  }

  /** The rough nanoseconds of one variate. */
  double cost() {
    return scv() == 0 ? 1 : shape.isExponential() ? 4 : 12;
  }
}
