package org.qsweep.internal.models.priority;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.internal.engine.statistics.Interval;
import org.qsweep.internal.theory.renewal.Flow;
import org.qsweep.model.Simulator;
import org.qsweep.model.Streams;
import org.qsweep.testing.Agreement;

class SimulationTest {
  private static final int JOBS = 300;

  @Property(tries = 40, seed = "6")
  void followsThePathOfAPlainEventLoop(
      @ForAll @DoubleRange(min = 0.1, max = 50) double alpha,
      @ForAll @DoubleRange(min = 0.05, max = 0.7) double load,
      @ForAll @DoubleRange(min = 0.1, max = 9) double arrivalScv,
      @ForAll @DoubleRange(min = 0, max = 9) double serviceScv,
      @ForAll long seed) {
    PreemptiveServer station =
        Specs.system(
            Specs.station(
                Specs.distribution("two-moment", arrivalScv),
                Specs.distribution("lognormal", serviceScv),
                Specs.distribution("weibull", 2),
                "{type: uniform, low: 1, high: 5}",
                alpha,
                load,
                0.25));
    ToDoubleFunction<String> found = Specs.replicate(new Simulation(), station, 0, JOBS, seed);
    eventLoop(station, new Streams(seed))
        .forEach(
            (metric, sum) ->
                Agreement.assertClose(metric, found.applyAsDouble(metric), sum / JOBS, 1e-8));
  }

  /** Sums over the first low jobs, from one clock, two queues and the simulator's variates. */
  private static Map<String, Double> eventLoop(PreemptiveServer station, Streams streams) {
    DoubleSupplier highIntervals =
        station.high().arrival().sampler(Randomness.HIGH_ARRIVAL.of(streams));
    DoubleSupplier highServices =
        station.high().service().sampler(Randomness.HIGH_SERVICE.of(streams));
    DoubleSupplier lowIntervals =
        station.low().arrival().sampler(Randomness.LOW_ARRIVAL.of(streams));
    DoubleSupplier lowServices =
        station.low().service().sampler(Randomness.LOW_SERVICE.of(streams));
    Deque<Job> high = new ArrayDeque<>();
    Deque<Job> low = new ArrayDeque<>();
    Map<String, Double> sums = new TreeMap<>();
    double nextHigh =
        station.high().arrival().scale()
            * Flow.residual(station.high().arrival().shape(), Randomness.PHASE.of(streams));
    double nextLow = lowIntervals.getAsDouble();
    double now = 0;
    for (int done = 0; done < JOBS; ) {
      Job served = high.isEmpty() ? low.peek() : high.peek();
      double end = served == null ? Double.POSITIVE_INFINITY : now + served.left;
      double next = Math.min(end, Math.min(nextHigh, nextLow));
      if (served != null) {
        served.start = Math.min(served.start, now);
        served.left -= next - now;
      }
      now = next;
      if (now == end && !high.isEmpty()) {
        high.remove();
      } else if (now == end) {
        low.remove();
        done++;
        sums.merge("low_sojourn_mean", now - served.arrival, Double::sum);
        sums.merge("low_wait_mean", served.start - served.arrival, Double::sum);
        sums.merge("interruption_time_mean", now - served.start - served.service, Double::sum);
      } else if (now == nextHigh) {
        if (!low.isEmpty() && low.peek().start < now) {
          sums.merge("interrupting_jobs_mean", 1.0, Double::sum);
          sums.merge("interruption_count_mean", high.isEmpty() ? 1.0 : 0, Double::sum);
        }
        high.add(new Job(now, highServices.getAsDouble()));
        nextHigh += highIntervals.getAsDouble();
      } else {
        low.add(new Job(now, lowServices.getAsDouble()));
        nextLow += lowIntervals.getAsDouble();
      }
    }
    return sums;
  }

  private static final class Job {
    final double arrival;
    final double service;
    double left;
    double start = Double.POSITIVE_INFINITY;

    Job(double arrival, double service) {
      this.arrival = arrival;
      this.service = service;
      this.left = service;
    }
  }

  /**
   * A job needs exactly 40 idle periods. If it arrives in a busy one, it ends just as a high job
   * comes, and leaves first. That is half of the phases: 39.5 interruptions and a wait of 1/800.
   */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-6, 0.3, 7e6})
  void coincidingEventsDoNotDependOnTheUnitOfTime(double unit) {
    PreemptiveServer station =
        Specs.system(
            ("{arrival_high: %s, service_high: %1$s, service_low: %1$s, alpha: 100, load_high: 0.5,"
                    + " load_low: 0.2, arrival_low: {type: deterministic, mean: %s}}")
                .formatted(Specs.CONSTANT, unit));
    for (int seed = 0; seed < 20; seed++) {
      double untilHigh = 0.01 * Randomness.PHASE.of(new Streams(seed)).nextDouble();
      ToDoubleFunction<String> found = Specs.replicate(new Simulation(), station, 1, 200, seed);
      assertThat(found.applyAsDouble("interruption_count_mean"))
          .isEqualTo(untilHigh > 0.005 ? 39 : 40);
      assertThat(found.applyAsDouble("low_wait_mean") / unit)
          .isCloseTo(Math.max(0, untilHigh - 0.005), within(1e-9));
      assertThat(found.applyAsDouble("interruption_time_variance")).isZero();
      assertThat(found.applyAsDouble("interruption_count_correlation")).isNaN();
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-40, 1e40})
  void everyMethodScalesWithTheUnitOfTime(double unit) {
    String parameters =
        Specs.station(
            Specs.distribution("gamma", 2),
            Specs.distribution("lognormal", 3),
            Specs.POISSON,
            Specs.POISSON,
            20,
            0.4,
            0.3);
    PreemptiveServer station = Specs.system(parameters);
    PreemptiveServer scaled = Specs.system(parameters.replace("mean: 1", "mean: " + unit));
    Map<String, Integer> powers =
        Map.of("low_sojourn_mean", 1, "low_wait_mean", 1, "interruption_time_variance", 2);
    for (Simulator<PreemptiveServer> method :
        List.of(new Simulation(), new Averaging(), new BusyPeriodSum(), new ServiceSum())) {
      ToDoubleFunction<String> plain = Specs.replicate(method, station, 10, 2000, 1);
      ToDoubleFunction<String> found = Specs.replicate(method, scaled, 10, 2000, 1);
      powers.forEach(
          (metric, power) ->
              Agreement.assertClose(
                  method.name() + " " + metric,
                  found.applyAsDouble(metric) / Math.pow(unit, power),
                  plain.applyAsDouble(metric),
                  1e-9));
    }
  }

  @Test
  void pooledMomentsKeepAVarianceFarBelowTheSquaredMean() {
    double[][] replications = new double[2][];
    for (int r = 0; r < 2; r++) {
      PairMoments pairs = new PairMoments();
      pairs.add(1e9 - 1, r + 1);
      pairs.add(1e9 + 1, r - 1);
      replications[r] = pairs.moments();
    }
    assertThat(Interval.ofMoments(replications, PairMoments::firstVariance).value()).isEqualTo(1);
    assertThat(Interval.ofMoments(replications, PairMoments::secondVariance).value())
        .isEqualTo(1.25);
    assertThat(Interval.ofMoments(replications, PairMoments::covariance).value()).isEqualTo(-1);
  }
}
