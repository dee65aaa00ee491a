package org.qsweep.internal.models.priority;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qsweep.distribution.Distribution;
import org.qsweep.input.Value;
import org.qsweep.internal.theory.queueing.GivenDistribution;
import org.qsweep.model.Method;
import org.qsweep.model.Metric;
import org.qsweep.model.Model;
import org.qsweep.model.Parameter;
import org.qsweep.model.Parameters;
import org.qsweep.model.UnstableException;

/** The {@code priority} model. */
public final class Priority implements Model<PreemptiveServer> {
  private static final Parameter<GivenDistribution> ARRIVAL_HIGH =
      Parameter.structure(
          "arrival_high",
          "distribution of the time between high-priority arrivals",
          GivenDistribution::read);
  private static final Parameter<GivenDistribution> SERVICE_HIGH =
      Parameter.structure(
          "service_high", "distribution of a high-priority service", GivenDistribution::read);
  private static final Parameter<Distribution> ARRIVAL_LOW =
      Parameter.structure(
          "arrival_low",
          "distribution of the time between low-priority arrivals",
          Distribution::read);
  private static final Parameter<GivenDistribution> SERVICE_LOW =
      Parameter.structure(
          "service_low", "distribution of a low-priority service", GivenDistribution::read);
  private static final Parameter<Double> ALPHA =
      setter("alpha", "ratio of the high class's arrival rate to the low class's", ARRIVAL_HIGH);
  private static final Parameter<Double> LOAD_HIGH =
      setter("load_high", "load of the high class", SERVICE_HIGH);
  private static final Parameter<Double> LOAD_LOW =
      setter("load_low", "load of the low class", SERVICE_LOW);

  private static Parameter<Double> setter(
      String name, String what, Parameter<GivenDistribution> distribution) {
    return Parameter.real(
            name, what + "; in place of the mean of " + distribution.name(), Value::magnitude)
        .optional();
  }

  @Override
  public String name() {
    return "priority";
  }

  @Override
  public String description() {
    return "one server whose low-priority jobs are preempted often, and resume";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        ARRIVAL_HIGH, SERVICE_HIGH, ARRIVAL_LOW, SERVICE_LOW, ALPHA, LOAD_HIGH, LOAD_LOW);
  }

  @Override
  public List<Metric> metrics() {
    return Metrics.ALL;
  }

  @Override
  public List<Method<PreemptiveServer>> methods() {
    return List.of(
        new Averaging(),
        new BusyPeriodSum(),
        new ServiceSum(),
        new NormalLimit(),
        new Exact(),
        new Simulation());
  }

  @Override
  public PreemptiveServer system(Parameters given) {
    Distribution lowIntervals = given.get(ARRIVAL_LOW);
    ScaledTimes arrivalLow = new ScaledTimes(ARRIVAL_LOW.name(), lowIntervals, lowIntervals.mean());
    ScaledTimes arrivalHigh =
        ScaledTimes.resolve(
            given, ARRIVAL_HIGH, ALPHA, alpha -> arrivalLow.mean() / alpha, ARRIVAL_LOW);
    ScaledTimes serviceHigh =
        ScaledTimes.resolve(
            given,
            SERVICE_HIGH,
            LOAD_HIGH,
            load -> load * arrivalHigh.mean(),
            ARRIVAL_HIGH,
            ALPHA,
            ARRIVAL_LOW);
    ScaledTimes serviceLow =
        ScaledTimes.resolve(
            given, SERVICE_LOW, LOAD_LOW, load -> load * arrivalLow.mean(), ARRIVAL_LOW);
    PreemptiveServer station =
        new PreemptiveServer(
            new JobClass(arrivalHigh, serviceHigh), new JobClass(arrivalLow, serviceLow));
    UnstableException.check("the server", station.load());
    return station;
  }

  @Override
  public Optional<String> testedQuantity() {
    return Optional.of(Metrics.TIME);
  }

  @Override
  public Map<String, Double> derived(PreemptiveServer station) {
    Map<String, Double> derived =
        new HashMap<>(
            Map.of(
                ALPHA.name(),
                station.alpha(),
                LOAD_HIGH.name(),
                station.high().load(),
                LOAD_LOW.name(),
                station.low().load()));
    for (ScaledTimes times :
        List.of(station.high().arrival(), station.high().service(), station.low().service())) {
      derived.put(times.name() + "_mean", times.mean());
      derived.put(times.name() + "_scv", times.scv());
    }
    return derived;
  }

  @Override
  public int revision() {
    return 3;
  }

  @Override
  public String revisionReason() {
    return "its control variates are no longer biased by rare long times";
  }
}
