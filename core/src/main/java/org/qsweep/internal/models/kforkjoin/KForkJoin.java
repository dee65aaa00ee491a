package org.qsweep.internal.models.kforkjoin;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qsweep.distribution.Distribution;
import org.qsweep.input.Value;
import org.qsweep.internal.theory.join.JoinMetrics;
import org.qsweep.internal.theory.queueing.GivenDistribution;
import org.qsweep.internal.theory.stages.StageLoops;
import org.qsweep.internal.theory.tails.TailAt;
import org.qsweep.model.Method;
import org.qsweep.model.Metric;
import org.qsweep.model.Model;
import org.qsweep.model.Parameter;
import org.qsweep.model.Parameters;
import org.qsweep.model.UnstableException;

/** The {@code k-fork-join} model. */
public final class KForkJoin implements Model<ForkJoinSystem> {
  private static final int MAX_BRANCHES = 100_000;

  private static final Parameter<Integer> BRANCHES =
      Parameter.integer(
          "branches",
          "the number of branches, each of which gets one task of a job",
          1,
          MAX_BRANCHES);
  private static final Parameter<GivenDistribution> ARRIVAL =
      Parameter.structure(
              "arrival",
              "distribution of the time between arrivals; with load it needs no mean, and is exponential if not given",
              GivenDistribution::read)
          .optional();
  private static final Parameter<Distribution> SERVICE =
      Parameter.structure(
              "service",
              "distribution of a task's service time; with load it is exponential of mean 1 if not given",
              Distribution::read)
          .optional();
  private static final Parameter<Double> LOAD =
      Parameter.real(
              "load",
              "arrival rate times mean service time, divided by the servers of a branch",
              Value::magnitude)
          .optional()
          .late();
  private static final Parameter<Integer> SERVERS =
      Parameter.servers("servers", "servers in each branch, or inf", 1_000_000).withDefault("1");
  private static final Parameter<Integer> NEED =
      Parameter.limit(
              "need",
              "the job leaves after this many tasks (all, if not given)",
              MAX_BRANCHES,
              "all")
          .optional();
  private static final Parameter<String> DISCIPLINE =
      Parameter.choice(
          "discipline",
          "fork-join, or split-merge: a job holds its servers until all its tasks have ended",
          "fork-join",
          "split-merge");

  private static final Parameter<String> CANCEL =
      Parameter.choice(
              "cancel",
              "never, or at-end: a job's other tasks are removed when it leaves",
              "never",
              "at-end")
          .lateAndHidden();
  private static final Parameter<Integer> JOB =
      Parameter.integer(
              "job",
              "measure the job with this number after an empty start, and not the steady state",
              1,
              1_000_000)
          .optional()
          .lateAndHidden();

  @Override
  public String name() {
    return "k-fork-join";
  }

  @Override
  public String description() {
    return "a job forks into k identical branches and waits for them at a join";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        BRANCHES, ARRIVAL, SERVICE, SERVERS, NEED, DISCIPLINE, LOAD, CANCEL, JOB, TailAt.PARAMETER);
  }

  @Override
  public List<Metric> metrics() {
    return JoinMetrics.WITH_TAILS;
  }

  @Override
  public List<Method<ForkJoinSystem>> methods() {
    return List.of(
        new NelsonTantawi(),
        new VarmaMakowski(),
        new IndependenceBound(),
        new ConvexBound(),
        new ConstantServiceBound(),
        new SeparateStreamsBound(),
        new VarkiBound(),
        new VarkiMerchant(),
        new SplitMergeBound(),
        new Wang(),
        new ExtremeValue(),
        new Qiu(),
        new ForkTail(),
        new MartingaleBound(),
        new WorkloadRecursion(),
        new Exact(),
        new RareResponse(),
        new Simulation(StageLoops::fastest));
  }

  @Override
  public ForkJoinSystem system(Parameters parameters) {
    int branches = parameters.get(BRANCHES);
    int need = parameters.find(NEED).filter(count -> count != Parameter.INFINITE).orElse(branches);
    if (need > branches) {
      throw parameters.clash(
          "need is " + need + ", but branches is only " + branches, NEED, BRANCHES);
    }
    int servers = parameters.get(SERVERS);
    Optional<Double> load = parameters.find(LOAD);
    for (Parameter<?> distribution : List.of(ARRIVAL, SERVICE)) {
      if (load.isEmpty() && parameters.find(distribution).isEmpty()) {
        throw parameters
            .source(distribution)
            .error("'" + distribution.name() + "' is missing: " + distribution.description());
      }
    }
    if (load.isPresent() && servers == Parameter.INFINITE) {
      throw parameters.clash(
          "infinitely many servers have no load; give the mean of arrival", LOAD, SERVERS);
    }
    Distribution service = parameters.find(SERVICE).orElse(Distribution.exponential(1));
    Distribution arrival =
        parameters
            .find(ARRIVAL)
            .orElse(GivenDistribution.exponential())
            .with(
                load.map(share -> service.mean() / (share * servers)),
                parameters.source(ARRIVAL),
                LOAD.name());
    ForkJoinSystem fan =
        ForkJoinSystem.of(
                branches,
                need,
                servers,
                parameters.get(DISCIPLINE).equals("split-merge"),
                parameters.get(CANCEL).equals("at-end"),
                arrival,
                service)
            .measuring(parameters.find(JOB).orElse(0), TailAt.of(parameters));
    if (fan.cancels() && !fan.splitMerge() && servers > 1) {
      throw parameters.clash(
          "cancelling with need above 1 works only with one server in each branch; for more, use the model system",
          CANCEL,
          SERVERS,
          NEED,
          BRANCHES,
          DISCIPLINE);
    }
    if (fan.job() == 0) {
      checkStable(fan);
    }
    return fan;
  }

  private static void checkStable(ForkJoinSystem fan) {
    double gap = fan.arrival().mean();
    if (fan.cancels()) {
      UnstableException.check(
          "even with cancelling, the system",
          fan.splitMerge()
              ? fan.load()
              : Saturation.of(fan.service(), fan.need(), fan.branches(), gap).least() / gap);
      return;
    }
    UnstableException.check(
        fan.splitMerge()
            ? "the split-merge queue, which each job holds for its longest task,"
            : "each branch",
        fan.load());
  }

  @Override
  public Map<String, Double> derived(ForkJoinSystem fan) {
    double load =
        fan.neverWaits() ? 0 : fan.service().mean() / fan.arrival().mean() / fan.servers();
    return Map.of(
        NEED.name(),
        (double) fan.need(),
        LOAD.name(),
        load,
        "arrival_mean",
        fan.arrival().mean(),
        "arrival_scv",
        fan.arrival().scv());
  }

  @Override
  public Optional<String> testedQuantity() {
    return Optional.of(JoinMetrics.RESPONSE);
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
