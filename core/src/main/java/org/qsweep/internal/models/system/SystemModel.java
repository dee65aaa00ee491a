package org.qsweep.internal.models.system;

import java.util.List;
import java.util.stream.Stream;
import org.qsweep.internal.theory.events.RequestClass;
import org.qsweep.internal.theory.events.ServiceSystem;
import org.qsweep.internal.theory.events.Station;
import org.qsweep.internal.theory.tails.TailAt;
import org.qsweep.model.Method;
import org.qsweep.model.Metric;
import org.qsweep.model.Model;
import org.qsweep.model.Parameter;
import org.qsweep.model.Parameters;
import org.qsweep.model.Period;

/** The {@code system} model. */
public final class SystemModel implements Model<ServiceSystem> {
  private static final Parameter<StationList> STATIONS =
      Parameter.structure(
          "stations",
          "a list of {name, instances, servers, capacity, discipline, dispatch, choices}",
          StationList::read);
  private static final Parameter<ClassList> CLASSES =
      Parameter.structure(
          "classes",
          "a list of {name, arrival or schedule or users and think, steps}, where a step is like {at, service}",
          ClassList::read);

  @Override
  public String name() {
    return "system";
  }

  @Override
  public String description() {
    return "a service with load balancing, request classes, fan-out, timeouts and retries";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(STATIONS, CLASSES, TailAt.PARAMETER);
  }

  @Override
  public List<Metric> metrics() {
    return Metrics.ALL;
  }

  @Override
  public List<Method<ServiceSystem>> methods() {
    return List.of(
        new Pooled(),
        new MeanField(),
        new Mva(),
        new Schweitzer(),
        new AsymptoticBound(),
        new Exact(),
        new Simulation());
  }

  @Override
  public ServiceSystem system(Parameters parameters) {
    ServiceSystem system =
        parameters.get(CLASSES).at(parameters.get(STATIONS), TailAt.of(parameters));
    if (ScheduledRun.repeats(system)) {
      Stability.check(system);
    }
    return system;
  }

  @Override
  public List<Period> periods(ServiceSystem system) {
    return ScheduledRun.periods(system);
  }

  @Override
  public List<Metric> periodHeadlines(ServiceSystem system) {
    return List.of(
        Metrics.THROUGHPUT,
        Metrics.RESPONSE_MEAN,
        Metrics.FAILURE_PROBABILITY,
        Metrics.ATTEMPTS_MEAN);
  }

  @Override
  public List<String> nodes(ServiceSystem system) {
    return Stream.concat(
            system.classes().stream().map(RequestClass::name),
            system.stations().stream().map(Station::name))
        .toList();
  }
}
