package org.qsweep.internal.theory.renewal;

import org.apache.commons.rng.UniformRandomProvider;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.foundation.numeric.Roots;

/**
 * A flow of events, known by its rate and the squared coefficient of variation of its intervals.
 */
public record Flow(double rate, double scv) {
  /** The flow without events, which changes no flow that it is merged with. */
  public static final Flow NONE = new Flow(0, 1);

  /** The renewal flow with intervals of this distribution. */
  public static Flow of(Distribution interval) {
    return new Flow(1 / interval.mean(), interval.scv());
  }

  /**
   * The flow that is left if each event is kept with the probability p. It has the rate pλ and the
   * scv p c² + 1 − p, exactly so for a renewal process (Bakhareva, equations 21 and 22).
   */
  public Flow thinned(double keep) {
    return new Flow(rate * keep, keep * scv + (1 - keep));
  }

  /**
   * The time from an arbitrary instant to the next event of a renewal flow. Simulators start flows
   * so, since flows with constant intervals never forget how they were started.
   */
  public static double residual(Distribution interval, UniformRandomProvider random) {
    double mean = interval.mean();
    double excess = mean * (1 - random.nextDouble());
    double never = 1e100 * mean;
    return interval.excess(never) >= excess
        ? never
        : Roots.increasing(t -> -interval.excess(t), -excess, mean);
  }
}
