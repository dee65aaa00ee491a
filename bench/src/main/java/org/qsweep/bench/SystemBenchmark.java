package org.qsweep.bench;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.qsweep.internal.engine.measure.Comparison;
import org.qsweep.internal.engine.measure.Recorder;
import org.qsweep.internal.engine.measure.WatchedRun;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.model.Replication;
import org.qsweep.model.Simulator;
import org.qsweep.model.SteppedSimulator;
import org.qsweep.model.Streams;

/** A whole replication, with all that it measures, for each job. Every load is 0.8. */
@State(Scope.Thread)
public class SystemBenchmark {
  static final int STATIONS = 20;
  static final int JOBS = 50_000;
  private static final String SERVICE = "service: {type: exponential, mean: 1}";

  /** {@code network} or {@code line} for the line of stations, or a number of instances. */
  @Param("line")
  public String shape = "line";

  @Param("false")
  public boolean controls;

  private Sweep sweep = Copies.read(spec("1"));

  @Setup
  public void read() {
    sweep = Copies.read(spec(shape));
  }

  private static String spec(String shape) {
    String spec = "{model: %s, methods: [simulation], parameters: {%s}}";
    String system = "stations: [%s], classes: [{name: c, %s, steps: [%s]}]";
    return switch (shape) {
      case "network" ->
          spec.formatted(
              "network",
              "nodes: [%s], routing: {%s}"
                  .formatted(
                      each(
                          STATIONS,
                          i ->
                              "{name: s%s, %s, %s}"
                                  .formatted(i, SERVICE, i == 0 ? arrival(1) : "")),
                      each(STATIONS - 1, i -> "s%s: {s%s: 1}".formatted(i, i + 1))));
      case "line" ->
          spec.formatted(
              "system",
              system.formatted(
                  each(STATIONS, i -> "{name: s" + i + "}"),
                  arrival(1),
                  each(STATIONS, i -> "{at: s%s, %s}".formatted(i, SERVICE))));
      default ->
          spec.formatted(
              "system",
              system.formatted(
                  shape.equals("1")
                      ? "{name: s}"
                      : "{name: s, discipline: ps, dispatch: shortest-queue, instances: "
                          + shape
                          + "}",
                  arrival(Integer.parseInt(shape)),
                  "{at: s, " + SERVICE + "}"));
    };
  }

  private static String arrival(int servers) {
    return "arrival: {type: exponential, rate: " + 0.8 * servers + "}";
  }

  private static String each(int count, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(", "));
  }

  @Benchmark
  @OperationsPerInvocation(JOBS)
  public Recorder replication() {
    return run(JOBS);
  }

  Recorder run(long jobs) {
    Recorder recorder = new Recorder("", Comparison.NONE);
    Replication<Object> replication =
        new Replication<>(
            sweep.points().system(sweep.grid().ranks(0)),
            0,
            jobs,
            new Streams(1),
            controls ? recorder.withControls() : recorder);
    Simulator<Object> simulator = (Simulator<Object>) sweep.methods().get(0);
    if (simulator instanceof SteppedSimulator<Object> stepped) {
      WatchedRun.simulate(stepped, replication, false, recorder);
    } else {
      simulator.simulate(replication);
    }
    return recorder;
  }
}
