package org.qsweep.internal.theory.twobranch;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;

/**
 * The steady state to about a given number of digits, with the mean time between arrivals as the
 * unit. An arrival sees the stationary queue lengths, and given them its two sojourns are
 * independent.
 */
final class Solution {
  private final QueueBasis a;
  private final QueueBasis b;
  private final Countdown inA;
  private final Countdown inB;

  /** The joint distribution of what an arrival finds. */
  private final double[][] found;

  private final double correlation;
  private final Countdown.Rest lateA;
  private final Countdown.Rest lateB;

  Solution(MarkovQueue first, MarkovQueue second, int digits) {
    a = new QueueBasis(first, digits);
    b = new QueueBasis(second, digits);
    inA = new Countdown(a);
    inB = new Countdown(b);
    double[][] dependence = Dependence.solve(a, b, FastMath.pow(10.0, -digits));
    found = byColumns(Stream.of(dependence).map(b::found).toArray(double[][]::new));
    correlation =
        form(inA.queueing(), found, inB.queueing())
            / first.sojournDeviation()
            / second.sojournDeviation();
    double[] aloneA = a.found(a.stationary());
    double[] aloneB = b.found(b.stationary());
    for (int i = 0; i < aloneA.length; i++) {
      for (int j = 0; j < aloneB.length; j++) {
        found[i][j] += aloneA[i] * aloneB[j];
      }
    }
    double[][] spent = race();
    lateA = inA.new Rest(Stream.of(spent).mapToDouble(row -> row[0] * second.rate()).toArray());
    lateB = inB.new Rest(DoubleStream.of(spent[0]).map(time -> time * first.rate()).toArray());
  }

  private double[][] byColumns(double[][] rows) {
    double[][] result = new double[1 + a.line().size()][rows[0].length];
    for (int j = 0; j < rows[0].length; j++) {
      int at = j;
      double[] column = a.found(Stream.of(rows).mapToDouble(row -> row[at]).toArray());
      for (int i = 0; i < column.length; i++) {
        result[i][j] = column[i];
      }
    }
    return result;
  }

  /**
   * The mean time that the two countdowns spend in each pair of states before one ends: a Sylvester
   * equation, solved by substitution since both generators are triangular.
   */
  private double[][] race() {
    double[][] downA = inA.generator();
    double[][] downB = inB.generator();
    double[][] spent = new double[downA.length][downB.length];
    for (int i = downA.length - 1; i >= 0; i--) {
      for (int j = downB.length - 1; j >= 0; j--) {
        double inflow = found[i][j];
        for (int k = i + 1; k < downA.length; k++) {
          inflow += downA[i][k] * spent[k][j];
        }
        for (int l = j + 1; l < downB.length; l++) {
          inflow += downB[j][l] * spent[i][l];
        }
        spent[i][j] = -inflow / (downA[i][i] + downB[j][j]);
      }
    }
    return spent;
  }

  static double form(double[] left, double[][] matrix, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * dot(matrix[i], right);
    }
    return sum;
  }

  static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }

  double correlation() {
    return correlation;
  }

  double waitMean() {
    return lateA.mean() + lateB.mean();
  }

  double waitSurvival(double x) {
    return lateA.survival(x) + lateB.survival(x);
  }

  double responseMean() {
    return (a.station().sojournMean() + b.station().sojournMean() + waitMean()) / 2;
  }

  double responseSurvival(double x) {
    double[] outA = inA.survival(x);
    double[] outB = inB.survival(x);
    return dot(outA, a.found(a.stationary()))
        + dot(outB, b.found(b.stationary()))
        - form(outA, found, outB);
  }

  /** The largest difference in the correlation, the wait's relative mean, and its distribution. */
  double distance(Solution other) {
    double distance =
        Math.max(
            Math.abs(other.waitMean() / waitMean() - 1), Math.abs(other.correlation - correlation));
    for (double x = waitMean() / 16; x < 10 * waitMean(); x *= 2) {
      distance = Math.max(distance, Math.abs(other.waitSurvival(x) - waitSurvival(x)));
    }
    return distance;
  }
}
