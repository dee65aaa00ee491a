package org.qsweep.internal.models.queue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qsweep.distribution.Distribution;
import org.qsweep.input.Value;
import org.qsweep.internal.theory.queueing.GivenDistribution;
import org.qsweep.internal.theory.stages.StageLoops;
import org.qsweep.internal.theory.tails.TailAt;
import org.qsweep.model.Method;
import org.qsweep.model.Metric;
import org.qsweep.model.Model;
import org.qsweep.model.Parameter;
import org.qsweep.model.Parameters;
import org.qsweep.model.UnstableException;

/** The {@code queue} model. */
public final class QueueModel implements Model<ServerPool> {
  private static final String EXPONENTIAL = "{type: exponential, mean: 1}";

  private static final Parameter<GivenDistribution> ARRIVAL =
      Parameter.structure(
              "arrival",
              "distribution of the time between arrivals; with lambda or load it needs no mean",
              GivenDistribution::read)
          .withDefault(EXPONENTIAL);
  private static final Parameter<Distribution> SERVICE =
      Parameter.structure("service", "distribution of the service time", Distribution::read)
          .withDefault(EXPONENTIAL);
  private static final Parameter<Integer> SERVERS =
      Parameter.integer("servers", "the number of servers", 1, 1_000_000).withDefault("1");
  private static final Parameter<Double> LAMBDA =
      Parameter.real(
              "arrival_rate",
              "arrival rate, in jobs per unit of time; or give load",
              rate -> rate.asRate().magnitude())
          .alias("lambda")
          .optional();
  private static final Parameter<Double> LOAD =
      Parameter.real(
              "load",
              "arrival rate times mean service time, divided by the number of servers",
              Value::magnitude)
          .optional();
  private static final Parameter<Integer> CAPACITY =
      Parameter.servers(
              "capacity",
              "the maximum number of jobs in the system, including those in service, or inf",
              2_000_000)
          .withDefault("inf");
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
              time -> time.asTime().nonNegative())
          .optional();

  @Override
  public String name() {
    return "queue";
  }

  @Override
  public String description() {
    return "one queue with N servers, and optionally a capacity and abandonment";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        ARRIVAL, SERVICE, SERVERS, LAMBDA, LOAD, CAPACITY, PATIENCE, TARGET, TailAt.PARAMETER);
  }

  @Override
  public List<Metric> metrics() {
    return Metrics.ALL;
  }

  @Override
  public List<Method<ServerPool>> methods() {
    List<Method<ServerPool>> methods = new ArrayList<>(List.of(new ErlangFormulas()));
    methods.addAll(WaitFormula.ALL);
    methods.add(new Exact());
    methods.add(new RareTimes());
    methods.add(new Simulation(StageLoops::fastest));
    return methods;
  }

  @Override
  public ServerPool system(Parameters parameters) {
    int servers = parameters.get(SERVERS);
    int capacity = parameters.get(CAPACITY);
    Distribution service = parameters.get(SERVICE);
    if (parameters.find(LAMBDA).isPresent() && parameters.find(LOAD).isPresent()) {
      throw parameters.source(LOAD).error("give lambda or load, not both");
    }
    Optional<Double> meanGap =
        parameters
            .find(LAMBDA)
            .map(lambda -> 1 / lambda)
            .or(() -> parameters.find(LOAD).map(load -> service.mean() / (load * servers)));
    Distribution arrival =
        parameters.get(ARRIVAL).with(meanGap, parameters.source(ARRIVAL), "lambda or load");
    if (capacity < servers) {
      throw parameters.clash(
          "capacity is "
              + capacity
              + ", but it counts the jobs in service too, and servers is "
              + servers,
          CAPACITY,
          SERVERS);
    }
    ServerPool pool =
        new ServerPool(
            arrival,
            service,
            servers,
            capacity,
            parameters.find(PATIENCE).orElse(null),
            parameters.find(TARGET).orElse(Double.NaN),
            TailAt.of(parameters));
    if (pool.isLossless()) {
      UnstableException.check("the queue", pool.load());
    }
    return pool;
  }

  @Override
  public Map<String, Double> derived(ServerPool pool) {
    return Map.of(
        LAMBDA.name(),
        pool.lambda(),
        LOAD.name(),
        pool.load(),
        "arrival_mean",
        pool.arrival().mean(),
        "arrival_scv",
        pool.arrival().scv());
  }

  @Override
  public Optional<String> testedQuantity() {
    return Optional.of(Metrics.WAIT);
  }

  @Override
  public int revision() {
    return 2;
  }

  @Override
  public String revisionReason() {
    return "its control variates are no longer biased by rare long times, and the method whitt now uses Whitt's own formula for D/M/N";
  }
}
