package org.qsweep.internal.theory.twobranch;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;
import org.qsweep.internal.foundation.numeric.PoissonWeights;

/**
 * A job's way through one branch. If it finds i jobs waiting it passes i + 1 stages of rate Nμ, and
 * then its service. Its state is given as by {@link QueueBasis#found}.
 */
final class Countdown {

  private final MarkovQueue station;

  private final LineBasis line;

  Countdown(QueueBasis basis) {
    this.station = basis.station();
    this.line = basis.line();
  }

  /** The upper triangular generator, which acts on columns. */
  double[][] generator() {
    int size = 1 + line.size();
    double[][] generator = new double[size][size];
    double[] first = line.transform(0);
    double[][] advance = line.advance();
    generator[0][0] = -station.rate();
    for (int l = 1; l < size; l++) {
      for (int k = 0; k <= l; k++) {
        generator[k][l] = station.fullRate() * (k == 0 ? first[l - 1] : advance[k - 1][l - 1]);
      }
    }
    return generator;
  }

  /** The mean time before the service, from each coordinate. */
  double[] queueing() {
    double[] stages = new double[line.length()];
    Arrays.setAll(stages, i -> (i + 1) / station.fullRate());
    return withService(0, line.project(stages));
  }

  /** The probability that more than x is left, from each coordinate. */
  double[] survival(double x) {
    double mean = station.fullRate() * x;
    double[] late = new double[line.length()];
    if (!isOver(mean)) {
      PoissonWeights counts = PoissonWeights.of(mean);
      int first = counts.first();
      double[] ticks = counts.p();
      double serving = 0;
      double waiting = 1;
      for (int stages = Math.max(late.length, first + ticks.length); stages > 0; stages--) {
        double chance =
            stages >= first && stages < first + ticks.length ? ticks[stages - first] : 0;
        serving = chance + (serving < 1e-200 ? 0 : stays() * serving);
        waiting -= chance;
        if (stages <= late.length) {
          late[stages - 1] = serving + waiting;
        }
      }
    }
    return withService(FastMath.exp(-station.rate() * x), line.project(late));
  }

  private static double[] withService(double serving, double[] waiting) {
    return DoubleStream.concat(DoubleStream.of(serving), DoubleStream.of(waiting)).toArray();
  }

  /** The probability that a service outlasts one tick of a clock of rate Nμ. */
  private double stays() {
    return 1 - 1.0 / station.servers();
  }

  /** Whether any job has left after this mean number of ticks, but for a chance below 1e-18. */
  private boolean isOver(double mean) {
    return mean - PoissonWeights.REACH * Math.sqrt(mean) > line.length() + 42.0 * station.servers();
  }

  /** The time that is left from a state, whose probabilities may sum to less than one. */
  final class Rest {
    /** The probability that more than so many ticks are left. */
    private final double[] beyond;

    private final double mean;

    Rest(double[] state) {
      double[] waiting = line.expand(Arrays.copyOfRange(state, 1, state.length));
      beyond = new double[waiting.length + 1];
      double queued = 0;
      for (int i = waiting.length - 1; i >= 0; i--) {
        beyond[i] = beyond[i + 1] + waiting[i];
        queued += beyond[i];
      }
      mean = queued / station.fullRate() + (beyond[0] + state[0]) / station.rate();
      double serving = state[0];
      for (int i = 0; i < beyond.length; i++) {
        beyond[i] += serving;
        serving = i < waiting.length ? stays() * serving + waiting[i] : 0;
      }
    }

    double mean() {
      return mean;
    }

    double survival(double x) {
      double expected = station.fullRate() * x;
      if (isOver(expected)) {
        return 0;
      }
      PoissonWeights counts = PoissonWeights.of(expected);
      int ticks = counts.first();
      int last = beyond.length - 1;
      double left = ticks <= last ? 0 : beyond[last] * FastMath.pow(stays(), ticks - last - 1);
      double sum = 0;
      for (double chance : counts.p()) {
        left = ticks <= last ? beyond[ticks] : left * stays();
        sum += chance * left;
        ticks++;
      }
      return sum;
    }
  }
}
