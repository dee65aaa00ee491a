package org.qsweep.internal.models.forkjoin;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qsweep.distribution.Distribution;
import org.qsweep.input.Value;
import org.qsweep.internal.theory.tails.TailAt;
import org.qsweep.model.Method;
import org.qsweep.model.Metric;
import org.qsweep.model.Model;
import org.qsweep.model.Parameter;
import org.qsweep.model.Parameters;
import org.qsweep.model.UnstableException;

/** The {@code fork-join} model. */
public final class ForkJoin implements Model<ForkJoinSystem> {
  private static final int MAX_SERVERS = 1_000_000;

  private static final Parameter<Double> ARRIVAL_RATE =
      Parameter.real(
              "arrival_rate", "rate of the Poisson arrivals", rate -> rate.asRate().magnitude())
          .alias("lambda");
  private static final Parameter<String> COUPLING =
      Parameter.choice(
          "coupling",
          "shared, or independent: each branch has its own arrivals, which makes the approximation exact",
          "shared",
          "independent");
  private static final Parameter<Optional<Distribution>> MONITOR =
      Parameter.structure(
              "monitor",
              "time that the synchronizer spends on each partner: a number or a distribution",
              ForkJoin::monitor)
          .withDefault("0");
  private static final Parameter<Boolean> JOINT_DISTRIBUTION =
      Parameter.structure(
              "joint_law",
              "true adds the joint distribution of the two queue lengths to the distributions",
              Value::flag)
          .withDefault("false")
          .late();
  private static final Side A = Side.named("a");
  private static final Side B = Side.named("b");

  /** The parameters of one branch. */
  private record Side(
      String name, Parameter<Integer> servers, Parameter<Double> rate, Parameter<Double> load) {
    static Side named(String name) {
      return new Side(
          name,
          Parameter.servers("n_" + name, "servers in branch " + name + ", or inf", MAX_SERVERS)
              .withDefault("1"),
          Parameter.real(
                  "mu_" + name,
                  "service rate of one server in branch "
                      + name
                      + "; give either this or psi_"
                      + name,
                  rate -> rate.asRate().magnitude())
              .optional(),
          Parameter.real(
                  "psi_" + name, "load of branch " + name + ", lambda / (n mu)", Value::magnitude)
              .optional());
    }

    Branch read(Parameters given) {
      double arrivalRate = given.get(ARRIVAL_RATE);
      int count = given.get(servers);
      if (given.find(rate).isPresent()) {
        return new Branch(
            count,
            given.get(rate),
            count == Parameter.INFINITE ? 0 : arrivalRate / (count * given.get(rate)));
      }
      if (count == Parameter.INFINITE) {
        throw given.clash(
            "infinitely many servers have no load; give "
                + rate.name()
                + " in place of "
                + load.name(),
            servers);
      }
      return new Branch(count, arrivalRate / (count * given.get(load)), given.get(load));
    }
  }

  private static Optional<Distribution> monitor(Value time) {
    if (time.isMap()) {
      return Optional.of(Distribution.read(time));
    }
    return time.asTime().number("a time of 0 or more, or a distribution", x -> x >= 0) == 0
        ? Optional.empty()
        : Optional.of(Distribution.deterministic(time.asTime().magnitude()));
  }

  @Override
  public String name() {
    return "fork-join";
  }

  @Override
  public String description() {
    return "two M/M/N branches and a synchronizer";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        ARRIVAL_RATE,
        A.servers(),
        B.servers(),
        A.rate(),
        B.rate(),
        A.load(),
        B.load(),
        COUPLING,
        MONITOR,
        JOINT_DISTRIBUTION,
        TailAt.PARAMETER);
  }

  @Override
  public List<Metric> metrics() {
    return Metrics.ALL;
  }

  @Override
  public List<Method<ForkJoinSystem>> methods() {
    return List.of(
        new Independent(),
        new Exact(),
        new RareResponse(),
        new Simulation(),
        new Events(),
        new Iteration(),
        new Ideal(),
        new Corrected());
  }

  @Override
  public ForkJoinSystem system(Parameters parameters) {
    parameters.either(A.rate(), A.load());
    parameters.either(B.rate(), B.load());
    ForkJoinSystem network =
        new ForkJoinSystem(
            parameters.get(ARRIVAL_RATE),
            A.read(parameters),
            B.read(parameters),
            parameters.get(COUPLING).equals("shared"),
            parameters.get(MONITOR),
            parameters.get(JOINT_DISTRIBUTION),
            TailAt.of(parameters));
    UnstableException.check("branch a", network.a().load());
    UnstableException.check("branch b", network.b().load());
    UnstableException.check("the monitor", network.monitorLoad());
    return network;
  }

  @Override
  public Map<String, Double> derived(ForkJoinSystem network) {
    return Map.of(
        "mu_a",
        network.a().rate(),
        "mu_b",
        network.b().rate(),
        "psi_a",
        network.a().load(),
        "psi_b",
        network.b().load());
  }

  @Override
  public Optional<String> testedQuantity() {
    return Optional.of(Metrics.SYNC_WAIT);
  }
}
