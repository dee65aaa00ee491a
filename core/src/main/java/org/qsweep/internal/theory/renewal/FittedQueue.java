package org.qsweep.internal.theory.renewal;

import org.qsweep.internal.foundation.numeric.Roots;

/**
 * The exact solution of the GI/G/1 queue whose arrivals and service have the distributions of
 * {@link TwoMomentFit}. In each case one distribution has a rational transform, so the Wiener–Hopf
 * factors of Lindley's equation follow from one or two real roots. The formulas are arranged to
 * keep their digits in both light and heavy traffic.
 */
public final class FittedQueue {
  /** Below this load the ratio of waits is at its limit, and powers of the load would vanish. */
  private static final double LIGHTEST = 1e-30;

  /** A probability of waiting below this counts as 0. */
  private static final double NEVER = 1e-100;

  private FittedQueue() {}

  /** The mean wait, as a multiple of that in M/M/1 at the same load. */
  public static double relativeWait(double load, double arrivalScv, double serviceScv) {
    double rho = Math.max(LIGHTEST, load);
    // The unit of time is the mean service, and the slack is the mean idle time for each job.
    double slack = (1 - rho) / rho;
    TwoMomentFit arrival = TwoMomentFit.of(1 / rho, arrivalScv);
    TwoMomentFit service = TwoMomentFit.of(1, serviceScv);
    if (arrival instanceof TwoMomentFit.Mixed bursty) {
      return bursty(bursty, service);
    }
    TwoMomentFit.Shifted smooth = (TwoMomentFit.Shifted) arrival;
    if (service instanceof TwoMomentFit.Mixed mixed) {
      return slack * mixedServiceWait(smooth, mixed, slack);
    }
    // Only the difference of the two shifts matters, which leaves M/G/1 or GI/M/1.
    TwoMomentFit.Shifted shifted = (TwoMomentFit.Shifted) service;
    double lead = shifted.shift() - smooth.shift();
    double scale = shifted.scale();
    if (lead >= 0 || scale == 0) {
      return lead < 0 ? 0 : ((lead + scale) * (lead + scale) + scale * scale) / 2;
    }
    TwoMomentFit.Shifted rest = new TwoMomentFit.Shifted(-lead, smooth.scale());
    return slack * mixedServiceWait(rest, new TwoMomentFit.Mixed(0.5, 1 / scale, 1 / scale), slack);
  }

  /**
   * The scv of the intervals between departures: c_a² + 2ρ²(c_s² − w), where w is {@link
   * #relativeWait}. This is Bakhareva's equation 24, with the moments of the idle period replaced
   * by the mean wait that they determine (Marshall's identity).
   */
  public static double departureScv(double load, double arrivalScv, double serviceScv) {
    double wait = relativeWait(load, arrivalScv, serviceScv);
    return Math.max(0, arrivalScv + 2 * load * load * (serviceScv - wait));
  }

  /** H2/G/1, from the one positive root θ of A*(−θ) B*(θ) = 1. */
  private static double bursty(TwoMomentFit.Mixed arrival, TwoMomentFit service) {
    double product = arrival.slow() * arrival.fast();
    double density = arrival.rare() * arrival.slow() + (1 - arrival.rare()) * arrival.fast();
    double idleRoot = product * arrival.mean();
    double root =
        Roots.increasing(
            s -> s - idleRoot + service.survivalTransform(s) * (product - s * density),
            0,
            arrival.fast());
    return service.excessTransform(0)
        + service.excessTransform(root) * (root * density / product - 1);
  }

  /** GI/H2/1: the wait is Σ(1/η − 1/μ) over the rates μ and the roots of A*(η) B*(−η) = 1. */
  private static double mixedServiceWait(
      TwoMomentFit.Shifted arrival, TwoMomentFit.Mixed service, double slack) {
    double slow = service.slow();
    double fast = service.fast();
    if (arrival.transform(slow) < NEVER) {
      return 0;
    }
    double spread = fast - slow;
    double slowDensity = service.rare() * slow;
    double fastDensity = (1 - service.rare()) * fast;
    double root = Roots.increasing(s -> balance(arrival, service, slack, s), 0, slow);
    double gap = root > slow / 2 ? smallGap(arrival, service, root) : slow - root;
    double wait = gap / (slow * root);
    if (spread == 0 || arrival.transform(fast) < NEVER) {
      return wait;
    }
    // The second root lies this share of the way from the fast rate to the slow one.
    double share =
        Roots.increasing(
            t ->
                t * (1 - t) * spread
                    - arrival.transform(fast - t * spread)
                        * (fastDensity * (1 - t) - slowDensity * t),
            0,
            1);
    return wait + share * spread / (fast * (fast - share * spread));
  }

  /** The slow rate less a root near it. With A* known, the equation is a quadratic in that gap. */
  private static double smallGap(
      TwoMomentFit.Shifted arrival, TwoMomentFit.Mixed service, double root) {
    double transform = arrival.transform(root);
    double spread = service.fast() - service.slow();
    double slowDensity = service.rare() * service.slow();
    double density = slowDensity + (1 - service.rare()) * service.fast();
    double linear =
        transform < 0.5
            ? spread - transform * density
            : root * arrival.survivalTransform(root) * density - 2 * slowDensity;
    double constant = transform * slowDensity * spread;
    double sum = Math.abs(linear) + Math.sqrt(linear * linear + 4 * constant);
    return linear > 0 ? 2 * constant / sum : sum / 2;
  }

  /** (A*(s) − 1 / B*(−s)) / s up to the slow rate; dividing removes the root at 0. */
  private static double balance(
      TwoMomentFit.Shifted arrival, TwoMomentFit.Mixed service, double slack, double s) {
    double growth = service.survivalTransform(-s);
    if (s < service.slow() / 2 && s * arrival.mean() < 1) {
      double curve = (service.excessTransform(-s) - service.mean() * growth) / (1 + s * growth);
      return s * (arrival.excessTransform(s) + curve) - slack;
    }
    return (arrival.transform(s) - arrival.survivalTransform(s) / growth) / (s + 1 / growth);
  }
}
