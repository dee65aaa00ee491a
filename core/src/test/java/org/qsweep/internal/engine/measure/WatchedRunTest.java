package org.qsweep.internal.engine.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.model.Metric;
import org.qsweep.model.Replication;
import org.qsweep.model.Result;
import org.qsweep.model.SteppedSimulator;
import org.qsweep.model.Streams;
import org.qsweep.testing.Agreement;

/** The warm-up and the relaxation time, on a process for which both are known. */
class WatchedRunTest {
  private static final Metric LEVEL = Metric.of("level", "");

  /** An autoregression of variance 1 that starts 100 away from its mean, and forgets in τ/2. */
  private record Decay(double relaxation) implements SteppedSimulator<String> {
    @Override
    public String name() {
      return "decay";
    }

    @Override
    public Kind kind() {
      return Kind.SIMULATION;
    }

    @Override
    public String description() {
      return "";
    }

    @Override
    public double cost(String system) {
      return 1;
    }

    @Override
    public Run start(String system, Streams streams, Result result) {
      UniformRandomProvider random = streams.stream(0);
      double kept = Math.exp(-2 / relaxation);
      double[] state = {100};
      return new Run() {
        @Override
        public void advance(long jobs) {
          for (long job = 0; job < jobs; job++) {
            state[0] =
                kept * state[0] + Math.sqrt(12 * (1 - kept * kept)) * (random.nextDouble() - 0.5);
          }
        }

        @Override
        public double[] state() {
          return state;
        }

        @Override
        public void measure(long jobs) {
          result.put(LEVEL, state[0]);
        }

        @Override
        public void finish() {}
      };
    }
  }

  private static Measurements run(double relaxation, long jobs, boolean automatic) {
    Measurements all = new Measurements();
    for (int r = 0; r < 32; r++) {
      Recorder recorder = new Recorder("", Comparison.NONE);
      WatchedRun.simulate(
          new Decay(relaxation),
          new Replication<>("", 100, jobs, new Streams(r), recorder),
          automatic,
          recorder);
      all.append(recorder.finish(List.of(LEVEL), false));
    }
    return all;
  }

  /** A variance on 127 degrees of freedom is above half its mean, and one on 31 below 2.5 times. */
  @ParameterizedTest
  @ValueSource(doubles = {40, 400, 4000})
  void theStartIsForgottenAndTheRelaxationTimeFound(double relaxation) {
    long jobs = (long) (50 * relaxation);
    Measurements all = run(relaxation, jobs, true);
    double start = DoubleStream.of(all.values(Key.whole("level"))).average().orElseThrow();
    assertThat(Math.abs(start)).isLessThan(Agreement.limit(32) / Math.sqrt(32));
    ObservedRelaxation observed = new ObservedRelaxation(0, 0).correctedBy(all, jobs);
    assertThat(observed.relaxation()).isBetween(0.5 * relaxation, 2.5 * relaxation);
    assertThat((double) observed.warmup()).isBetween(5 * relaxation, 100 * relaxation);
  }

  @Test
  void aGivenWarmupIsKeptAndItsDriftShows() {
    ObservedRelaxation observed =
        new ObservedRelaxation(0, 0).correctedBy(run(4000, 2000, false), 2000);
    assertThat(observed.warmup()).isEqualTo(100);
    assertThat(observed.relaxation()).isGreaterThan(400);
  }

  @Test
  void aSystemWithNoFormulaIsWarnedOfAShortRun() {
    String spec =
        """
        model: system
        methods: [simulation]
        parameters:
          stations: [{name: s, capacity: 1000}]
          classes: [{name: c, arrival: {type: exponential, rate: %s}, steps: [{at: s, service: {type: exponential, mean: 1}}]}]
        simulation: {jobs: 5000}
        """;
    assertThat(
            Evaluation.of(spec.formatted(0.98)).estimate("simulation", "response_mean").warning())
        .endsWith("raise simulation.jobs");
    assertThat(Evaluation.of(spec.formatted(0.7)).estimate("simulation", "response_mean").warning())
        .isEmpty();
  }
}
