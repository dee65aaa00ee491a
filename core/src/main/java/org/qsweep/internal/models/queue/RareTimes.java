package org.qsweep.internal.models.queue;

import java.util.List;
import java.util.Optional;
import org.qsweep.internal.theory.tails.RareEvent;

/** The tails of the wait and of the response by importance sampling. */
final class RareTimes extends RareEvent<ServerPool> {
  @Override
  protected Optional<String> whyNotQueues(ServerPool pool) {
    if (pool.servers() > 1) {
      return Optional.of("it needs one server");
    }
    return pool.isLossless()
        ? Optional.empty()
        : Optional.of("it does not model a capacity or patience");
  }

  @Override
  protected Queues queues(ServerPool pool) {
    return new Queues(pool.arrival(), List.of(pool.service()), 1, pool.tailAt());
  }

  @Override
  protected boolean givesWait() {
    return true;
  }
}
