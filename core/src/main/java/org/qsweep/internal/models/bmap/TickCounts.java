package org.qsweep.internal.models.bmap;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.foundation.numeric.Matrices;

/**
 * The distribution of the number N of ticks of a Poisson clock of rate θ during one service time S
 * (Denisova, equation 8):
 *
 * <pre>γ_m = P(N = m) = E[e^(−θS) (θS)^m / m!]</pre>
 *
 * <p>It is kept up to a length, with the exact weight of all that lies beyond. It is a mixture of
 * Poisson distributions: over the service's atoms if it has nothing else, and otherwise over the
 * nodes of a quadrature of P(N &gt; m) = θ ∫ P(S &gt; x) e^(−θx) (θx)^m / m! dx. One set of nodes
 * serves every m.
 *
 * <p>It has its own quadrature and Poisson weights, since the shared ones would change stored bits.
 */
final class TickCounts {
  private static final GaussIntegrator RULE =
      new GaussIntegratorFactory().legendreHighPrecision(16);

  /** Poisson probabilities below this share of the largest are dropped. */
  private static final double NEGLIGIBLE = 1e-20;

  /** The square root of a Poisson count is this close to that of its mean, but for 1e-17. */
  private static final double ROOT_MARGIN = 4.5;

  /** What a panel's integral may be off by, as a share of the mean service. */
  private static final double TOLERANCE = 1e-14;

  private final Distribution service;
  private final double clock;
  private final int length;
  private final double[] exactly;
  private final double[] above;

  /** E[max(N − length, 0)]. */
  private final double overshoot;

  TickCounts(Distribution service, double clock, int length) {
    this.service = service;
    this.clock = clock;
    this.length = length;
    double[] breaks = service.breakpoints();
    double[] atoms =
        DoubleStream.of(breaks)
            .map(x -> (x > 0 ? service.survival(Math.nextDown(x)) : 1) - service.survival(x))
            .toArray();
    Mixture mixture = new Mixture(length);
    if (Matrices.sum(atoms) > 1 - 1e-9) {
      for (int i = 0; i < atoms.length; i++) {
        mixture.add(atoms[i], clock * breaks[i]);
      }
      exactly = mixture.weights;
      above = new double[length];
      above[length - 1] = mixture.beyond;
      for (int m = length - 1; m > 0; m--) {
        above[m - 1] = above[m] + exactly[m];
      }
      overshoot = mixture.overshoot;
    } else {
      double end = integrate(mixture, breaks);
      above = mixture.weights;
      exactly = new double[length];
      for (int m = 0; m < length; m++) {
        double before = m == 0 ? 1 : above[m - 1];
        above[m] = Math.min(before, above[m]);
        exactly[m] = before - above[m];
      }
      overshoot = mixture.beyond + clock * service.excess(end);
    }
  }

  /** A bound on the share of N's mass, mean and finite variance that lies at 32 or more ticks. */
  static double shareBeyond(Distribution service, double clock, int ticks) {
    double root = Math.sqrt(ticks) - ROOT_MARGIN;
    return tailShare(service, root * root / clock);
  }

  private static double tailShare(Distribution service, double x) {
    return Math.max(
        service.survival(x),
        service.excess(x) * Math.max(1 / service.mean(), x / service.moment(2)));
  }

  /** Covers the service times that give counts below the length, and returns where it stopped. */
  private double integrate(Mixture mixture, double[] breaks) {
    double to = Math.min(service.mean(), 1 / clock);
    while (to * service.cdf(to) > TOLERANCE / 100 * service.mean()) {
      to /= 4;
    }
    double from = 0;
    int next = 0;
    while (Math.sqrt(clock * from) < Math.sqrt(length) + 2 * ROOT_MARGIN
        && tailShare(service, from) > NEGLIGIBLE) {
      while (next < breaks.length && breaks[next] <= from) {
        next++;
      }
      to = next < breaks.length ? Math.min(to, breaks[next]) : to;
      refine(mixture, from, to, Matrices.sum(nodeWeights(from, to)));
      from = to;
      // In the root of its mean, a Poisson probability is a bump with a standard deviation of 1/2.
      double root = Math.sqrt(clock * from) + 4;
      to = Math.min(3 * from, root * root / clock);
    }
    return from;
  }

  private void refine(Mixture mixture, double from, double to, double whole) {
    double middle = (from + to) / 2;
    double[] left = nodeWeights(from, middle);
    double[] right = nodeWeights(middle, to);
    if (Math.abs(Matrices.sum(left) + Matrices.sum(right) - whole) > TOLERANCE * service.mean()
        && from < middle
        && middle < to) {
      refine(mixture, from, middle, Matrices.sum(left));
      refine(mixture, middle, to, Matrices.sum(right));
      return;
    }
    for (int i = 0; i < left.length; i++) {
      mixture.add(clock * left[i], clock * node(from, middle, i));
      mixture.add(clock * right[i], clock * node(middle, to, i));
    }
  }

  private double[] nodeWeights(double from, double to) {
    double[] weights = new double[RULE.getNumberOfPoints()];
    Arrays.setAll(
        weights, i -> (to - from) / 2 * RULE.getWeight(i) * service.survival(node(from, to, i)));
    return weights;
  }

  private static double node(double from, double to, int i) {
    return from + (to - from) / 2 * (1 + RULE.getPoint(i));
  }

  int length() {
    return length;
  }

  /** γ_m = P(N = m). */
  double exactly(int m) {
    return exactly[m];
  }

  /** P(N &ge; m), for m up to the length. */
  double atLeast(int m) {
    return m == 0 ? 1 : above[m - 1];
  }

  /** The given number of γ_m from one on, then the sum of all later ones. */
  double[] probabilities(int from, int count) {
    double[] weights = Arrays.copyOfRange(exactly, from, from + count + 1);
    weights[count] = atLeast(from + count);
    return weights;
  }

  /** The first P(N &gt; m), then the sum of all later ones. */
  double[] tails(int count) {
    double[] weights = Arrays.copyOf(above, count + 1);
    weights[count] = overshoot;
    for (int m = length - 1; m >= count; m--) {
      weights[count] += above[m];
    }
    return weights;
  }

  /** A weighted sum of Poisson distributions. */
  private static final class Mixture {
    final double[] weights;

    /** The weight of the counts that {@link #weights} has no room for. */
    double beyond;

    /** The same, each weighted by its distance from the length. */
    double overshoot;

    private double[] terms = new double[0];

    Mixture(int length) {
      weights = new double[length];
    }

    /** Works outwards from the mode and then normalises, which needs no factorial. */
    void add(double weight, double mean) {
      if (Math.sqrt(mean) > Math.sqrt(weights.length) + 2 * ROOT_MARGIN) {
        beyond += weight;
        overshoot += weight * (mean - weights.length);
        return;
      }
      int reach = (int) (10 * Math.sqrt(mean)) + 30;
      if (terms.length <= 2 * reach) {
        terms = new double[3 * reach];
      }
      int first = (int) mean - reach;
      int low = reach;
      int high = reach;
      double total = 1;
      terms[reach] = 1;
      for (; low > 0 && first + low > 0 && terms[low] > NEGLIGIBLE; low--) {
        terms[low - 1] = terms[low] * ((first + low) / mean);
        total += terms[low - 1];
      }
      for (; high < 2 * reach && terms[high] > NEGLIGIBLE; high++) {
        terms[high + 1] = terms[high] * (mean / (first + high + 1));
        total += terms[high + 1];
      }
      double scale = weight / total;
      for (int m = first + low; m <= first + high; m++) {
        double term = scale * terms[m - first];
        if (m < weights.length) {
          weights[m] += term;
        } else {
          beyond += term;
          overshoot += term * (m - weights.length);
        }
      }
    }
  }
}
