package org.qsweep.distribution;

import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.numeric.Roots;

/**
 * The distribution of a time, from the family that specs name. Instances are immutable, and every
 * result has the same bits on every JVM.
 */
public interface Distribution extends Law {
  /** Reads a distribution such as {@code {type: erlang, k: 2, mean: 0.2}}. */
  static Distribution read(Value value) {
    return Family.read(value);
  }

  /** Reads a distribution from its YAML. */
  static Distribution parse(String yaml) {
    return read(Value.parse(yaml, "distribution"));
  }

  /** The exponential distribution with this mean. */
  static Distribution exponential(double mean) {
    return gamma(mean, 1);
  }

  /** The constant. */
  static Distribution deterministic(double mean) {
    return Empirical.constant(Family.positive(mean));
  }

  /**
   * The gamma distribution with this mean and squared coefficient of variation; the constant at 0.
   */
  static Distribution gamma(double mean, double scv) {
    return scv == 0
        ? deterministic(mean)
        : new GammaDistribution(1 / Family.positive(scv), Family.positive(mean));
  }

  /**
   * A shifted exponential distribution up to an scv of 1, and a balanced hyperexponential one
   * above.
   */
  static Distribution twoMoment(double mean, double scv) {
    if (scv == 0 || scv == 1) {
      return gamma(mean, scv);
    }
    return Family.positive(scv) < 1
        ? new ShiftedExponential(
            Family.positive(mean) * (1 - Math.sqrt(scv)), mean * Math.sqrt(scv))
        : Hyperexponential.balanced(Family.positive(mean), scv);
  }

  /** E[X^order], for an order of 1 or more; positive infinity where the tail is too heavy. */
  double moment(int order);

  /** P(X &gt; x), which keeps its digits far into the tail. */
  @Override
  double survival(double x);

  @Override
  default boolean resolves(double x) {
    return true;
  }

  /** E[max(X − x, 0)] for x &ge; 0: the integral of {@link #survival} from x on. */
  double excess(double x);

  /** A source of variates that draws on this generator alone. */
  DoubleSupplier sampler(UniformRandomProvider random);

  @Override
  default double cdf(double x) {
    return 1 - survival(x);
  }

  @Override
  default double quantile(double p) {
    return Roots.increasing(x -> -survival(x), p - 1, mean());
  }

  default double mean() {
    return moment(1);
  }

  /** Positive infinity where the tail is too heavy. */
  default double variance() {
    return Math.max(0, moment(2) - mean() * mean());
  }

  /** The squared coefficient of variation. */
  default double scv() {
    return variance() / mean() / mean();
  }

  /**
   * Where to split an integral over this distribution: at its kinks and jumps, and across a peak so
   * narrow that a quadrature could step over it. Ascending.
   */
  default double[] breakpoints() {
    return scv() < 0.1
        ? DoubleStream.of(-32, -8, -2, 0, 2, 8, 32)
            .map(z -> mean() + z * Math.sqrt(variance()))
            .filter(x -> x > 0)
            .toArray()
        : new double[0];
  }

  /** The distribution of this time multiplied by a factor above 0. */
  default Distribution scaled(double factor) {
    return new Scaled(this, factor);
  }

  /** The order from which moments are infinite: the α of a tail like x^−α, else infinity. */
  default double tailIndex() {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Whether the tail falls more slowly than every exponential one, so that no E[e^θX] is finite.
   */
  default boolean hasHeavyTail() {
    return Double.isFinite(tailIndex());
  }

  /** Whether this is a gamma distribution, as the exponential and Erlang's are. */
  default boolean isGamma() {
    return isExponential();
  }

  /** Whether this is the exponential distribution, under whatever type it was given. */
  default boolean isExponential() {
    return false;
  }

  /**
   * Whether a {@link #sampler} gives measured times in their order, from a random place on. Each
   * variate has this distribution, but they are not independent, so one sampler must serve a whole
   * replication, its warm-up included.
   */
  default boolean isReplayed() {
    return false;
  }
}
