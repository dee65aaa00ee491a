package org.qsweep.internal.theory.twobranch;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * Orthonormal coordinates for the length of one queue, after division by the square root of its
 * stationary distribution: one for each length at which a server is free, then a {@link LineBasis}.
 * In them an arrival changes the distribution by D = E⁻¹F, with E and F lower bidiagonal, and the
 * queue's generator is −DDᵀ.
 */
final class QueueBasis {
  private final MarkovQueue station;
  private final LineBasis line;
  private final int lowest;
  private final int head;
  private final double[] stationary;

  /** The root of the probability that all servers are busy and nobody waits. */
  private final double full;

  QueueBasis(MarkovQueue station, int digits) {
    this.station = station;
    line = new LineBasis(station.load(), digits);
    lowest = lowest(station, digits);
    head = station.servers() - lowest;
    stationary = new double[head + line.size()];
    double weight = 1;
    double total = 1 / (1 - station.load());
    for (int i = head - 1; i >= 0; i--) {
      weight *= (lowest + i + 1) * station.rate();
      stationary[i] = weight;
      total += weight;
    }
    full = Math.sqrt(1 / total);
    double[] geometric = line.transform(1);
    for (int i = 0; i < stationary.length; i++) {
      stationary[i] = full * (i < head ? Math.sqrt(stationary[i]) : geometric[i - head]);
    }
  }

  /** Fewer busy servers than this are too rare to count, by Chernoff's bound. */
  private static int lowest(MarkovQueue station, int digits) {
    double offered = station.servers() * station.load();
    return (int) Math.max(0, offered - Math.sqrt(2 * offered * (digits + 2) * FastMath.log(10)));
  }

  static int size(MarkovQueue station, int digits) {
    return station.servers() - lowest(station, digits) + LineBasis.size(station.load(), digits);
  }

  int size() {
    return stationary.length;
  }

  MarkovQueue station() {
    return station;
  }

  LineBasis line() {
    return line;
  }

  /** The coordinates of the stationary distribution. */
  double[] stationary() {
    return stationary;
  }

  /** E. */
  Bidiagonal frame() {
    Bidiagonal frame = new Bidiagonal(size());
    for (int i = 0; i < size(); i++) {
      frame.set(i, i == 0 ? 0 : pole(i - 1) / norm(i - 1), 1 / norm(i));
    }
    return frame;
  }

  /** F. */
  Bidiagonal arrival() {
    Bidiagonal arrival = new Bidiagonal(size());
    for (int i = 0; i < size(); i++) {
      double gain = Math.sqrt((lowest + Math.min(i, head)) * station.rate());
      arrival.set(
          i, i == 0 ? 0 : (gain - pole(i - 1)) / norm(i - 1), (gain * pole(i) - 1) / norm(i));
    }
    return arrival;
  }

  private double pole(int i) {
    return i < head ? 0 : line.pole(i - head);
  }

  private double norm(int i) {
    return i < head ? 1 : line.norm(i - head);
  }

  /** What an arrival finds: the probability of a free server, then the line's coordinates. */
  double[] found(double[] coordinates) {
    double[] found = new double[1 + line.size()];
    for (int i = 0; i < head; i++) {
      found[0] += stationary[i] * coordinates[i];
    }
    for (int k = 0; k < line.size(); k++) {
      found[1 + k] = full * coordinates[head + k];
    }
    return found;
  }

  /** The weights that give the probability of so many jobs from coordinates. */
  double[] indicator(int jobs) {
    double[] weights = new double[size()];
    int waiting = jobs - station.servers();
    if (jobs >= lowest && waiting < 0) {
      weights[jobs - lowest] = stationary[jobs - lowest];
    } else if (waiting >= 0 && waiting < line.length()) {
      double[] function = new double[waiting + 1];
      function[waiting] = full;
      System.arraycopy(line.project(function), 0, weights, head, line.size());
    }
    return weights;
  }

  /** The probabilities of 0, 1, 2, … jobs that coordinates stand for. */
  double[] probabilities(double[] coordinates) {
    double[] waiting = line.expand(Arrays.copyOfRange(coordinates, head, size()));
    double[] probabilities = new double[station.servers() + waiting.length];
    for (int i = 0; i < head + waiting.length; i++) {
      probabilities[lowest + i] =
          i < head ? stationary[i] * coordinates[i] : full * waiting[i - head];
    }
    return probabilities;
  }
}
