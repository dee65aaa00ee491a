package org.qsweep.internal.models.queue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.foundation.numeric.Chebyshev;
import org.qsweep.internal.foundation.numeric.Matrices;
import org.qsweep.internal.foundation.numeric.Piecewise;
import org.qsweep.internal.theory.queueing.SingleServer;
import org.qsweep.internal.theory.workload.SolvedTime;

/**
 * M/G/1. The mean is Pollaczek and Khinchine's. The tail of the wait solves the renewal equation
 * T(x) = λ E[max(S − x, 0)] + λ ∫ T(x − y) P(S &gt; y) dy, by collocation: one polynomial after
 * another, each as wide as its error allows.
 */
final class GeneralService {
  private static final int TERMS = Chebyshev.TERMS;

  /** The pieces of the two tables that the integrals may visit: a few seconds. */
  private static final double MOST_WORK = 6e6;

  /** The table ends where this share of the responses, at most, is longer. */
  private static final double LAST_TAIL = 1e-5;

  private static final double FARTHEST = 1e100;

  private final ServerPool pool;
  private final Distribution service;
  private final List<Chebyshev> pieces = new ArrayList<>();

  private GeneralService(ServerPool pool) {
    this.pool = pool;
    service = pool.service();
  }

  static Optional<Exact.Plan> plan(ServerPool pool) {
    if (!pool.isLossless() || pool.servers() > 1 || !pool.arrival().isExponential()) {
      return Optional.empty();
    }
    return Optional.of(
        new Exact.Plan(
            Math.min(3e9, 2e7 * (1 + pool.service().breakpoints().length)), () -> solve(pool)));
  }

  static SteadyState solve(ServerPool pool) {
    double wait =
        SingleServer.pollaczekKhinchine(pool.load(), pool.service().mean(), pool.service().scv());
    return SteadyState.lossless(pool.load(), wait, new GeneralService(pool).distributions());
  }

  private Optional<WaitDistributions> distributions() {
    double[] breaks = service.breakpoints();
    if (TERMS * (double) breaks.length * breaks.length > MOST_WORK || pool.load() > 1 - 1e-6) {
      return Optional.empty();
    }
    double end = service.mean();
    while (service.excess(end) > 1e-18 * service.mean() && end < FARTHEST * service.mean()) {
      end *= 2;
    }
    Piecewise kernel = WaitDistributions.survival(service, end);
    if (!march(kernel, breaks)) {
      return Optional.empty();
    }
    Piecewise tail = new Piecewise(pieces);
    Piecewise density = new Piecewise(pieces.stream().map(Chebyshev::decline).toList());
    double scale = service.mean() / (1 - pool.load());
    // Beyond its end the table has nothing, so what is left there limits what it resolves.
    Chebyshev last = pieces.get(pieces.size() - 1);
    double floor =
        Math.max(
            WaitDistributions.TABLE_FLOOR, 2 * (last.at(last.to()) + service.survival(last.to())));
    SolvedTime response =
        SolvedTime.downTo(
            floor,
            x ->
                (1 - pool.load()) * service.survival(x)
                    + tail.at(x)
                    + kernel.convolution(density, x),
            scale);
    return Optional.of(WaitDistributions.lossless(tail::at, response, scale, floor));
  }

  /** Adds pieces until the tail has fallen far enough, and says whether the work sufficed. */
  private boolean march(Piecewise kernel, double[] breaks) {
    double from = 0;
    double value = pool.load();
    double width = service.mean() / 2;
    double work = 0;
    for (int next = 0; !isCovered(from, value); ) {
      while (next < breaks.length && breaks[next] <= from * (1 + 1e-12)) {
        next++;
      }
      double to =
          next < breaks.length && breaks[next] < from + 1.1 * width ? breaks[next] : from + width;
      Chebyshev piece = collocate(kernel, from, to, value);
      double allowed = WaitDistributions.TOLERANCE * (value + 1e-4 * pool.load());
      if (piece.error() <= allowed) {
        pieces.add(piece);
        from = to;
        value = piece.at(to);
        width *= piece.error() < allowed / 100 ? 2 : 1;
      } else {
        width = (to - from) / 2.5;
      }
      work += TERMS * (pieces.size() + kernel.size());
      if (work > MOST_WORK || from > FARTHEST * service.mean()) {
        return false;
      }
    }
    return true;
  }

  private boolean isCovered(double end, double value) {
    return value < LAST_TAIL
        && !(end <= pool.target() && value > 1e-11)
        && !pieces.isEmpty()
        && !(pool.tailAt().isGiven()
            && value > WaitDistributions.TABLE_FLOOR / 4
            && new Piecewise(pieces).at(pool.tailAt().time()) < 4 * (value + service.survival(end)))
        && new Piecewise(pieces).at(end / 2) + service.survival(end / 2) < LAST_TAIL;
  }

  /**
   * The polynomial that starts at this value, and meets the equation at the other extreme nodes.
   */
  private Chebyshev collocate(Piecewise kernel, double from, double to, double start) {
    double[][] rows = new double[TERMS][TERMS];
    double[] known = new double[TERMS];
    Piecewise past = new Piecewise(pieces);
    addTerms(rows[0], -1, 1);
    known[0] = start;
    for (int i = 1; i < TERMS; i++) {
      double[] row = rows[i];
      double t = -StrictMath.cos(Math.PI * i / (TERMS - 1));
      double into = (to - from) * (1 + t) / 2;
      addTerms(row, t, 1);
      kernel.nodes(
          0, into, (y, weight) -> addTerms(row, t - 2 * y / (to - from), -pool.lambda() * weight));
      known[i] =
          pool.lambda() * (service.excess(from + into) + kernel.convolution(past, from + into));
    }
    return new Chebyshev(from, to, Matrices.times(Matrices.inverse(rows), known));
  }

  /** Adds a multiple of Chebyshev's polynomials at t. */
  private static void addTerms(double[] row, double t, double weight) {
    double before = weight * t;
    double term = weight;
    for (int k = 0; k < row.length; k++) {
      row[k] += term;
      double next = 2 * t * term - before;
      before = term;
      term = next;
    }
  }
}
