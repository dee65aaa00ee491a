package org.qsweep.internal.theory.queueing;

import org.apache.commons.math3.util.FastMath;

/**
 * The FIFO queue with one server and renewal input. Loads are below 1, and an scv is a squared
 * coefficient of variation, infinite where a distribution has no variance.
 */
public final class SingleServer {
  /** What a distribution without a variance counts as in {@link #relaxation}. */
  private static final double HEAVY_TAIL_SCV = 1000;

  private SingleServer() {}

  /** The exact mean wait before service in M/G/1. */
  public static double pollaczekKhinchine(double load, double meanService, double serviceScv) {
    return kingman(load, meanService, 1, serviceScv);
  }

  /**
   * The mean wait before service in GI/G/1 from two moments, as in Whitt's "The Queueing Network
   * Analyzer": Kingman's formula, with the factor of Krämer and Langenbach-Belz for arrivals that
   * are smoother than Poisson. It is exact for M/G/1 and D/D/1.
   */
  public static double twoMomentWait(
      double load, double meanService, double arrivalScv, double serviceScv) {
    return arrivalScv >= 1
        ? kingman(load, meanService, arrivalScv, serviceScv)
        : kraemer(load, meanService, arrivalScv, serviceScv);
  }

  /** Kingman's mean wait times the factor of Krämer and Langenbach-Belz. */
  public static double kraemer(
      double load, double meanService, double arrivalScv, double serviceScv) {
    double wait = kingman(load, meanService, arrivalScv, serviceScv);
    if (arrivalScv > 1) {
      return wait * FastMath.exp(-(1 - load) * (arrivalScv - 1) / (arrivalScv + 4 * serviceScv));
    }
    double smoothness = (1 - arrivalScv) * (1 - arrivalScv);
    return wait
        * FastMath.exp(-2 * (1 - load) * smoothness / (3 * load * (arrivalScv + serviceScv)));
  }

  /**
   * The arrivals over which GI/G/1 forgets its state by a factor of e. In heavy traffic this is
   * 2σ²/m² of the reflected walk with drift m and variance σ². In light traffic one long service
   * spans about load × scv arrivals, so the service's share is weighted by the load and not by its
   * square. The result is finite even for a distribution without a variance, where the decay is
   * slower than exponential and the figure only a convention.
   */
  public static double relaxation(double load, double arrivalScv, double serviceScv) {
    return 1 + 2 * (finite(arrivalScv) + load * finite(serviceScv)) / ((1 - load) * (1 - load));
  }

  /** How many times longer than an exponential distribution one with this scv takes to settle. */
  public static double burstiness(double scv) {
    return Math.min(HEAVY_TAIL_SCV, Math.max(1, scv));
  }

  /** The mean wait before service in GI/G/1 in heavy traffic. */
  public static double kingman(
      double load, double meanService, double arrivalScv, double serviceScv) {
    return load / (1 - load) * meanService * (arrivalScv + serviceScv) / 2;
  }

  private static double finite(double scv) {
    return Double.isFinite(scv) ? scv : HEAVY_TAIL_SCV;
  }
}
