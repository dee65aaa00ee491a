package org.qsweep.internal.models.varyingqueue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qsweep.distribution.Distribution;
import org.qsweep.input.Value;
import org.qsweep.internal.theory.schedule.Schedule;
import org.qsweep.model.Method;
import org.qsweep.model.Metric;
import org.qsweep.model.Model;
import org.qsweep.model.Parameter;
import org.qsweep.model.Parameters;
import org.qsweep.model.Period;
import org.qsweep.model.UnstableException;

/** The {@code varying-queue} model. */
public final class VaryingQueueModel implements Model<VaryingQueue> {
  private record StaffedSchedule(Schedule schedule, Staffing staffing) {
    static StaffedSchedule read(Value map) {
      Schedule schedule = Schedule.read(map, "servers");
      return new StaffedSchedule(schedule, Staffing.read(map, schedule.size()));
    }
  }

  private static final Parameter<StaffedSchedule> SCHEDULE =
      Parameter.structure(
          "schedule",
          "{length, rate or count, servers, scale, start, label}, or the same from a file",
          StaffedSchedule::read);
  private static final Parameter<Distribution> SERVICE =
      Parameter.structure("service", "distribution of the service time", Distribution::read)
          .withDefault("{type: exponential, mean: 1}");
  private static final Parameter<Distribution> PATIENCE =
      Parameter.structure(
              "patience",
              "distribution of the wait after which a job leaves unserved",
              Distribution::read)
          .optional();
  private static final Parameter<Double> TARGET =
      Parameter.real(
              "target",
              "the longest wait that service_level counts as on time",
              value -> value.asTime().nonNegative())
          .optional();

  @Override
  public String name() {
    return "varying-queue";
  }

  @Override
  public String description() {
    return "one queue whose load and servers change from period to period";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(SCHEDULE, SERVICE, PATIENCE, TARGET);
  }

  @Override
  public List<Metric> metrics() {
    return Metrics.ALL;
  }

  @Override
  public List<Method<VaryingQueue>> methods() {
    List<Method<VaryingQueue>> methods = new ArrayList<>();
    Stream.of(EffectiveRate.values()).forEach(rate -> methods.add(new StationaryFormula(rate)));
    methods.add(new Exact());
    methods.add(new Simulation());
    return methods;
  }

  @Override
  public VaryingQueue system(Parameters parameters) {
    StaffedSchedule given = parameters.get(SCHEDULE);
    Workload workload =
        new Workload(
            given.schedule(),
            parameters.get(SERVICE),
            parameters.find(PATIENCE).orElse(null),
            parameters.find(TARGET).orElse(Double.NaN),
            parameters().stream()
                .map(
                    each ->
                        parameters.find(each).isPresent()
                            ? parameters.source(each).canonical()
                            : "")
                .collect(Collectors.joining(";")));
    VaryingQueue system = new VaryingQueue(workload, given.staffing());
    Value servers = parameters.source(SCHEDULE).get("servers");
    if (given.staffing().isRule()) {
      checkRule(system, servers, parameters);
    } else if (workload.strands(system.servers())) {
      throw servers.clash(
          given.schedule().isPeriodic()
              ? "no period has any servers, and without a patience no job can leave"
              : given.schedule().name(given.schedule().size() - 1)
                  + " is the last and has no servers, so a job that waits then has no way out; give it a server, or give the jobs a patience",
          parameters.source(SCHEDULE));
    } else if (workload.canOverload()) {
      UnstableException.check("on average, the periodic schedule", workload.load(system.servers()));
    }
    return system;
  }

  private static void checkRule(VaryingQueue system, Value rule, Parameters parameters) {
    Workload workload = system.workload();
    if (!workload.hasTarget()) {
      throw rule.error(
          "a rule needs the parameter target: the wait that the service level counts, such as 20s");
    } else if (system.schedule().periods().stream()
        .anyMatch(
            period ->
                period.arrivals() * workload.service().mean() / system.schedule().length()
                    > Staffing.MOST_SERVERS)) {
      throw parameters.clash(
          "a period needs more than the maximum of a million servers; are the times all in one unit?",
          SCHEDULE,
          SERVICE);
    }
    Optional<String> obstacle =
        system.staffing().isExact() ? new Exact().declines(system) : Optional.empty();
    if (obstacle.isPresent()) {
      throw rule.clash(
          "the rule exact cannot be used: "
              + obstacle.get()
              + ". Use the rule mol, and let simulation check it",
          parameters.source(SCHEDULE),
          parameters.source(SERVICE),
          parameters.find(PATIENCE).isPresent() ? parameters.source(PATIENCE) : rule);
    }
  }

  @Override
  public List<Period> periods(VaryingQueue system) {
    return system.schedule().periods();
  }

  @Override
  public List<Metric> periodHeadlines(VaryingQueue system) {
    return List.of(
        Metrics.SERVERS,
        system.workload().hasTarget() ? Metrics.SERVICE_LEVEL : Metrics.WAIT_PROBABILITY);
  }
}
