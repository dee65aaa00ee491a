package org.qsweep.internal.theory.stages;

import java.util.List;
import org.qsweep.internal.theory.queueing.ServerHeap;
import org.qsweep.model.Parameter;

/**
 * The stage that passes jobs through a FIFO station which may lose them: to a full waiting room, or
 * to the end of their patience. The room's places are kept like the servers, by the time until each
 * is free, and a job holds one for as long as it waits.
 */
public final class LimitedStation {
  /** Up to this many servers and places together, a vector pass is quicker than two heaps. */
  private static final int MOST_SORTED = 320;

  final DrawnTimes gaps;
  final DrawnTimes services;
  final DrawnTimes patiences;
  final JobCounts census;

  // The free times as in a Station. A room of no places has one that is never free.
  final double[] servers;
  final double[] places;

  /** In each lane: 1 if the room has a limit, else 0, so that no place is held. */
  final double[] held;

  private final StageLoops kernel;
  private final List<Size> sizes;
  private final Line[][] heaps;

  /** A station's servers, and its places for waiting jobs or {@link Parameter#INFINITE}. */
  public record Size(int servers, int room) {
    /** Whether it is kept in heaps. The lanes of a vector must be alike in this. */
    public boolean isLarge() {
      return servers + slots() > MOST_SORTED;
    }

    /** The rough nanoseconds of a job. */
    public double cost() {
      return isLarge() ? 100 : 4 + 0.25 * (servers + slots());
    }

    private int slots() {
      return room == Parameter.INFINITE ? 1 : Math.max(1, room);
    }
  }

  /** Servers or places, of one lane. */
  interface Line {
    /** Lets time pass, and says how long it then is until the first is free; 0 if it is. */
    double pass(double time);

    /** Keeps that one until this long from now, which is not less. */
    void hold(double until);
  }

  /** A station that writes to the blocks of a census. All its times have a stride of 1. */
  public LimitedStation(
      Lanes<?> lanes,
      List<Size> sizes,
      DrawnTimes gaps,
      DrawnTimes services,
      DrawnTimes patiences,
      JobCounts census) {
    this.sizes = sizes;
    this.gaps = gaps;
    this.services = services;
    this.patiences = patiences;
    this.census = census;
    kernel = lanes.kernel();
    boolean large = sizes.get(0).isLarge();
    servers =
        new double
            [large
                ? 0
                : lanes.width() * sizes.stream().mapToInt(Size::servers).max().orElseThrow()];
    places =
        new double
            [large ? 0 : lanes.width() * sizes.stream().mapToInt(Size::slots).max().orElseThrow()];
    held = sizes.stream().mapToDouble(size -> size.room() == Parameter.INFINITE ? 0 : 1).toArray();
    heaps = new Line[large ? lanes.used() : 0][0];
  }

  /** Makes all of a lane's servers and places free. */
  public void empty(int lane) {
    Size size = sizes.get(lane);
    if (size.isLarge()) {
      heaps[lane] = new Line[] {heap(size.servers()), heap(size.slots())};
      heaps[lane][1].hold(size.room() == 0 ? Double.MAX_VALUE : 0);
    }
    for (int at = lane; at < servers.length; at += sizes.size()) {
      servers[at] = at / sizes.size() < size.servers() ? 0 : Double.POSITIVE_INFINITY;
    }
    for (int at = lane; at < places.length; at += sizes.size()) {
      places[at] =
          at / sizes.size() < Math.min(size.room(), size.slots()) ? 0 : Double.POSITIVE_INFINITY;
    }
  }

  private static Line heap(int count) {
    ServerHeap heap = new ServerHeap(count);
    return new Line() {
      @Override
      public double pass(double time) {
        return heap.pass(time);
      }

      @Override
      public void hold(double until) {
        heap.hold(until);
      }
    };
  }

  /** Finds each job's fate. */
  public void serve(int jobs) {
    if (heaps.length == 0) {
      kernel.serveLimited(this, jobs * sizes.size());
    }
    for (int lane = 0; lane < heaps.length; lane++) {
      if (heaps[lane].length > 0) {
        serve(lane, heaps[lane][0], heaps[lane][1], jobs);
      }
    }
  }

  /** The scalar twin of {@link VectorLosses#serve}. */
  void serveSorted(int jobs) {
    serve(0, new Sorted(servers), new Sorted(places), jobs);
  }

  private void serve(int lane, Line servers, Line places, int jobs) {
    double tie = census.ties[lane];
    for (int job = 0, at = lane; job < jobs; job++, at += sizes.size()) {
      double gap = gaps.get(job, lane);
      double service = services.get(job, lane);
      double patience = patiences.get(job, lane);
      double turn = servers.pass(gap);
      double place = places.pass(gap);
      double offered = turn > tie ? turn : 0;
      boolean blocked = turn > tie && place > tie;
      boolean leaves = offered > patience + tie;
      double wait = blocked ? JobCounts.NONE : leaves ? patience : offered;
      boolean lost = blocked || leaves;
      census.waits[at] = wait;
      census.responses[at] = lost ? JobCounts.NONE : offered + service;
      servers.hold(lost ? turn : turn + service);
      places.hold(Math.max(place, wait * held[lane]));
    }
  }

  /** The free times of one lane in order, with the arithmetic of the vector pass. */
  private static final class Sorted implements Line {
    private final double[] free;
    private double passed;

    Sorted(double[] free) {
      this.free = free;
    }

    @Override
    public double pass(double time) {
      passed = time;
      return Math.max(0, free[0] - time);
    }

    @Override
    public void hold(double until) {
      long end = Double.doubleToRawLongBits(until);
      long later = end;
      for (int i = 1; i < free.length; i++) {
        long next = Double.doubleToRawLongBits(free[i] - passed);
        free[i - 1] = Double.longBitsToDouble(Math.min(later, next));
        later = Math.max(end, next);
      }
      free[free.length - 1] = Double.longBitsToDouble(later);
    }
  }
}
