package org.qsweep.internal.foundation.numeric;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A Markov chain that ends, each of whose phases can be reached.
 *
 * @param moves the rates between phases, with zeros on the diagonal
 * @param exits the rate at which it ends from each phase
 */
public record Phases(double[] start, double[][] moves, double[] exits) {
  /** A distribution that may be that of the time until such a chain ends. */
  public interface Source {
    /** The chain, if there is one with at most so many phases. */
    Optional<Phases> phases(int most);
  }

  /** Stages of one rate, one after another. */
  public static Phases inSeries(int stages, double rate) {
    Phases chain = new Phases(new double[stages], new double[stages][stages], new double[stages]);
    chain.start[0] = 1;
    chain.exits[stages - 1] = rate;
    for (int i = 1; i < stages; i++) {
      chain.moves[i - 1][i] = rate;
    }
    return chain;
  }

  /** From the rows of a generator, without the phases that are never reached. */
  public static Phases of(double[] start, double[][] rates) {
    BitSet reached = new BitSet();
    IntStream.range(0, start.length)
        .filter(i -> start[i] > 0)
        .forEach(i -> reached.or(MarkovChains.reachable(rates, i)));
    int[] kept = reached.stream().toArray();
    int n = kept.length;
    Phases chain = new Phases(new double[n], new double[n][n], new double[n]);
    for (int i = 0; i < n; i++) {
      chain.start[i] = start[kept[i]];
      chain.exits[i] = Math.max(0, -Matrices.sum(rates[kept[i]]));
      for (int j = 0; j < n; j++) {
        chain.moves[i][j] = i == j ? 0 : rates[kept[i]][kept[j]];
      }
    }
    return chain;
  }

  public int count() {
    return start.length;
  }
}
