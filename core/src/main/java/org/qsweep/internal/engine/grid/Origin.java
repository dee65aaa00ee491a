package org.qsweep.internal.engine.grid;

import java.util.List;

/** Why a point is part of a sweep. Its ranks tell. */
public enum Origin {
  GRID("grid"),
  REFINE("refine"),
  VERIFY("verify"),

  /** A fresh point whose verdicts need no simulation, as long as the exact methods apply there. */
  VERIFY_EXACTLY("verify");

  private final String word;

  Origin(String word) {
    this.word = word;
  }

  /** The word in the column {@code origin}. */
  public String word() {
    return word;
  }

  public boolean isFresh() {
    return this == VERIFY || this == VERIFY_EXACTLY;
  }

  public static Origin of(Grid grid, int[] ranks) {
    List<Axis> axes = grid.axes();
    if (ranks.length > 0 && ranks[0] >= axes.get(0).size()) {
      return FreshRanks.origin(axes.get(0), ranks[0]);
    }
    for (int a = 0; a < ranks.length; a++) {
      if (ranks[a] % grid.stride(a) != 0) {
        return REFINE;
      }
    }
    return GRID;
  }
}
