package org.qsweep.internal.models.network;

import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/** Takes every distribution as exponential, and so every node as M/M/N. */
final class Jackson implements Solver<OpenNetwork> {
  @Override
  public String name() {
    return "jackson";
  }

  @Override
  public Kind kind() {
    return Kind.APPROXIMATION;
  }

  @Override
  public String description() {
    return "assumes that every distribution is exponential; its means are exact if that is so";
  }

  @Override
  public double cost(OpenNetwork network) {
    return 2000.0 * network.nodes().size();
  }

  @Override
  public void solve(OpenNetwork network, Result result) {
    Metrics.put(result, network, i -> new Metrics.Solution(network.markovWait(i), 1, 1));
  }
}
