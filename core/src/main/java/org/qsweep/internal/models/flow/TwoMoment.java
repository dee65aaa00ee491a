package org.qsweep.internal.models.flow;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.renewal.Flow;
import org.qsweep.internal.theory.renewal.MergeRule;
import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/**
 * Bakhareva's two-moment approximation. It merges the flows by a {@link MergeRule}, which uses only
 * each flow's rate and scv. It then thins the result as if it were a renewal process: keeping each
 * event with the probability p gives the rate pλ and the scv p c² + 1 − p.
 */
record TwoMoment(MergeRule rule) implements Solver<Superposition> {
  @Override
  public String name() {
    return rule.word();
  }

  @Override
  public Kind kind() {
    return Kind.APPROXIMATION;
  }

  @Override
  public String description() {
    return rule.description();
  }

  @Override
  public boolean givesLaw() {
    return rule == MergeRule.FITTED;
  }

  @Override
  public Optional<String> declines(Superposition system) {
    return system.flows().stream().allMatch(flow -> Double.isFinite(flow.variance()))
        ? Optional.empty()
        : Optional.of("the intervals of a flow have no finite variance");
  }

  @Override
  public void solve(Superposition system, Result result) {
    List<Flow> flows = system.flows().stream().map(Flow::of).toList();
    Metrics.put(result, rule.merge(flows).thinned(system.keep()));
    if (givesLaw()) {
      // The last step of the merging takes the first flow and the fit of all the others.
      List<Distribution> fits =
          Stream.of(flows.get(0), rule.merge(flows.subList(1, flows.size())))
              .filter(flow -> flow.rate() > 0)
              .map(flow -> Distribution.twoMoment(1 / flow.rate(), flow.scv()))
              .toList();
      new Superposition(fits, system.keep())
          .intervalDistribution()
          .ifPresent(distribution -> result.putLaw(Metrics.INTERVAL, distribution));
    }
  }
}
