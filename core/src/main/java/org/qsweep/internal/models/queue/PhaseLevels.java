package org.qsweep.internal.models.queue;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.qsweep.internal.foundation.numeric.MarkovChains;
import org.qsweep.internal.foundation.numeric.Matrices;
import org.qsweep.internal.foundation.numeric.Phases;

/**
 * The chain of PH/PH/N by levels, a level being the number of jobs. Its states are a phase of the
 * arrivals and a state of the {@link ServerPhaseStates}. The levels below and above N are folded
 * into N, by eliminations that never subtract.
 */
final class PhaseLevels {
  /** Past so many arrivals for each that finds all servers busy, none is taken to wait. */
  private static final double NEVER = 1e250;

  private static final int MOST_HALVINGS = 80;

  private final Phases arrival;

  /** Of all N servers: the rates of changes of phase, and of ends that start the next service. */
  final double[][] moves;

  final double[][] handovers;

  /** The moves within level N by way of the levels below. */
  private final double[][] dips;

  /** The rate, from each state of level N, of the arrivals during those dips. */
  private final double[] early;

  /**
   * What arrivals find, by rates of one arbitrary unit.
   *
   * @param free a server that is free
   * @param busy all servers busy and no job waiting, by the state of the crew
   */
  record Found(double free, double[] busy) {}

  PhaseLevels(Phases arrival, Phases service, int servers) {
    this.arrival = arrival;
    ServerPhaseStates crew = new ServerPhaseStates(service, 0);
    double[][] returns = new double[arrival.count()][arrival.count()];
    double[] arrivals = new double[arrival.count()];
    double[][] ends = {};
    double[][] starts = {};
    for (int busy = 0; busy < servers && Matrices.sum(arrivals) < NEVER; busy++) {
      ServerPhaseStates more = new ServerPhaseStates(service, busy + 1);
      double[] exits = arrivalRates(crew.size());
      Matrices.add(returns, 1, within(crew.moves()));
      double[][] times = MarkovChains.visits(returns, exits);
      ends = more.ends(crew);
      starts = crew.starts(more);
      double[][] down = inEachPhase(ends);
      Matrices.add(arrivals, 1, exits);
      arrivals = Matrices.times(down, Matrices.times(times, arrivals));
      returns = restarted(Matrices.times(Matrices.times(down, atArrival(times)), starts));
      crew = more;
    }
    moves = crew.moves();
    handovers = Matrices.times(ends, starts);
    dips = returns;
    early = arrivals;
  }

  boolean neverFills() {
    return !(Matrices.sum(early) < NEVER);
  }

  /** The rate of an arrival in each state of a level whose crew has so many states. */
  private double[] arrivalRates(int size) {
    double[] rates = new double[arrival.count() * size];
    Arrays.setAll(rates, state -> arrival.exits()[state / size]);
    return rates;
  }

  /** A matrix over a crew's states, as one over a level's that keeps the arrivals' phase. */
  private double[][] inEachPhase(double[][] matrix) {
    int rows = matrix.length;
    int columns = matrix[0].length;
    double[][] whole = new double[arrival.count() * rows][arrival.count() * columns];
    for (int state = 0; state < whole.length; state++) {
      System.arraycopy(matrix[state % rows], 0, whole[state], state / rows * columns, columns);
    }
    return whole;
  }

  /** The moves of either process that keep the level. */
  private double[][] within(double[][] crewMoves) {
    int size = crewMoves.length;
    double[][] whole = inEachPhase(crewMoves);
    for (int state = 0; state < whole.length; state++) {
      for (int phase = 0; phase < arrival.count(); phase++) {
        whole[state][phase * size + state % size] += arrival.moves()[state / size][phase];
      }
    }
    return whole;
  }

  /** From times in a level's states, the arrivals that find each state of the crew. */
  double[][] atArrival(double[][] times) {
    int size = times[0].length / arrival.count();
    double[][] found = new double[times.length][size];
    for (int i = 0; i < times.length; i++) {
      for (int phase = 0; phase < arrival.count(); phase++) {
        for (int state = 0; state < size; state++) {
          found[i][state] += times[i][phase * size + state] * arrival.exits()[phase];
        }
      }
    }
    return found;
  }

  /** Columns for a crew's states, as columns for a level's when a new gap starts. */
  private double[][] restarted(double[][] matrix) {
    int size = matrix[0].length;
    double[][] whole = new double[matrix.length][arrival.count() * size];
    for (int i = 0; i < matrix.length; i++) {
      for (int phase = 0; phase < arrival.count(); phase++) {
        for (int state = 0; state < size; state++) {
          whole[i][phase * size + state] = matrix[i][state] * arrival.start()[phase];
        }
      }
    }
    return whole;
  }

  /** Rows for the crew's states after an arrival, as rates from the states of a full level. */
  private double[][] byArrival(double[][] rows) {
    double[][] whole = new double[arrival.count() * rows.length][];
    Arrays.setAll(
        whole,
        state -> Matrices.scaled(arrival.exits()[state / rows.length], rows[state % rows.length]));
    return whole;
  }

  /** The state of the level that an arrival leads to, for each state of the crew that it finds. */
  double[][] entries() {
    return restarted(Matrices.identity(moves.length));
  }

  /** The rates at which the queue shortens, when its jobs leave it at this rate in all. */
  double[][] advances(double abandoning) {
    double[][] rates = Matrices.scaled(abandoning, Matrices.identity(moves.length));
    Matrices.add(rates, 1, handovers);
    return rates;
  }

  /**
   * The mean times in the states of a level above N, from an arrival that leads to it until the
   * level below is reached.
   *
   * @param returns the state in which the chain is back in this level after one more arrival
   */
  double[][] times(double[][] returns, double abandoning) {
    double[][] folded = within(moves);
    Matrices.add(folded, 1, byArrival(returns));
    return Matrices.times(
        entries(),
        MarkovChains.visits(folded, Matrices.rowSums(inEachPhase(advances(abandoning)))));
  }

  /** From those times, the state in which the level below is reached. */
  double[][] returns(double[][] times, double abandoning) {
    return Matrices.times(times, inEachPhase(advances(abandoning)));
  }

  /**
   * The returns of a queue without limits, by cyclic reduction: each pass drops every other level.
   */
  double[][] unboundedReturns() {
    double[][] up = byArrival(entries());
    double[][] down = inEachPhase(handovers);
    double[][] level = within(moves);
    double[][] lowest = within(moves);
    double[] exits = Matrices.rowSums(down);
    for (int pass = 0; pass < MOST_HALVINGS; pass++) {
      double[] leaving = Matrices.rowSums(up);
      Matrices.add(leaving, 1, Matrices.rowSums(down));
      double[][] times = MarkovChains.visits(level, leaving);
      double[][] rises = Matrices.times(times, up);
      double[][] falls = Matrices.times(times, down);
      double[][] back = Matrices.times(up, falls);
      Matrices.add(lowest, 1, back);
      if (DoubleStream.of(Matrices.rowSums(rises)).allMatch(chance -> chance < 1e-16)) {
        return returns(Matrices.times(entries(), MarkovChains.visits(lowest, exits)), 0);
      }
      Matrices.add(level, 1, back);
      Matrices.add(level, 1, Matrices.times(down, rises));
      up = Matrices.times(up, rises);
      down = Matrices.times(down, falls);
    }
    throw new ArithmeticException("the reduction of the levels does not converge");
  }

  /** Solves level N, given the state in which the chain is back there after an arrival. */
  Found found(double[][] returns) {
    double[][] folded = within(moves);
    Matrices.add(folded, 1, byArrival(returns));
    Matrices.add(folded, 1, dips);
    double[] times = MarkovChains.stationary(folded);
    return new Found(Matrices.dot(times, early), atArrival(new double[][] {times})[0]);
  }
}
