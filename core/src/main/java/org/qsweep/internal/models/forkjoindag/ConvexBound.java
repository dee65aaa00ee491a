package org.qsweep.internal.models.forkjoindag;

import java.util.Optional;
import java.util.function.Supplier;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.stages.StageLoops;

/**
 * The lower bound of Xu and Zheng's survey (section 2.3): the response is a convex function of the
 * gaps, so even arrivals give a lower mean. A graph has no formula even then, so this is a
 * simulation too.
 */
final class ConvexBound extends Simulation {
  ConvexBound(Supplier<StageLoops> kernels) {
    super(kernels);
  }

  @Override
  public String name() {
    return "convex-bound";
  }

  @Override
  public Kind kind() {
    return Kind.LOWER_BOUND;
  }

  @Override
  public String description() {
    return "the mean response, simulated, when the time between arrivals is replaced by its mean";
  }

  @Override
  public Optional<String> declines(Workflow workflow) {
    return tailIndex(workflow) > 1
        ? Optional.empty()
        : Optional.of(
            "it needs the second moment of the service time at node "
                + workflow.heaviest().name()
                + ", which is infinite");
  }

  @Override
  protected Distribution gap(Workflow workflow) {
    return Distribution.deterministic(workflow.arrival().mean());
  }
}
