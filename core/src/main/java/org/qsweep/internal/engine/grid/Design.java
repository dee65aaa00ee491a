package org.qsweep.internal.engine.grid;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.text.Digest;

/** Samples axes in place of crossing them. A coordinate is a whole number below {@link #STEPS}. */
public final class Design {
  private static final int BITS = 30;

  /** The values of an axis that may take any number in its range. */
  static final int STEPS = 1 << BITS;

  private static final int MOST_POINTS = 10_000_000;

  private final int size;
  private final boolean sobol;

  /** For each axis, Sobol's direction numbers, or else the coordinate of each point. */
  private final AtomicReferenceArray<int @Nullable []> table;

  private final long seed;

  /** Reads the {@code design} of so many axes. Only a Latin hypercube depends on the seed. */
  public Design(Value design, int axes, long seed) {
    design.allowKeys("type", "points");
    sobol = design.get("type").oneOf(List.of("sobol", "latin")).equals("sobol");
    size = (int) design.get("points").integer(1, MOST_POINTS);
    if (axes == 0) {
      throw design.error("a design samples the axes of the grid, but the spec has no grid axis");
    }
    this.seed = seed;
    table = new AtomicReferenceArray<>(axes);
    if (sobol) {
      SobolSequenceGenerator generator = new SobolSequenceGenerator(axes);
      IntStream.range(0, axes).forEach(a -> table.set(a, new int[BITS]));
      for (int bit = 0; bit < BITS; bit++) {
        // The point whose Gray code is a single bit is that bit's direction.
        double[] point = generator.skipTo((2 << bit) - 1);
        for (int a = 0; a < axes; a++) {
          column(a)[bit] = (int) (point[a] * STEPS);
        }
      }
    }
  }

  /** A large Latin hypercube takes seconds to draw, and a plan has no need of it. */
  private int[] column(int axis) {
    int[] column = table.get(axis);
    return column != null ? column : drawn(axis);
  }

  private synchronized int[] drawn(int axis) {
    int[] column = table.get(axis);
    if (column == null) {
      column = new int[size];
      stratify(column, new SplittableRandom(Digest.bits(seed + "/latin/" + axis)));
      table.set(axis, column);
    }
    return column;
  }

  /**
   * The share of the draws that count, in a cell that expects so many of them. Latin points meet as
   * random ones would, while Sobol's fill the empty cells first.
   */
  double distinctShare(double expected) {
    return sobol ? Math.min(1, 1 / expected) : -StrictMath.expm1(-expected) / expected;
  }

  /** One coordinate from each of as many equal strata, in a random order. */
  private static void stratify(int[] coordinates, SplittableRandom random) {
    long count = coordinates.length;
    for (int i = 0; i < count; i++) {
      long from = -Math.floorDiv(-(long) STEPS * i, count);
      long to = -Math.floorDiv(-(long) STEPS * (i + 1), count);
      int other = Math.floorMod(random.nextLong(), i + 1);
      coordinates[i] = coordinates[other];
      coordinates[other] = (int) (from + Math.floorMod(random.nextLong(), to - from));
    }
  }

  int size() {
    return size;
  }

  int coordinate(int axis, int point) {
    if (!sobol) {
      return column(axis)[point];
    }
    int coordinate = 0;
    for (int gray = point ^ (point >> 1); gray != 0; gray &= gray - 1) {
      coordinate ^= column(axis)[Integer.numberOfTrailingZeros(gray)];
    }
    return coordinate;
  }
}
