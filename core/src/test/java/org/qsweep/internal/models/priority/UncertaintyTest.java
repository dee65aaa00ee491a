package org.qsweep.internal.models.priority;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.evaluation.Estimate;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.internal.engine.statistics.RelativeError;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.verdict.Accuracy;
import org.qsweep.internal.engine.work.Scheduler;
import org.qsweep.testing.Agreement;

/** The errors and verdicts of approximations that are random themselves. */
class UncertaintyTest {
  private static final int TRIALS = 600;

  /** The exact sojourn is 0.375 here, and the summing methods leave out 0.1 of it. */
  private static final String POISSON =
      Specs.station(Specs.POISSON, Specs.POISSON, Specs.POISSON, Specs.POISSON, 10, 0.5, 0.1);

  private static Accuracy accuracy(String spec, int seed, String metric) {
    Sweep sweep = Specs.sweep(spec + "seed: " + seed);
    return new Scheduler(sweep)
        .evaluate(sweep.grid().ranks(0)).accuracy().stream()
            .filter(row -> row.key().name().equals(metric))
            .findFirst()
            .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "simulation"})
  void errorIntervalCoversTheKnownError(String reference) {
    double exact = 0.1 / 0.5 + (0.5 * 0.05 + 0.1 * 0.1) / (0.5 * 0.4);
    double truth = -0.1 / exact;
    String spec = Specs.spec(POISSON, "service-sum, " + reference, 150, 32);
    long covered =
        IntStream.range(0, TRIALS)
            .mapToObj(seed -> accuracy(spec, seed, "low_sojourn_mean").error())
            .filter(error -> error.low() <= truth && truth <= error.high())
            .count();
    Agreement.assertRate("covered", covered, TRIALS, 0.95);
  }

  @Test
  void errorIntervalHasTheVariancesOfBothSides() {
    String station = POISSON.replace("alpha: 10.0", "alpha: 100");
    String spec = Specs.spec(station, "service-sum, simulation", 2000, 16);
    Evaluation point = Evaluation.of(spec);
    Estimate value = point.estimate("service-sum", "low_sojourn_mean");
    Estimate reference = point.estimate("simulation", "low_sojourn_mean");
    double ratio = value.value() / reference.value();
    double firstOrder =
        Math.hypot(value.high() - value.low(), ratio * (reference.high() - reference.low()))
            / reference.value();
    RelativeError error = accuracy(spec, 1, "low_sojourn_mean").error();
    assertThat((error.high() - error.low()) / firstOrder).isCloseTo(1, within(0.01));
  }

  /** This metric has no other noise than the pilot's, and (14) gives its true value. */
  @Test
  void intervalCarriesTheErrorOfThePilot() {
    String station =
        Specs.station(
            Specs.distribution("gamma", 0.5),
            Specs.distribution("gamma", 0.25),
            Specs.CONSTANT,
            Specs.CONSTANT,
            10,
            0.2,
            0.1);
    double truth = 0.1 * 0.25 * 0.25 * 0.1 * 0.75 / 0.8;
    String spec = Specs.spec(station, "busy-period-sum", 100, 8);
    long covered =
        IntStream.range(0, TRIALS)
            .mapToObj(seed -> Evaluation.of(spec + "seed: " + seed))
            .map(point -> point.estimate("busy-period-sum", "interruption_time_variance"))
            .filter(found -> found.low() <= truth && truth <= found.high())
            .count();
    Agreement.assertRate("covered", covered, TRIALS, 0.95);
  }

  /** Against an exact reference all the doubt is the approximation's. Its true error is −4/15. */
  @Test
  void verdictWaitsUntilTheApproximationIsPreciseEnough() {
    String criteria =
        """
        criteria:
          - {name: tight, test: tolerance, within: 0.26}
          - {name: loose, test: tolerance, within: 0.275}
        """;
    String brief = "warmup: 0, jobs";
    Evaluation noisy =
        Evaluation.of(
            Specs.spec(POISSON, "service-sum, exact", 10, 8).replace("jobs", brief) + criteria);
    assertThat(
            List.of(noisy.verdict("service-sum", "tight"), noisy.verdict("service-sum", "loose")))
        .containsOnly("undecided");
    Evaluation precise =
        Evaluation.of(Specs.spec(POISSON, "service-sum, exact", 100_000, 32) + criteria);
    assertThat(precise.verdict("service-sum", "tight")).isEqualTo("invalid");
    assertThat(precise.verdict("service-sum", "loose")).isEqualTo("valid");
  }
}
