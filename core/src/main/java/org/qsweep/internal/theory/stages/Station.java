package org.qsweep.internal.theory.stages;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.theory.queueing.ServerHeap;
import org.qsweep.model.Parameter;

/**
 * The stage that passes jobs through a FIFO station (Kiefer and Wolfowitz). Its servers may differ
 * in number from lane to lane.
 */
public final class Station {
  /** Up to this many servers, a vector pass over all of them is quicker than a heap. */
  private static final int MOST_SORTED = 320;

  /** The time since the job before. */
  final DrawnTimes gaps;

  final DrawnTimes services;
  final double[] ends;

  /**
   * The time until each server is free: those below zero, then the others ascending. A lane with
   * fewer servers than the rest has infinity for the others.
   */
  final double[] free;

  private final StageLoops kernel;
  private final int width;
  private final int[] servers;
  private final boolean anySorted;
  private final boolean allSorted;
  private final @Nullable ServerHeap[] heaps;

  /** Two stations. Each job waits for the one before, so two single servers take as long as one. */
  public record Pair(Station a, Station b) {
    /** Passes a block through both. */
    public void serve(int jobs) {
      if (isSingle()) {
        a.kernel.serveSingles(this, jobs * a.width);
      } else {
        a.serve(jobs);
        b.serve(jobs);
      }
    }

    boolean isSingle() {
      return a.isSingle() && b.isSingle();
    }
  }

  /**
   * A single server whose jobs cannot start before their times in the block {@code before}. Its
   * loop waits for the job before, and meanwhile takes the later of two times for nothing.
   */
  public record Behind(Station station, double[] before) {
    /** Passes a block of jobs, which wait for these times too. */
    public void serve(double[] ready, int jobs) {
      station.kernel.serveFrom(this, ready, jobs * station.width);
    }
  }

  /**
   * A station that writes to the block {@code ends}. Its gaps and services have the same stride.
   *
   * @param servers in each lane, or {@link Parameter#INFINITE}
   */
  public Station(
      Lanes<?> lanes, List<Integer> servers, DrawnTimes gaps, DrawnTimes services, double[] ends) {
    this.gaps = gaps;
    this.services = services;
    this.ends = ends;
    this.servers = new int[servers.size()];
    kernel = lanes.kernel();
    width = lanes.width();
    int most = 1;
    int sorted = 0;
    for (int lane = 0; lane < width; lane++) {
      this.servers[lane] = servers.get(lane);
      most = Math.max(most, sorted(servers.get(lane)));
      sorted += servers.get(lane) <= MOST_SORTED ? 1 : 0;
    }
    anySorted = sorted > 0;
    allSorted = sorted == width;
    free = new double[kernel.slots(most) * width];
    heaps = new ServerHeap[width];
  }

  /** The free times that the vector pass keeps for so many servers. */
  public static int sorted(int servers) {
    return servers > MOST_SORTED ? 1 : servers;
  }

  /** The rough nanoseconds of a job. */
  public static double cost(int servers) {
    return servers > MOST_SORTED && servers != Parameter.INFINITE
        ? 100
        : 0.3 + 0.19 * sorted(servers);
  }

  /** Makes all of a lane's servers free. */
  public void empty(int lane) {
    int count = servers[lane];
    heaps[lane] = count > MOST_SORTED && count != Parameter.INFINITE ? new ServerHeap(count) : null;
    for (int slot = 0; slot < free.length / width; slot++) {
      free[slot * width + lane] = slot < sorted(count) ? 0 : Double.POSITIVE_INFINITY;
    }
  }

  /** Finds when each job ends. */
  public void serve(int jobs) {
    int length = jobs * width;
    if (anySorted) {
      kernel.serve(this, length);
    } else {
      kernel.copy(services, ends, length);
    }
    for (int lane = 0; !allSorted && lane < width; lane++) {
      ServerHeap heap = heaps[lane];
      if (heap != null || (anySorted && servers[lane] > MOST_SORTED)) {
        for (int job = 0; job < jobs; job++) {
          double service = services.get(job, lane);
          ends[job * width + lane] =
              heap == null ? service : heap.serve(gaps.get(job, lane), service);
        }
      }
    }
  }

  private boolean isSingle() {
    return allSorted && free.length == width;
  }
}
