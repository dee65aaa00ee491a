package org.qsweep.internal.models.queue;

import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/** Erlang B, C and A: the exact solution of the system whose distributions are all exponential. */
final class ErlangFormulas implements Solver<ServerPool> {
  @Override
  public String name() {
    return "erlang";
  }

  @Override
  public Kind kind() {
    return Kind.APPROXIMATION;
  }

  @Override
  public String description() {
    return "Erlang B, C or A, which assume that every distribution is exponential";
  }

  @Override
  public boolean givesLaw() {
    return true;
  }

  @Override
  public double cost(ServerPool pool) {
    return new Exact().cost(pool.markovian());
  }

  @Override
  public void solve(ServerPool pool, Result result) {
    new Exact().solve(pool.markovian(), result);
  }
}
