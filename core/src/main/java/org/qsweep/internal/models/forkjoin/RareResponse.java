package org.qsweep.internal.models.forkjoin;

import java.util.Optional;
import java.util.stream.Stream;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.tails.RareEvent;

/** The tail of the response by importance sampling. */
final class RareResponse extends RareEvent<ForkJoinSystem> {
  @Override
  protected Optional<String> whyNotQueues(ForkJoinSystem network) {
    if (network.a().servers() > 1 || network.b().servers() > 1) {
      return Optional.of("it needs one server in each branch");
    }
    return network.shared() ? network.whyNotIdeal() : Optional.of("it needs shared arrivals");
  }

  @Override
  protected Queues queues(ForkJoinSystem network) {
    return new Queues(
        Distribution.exponential(1 / network.arrivalRate()),
        Stream.of(network.a(), network.b())
            .map(branch -> Distribution.exponential(1 / branch.rate()))
            .toList(),
        1,
        network.tailAt());
  }
}
