package org.qsweep.internal.models.queue;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.qsweep.internal.foundation.numeric.Phases;

/** The states of a number of busy servers: how many of them are in each phase of the service. */
final class ServerPhaseStates {
  private final Phases service;
  private final List<List<Integer>> states = new ArrayList<>();
  private final Map<List<Integer>, Integer> indices = new HashMap<>();

  ServerPhaseStates(Phases service, int busy) {
    this.service = service;
    list(new int[service.count()], 0, busy);
  }

  /** The number of states, without listing them. */
  static double size(int phases, int busy) {
    double size = 1;
    for (int i = 1; i < phases; i++) {
      size = size * (busy + i) / i;
    }
    return size;
  }

  private void list(int[] counts, int phase, int left) {
    if (phase == counts.length - 1) {
      counts[phase] = left;
      states.add(IntStream.of(counts).boxed().toList());
      indices.put(states.get(states.size() - 1), states.size() - 1);
      return;
    }
    for (counts[phase] = left; counts[phase] >= 0; counts[phase]--) {
      list(counts, phase + 1, left - counts[phase]);
    }
  }

  int size() {
    return states.size();
  }

  /**
   * The index of a state after one server has left a phase, and one has entered one; −1 is none.
   */
  private int index(List<Integer> state, int left, int entered) {
    List<Integer> next = new ArrayList<>(state);
    if (left >= 0) {
      next.set(left, next.get(left) - 1);
    }
    if (entered >= 0) {
      next.set(entered, next.get(entered) + 1);
    }
    return requireNonNull(indices.get(next));
  }

  /** The rates at which a service changes its phase. */
  double[][] moves() {
    double[][] moves = new double[size()][size()];
    for (int i = 0; i < size(); i++) {
      List<Integer> state = states.get(i);
      for (int from = 0; from < state.size(); from++) {
        for (int to = 0; state.get(from) > 0 && to < state.size(); to++) {
          if (service.moves()[from][to] > 0) {
            moves[i][index(state, from, to)] = state.get(from) * service.moves()[from][to];
          }
        }
      }
    }
    return moves;
  }

  /** The rates at which a service ends, to the states of one server fewer. */
  double[][] ends(ServerPhaseStates fewer) {
    double[][] ends = new double[size()][fewer.size()];
    for (int i = 0; i < size(); i++) {
      List<Integer> state = states.get(i);
      for (int phase = 0; phase < state.size(); phase++) {
        if (state.get(phase) > 0) {
          ends[i][fewer.index(state, phase, -1)] = state.get(phase) * service.exits()[phase];
        }
      }
    }
    return ends;
  }

  /** The probabilities with which a new service leads to the states of one server more. */
  double[][] starts(ServerPhaseStates more) {
    double[][] starts = new double[size()][more.size()];
    for (int i = 0; i < size(); i++) {
      for (int phase = 0; phase < service.count(); phase++) {
        starts[i][more.index(states.get(i), -1, phase)] = service.start()[phase];
      }
    }
    return starts;
  }
}
