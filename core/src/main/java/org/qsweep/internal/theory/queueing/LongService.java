package org.qsweep.internal.theory.queueing;

import org.qsweep.distribution.Distribution;

/** What one unusually long service does to a queue. */
public final class LongService {
  private LongService() {}

  /**
   * The power of its length with which it adds to the waits. Alone it holds up a single server's
   * jobs for its length, and as many of them. Where a queue builds only while several are long at
   * once (Scheller-Wolf and Vesilo), the lower power gives the sum of the waits its true tail.
   */
  public static double power(Distribution service, double atOnce) {
    return 2 / (atOnce - (atOnce - 1) / service.tailIndex());
  }

  /** What a service of this length adds to the sum of all stays, where jobs come at this rate. */
  public static double weight(double length, double rate, double load) {
    return length * (1 + rate * length / (2 * (1 - load)));
  }

  /**
   * The scale, in means, of the services that add most to a mean wait: that of the slow phase where
   * there is one. A distribution with no third moment has no such scale, and gets 0.
   */
  public static double length(Distribution service) {
    double length = service.moment(3) / (3 * service.moment(2)) / service.mean();
    return Double.isFinite(length) ? length : 0;
  }
}
