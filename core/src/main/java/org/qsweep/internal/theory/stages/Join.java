package org.qsweep.internal.theory.stages;

import java.util.Arrays;
import org.qsweep.internal.foundation.numeric.Quickselect;

/**
 * The stage that joins a block of jobs: it takes the ends of their tasks, one task of each job at a
 * time.
 */
public final class Join {
  /** Up to this many ends are kept in order by the kernel; for more, selection is quicker. */
  private static final int MOST_ORDERED = 48;

  private final StageLoops kernel;
  private final int tasks;
  private final int need;
  final double[] first;
  final double[] last;
  final double[] sum;
  private final double[] leave;
  private final double[] firstWaits;
  private final double[] waits;

  /** The earliest ends ascending, or the latest ones descending, or all as they came. */
  private final double[][] kept;

  private final boolean keepsEarliest;
  private final boolean selects;
  private final double[] column;
  private int length;
  private int taken;

  /** Two stations that lead to a join. They have the same gaps, and times with a stride of 1. */
  public record Feed(Station.Pair stations, Join join) {
    /** Passes a task of each job through each station, and has the join take their ends. */
    public void serve(int jobs) {
      if (stations.isSingle()) {
        join.kernel.serveAndGather(this, join.length);
        join.keep(stations.a().ends);
        join.keep(stations.b().ends);
      } else {
        stations.serve(jobs);
        join.take(stations.a().ends);
        join.take(stations.b().ends);
      }
    }
  }

  /** A join that lets a job go after {@code need} of its tasks, for blocks of this capacity. */
  public Join(StageLoops kernel, int tasks, int need, int capacity) {
    this.kernel = kernel;
    this.tasks = tasks;
    this.need = need;
    first = new double[capacity];
    last = new double[capacity];
    sum = new double[capacity];
    leave = new double[capacity];
    firstWaits = new double[capacity];
    waits = new double[capacity];
    keepsEarliest = 2 * need <= tasks;
    selects = ordered(tasks, need) > MOST_ORDERED;
    kept = new double[selects ? tasks : ordered(tasks, need)][capacity];
    column = new double[selects ? tasks : 0];
  }

  private static int ordered(int tasks, int need) {
    return need == tasks ? 0 : Math.min(need, tasks - need + 1);
  }

  /** The rough nanoseconds that a task costs here. */
  public static double cost(int tasks, int need) {
    return 0.8 + Math.min(30, 0.4 * ordered(tasks, need));
  }

  /** Starts a block of this length. */
  public void open(int length) {
    this.length = length;
    taken = 0;
    Arrays.fill(first, Double.POSITIVE_INFINITY);
    Arrays.fill(last, 0);
    Arrays.fill(sum, 0);
  }

  /** Takes the ends of one task of each job, and may overwrite them. */
  public void take(double[] ends) {
    kernel.gather(this, ends, length);
    keep(ends);
  }

  /** Whether it needs more of a job's ends than the first, the last and their sum. */
  boolean keepsEnds() {
    return kept.length > 0;
  }

  private void keep(double[] ends) {
    for (int i = 0; !selects && i < Math.min(taken, kept.length); i++) {
      kernel.order(keepsEarliest ? kept[i] : ends, keepsEarliest ? ends : kept[i], length);
    }
    if (taken < kept.length) {
      System.arraycopy(ends, 0, kept[taken], 0, length);
    }
    taken++;
  }

  /** Finds when each job leaves, once all tasks are taken. */
  public void close() {
    double most = tasks;
    if (need == tasks) {
      System.arraycopy(last, 0, leave, 0, length);
      for (int at = 0; at < length; at++) {
        waits[at] = tasks * last[at] - sum[at];
      }
    } else if (selects) {
      for (int at = 0; at < length; at++) {
        select(at);
      }
    } else {
      System.arraycopy(kept[kept.length - 1], 0, leave, 0, length);
      // The latest ends are taken out of the sum of all; the earliest are summed anew.
      for (int at = 0; at < length; at++) {
        waits[at] = keepsEarliest ? 0 : tasks * leave[at] - sum[at];
      }
      for (double[] ends : kept) {
        for (int at = 0; at < length; at++) {
          waits[at] += Math.abs(leave[at] - ends[at]);
        }
      }
    }
    for (int at = 0; at < length; at++) {
      firstWaits[at] = leave[at] - first[at];
      // Where all tasks end at once, the difference of sums would leave its rounding.
      waits[at] = Math.min(Math.abs(waits[at]), most * firstWaits[at]);
    }
  }

  private void select(int at) {
    for (int task = 0; task < tasks; task++) {
      column[task] = kept[task][at];
    }
    int sought = need - 1;
    leave[at] = Quickselect.ranked(column, sought);
    waits[at] = 0;
    for (int task = 0; task < sought; task++) {
      waits[at] += column[sought] - column[task];
    }
  }

  /** The end of each job's last task. */
  public double[] last() {
    return last;
  }

  /** When each job leaves. */
  public double[] leave() {
    return leave;
  }

  /** How long each job's first task waits. */
  public double[] firstWaits() {
    return firstWaits;
  }

  /** The sum of the waits of each job's tasks. */
  public double[] waits() {
    return waits;
  }

  public int tasks() {
    return tasks;
  }
}
