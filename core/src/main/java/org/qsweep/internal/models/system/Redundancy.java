package org.qsweep.internal.models.system;

import java.util.List;
import java.util.Optional;
import org.qsweep.internal.theory.events.Discipline;
import org.qsweep.internal.theory.events.Dispatch;
import org.qsweep.internal.theory.events.RequestClass;
import org.qsweep.internal.theory.events.ServiceSystem;
import org.qsweep.internal.theory.events.Station;
import org.qsweep.internal.theory.events.Step;
import org.qsweep.model.Result;

/**
 * Each request sends d exponential copies to k single servers picked at random, and the first to
 * end cancels the others. The mean response is Σ_{i = d..k} 1/(kμ C(k − 1, d − 1)/C(i − 1, d − 1) −
 * λ) (Gardner, Harchol-Balter, Scheller-Wolf, Velednitsky and Zbarsky).
 */
final class Redundancy {
  private Redundancy() {}

  static Optional<Exact.Plan> plan(Chains chains) {
    if (chains.classes.size() > 1 || chains.onlyStation().isEmpty()) {
      return Optional.empty();
    }
    RequestClass only = chains.classes.get(0);
    Step.Visit visit = chains.stops().get(0).visit();
    Station station = chains.stations.get(visit.station());
    List<Step> steps = only.step().withDescendants().toList();
    boolean fits =
        steps.size() == 2
            && steps.stream().anyMatch(step -> step.cancel() == Step.Cancel.AT_END)
            && steps.stream().noneMatch(step -> step.cancel() == Step.Cancel.AT_START)
            && visit.need() == 1
            && visit.hedge() == null
            && visit.service().isExponential()
            && only.pause().isExponential()
            && station.servers() == 1
            && station.discipline() == Discipline.FIFO
            && (station.dispatch() == Dispatch.RANDOM || visit.copies() == station.instances());
    return fits ? Optional.of(new Exact.Plan(1e4, () -> solve(chains, visit))) : Optional.empty();
  }

  private static Solution solve(Chains chains, Step.Visit visit) {
    int servers = chains.stations.get(visit.station()).instances();
    double rate = servers / visit.service().mean();
    double response = 0;
    for (int i = servers; i >= visit.copies(); i--) {
      response += 1 / (rate - chains.classes.get(0).arrivalRate());
      rate *= (i - 1.0) / (i - visit.copies());
    }
    Solution solution = new Solution(chains);
    solution.residences[0][visit.station()] = response;
    return solution;
  }

  /** Every copy stays until its request ends, so the station holds d tasks for each request. */
  static void countCopies(ServiceSystem system, Solution solution, Result result) {
    Step.Visit visit = system.classes().get(0).step().visits().findFirst().orElseThrow();
    result
        .node(system.stations().get(visit.station()).name())
        .put(
            Metrics.IN_SYSTEM_MEAN,
            visit.copies() * solution.throughputs[0] * solution.responseOf(0));
  }
}
