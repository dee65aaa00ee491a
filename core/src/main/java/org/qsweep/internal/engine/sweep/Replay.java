package org.qsweep.internal.engine.sweep;

import org.qsweep.input.Value;
import org.qsweep.internal.foundation.sample.Sample;
import org.qsweep.internal.foundation.sample.TraceWindow;
import org.qsweep.model.Simulator;
import org.qsweep.model.Streams;
import org.qsweep.model.Tail;

/**
 * What the traces that a point replays mean for its methods.
 *
 * @param lap the number of times in the longest; 0 if there is none
 * @param burstiness the greatest {@link Sample#burstiness}
 */
public record Replay(int lap, double burstiness) {
  static final Replay NONE = new Replay(0, 0);

  /** Of the distributions anywhere in a parameter that has been read without fault. */
  static Replay within(Value value) {
    if (Spec.isEmpirical(value) && Spec.replays(value)) {
      Sample trace = value.get("values").sample();
      return trace.ranked().variance() > 0 ? new Replay(trace.size(), trace.burstiness()) : NONE;
    }
    return value.children().stream().map(Replay::within).reduce(NONE, Replay::and);
  }

  /** Whether the point replays any trace. */
  public boolean isPresent() {
    return lap > 0;
  }

  /** The streams of one replication in a family, with its window of the traces. */
  public Streams streams(
      Streams family, int replication, Simulator<Object> simulator, Object system, long jobs) {
    Streams own = family.child(replication);
    return lap == 0
        ? own
        : new Streams(
            own.seed(),
            new TraceWindow(family.seed(), replication, window(simulator, system, jobs)));
  }

  /** The replications that together read every time of the traces. */
  public int replicationsToCover(Simulator<Object> simulator, Object system, long jobs) {
    return lap == 0 ? 0 : TraceWindow.needed(lap, window(simulator, system, jobs));
  }

  /** The times that a replication reads of a trace, which is fewer where few jobs draw on it. */
  private static double window(Simulator<Object> simulator, Object system, long jobs) {
    return jobs
        * simulator.tails(system).stream()
            .filter(tail -> tail.law().isReplayed() && tail.perJob() > 0)
            .mapToDouble(Tail::perJob)
            .reduce(1, Math::min);
  }

  Replay and(Replay other) {
    return other.lap == 0
        ? this
        : new Replay(Math.max(lap, other.lap), Math.max(burstiness, other.burstiness));
  }

  /**
   * A simulator's relaxation time, which supposes independent times, lengthened for the bursts. Ten
   * of them gain at most one lap, which holds every burst that there is.
   */
  double lengthen(double relaxation) {
    return lap == 0
        ? relaxation
        : relaxation + Math.min(lap / 10.0, (relaxation + 10) * burstiness);
  }
}
