package org.qsweep.internal.models.varyingqueue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.qsweep.internal.foundation.numeric.Matrices;
import org.qsweep.internal.foundation.numeric.PoissonWeights;

/**
 * The forward equations for the number of jobs over a stretch of one period, by uniformization: the
 * chain jumps at the times of a Poisson process, so the distribution at any time is a Poisson
 * mixture of those after each jump.
 */
final class Transient {
  /** A probability below this at either end of a distribution is dropped. */
  private static final double TINY = 1e-17;

  /** The most jumps in a stretch, on average, and the most numbers that are kept of them. */
  private static final double MOST_JUMPS = 4000;

  private static final double MOST_KEPT = 2e6;

  /** The length of the stretch. */
  final double duration;

  /** The distribution at its end. */
  final double[] end;

  private final double jumpRate;

  /** After each jump: the probabilities of 0, 1, … waiting jobs with all servers busy. */
  private final List<double[]> queues = new ArrayList<>();

  /** The integral over the stretch of the mean number of busy servers. */
  private double busyTime;

  /**
   * Goes as far into the remaining time as memory allows. Only a detailed one knows more than its
   * end.
   */
  Transient(
      Workload workload,
      double rate,
      int servers,
      double[] start,
      double remaining,
      boolean detailed) {
    double mu = workload.serviceRate();
    double theta = workload.abandonRate();
    double first = Math.min(remaining, MOST_JUMPS / (rate + servers * mu + theta));
    int top = reach(workload, rate, servers, start.length, first);
    // The margin keeps the chain from alternating between odd and even counts.
    jumpRate =
        1.02 * (rate + Math.min(top, servers) * mu + Math.max(0, top - servers) * theta)
            + 1e-9 / remaining;
    double most = Math.min(MOST_JUMPS, MOST_KEPT / Math.max(1, top - servers)) / jumpRate;
    duration = remaining / Math.max(1, Math.ceil(remaining / most - 1e-9));
    PoissonWeights weights = PoissonWeights.of(jumpRate * duration);

    // Index n + 1 is for n jobs, so that both neighbours of each count exist.
    double up = rate / jumpRate;
    double[] down = new double[top + 3];
    double[] stay = new double[top + 3];
    for (int n = 0; n <= top; n++) {
      down[n] = (Math.min(n, servers) * mu + Math.max(0, n - servers) * theta) / jumpRate;
      stay[n + 1] = 1 - down[n] - (n < top ? up : 0);
    }
    double[] now = new double[top + 3];
    double[] next = new double[top + 3];
    double[] atEnd = new double[top + 3];
    double[] overTime = new double[top + 3];
    System.arraycopy(start, 0, now, 1, start.length);
    int low = 1;
    int high = start.length;
    double later = 1;
    for (int k = 0; k < weights.end(); k++) {
      for (; high > low && now[high] < TINY; high--) {
        now[high] = 0;
        next[high] = 0;
      }
      for (; low < high && now[low] < TINY; low++) {
        now[low] = 0;
        next[low] = 0;
      }
      Matrices.add(atEnd, weights.at(k), now, low, high + 1);
      if (detailed) {
        later -= weights.at(k);
        Matrices.add(overTime, later, now, low, Math.min(high, servers) + 1);
        queues.add(high > servers ? Arrays.copyOfRange(now, servers + 1, high + 1) : new double[0]);
      }
      low = Math.max(1, low - 1);
      high = Math.min(top + 1, high + 1);
      jump(now, next, up, stay, down, low, high);
      double[] spare = now;
      now = next;
      next = spare;
    }
    busyTime = servers * duration;
    for (int n = 0; n < servers && n <= top; n++) {
      busyTime -= (servers - n) * overTime[n + 1] / jumpRate;
    }
    end = tidy(Arrays.copyOfRange(atEnd, 1, top + 2));
  }

  private static void jump(
      double[] now, double[] next, double up, double[] stay, double[] down, int low, int high) {
    for (int i = low; i <= high; i++) {
      next[i] = up * now[i - 1] + stay[i] * now[i] + down[i] * now[i + 1];
    }
  }

  /** A number of jobs that is all but never passed within a time. */
  private static int reach(Workload workload, double rate, int servers, int from, double time) {
    double fullRate = servers * workload.serviceRate();
    double excess = Math.max(0, rate - fullRate);
    double top =
        Math.max(from, servers) + excess * time + PoissonWeights.REACH * Math.sqrt(2 * rate * time);
    double theta = workload.abandonRate();
    if (theta > 0) {
      top =
          Math.min(
              top,
              Math.max(from, servers + excess / theta)
                  + PoissonWeights.REACH * Math.sqrt(rate / theta));
    }
    // Nor can the jobs outnumber the arrivals.
    return (int) Math.min(top, from + rate * time + PoissonWeights.REACH * Math.sqrt(rate * time))
        + 24;
  }

  /** A distribution without its negligible end and its rounding errors. */
  static double[] tidy(double[] p) {
    int size = p.length;
    while (size > 1 && p[size - 1] < TINY) {
      size--;
    }
    double[] kept = Arrays.copyOf(p, size);
    Arrays.setAll(kept, n -> Math.max(0, p[n]));
    return Matrices.scaled(1 / Matrices.sum(kept), kept);
  }

  double busyTime() {
    return Math.max(0, busyTime);
  }

  /** The number of queue lengths, from 0, that occur in the stretch. */
  int queueLengths() {
    return queues.stream().mapToInt(queue -> queue.length).max().orElse(0);
  }

  /**
   * At a time in the stretch: for each q, the probability that all servers are busy and q or more
   * jobs wait.
   */
  double[] queueTail(double time, int size) {
    PoissonWeights weights = PoissonWeights.of(jumpRate * time);
    double[] tail = new double[size];
    for (int k = weights.first(); k < Math.min(weights.end(), queues.size()); k++) {
      if (weights.at(k) > 1e-14) {
        Matrices.add(tail, weights.at(k), queues.get(k));
      }
    }
    for (int q = size - 2; q >= 0; q--) {
      tail[q] += tail[q + 1];
    }
    return tail;
  }
}
