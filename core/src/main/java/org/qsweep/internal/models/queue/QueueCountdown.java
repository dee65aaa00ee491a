package org.qsweep.internal.models.queue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.foundation.numeric.Matrices;
import org.qsweep.internal.foundation.numeric.Piecewise;
import org.qsweep.internal.foundation.numeric.PoissonWeights;

/**
 * The distribution of the wait in a {@link LimitedQueue}, by uniformisation: the jobs ahead and the
 * crew move at the ticks of one Poisson clock, until a server takes the job or it leaves.
 */
final class QueueCountdown {
  /** The multiplications that the distribution may take: about ten seconds. */
  private static final double MOST_WORK = 2e10;

  /** The share of the waiting jobs that is no longer followed. */
  private static final double NEGLIGIBLE = 1e-14;

  private record Move(int from, int to, double rate) {}

  private final List<Move> moves;
  private final List<Move> handovers;
  private final double[] leaving;
  private final double theta;

  QueueCountdown(PhaseLevels levels, double theta) {
    this.theta = theta;
    moves = listed(levels.moves);
    handovers = listed(levels.handovers);
    leaving = Matrices.rowSums(levels.moves);
    Matrices.add(leaving, 1, Matrices.rowSums(levels.handovers));
  }

  private static List<Move> listed(double[][] rates) {
    List<Move> moves = new ArrayList<>();
    for (int from = 0; from < rates.length; from++) {
      for (int to = 0; to < rates.length; to++) {
        if (rates[from][to] > 0) {
          moves.add(new Move(from, to, rates[from][to]));
        }
      }
    }
    return moves;
  }

  /**
   * The distributions, unless they take too much work.
   *
   * @param ahead the probability that a job starts with so many ahead of it, by the crew's state
   * @param free the probability that it finds a free server
   */
  Optional<WaitDistributions> distributions(
      double[][] ahead, double free, Distribution service, double scale) {
    int top = ahead.length;
    double clock = DoubleStream.of(leaving).max().orElseThrow() + top * theta;
    double workPerLevel = 3.0 * leaving.length + moves.size() + handovers.size();
    if (clock * scale * top * workPerLevel > MOST_WORK) {
      return Optional.empty();
    }
    // Rows are the crew's states, so that the inner loops run along the levels.
    double[][] now = new double[leaving.length][top];
    for (int state = 0; state < now.length; state++) {
      for (int k = 0; k < top; k++) {
        now[state][k] = ahead[k][state];
      }
    }
    double[][] next = new double[leaving.length][top];
    double waiting = Matrices.sum(Matrices.rowSums(now));
    DoubleStream.Builder starts = DoubleStream.builder();
    DoubleStream.Builder left = DoubleStream.builder();
    double rest = waiting;
    for (double work = 0; top > 0; work += (top + 10) * workPerLevel) {
      if (work > MOST_WORK) {
        return Optional.empty();
      }
      double rate = tick(now, next, top, clock);
      starts.add(rate);
      left.add(rest);
      rest = Math.max(0, rest - (rate + theta * rest) / clock);
      double[][] spare = now;
      now = next;
      next = spare;
      while (top > 0 && mass(now, top - 1) < NEGLIGIBLE * waiting / ahead.length) {
        top--;
      }
    }
    double[] rates = starts.build().toArray();
    // After n ticks the clock's time has a spread of √n, and so no peak is narrower.
    double[] edges =
        IntStream.rangeClosed(0, (int) Math.sqrt(rates.length) / 2 + 3)
            .mapToDouble(i -> 4.0 * i * i / clock)
            .toArray();
    double floor = 1e-3 * DoubleStream.of(rates).max().orElseThrow();
    Piecewise density =
        Piecewise.fit(inTime(rates, clock), edges, WaitDistributions.TOLERANCE, floor);
    return Optional.of(
        WaitDistributions.of(inTime(left.build().toArray(), clock), free, density, service, scale));
  }

  /** A function of the ticks, as one of the time. */
  private static DoubleUnaryOperator inTime(double[] byTick, double clock) {
    return x ->
        clock * x > 2.0 * byTick.length + 100
            ? 0
            : PoissonWeights.reaching(clock * x, 0)
                .mean(ticks -> ticks < byTick.length ? byTick[ticks] : 0);
  }

  private static double mass(double[][] states, int level) {
    double sum = 0;
    for (double[] row : states) {
      sum += row[level];
    }
    return sum;
  }

  /** Moves the levels below {@code top} by one tick, and gives the rate at which services start. */
  private double tick(double[][] now, double[][] next, int top, double clock) {
    double own = theta / clock;
    for (int state = 0; state < now.length; state++) {
      double[] from = now[state];
      double stay = 1 - leaving[state] / clock;
      for (int k = 0; k < top; k++) {
        next[state][k] =
            from[k] * (stay - (k + 1) * own) + (k + 1 < top ? from[k + 1] * (k + 1) * own : 0);
      }
    }
    for (Move move : moves) {
      Matrices.add(next[move.to()], move.rate() / clock, now[move.from()], 0, top);
    }
    double starts = 0;
    for (Move move : handovers) {
      double[] from = now[move.from()];
      double[] to = next[move.to()];
      double chance = move.rate() / clock;
      starts += from[0] * move.rate();
      for (int k = 1; k < top; k++) {
        to[k - 1] += chance * from[k];
      }
    }
    return starts;
  }
}
