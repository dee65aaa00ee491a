package org.qsweep.internal.models.bmap;

import static org.qsweep.internal.foundation.numeric.Matrices.add;
import static org.qsweep.internal.foundation.numeric.Matrices.scaled;
import static org.qsweep.internal.foundation.numeric.Matrices.times;

import java.util.Arrays;

/**
 * What the empty system feeds the levels with. The distribution after a departure obeys x_l = Σ
 * (x_i + c_i) Y_(l+1−i), where c_k = x_0 (−D_0)⁻¹ D_k stands for the busy periods that start with k
 * jobs. The distribution at an arbitrary time obeys the same equations, with y_0 as c_1 and no
 * other c_k.
 */
final class Boundary {
  private final double[][] starts;
  private final double[][] descents;
  private final double[] nothing;

  private Boundary(double[][] starts, FirstPassage passage) {
    this.starts = starts;
    nothing = new double[passage.matrix().length];
    descents = new double[starts.length][];
    double[] sum = nothing.clone();
    for (int l = starts.length - 1; l >= 0; l--) {
      descents[l] = sum.clone();
      add(sum, 1, starts[l]);
      sum = times(sum, passage.matrix());
    }
  }

  /** For the distribution at an arbitrary time, where y_0 = (1 − ρ) g. */
  static Boundary anyTime(BmapQueue station, FirstPassage passage) {
    double[] empty = scaled(1 - station.load(), passage.idlePhases());
    return new Boundary(new double[][] {new double[empty.length], empty}, passage);
  }

  /** For the distribution after a departure, where x_0 = (1 − ρ) g (−D_0) / λ. */
  static Boundary departures(BmapQueue station, FirstPassage passage) {
    Arrivals arrivals = station.arrivals();
    double[] idle = scaled((1 - station.load()) / arrivals.jobsPerTick(), passage.idlePhases());
    double[][] starts = new double[arrivals.largestBatch() + 1][];
    Arrays.setAll(starts, k -> k == 0 ? new double[idle.length] : times(idle, arrivals.step(k)));
    return new Boundary(starts, passage);
  }

  /** c_l. */
  double[] start(int level) {
    return level < starts.length ? starts[level] : nothing;
  }

  /** Σ c_k G^(k − l) over k &gt; l: the starts that come down to a level. At 0 it is that level. */
  double[] descent(int level) {
    return level < descents.length ? descents[level] : nothing;
  }
}
