package org.qsweep.internal.engine.domain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import org.qsweep.internal.engine.grid.RankIndex;

/**
 * Finds boundaries by bisection. Wherever one of two neighbours is valid and the other is judged
 * but not valid, a round halves every cell that touches the edge between them.
 *
 * @param axes those along which cells are halved
 * @param checks those whose verdicts count
 */
public record Refinement(int rounds, List<Integer> axes, List<Integer> checks) {
  /** No refinement. */
  public static final Refinement NONE = new Refinement(0, List.of(), List.of());

  private static final Comparator<int[]> ORDER = Arrays::compare;

  /** The points that are found between two reports of their number. */
  private static final int REPORTED = 100_000;

  /**
   * The points that a round, counted from 1, adds to those evaluated, in the grid's order.
   *
   * @param keeps whether a point may be part of the sweep
   * @param most the search ends once it has found more than so many
   * @param growing is told now and then how many are held, and may throw if memory is short
   */
  public List<int[]> next(
      VerdictMap map, int round, Predicate<int[]> keeps, long most, LongConsumer growing) {
    int half = 1 << (rounds - round);
    RankIndex known = new RankIndex(map.size(), map::ranks);
    for (int point = 0; point < map.size(); point++) {
      known.add(point);
    }
    Set<int[]> added = new TreeSet<>(ORDER);
    Consumer<int[]> sink =
        ranks -> {
          if (known.find(ranks) < 0
              && keeps.test(ranks)
              && added.add(ranks.clone())
              && added.size() % REPORTED == 0) {
            growing.accept(added.size());
          }
        };
    for (int point = 0; point < map.size() && added.size() <= most; point++) {
      int[] ranks = map.ranks(point);
      for (int axis : axes) {
        ranks[axis] += 2 * half;
        int neighbour = known.find(ranks);
        ranks[axis] -= 2 * half;
        if (neighbour >= 0 && differ(map, point, neighbour)) {
          addAround(map, ranks, axis, half, 0, sink);
        }
      }
    }
    return List.copyOf(added);
  }

  private boolean differ(VerdictMap map, int first, int second) {
    for (int check : checks) {
      byte a = map.code(check, first);
      byte b = map.code(check, second);
      if (a != VerdictMap.NONE
          && b != VerdictMap.NONE
          && (a == VerdictMap.VALID) != (b == VerdictMap.VALID)) {
        return true;
      }
    }
    return false;
  }

  private void addAround(
      VerdictMap map, int[] at, int edge, int half, int depth, Consumer<int[]> added) {
    if (depth == axes.size()) {
      added.accept(at);
      return;
    }
    int axis = axes.get(depth);
    int centre = at[axis];
    for (long step = axis == edge ? 0 : -2; step <= 2; step++) {
      long rank = centre + step * half;
      if (rank >= 0 && rank < map.axisSize(axis)) {
        at[axis] = (int) rank;
        addAround(map, at, edge, half, depth + 1, added);
      }
    }
    at[axis] = centre;
  }
}
