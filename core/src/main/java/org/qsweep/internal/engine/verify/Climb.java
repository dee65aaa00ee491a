package org.qsweep.internal.engine.verify;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A search for the largest error inside a limit, for a check whose verdicts have no noise. From
 * each start it tries a step along each axis, follows any that makes the error worse, and halves
 * the step when none does. So it finds a ridge that is too thin for a sample to hit. Whenever it
 * meets a point that is not valid, the limit shrinks and the search starts again.
 */
public final class Climb implements Serializable {
  /** The first and the last step, as shares of the limit's range. */
  private static final double FIRST_STEP = 1.0 / 16;

  private static final double LAST_STEP = 1.0 / 2048;

  /** The most points that one ascent tries, and the most times that a limit shrinks. */
  private static final int MOST_TRIALS = 200;

  private static final int MOST_CUTS = 1000;

  /** The last so many points that made the limit shrink are reported. */
  private static final int REPORTED = 4;

  private final int check;
  private final Extent extent;
  private final List<double[]> starts;

  /**
   * How a climb ended.
   *
   * @param extent what is left of the limit, if anything
   * @param found the points that the sweep should record: what stopped the limit, and its worst
   */
  public record Result(@Nullable Extent extent, List<double[]> found) implements Serializable {}

  Climb(int check, Extent extent, List<double[]> starts) {
    this.check = check;
    this.extent = extent;
    this.starts = starts;
  }

  int check() {
    return check;
  }

  /**
   * Climbs. The judge says nothing of a point that is left out of the sweep or needs simulation.
   */
  Result run(Function<double[], Optional<Judgement>> judge) {
    Map<List<Double>, Optional<Judgement>> known = new HashMap<>();
    Function<double[], Optional<Judgement>> once =
        point -> known.computeIfAbsent(Verifier.key(point), unseen -> judge.apply(point));
    List<double[]> found = new ArrayList<>();
    Extent left = extent;
    for (int cuts = 0; left != null && cuts < MOST_CUTS; cuts++) {
      Peak peak = highest(left, once);
      if (peak == null) {
        break;
      }
      if (found.size() == REPORTED) {
        found.remove(0);
      }
      found.add(peak.point);
      if (peak.judgement.isValid()) {
        break;
      }
      left = left.without(List.of(peak.point), 0).orElse(null);
    }
    return new Result(left, found);
  }

  private record Peak(double[] point, Judgement judgement) {
    boolean beats(@Nullable Peak other) {
      return other == null
          || !judgement.isValid()
          || judgement.badness() > other.judgement.badness();
    }
  }

  /** The first point that is not valid, or else the worst that any ascent reaches. */
  private @Nullable Peak highest(Extent within, Function<double[], Optional<Judgement>> judge) {
    List<double[]> all = new ArrayList<>(List.of(within.corner()));
    starts.forEach(start -> all.add(within.nearest(start)));
    Peak best = null;
    for (double[] start : all) {
      Peak peak =
          judge
              .apply(start)
              .map(first -> ascend(within, new Peak(start, first), judge))
              .orElse(null);
      if (peak != null && !peak.judgement.isValid()) {
        return peak;
      }
      best = peak != null && peak.beats(best) ? peak : best;
    }
    return best;
  }

  private static Peak ascend(
      Extent within, Peak start, Function<double[], Optional<Judgement>> judge) {
    Peak top = start;
    int trials = 0;
    for (double step = FIRST_STEP; step >= LAST_STEP && trials < MOST_TRIALS; ) {
      boolean rose = false;
      for (int move = 0; move < 2 * top.point.length && top.judgement.isValid(); move++) {
        double[] next = moved(within, top.point, move / 2, move % 2 == 0 ? step : -step);
        if (!Arrays.equals(next, top.point)) {
          trials++;
          Peak tried = judge.apply(next).map(found -> new Peak(next, found)).orElse(null);
          if (tried != null && tried.beats(top)) {
            top = tried;
            rose = true;
          }
        }
      }
      step = rose ? Math.min(2 * step, 0.5) : step / 2;
    }
    return top;
  }

  private static double[] moved(Extent within, double[] point, int axis, double step) {
    Scale scale = within.scales().get(axis);
    double low = within.low()[axis];
    double high = Math.min(within.high()[axis], scale.greatest());
    double[] next = point.clone();
    if (low < high && Double.isFinite(point[axis])) {
      double target =
          scale.isWhole()
              ? point[axis] + Math.signum(step) * Math.ceil(Math.abs(step) * (high - low))
              : scale.at(scale.place(point[axis]) + step * (scale.place(high) - scale.place(low)));
      next[axis] = scale.within(target, low, high);
    }
    return next;
  }
}
