package org.qsweep.internal.foundation.numeric;

import org.apache.commons.rng.core.source64.SplitMix64;

/** Derives seeds from seeds. Every stored simulation depends on these bits. */
public final class Seeds {
  private Seeds() {}

  /** A seed that is independent of the same parent's other children. */
  public static long child(long parent, long index) {
    return new SplitMix64(parent ^ new SplitMix64(index).nextLong()).nextLong();
  }
}
