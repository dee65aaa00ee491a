package org.qsweep.internal.models.queue;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/** The systems whose steady state can be computed, each by the cheapest theory that covers it. */
final class Exact implements Solver<ServerPool> {
  /** The most nanoseconds, roughly, that a point may take. */
  static final double MOST_COST = 3e10;

  /**
   * A way to solve one system.
   *
   * @param cost in rough nanoseconds; infinite if the memory or the digits would not do
   */
  record Plan(double cost, Supplier<SteadyState> solution) {}

  private static final List<Function<ServerPool, Optional<Plan>>> THEORIES =
      List.of(
          SteadyState::ofLossSystem,
          ExponentialService::plan,
          OfferedWait::plan,
          ConstantService::plan,
          PhaseQueue::plan,
          GeneralService::plan);

  @Override
  public String name() {
    return "exact";
  }

  @Override
  public Kind kind() {
    return Kind.EXACT;
  }

  @Override
  public String description() {
    return "phase-type distributions; M/G/1, GI/M/N, M/D/N and M/G/N/N; M/M/N with any patience";
  }

  @Override
  public boolean givesLaw() {
    return true;
  }

  private static Optional<Plan> cheapest(ServerPool pool) {
    return THEORIES.stream()
        .flatMap(theory -> theory.apply(pool).stream())
        .min(Comparator.comparingDouble(Plan::cost));
  }

  @Override
  public Optional<String> declines(ServerPool pool) {
    Optional<Plan> plan = cheapest(pool);
    if (plan.isEmpty()) {
      return Optional.of("no exact solution is known for these distributions");
    }
    return plan.get().cost() <= MOST_COST
        ? Optional.empty()
        : Optional.of("the system is too large, or too close to overload, to be solved");
  }

  @Override
  public double cost(ServerPool pool) {
    return cheapest(pool).orElseThrow().cost();
  }

  @Override
  public void solve(ServerPool pool, Result result) {
    cheapest(pool).orElseThrow().solution().get().report(pool, result);
  }
}
