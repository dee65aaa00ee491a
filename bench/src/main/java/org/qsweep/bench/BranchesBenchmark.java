package org.qsweep.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.measure.Comparison;
import org.qsweep.internal.engine.measure.Measurements;
import org.qsweep.internal.engine.measure.Recorder;
import org.qsweep.internal.engine.sweep.Spec;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.model.Metric;
import org.qsweep.model.Replication;
import org.qsweep.model.Simulator;
import org.qsweep.model.Streams;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.rng.LFSR113;
import umontreal.ssj.stat.Tally;

/** About {@link #TASKS} tasks of k M/M/1 branches or of a graph, at a load of 0.75. */
@State(Scope.Thread)
public class BranchesBenchmark {
  static final int TASKS = 1 << 23;
  private static final int REPLICATIONS = 8;
  private static final double LOAD = 0.75;

  /** The branches, or the nodes. */
  @Param("32")
  public int size;

  /** How many of the nodes before it a node follows. */
  @Param("0")
  public int fanIn;

  /** The distribution of service. */
  @Param("exponential, mean: 1")
  public String distribution;

  private Evaluator branches;
  private Evaluator graph;

  /** A model's simulator at one point, with the engine's own recorder. */
  private record Evaluator(Simulator<Object> simulator, Object system, List<Metric> metrics) {
    static Evaluator of(String model, String parameters) {
      String spec =
          "{model: %s, methods: [simulation], parameters: {arrival: {type: exponential, rate: %s}, %s}}";
      Sweep sweep =
          Sweep.checked(Spec.of(Value.parse(spec.formatted(model, LOAD, parameters), "benchmark")));
      return new Evaluator(
          (Simulator<Object>) sweep.methods().get(0),
          sweep.points().system(sweep.grid().ranks(0)),
          sweep.model().metrics());
    }

    List<Measurements> run(int jobs) {
      List<Recorder> recorders =
          Stream.generate(() -> new Recorder("", Comparison.NONE)).limit(REPLICATIONS).toList();
      simulator.simulateAll(
          IntStream.range(0, REPLICATIONS)
              .mapToObj(r -> new Replication<>(system, 0, jobs, new Streams(r), recorders.get(r)))
              .toList());
      return recorders.stream().map(recorder -> recorder.finish(metrics, false)).toList();
    }
  }

  @Setup
  public void build() {
    String service = "service: {type: " + distribution + "}";
    branches = Evaluator.of("k-fork-join", "branches: " + size + ", " + service);
    List<String> nodes = new ArrayList<>();
    for (int node = 0; node < size; node++) {
      List<Integer> after = IntStream.range(Math.max(0, node - fanIn), node).boxed().toList();
      nodes.add("{name: %s, %s, after: %s}".formatted(node, service, after));
    }
    graph = Evaluator.of("fork-join-dag", "nodes: " + nodes);
  }

  @Benchmark
  @OperationsPerInvocation(TASKS)
  public List<Measurements> branches() {
    return branches.run(TASKS / REPLICATIONS / size);
  }

  @Benchmark
  @OperationsPerInvocation(TASKS)
  public List<Measurements> graph() {
    return graph.run(TASKS / REPLICATIONS / size);
  }

  /** The same recursion and means on SSJ. It keeps no histogram, which is in its favour. */
  @Benchmark
  @OperationsPerInvocation(TASKS)
  public double ssj() {
    ExponentialGen gaps = new ExponentialGen(new LFSR113(), LOAD);
    ExponentialGen services = new ExponentialGen(new LFSR113(), 1);
    Tally response = new Tally();
    Tally firstWait = new Tally();
    Tally allWaits = new Tally();
    double[] ends = new double[size];
    for (int job = 0; job < TASKS / size; job++) {
      double gap = gaps.nextDouble();
      double first = Double.POSITIVE_INFINITY;
      double last = 0;
      double sum = 0;
      for (int branch = 0; branch < size; branch++) {
        double end = Math.max(0, ends[branch] - gap) + services.nextDouble();
        ends[branch] = end;
        first = Math.min(first, end);
        last = Math.max(last, end);
        sum += end;
      }
      response.add(last);
      firstWait.add(last - first);
      allWaits.add(size * last - sum);
    }
    return response.average() + firstWait.average() + allWaits.average();
  }
}
