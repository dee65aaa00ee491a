package org.qsweep.internal.models.forkjoin;

import org.apache.commons.math3.util.FastMath;
import org.qsweep.distribution.Law;
import org.qsweep.internal.foundation.numeric.Roots;

/**
 * The distribution of |t_a − t_b| for independent sojourn times. Each is a wait, with Erlang's
 * probability, and a service, both exponential. When one partner finishes, the other is in one of
 * these two phases, and its remaining time is the synchronizer's wait. Vyshenski, Grigoriev and
 * Dubenskaya write each sojourn's density as a difference of two exponentials. Unlike that form,
 * this one has no negative term and no pole where the two rates meet, at ψ = (N − 1)/N.
 */
final class IndependentWait implements Law {
  /** A branch, with the probabilities that it is the later one and still waiting, or in service. */
  private record Rest(double waiting, double serving, double waitRate, double rate) {
    double mean() {
      return waiting / waitRate + (waiting + serving) / rate;
    }

    /** Adds the probability of more than x, and the density at x. */
    void addTail(double x, double[] sums) {
      double slow = Math.min(waitRate, rate);
      double gap = Math.abs(waitRate - rate);
      double decay = FastMath.exp(-slow * x);
      double loss = FastMath.expm1(-gap * x);
      double blend = gap * x < 1e-200 ? x : -loss / gap;
      double service = rate <= waitRate ? decay : decay * (1 + loss);
      sums[0] += serving * service + waiting * decay * (1 + slow * blend);
      sums[1] += serving * rate * service + waiting * decay * blend * waitRate * rate;
    }
  }

  private final Rest lateA;
  private final Rest lateB;

  IndependentWait(Branch a, Branch b) {
    double waitsA = a.waitProbability();
    double waitsB = b.waitProbability();
    double both = waitsA * waitsB / (a.waitRate() + b.waitRate());
    double onlyA = (waitsA * (1 - waitsB) + both * b.waitRate()) / (a.waitRate() + b.rate());
    double onlyB = (waitsB * (1 - waitsA) + both * a.waitRate()) / (b.waitRate() + a.rate());
    double neither =
        ((1 - waitsA) * (1 - waitsB) + onlyA * a.waitRate() + onlyB * b.waitRate())
            / (a.rate() + b.rate());
    lateA = new Rest(onlyA * b.rate(), neither * b.rate(), a.waitRate(), a.rate());
    lateB = new Rest(onlyB * a.rate(), neither * a.rate(), b.waitRate(), b.rate());
  }

  double mean() {
    return lateA.mean() + lateB.mean();
  }

  @Override
  public double cdf(double x) {
    return x <= 0 ? 0 : Math.max(0, 1 - tail(x)[0]);
  }

  @Override
  public double survival(double x) {
    return x <= 0 ? 1 : tail(x)[0];
  }

  @Override
  public boolean resolves(double x) {
    return true;
  }

  private double[] tail(double x) {
    double[] sums = new double[2];
    lateA.addTail(x, sums);
    lateB.addTail(x, sums);
    return sums;
  }

  /** Newton's method on the logarithm of the tail, which is nearly a straight line. */
  @Override
  public double quantile(double p) {
    double x = -mean() * FastMath.log(1 - p);
    for (int step = 0; step < 12 && x > 0; step++) {
      double[] tail = tail(x);
      double change = FastMath.log(tail[0] / (1 - p)) * tail[0] / tail[1];
      x += change;
      if (Math.abs(change) < 1e-7 * x) {
        return x;
      }
    }
    return Roots.increasing(this::cdf, p, mean());
  }
}
