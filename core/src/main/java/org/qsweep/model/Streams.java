package org.qsweep.model;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.foundation.numeric.Seeds;
import org.qsweep.internal.foundation.sample.TraceWindow;

/**
 * The numbered, independent random streams of one replication. Give each source of randomness its
 * own stream, so that common random numbers stay aligned from point to point.
 *
 * @param window set by the engine, so that a point's replications cover a replayed trace together
 */
public record Streams(long seed, @Nullable TraceWindow window) {
  /** The streams of a replication that starts any replayed trace at a random place. */
  public Streams(long seed) {
    this(seed, null);
  }

  /** A new xoshiro256++ generator at the start of a stream. */
  public UniformRandomProvider stream(int index) {
    return window == null
        ? new XoShiRo256PlusPlus(state(index))
        : new TraceWindow.Generator(state(index), window.child(index));
  }

  /** The 256 bits from which a stream starts, for a simulator that steps its own generator. */
  public long[] state(int index) {
    SplitMix64 words = new SplitMix64(child(index).seed);
    return new long[] {words.nextLong(), words.nextLong(), words.nextLong(), words.nextLong()};
  }

  /** A family of streams that is independent of this one's other children. */
  public Streams child(long index) {
    return new Streams(Seeds.child(seed, index), window == null ? null : window.child(index));
  }
}
