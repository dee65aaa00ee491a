package org.qsweep.internal.models.priority;

import java.util.List;
import java.util.Optional;
import org.qsweep.model.Replication;
import org.qsweep.model.Tail;

/**
 * The usual shortcut: the server is slowed down by the high class's load ρ. A low job with the
 * service time T is interrupted for exactly Tρ / (1 − ρ). That is the right mean (Zadorozhnyi,
 * equation 3), but it leaves out the variance.
 */
final class Averaging extends Shortcut {
  @Override
  public String name() {
    return "averaging";
  }

  @Override
  public String description() {
    return "leaves out the high class, and stretches each service time by 1 / (1 - load_high)";
  }

  /** It needs only the means of the high class, but must not put a number on an infinite wait. */
  @Override
  public Optional<String> declines(PreemptiveServer station) {
    return station.infiniteWait();
  }

  @Override
  public double cost(PreemptiveServer station) {
    return 8 + station.low().cost();
  }

  @Override
  public double relaxation(PreemptiveServer station) {
    return station.lowRelaxation(0);
  }

  @Override
  public List<Tail> tails(PreemptiveServer station) {
    return List.of(station.holdUp(station.low()));
  }

  @Override
  public void simulate(Replication<PreemptiveServer> replication) {
    run(replication, 0);
  }
}
