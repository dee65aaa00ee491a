package org.qsweep.internal.models.queue;

import java.util.Optional;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.foundation.numeric.Absorption;
import org.qsweep.internal.foundation.numeric.MarkovChains;
import org.qsweep.internal.foundation.numeric.Matrices;
import org.qsweep.internal.foundation.numeric.Phases;
import org.qsweep.internal.foundation.numeric.Piecewise;

/** PH/PH/N: what its solution costs, and that solution where every job is served. */
final class PhaseQueue {
  private static final int MOST_PHASES = 700;

  /** The most doubles that the matrices of the levels may hold. */
  private static final double MOST_ENTRIES = 1.6e7;

  private PhaseQueue() {}

  static Optional<Exact.Plan> plan(ServerPool pool) {
    Optional<Phases> arrival = phases(pool.arrival());
    Optional<Phases> service = phases(pool.service());
    Distribution patience = pool.patience();
    if (arrival.isEmpty()
        || service.isEmpty()
        || (patience != null && pool.room() > 0 && !patience.isExponential())) {
      return Optional.empty();
    }
    return Optional.of(
        new Exact.Plan(
            cost(pool, arrival.get().count(), service.get().count()),
            () -> solve(pool, new PhaseLevels(arrival.get(), service.get(), pool.servers()))));
  }

  private static Optional<Phases> phases(Distribution distribution) {
    return distribution instanceof Phases.Source source
        ? source.phases(MOST_PHASES)
        : Optional.empty();
  }

  private static double cost(ServerPool pool, int arrivalPhases, int servicePhases) {
    double crew = ServerPhaseStates.size(servicePhases, pool.servers());
    double states = arrivalPhases * crew;
    double level = 1e4 + states * states * (states + 60);
    // The sizes of the levels below N grow like a power, whose cubes sum to this share of the last.
    double below =
        level * Math.max(1, pool.servers() / (3.0 * servicePhases - 2)) + 1e4 * pool.servers();
    if (pool.isLossless()) {
      return (1 + pool.variability()) / (1 - pool.load()) > 1e8
          ? Double.POSITIVE_INFINITY
          : 2e6 + below + 40 * level;
    }
    double depth = LimitedQueue.depth(pool);
    return depth * (crew * crew + 20 * crew) > MOST_ENTRIES
        ? Double.POSITIVE_INFINITY
        : 2e6 + below + depth * (2 * level + 100 * depth * crew / (1 + depth / 2000));
  }

  private static SteadyState solve(ServerPool pool, PhaseLevels levels) {
    if (levels.neverFills()) {
      return SteadyState.withoutWaits(pool, 0, 1);
    }
    return pool.isLossless() ? lossless(pool, levels) : LimitedQueue.solve(pool, levels);
  }

  /**
   * Arrivals find k jobs waiting at the rates x R^k. After Sengupta, the wait then has the density
   * x exp(Tt) S 1, where S are the handovers, and T is the crew's generator without them, plus R S.
   * Weighting each state by h = (I − R)⁻¹ 1 makes T the generator of a chain that ends.
   */
  private static SteadyState lossless(ServerPool pool, PhaseLevels levels) {
    double[][] returns = levels.unboundedReturns();
    double[][] ratio = levels.atArrival(levels.times(returns, 0));
    PhaseLevels.Found found = levels.found(returns);
    int n = ratio.length;
    double[][] complement = Matrices.identity(n);
    Matrices.add(complement, -1, ratio);
    double[] weights = Matrices.rowSums(Matrices.inverse(complement));
    double[][] rates = Matrices.times(ratio, levels.handovers);
    Matrices.add(rates, 1, levels.moves);
    double[] exits = Matrices.rowSums(levels.handovers);
    double all = found.free() + Matrices.dot(found.busy(), weights);
    double[] start = new double[n];
    for (int i = 0; i < n; i++) {
      start[i] = found.busy()[i] * weights[i] / all;
      exits[i] /= weights[i];
      for (int j = 0; j < n; j++) {
        rates[i][j] *= i == j ? 0 : weights[j] / weights[i];
      }
      rates[i][i] = -Matrices.sum(rates[i]) - exits[i];
    }
    double waiting = Matrices.sum(start);
    double meanWait = Matrices.sum(Matrices.times(start, MarkovChains.visits(rates, exits)));
    Absorption wait = new Absorption(start, rates);
    double scale = meanWait / waiting;
    double end = scale;
    while (Matrices.sum(wait.phasesAt(end)) > 1e-13 * waiting) {
      end *= 2;
    }
    double[] edges = Piecewise.edges(0, end, 0, 1 / pool.fullRate());
    Piecewise density =
        Piecewise.fit(
            x -> Matrices.dot(wait.phasesAt(x), exits),
            edges,
            WaitDistributions.TOLERANCE,
            1e-3 * waiting / end);
    WaitDistributions distributions =
        WaitDistributions.of(
            density.tail()::at, found.free() / all, density, pool.service(), scale);
    return SteadyState.lossless(waiting, meanWait, Optional.of(distributions));
  }
}
