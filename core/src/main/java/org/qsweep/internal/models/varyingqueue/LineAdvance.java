package org.qsweep.internal.models.varyingqueue;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.qsweep.internal.foundation.numeric.Matrices;

/**
 * How many places the head of the line advances in a time, counted among the jobs that waited at
 * its start. A job that found q jobs waiting is still in line, if it is patient enough, as long as
 * that number is at most q.
 *
 * <p>A server that comes free at the time s passes over the jobs that have left, each with the
 * probability ρ(s) = 1 − e^(−θs), and takes the next. So it advances the head by a geometric number
 * of places, independently of all others. Servers come free as a Poisson process while the line
 * lasts, and added servers come at once. The sum is a compound Poisson count, which Panjer's
 * recursion gives with positive terms only.
 */
final class LineAdvance {
  /** The recursion stops once it has found all of the probability but this. */
  private static final double REST = 1e-13;

  /** exp(−x) is far from underflow up to this. */
  private static final double SAFE = 300;

  /** The probabilities of advancing {@link #added} places, one more, and so on. */
  private final double[] weights;

  private final double theta;
  private int count;
  private int added;

  // For each stretch with the same servers: ρ at its ends, ∫Nμ e^(−θs) ds, and the servers added at
  // its start.
  private double[] rhoFrom = new double[4];
  private double[] rhoTo = new double[4];
  private double[] mass = new double[4];
  private double[] newcomers = new double[4];
  private int stretches;
  private double elapsed;
  private double exponent;
  private double rho;

  /** For lines of fewer than so many jobs. */
  LineAdvance(double theta, int size) {
    this.theta = theta;
    weights = new double[size];
  }

  void reset() {
    stretches = 0;
    added = 0;
    elapsed = 0;
    exponent = 0;
    rho = 0;
  }

  /** So many servers are added, and then servers come free at a rate for a time. */
  void pass(int more, double rate, double time) {
    added += more;
    exponent += more * theta * elapsed + rate * time;
    elapsed += time;
    if (theta == 0) {
      return;
    }
    if (stretches == mass.length) {
      rhoFrom = Arrays.copyOf(rhoFrom, 2 * stretches);
      rhoTo = Arrays.copyOf(rhoTo, 2 * stretches);
      mass = Arrays.copyOf(mass, 2 * stretches);
      newcomers = Arrays.copyOf(newcomers, 2 * stretches);
    }
    double rise = -(1 - rho) * FastMath.expm1(-theta * time);
    rhoFrom[stretches] = rho;
    rho += rise;
    rhoTo[stretches] = rho;
    mass[stretches] = rate * rise / theta;
    newcomers[stretches++] = more;
  }

  /** The rough standard deviation of the number of servers that came free. */
  double spread() {
    return Math.sqrt(1 + exponent / (1 + theta * elapsed));
  }

  /** Works out the distribution, and returns the number of places up to which it matters. */
  int solve() {
    int size = weights.length - added;
    count = 0;
    if (size <= 0 || exponent > size + 12 * Math.sqrt(size) + 40) {
      return 0;
    }
    double[] geometric = new double[stretches];
    double[] difference = new double[stretches];
    // The weights are too large by exp(owed), which is paid off as they grow.
    double owed = Math.max(0, exponent - SAFE);
    double weight = FastMath.exp(owed - exponent);
    double total = 0;
    while (count < size && (owed > 0 || total < 1 - REST * (1 + exponent))) {
      weights[count++] = weight;
      total += weight;
      double sum = theta == 0 ? exponent * weight : 0;
      for (int s = 0; s < stretches; s++) {
        geometric[s] = weight + rhoFrom[s] * geometric[s];
        difference[s] = rhoTo[s] * difference[s] + mass[s] * geometric[s];
        sum += difference[s] + newcomers[s] * rhoFrom[s] * geometric[s];
      }
      weight = sum * (1.0 / count);
      if (owed > 0 && (weight > 1 || count == size)) {
        double paid = count == size ? owed : Math.min(owed, SAFE);
        double factor = FastMath.exp(-paid);
        owed -= paid;
        weight *= factor;
        total *= factor;
        geometric = Matrices.scaled(factor, geometric);
        difference = Matrices.scaled(factor, difference);
        for (int n = 0; n < count; n++) {
          weights[n] *= factor;
        }
      }
    }
    return added + count;
  }

  /** The mean of a function of the places advanced, which is 0 beyond the array. */
  double mean(double[] values) {
    double sum = 0;
    for (int n = Math.min(count, values.length - added) - 1; n >= 0; n--) {
      sum += weights[n] * values[added + n];
    }
    return sum;
  }
}
