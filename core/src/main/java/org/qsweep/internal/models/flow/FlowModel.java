package org.qsweep.internal.models.flow;

import java.util.List;
import java.util.Optional;
import org.qsweep.distribution.Distribution;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.theory.renewal.MergeRule;
import org.qsweep.model.Method;
import org.qsweep.model.Metric;
import org.qsweep.model.Model;
import org.qsweep.model.Parameter;
import org.qsweep.model.Parameters;

/** The {@code flow} model. */
public final class FlowModel implements Model<Superposition> {
  private static final int MAX_FLOWS = 10_000;

  private static final Parameter<List<Distribution>> FLOWS =
      Parameter.structure(
          "flows",
          "the distribution of the intervals in each renewal flow, as a list",
          FlowModel::flows);
  private static final Parameter<Double> KEEP =
      Parameter.real("keep", "probability that an event is kept", FlowModel::keep).withDefault("1");

  private static List<Distribution> flows(Value list) {
    if (list.items().isEmpty() || list.items().size() > MAX_FLOWS) {
      throw list.mustBe("a list of 1 to " + Numbers.count(MAX_FLOWS) + " distributions");
    }
    return list.items().stream().map(Distribution::read).toList();
  }

  private static double keep(Value value) {
    value.number("a probability above 0 and at most 1", p -> p > 0 && p <= 1);
    return value.magnitude();
  }

  @Override
  public String name() {
    return "flow";
  }

  @Override
  public String description() {
    return "renewal flows, merged and then thinned";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(FLOWS, KEEP);
  }

  @Override
  public List<Metric> metrics() {
    return Metrics.ALL;
  }

  @Override
  public List<Method<Superposition>> methods() {
    return List.of(
        new Exact(),
        new TwoMoment(MergeRule.FITTED),
        new TwoMoment(MergeRule.CUBIC),
        new TwoMoment(MergeRule.PAPER),
        new Simulation());
  }

  @Override
  public Superposition system(Parameters parameters) {
    return new Superposition(parameters.get(FLOWS), parameters.get(KEEP));
  }

  @Override
  public Optional<String> testedQuantity() {
    return Optional.of(Metrics.INTERVAL);
  }

  @Override
  public int revision() {
    return 2;
  }

  @Override
  public String revisionReason() {
    return "its simulator now keeps the distribution of the interval";
  }
}
