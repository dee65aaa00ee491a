package org.qsweep.internal.foundation.sample;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.qsweep.internal.foundation.numeric.Seeds;

/**
 * The part of a replayed trace that one replication reads.
 *
 * <p>The trace is cut into the fewest windows that cover it. The replications take each window once
 * before any is taken again, in a random order whose every beginning is spread evenly over the
 * trace. A window does not depend on how many replications follow, so a sweep can be extended.
 *
 * @param seed the same for all replications of one use of a trace
 * @param length the times that a replication is expected to measure
 */
public record TraceWindow(long seed, int replication, double length) {
  /** A generator that also tells the sampler of a replayed trace where to start. */
  public static final class Generator extends XoShiRo256PlusPlus {
    private final TraceWindow window;

    public Generator(long[] state, TraceWindow window) {
      super(state);
      this.window = window;
    }
  }

  /** The index at which a sampler with this generator starts a trace of so many times. */
  public static int start(UniformRandomProvider random, int size) {
    return random instanceof Generator placed ? placed.window.start(size) : random.nextInt(size);
  }

  /** How many windows of this length cover a trace. */
  public static int needed(int size, double length) {
    return (int) Math.min(size, Math.ceil(size / length));
  }

  /** The same replication's window in an independent order. */
  public TraceWindow child(long index) {
    return new TraceWindow(Seeds.child(seed, index), replication, length);
  }

  private int start(int size) {
    int windows = needed(size, length);
    TraceWindow lap = child(replication / windows);
    long window = lap.pick(replication % windows, windows);
    return (int) ((new SplitMix64(lap.seed).nextInt(size) + window * size / windows) % size);
  }

  /** Even turns go to one half of the windows and odd turns to the other, and so on within each. */
  private int pick(int turn, int windows) {
    if (windows == 1) {
      return 0;
    }
    int parity = turn % 2;
    int half = (windows + 1 - parity) / 2;
    int within = child(parity).pick(turn / 2, half);
    return (seed & 1) == parity ? within : windows - half + within;
  }
}
