package org.qsweep.internal.models.kforkjoin;

import org.qsweep.model.Solver;

/**
 * A formula that was published after Xu and Zheng's survey or left out of it. It runs only if it is
 * named.
 */
abstract class LaterFormula implements Solver<ForkJoinSystem> {
  private final String name;
  private final Kind kind;
  private final String description;

  LaterFormula(String name, Kind kind, String description) {
    this.name = name;
    this.kind = kind;
    this.description = description;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final Kind kind() {
    return kind;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final boolean isUsual() {
    return false;
  }
}
