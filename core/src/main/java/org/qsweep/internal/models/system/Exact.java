package org.qsweep.internal.models.system;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.qsweep.internal.theory.events.Discipline;
import org.qsweep.internal.theory.events.Dispatch;
import org.qsweep.internal.theory.events.ServiceSystem;
import org.qsweep.internal.theory.events.Station;
import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/** The exact means, where the system has a product form or is one station of a known kind. */
final class Exact implements Solver<ServiceSystem> {
  /** A way to solve a system, with its rough cost in nanoseconds. */
  record Plan(double cost, Supplier<Solution> solver) {}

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
    return "the product form where it holds, and the known results for one station";
  }

  @Override
  public Optional<String> declines(ServiceSystem system) {
    if (system.schedule().isPresent()) {
      return Optional.of(ScheduledRun.NOT_STEADY);
    }
    if (!Chains.nothingFails(system)) {
      return Optional.of("no exact result is known with a timeout or a capacity");
    }
    return plan(system).isPresent()
        ? Optional.empty()
        : Optional.of(new Chains(system))
            .filter(chains -> Chains.describe(system) && hasProductForm(chains))
            .flatMap(chains -> new ProductForm(chains).tooLarge())
            .or(
                () ->
                    Optional.of(
                        "the system has no product form, and no other exact result is known"));
  }

  @Override
  public double cost(ServiceSystem system) {
    return plan(system).map(Plan::cost).orElse(0.0);
  }

  @Override
  public void solve(ServiceSystem system, Result result) {
    Solution solution = plan(system).orElseThrow().solver().get();
    solution.report(result);
    system.classes().forEach(each -> noFailures(result.node(each.name())));
    noFailures(result);
    if (Chains.obstacle(system).isPresent()) {
      Redundancy.countCopies(system, solution, result);
    }
  }

  private static void noFailures(Result result) {
    result.put(Metrics.FAILURE_PROBABILITY, 0);
    result.put(Metrics.ATTEMPTS_MEAN, 1);
  }

  private static Optional<Plan> plan(ServiceSystem system) {
    Chains chains = new Chains(system);
    if (Chains.obstacle(system).isPresent()) {
      return Redundancy.plan(chains);
    }
    return chains
        .onlyStation()
        .flatMap(station -> new OneStation(chains, station).plan())
        .or(
            () ->
                Optional.of(new ProductForm(chains))
                    .filter(form -> hasProductForm(chains) && form.tooLarge().isEmpty())
                    .map(form -> new Plan(form.cost(), form::solve)));
  }

  private static boolean hasProductForm(Chains chains) {
    int[] queues =
        IntStream.range(0, chains.stations.size())
            .filter(s -> ProductForm.canWait(chains, s))
            .toArray();
    // Users whose every time is constant stay in whatever step they started in.
    boolean mixes =
        chains.system().times().anyMatch(time -> time.variance() > 0) || queues.length == 0;
    return mixes
        && IntStream.of(queues).allMatch(s -> hasProductForm(chains, s))
        && (queues.length == 0
            || chains.classes.stream()
                .allMatch(each -> !each.isOpen() || each.pause().isExponential()));
  }

  private static boolean hasProductForm(Chains chains, int s) {
    Station station = chains.stations.get(s);
    boolean oneClass =
        chains.stopsAt(s).stream().map(Chains.Stop::requestClass).distinct().count() == 1;
    boolean inOrder =
        switch (station.discipline()) {
          case FIFO -> true;
          case PRIORITY, PREEMPTIVE -> oneClass;
          default -> false;
        };
    return (station.instances() == 1 || station.dispatch() == Dispatch.RANDOM)
        && (station.discipline() == Discipline.PS
            || (inOrder && chains.hasOneExponentialService(s)));
  }
}
