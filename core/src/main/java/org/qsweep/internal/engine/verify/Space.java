package org.qsweep.internal.engine.verify;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.domain.AxisValues;
import org.qsweep.internal.engine.grid.Axis;
import org.qsweep.internal.engine.grid.FreshRanks;
import org.qsweep.internal.engine.grid.Origin;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Point;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.verdict.Verdict;
import org.qsweep.internal.engine.work.Scheduler;
import org.qsweep.model.UnstableException;

/** The space between a sweep's points: a {@link Scale} for each axis, and the way back to ranks. */
public final class Space implements Serializable {
  /** A share of a whole step that no ordinary arithmetic turns into a whole number again. */
  private static final double ODD_SHARE = 0.3719;

  private final List<Scale> scales = new ArrayList<>();

  /** For each axis, the rank of each value that is no number to draw: a word, or infinity. */
  private final List<Map<Double, Integer>> listed = new ArrayList<>();

  /**
   * The space of a sweep whose points have these values.
   *
   * @param sound the ranks of a point at which the model works, if there is one
   */
  Space(Sweep sweep, List<AxisValues> values, int @Nullable [] sound) {
    for (int a = 0; a < values.size(); a++) {
      Axis axis = sweep.grid().axes().get(a);
      Column column = sweep.points().axisColumn(a);
      AxisValues own = values.get(a);
      Map<Double, Integer> ranks = new HashMap<>();
      boolean isSingle = axis.size() == 1;
      for (int rank = axis.isNumeric() && own.isNumeric() ? axis.size() - 1 : 0;
          rank < axis.size();
          rank++) {
        Object cell = column.cell(axis.value(rank));
        double value =
            cell instanceof Number number ? number.doubleValue() : Double.POSITIVE_INFINITY;
        if (!own.isNumeric() && own.text(own.rank(cell)).equals(cell)) {
          ranks.put((double) own.rank(cell), rank);
        } else if (own.isNumeric() && (isSingle || cell == null)) {
          ranks.put(value, rank);
        }
      }
      listed.add(ranks);
      int finite = own.size() - (Double.isInfinite(value(own, own.size() - 1)) ? 2 : 1);
      boolean isWhole =
          !(column instanceof Column.Real)
              || (finite > 0 && sound != null && isCount(sweep, a, own, sound));
      scales.add(
          new Scale(
              value(own, 0),
              value(own, Math.max(0, finite)),
              isWhole,
              !isWhole && isLogarithmic(sweep, axis),
              1.0 / own.size()));
    }
  }

  /** The value at a rank, as a {@link Scale} has it. */
  static double value(AxisValues values, int rank) {
    return values.isNumeric() ? values.number(rank) : rank;
  }

  /**
   * An axis of whole numbers inside a structure is a count if the model takes no fraction there.
   */
  private static boolean isCount(Sweep sweep, int index, AxisValues values, int[] sound) {
    if (IntStream.range(0, values.size())
        .anyMatch(r -> values.number(r) != Math.rint(values.number(r)))) {
      return false;
    }
    Axis axis = sweep.grid().axes().get(index);
    double at = axis.number(sound[index]);
    double fraction =
        at == values.number(0) || Double.isInfinite(at)
            ? values.number(0) + ODD_SHARE
            : at - ODD_SHARE;
    int[] probe = sound.clone();
    probe[index] = FreshRanks.ofNumber(axis, fraction, Origin.VERIFY);
    try {
      sweep.points().system(probe);
      return false;
    } catch (UnstableException overloaded) {
      return false;
    } catch (InputException refused) {
      return refused.reason().contains("whole");
    }
  }

  private static boolean isLogarithmic(Sweep sweep, Axis axis) {
    return sweep.spec().document().find("grid").map(Value::children).orElse(List.of()).stream()
        .filter(given -> given.isMap() && given.place().equals(axis.place()))
        .anyMatch(given -> given.find("scale").filter(s -> s.toString().equals("log")).isPresent());
  }

  List<Scale> scales() {
    return scales;
  }

  /** The ranks of a fresh point. */
  int[] ranks(Sweep sweep, double[] point, Origin origin) {
    int[] ranks = new int[point.length];
    Arrays.setAll(
        ranks,
        a -> {
          Axis axis = sweep.grid().axes().get(a);
          Integer rank = listed.get(a).get(point[a]);
          rank = rank == null ? rankOf(axis, point[a]) : rank;
          return rank >= 0
              ? FreshRanks.ofListed(axis, rank, origin)
              : FreshRanks.ofNumber(axis, point[a], origin);
        });
    return ranks;
  }

  /** The rank of a number that an axis of modest size has, with all its digits; else -1. */
  private static int rankOf(Axis axis, double number) {
    int low = 0;
    for (int high = axis.isNumeric() && axis.size() <= 1 << 26 ? axis.size() : 0; low < high; ) {
      int middle = (low + high) >>> 1;
      if (axis.number(middle) == number) {
        return middle;
      } else if (axis.number(middle) < number) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return -1;
  }

  /** Does a climb here and now. Nothing is simulated, and nothing is stored. */
  public Climb.Result climb(Sweep sweep, Scheduler scheduler, Climb climb) {
    return climb.run(
        at -> {
          int[] ranks = ranks(sweep, at, Origin.VERIFY_EXACTLY);
          Point point = sweep.points().at(ranks);
          if (!sweep.grid().keeps(ranks)
              || (point.system() != null && sweep.lacksExactMethod(point))) {
            return Optional.empty();
          }
          Verdict verdict = scheduler.evaluate(ranks).verdicts().get(climb.check());
          return Optional.of(Verification.judgement(sweep, climb.check(), verdict));
        });
  }
}
