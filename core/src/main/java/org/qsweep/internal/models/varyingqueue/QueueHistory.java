package org.qsweep.internal.models.varyingqueue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.qsweep.internal.foundation.numeric.Matrices;

/**
 * The queue that an arrival finds at each time of one period: for each q, the probability that all
 * servers are busy and q or more jobs wait. It is held as Legendre polynomials in time, which lie
 * end to end.
 */
final class QueueHistory {
  private static final int TERMS = 14;
  private static final GaussIntegrator RULE =
      new GaussIntegratorFactory().legendreHighPrecision(TERMS);

  /** The most for the last terms of a piece, as a share of the probability of waiting. */
  private static final double TOLERANCE = 2e-8;

  private static final double NOISE = 1e-12;

  /**
   * A range of time.
   *
   * @param terms by degree and then by q
   * @param before the integral from the period's start to {@code from}, by q
   */
  record Piece(double from, double to, double[][] terms, double[] before) {
    /** Puts the values at a time into the start of an array, for the first so many q. */
    void at(double time, double[] values, int size) {
      double[] basis = legendre(2 * (time - from) / (to - from) - 1);
      Arrays.fill(values, 0, size, 0);
      for (int k = 0; k < TERMS; k++) {
        Matrices.add(values, basis[k], terms[k], 0, Math.min(size, terms[k].length));
      }
    }

    /** The integral from the period's start to a time in this piece. */
    double[] until(double time) {
      double u = 2 * (time - from) / (to - from) - 1;
      double[] basis = legendre(u);
      double[] sum = Arrays.copyOf(before, Math.max(before.length, terms[0].length));
      for (int k = 0; k < TERMS; k++) {
        double integral = k == 0 ? u + 1 : (basis[k + 1] - basis[k - 1]) / (2 * k + 1);
        Matrices.add(sum, integral * (to - from) / 2, terms[k]);
      }
      return sum;
    }
  }

  private final List<Piece> pieces = new ArrayList<>();
  private double[] integral = new double[0];
  private double busyTime;

  /** Follows a period from the distribution of the jobs at its start. */
  QueueHistory(Workload workload, int period, int servers, double[] start) {
    double length = workload.schedule().length();
    double[] jobs = start;
    for (double left = length; left > 0; ) {
      Transient stretch =
          new Transient(workload, workload.schedule().rate(period), servers, jobs, left, true);
      fit(stretch, length - left);
      busyTime += stretch.busyTime();
      jobs = stretch.end;
      left -= stretch.duration;
    }
  }

  /**
   * Pieces grow while they fit, since the distribution changes fastest just after the rate or the
   * servers do.
   */
  private void fit(Transient stretch, double offset) {
    int size = stretch.queueLengths();
    double waiting =
        size == 0
            ? 0
            : Math.max(stretch.queueTail(0, size)[0], stretch.queueTail(stretch.duration, size)[0]);
    double width = offset == 0 ? stretch.duration / 128 : stretch.duration;
    for (double from = 0; from < stretch.duration; ) {
      double to = Math.min(from + width, stretch.duration);
      double[][] terms = new double[TERMS][size];
      for (int i = 0; i < TERMS; i++) {
        double[] basis = legendre(RULE.getPoint(i));
        double[] tail = stretch.queueTail(from + (to - from) * (1 + RULE.getPoint(i)) / 2, size);
        for (int k = 0; k < TERMS; k++) {
          Matrices.add(terms[k], (k + 0.5) * RULE.getWeight(i) * basis[k], tail);
        }
      }
      double error = 0;
      for (int q = 0; q < size; q++) {
        error = Math.max(error, Math.abs(terms[TERMS - 1][q]) + Math.abs(terms[TERMS - 2][q]));
      }
      double allowed = TOLERANCE * waiting + NOISE;
      if (error > allowed && to - from > 1e-9 * stretch.duration) {
        width = (to - from) / 2;
        continue;
      }
      Piece piece = new Piece(offset + from, offset + to, terms, integral);
      pieces.add(piece);
      integral = piece.until(piece.to);
      width = (to - from) * (error < allowed / 300 ? 3 : 1.6);
      from = to;
    }
  }

  /** P₀(u) to that of degree {@link #TERMS}. */
  private static double[] legendre(double u) {
    double[] p = new double[TERMS + 1];
    p[0] = 1;
    p[1] = u;
    for (int k = 1; k < TERMS; k++) {
      p[k + 1] = ((2 * k + 1) * u * p[k] - k * p[k - 1]) * (1.0 / (k + 1));
    }
    return p;
  }

  List<Piece> pieces() {
    return pieces;
  }

  /** The number of queue lengths, from 0, that occur. */
  int queueLengths() {
    return integral.length;
  }

  /** The integral from the period's start to a time, by q. */
  double[] until(double time) {
    for (Piece piece : pieces) {
      if (time < piece.to) {
        return piece.until(time);
      }
    }
    return integral;
  }

  /** The integral over the period of the mean number of waiting jobs. */
  double queueTime() {
    return Math.max(0, DoubleStream.of(integral).skip(1).sum());
  }

  /** The same of the busy servers. */
  double busyTime() {
    return busyTime;
  }
}
