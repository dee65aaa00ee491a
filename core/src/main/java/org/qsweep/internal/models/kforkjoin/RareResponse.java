package org.qsweep.internal.models.kforkjoin;

import java.util.List;
import java.util.Optional;
import org.qsweep.internal.theory.tails.RareEvent;

/** The tail of the response by importance sampling. */
final class RareResponse extends RareEvent<ForkJoinSystem> {
  @Override
  protected Optional<String> whyNotQueues(ForkJoinSystem fan) {
    return fan.notPlainForkJoin().or(fan::notSingleServers);
  }

  @Override
  protected Queues queues(ForkJoinSystem fan) {
    return new Queues(fan.arrival(), List.of(fan.service()), fan.branches(), fan.tailAt());
  }
}
