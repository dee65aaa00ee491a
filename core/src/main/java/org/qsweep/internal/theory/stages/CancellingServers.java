package org.qsweep.internal.theory.stages;

import org.qsweep.internal.foundation.numeric.Quickselect;

/**
 * The stage that passes jobs through single servers side by side, and removes a job's other tasks
 * when enough of them have ended. Task i would end at E_i = max(F_i − gap, 0) + S_i. The job leaves
 * at D, the {@code need}-th least E_i, and server i is free at F_i = min(E_i, D).
 */
public final class CancellingServers {
  /** Up to this many ends are kept in order by the vector loop; for more, selection is quicker. */
  private static final int MOST_ORDERED = 48;

  final DrawnTimes gaps;

  /** A block for each server. It holds the services, and afterwards the ends E. */
  final double[][] times;

  /** F, for each server and lane. */
  final double[] free;

  /** Whether D is the last of the earliest ends, or the first of the latest. */
  final boolean keepsEarliest;

  /** Room for those ends. */
  final double[] kept;

  private final StageLoops kernel;
  private final int width;
  private final int need;
  private final double[] column;

  /** The gaps have a stride of 1. */
  public CancellingServers(Lanes<?> lanes, DrawnTimes gaps, int servers, int need, int block) {
    this.gaps = gaps;
    this.need = need;
    kernel = lanes.kernel();
    width = lanes.width();
    times = new double[servers][block * width];
    free = new double[servers * width];
    keepsEarliest = 2 * need <= servers;
    kept = new double[Math.min(need, servers - need + 1) * width];
    column = new double[servers];
  }

  /** A server's block: fill it with services, {@link #serve}, and read when the tasks would end. */
  public double[] times(int server) {
    return times[server];
  }

  public void empty(int lane) {
    for (int at = lane; at < free.length; at += width) {
      free[at] = 0;
    }
  }

  public void serve(int jobs) {
    if (kept.length > MOST_ORDERED * width) {
      serveBySelection(jobs * width);
    } else {
      kernel.serveCancelling(this, jobs * width);
    }
  }

  /** One lane at a time. Comparisons round nothing, so this has the bits of the vector loop. */
  void serveBySelection(int length) {
    for (int at = 0; at < length; at++) {
      int lane = at % width;
      double gap = gaps.values()[at] * gaps.units()[lane];
      for (int i = 0; i < times.length; i++) {
        times[i][at] += Math.max(free[i * width + lane] - gap, 0);
        column[i] = times[i][at];
      }
      double leave = Quickselect.ranked(column, need - 1);
      for (int i = 0; i < times.length; i++) {
        free[i * width + lane] = Math.min(times[i][at], leave);
      }
    }
  }
}
