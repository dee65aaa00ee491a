package org.qsweep.internal.models.priority;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.evaluation.Estimate;
import org.qsweep.internal.engine.statistics.Interval;
import org.qsweep.model.Simulator;
import org.qsweep.model.Streams;
import org.qsweep.testing.Agreement;

/** The summing methods against the direct simulation, where no closed form holds. */
class GeneralDistributionsTest {
  private static final int REPLICATIONS = 32;

  /**
   * The methods get the same low jobs, which takes most of the noise out of their difference. The
   * whole interval of the error, at the suite's false-alarm rate, must lie within 2%.
   */
  @ParameterizedTest
  @CsvSource({
    "0, 0, 0, 1, 0.4, 1000",
    "0, 9, 0.25, 1, 0.3, 10000",
    "9, 0, 1, 0, 0.3, 12000",
    "0.25, 4, 9, 0.25, 0.3, 12000",
    "9, 9, 9, 9, 0.3, 50000"
  })
  void summingIsWithinTwoPercentAtAlpha100(
      double arrivalHigh,
      double serviceHigh,
      double arrivalLow,
      double serviceLow,
      double load,
      long jobs) {
    PreemptiveServer station =
        Specs.system(
            Specs.station(
                Specs.distribution("two-moment", arrivalHigh),
                Specs.distribution("two-moment", serviceHigh),
                Specs.distribution("two-moment", arrivalLow),
                Specs.distribution("two-moment", serviceLow),
                100,
                load,
                0.4));
    double[] truth = sojourns(new Simulation(), station, jobs);
    double mean = Interval.ofMean(truth).value();
    for (Shortcut method : List.of(new BusyPeriodSum(), new ServiceSum())) {
      double[] found = sojourns(method, station, jobs);
      Interval error =
          Interval.ofMean(
              IntStream.range(0, REPLICATIONS)
                  .mapToDouble(r -> (found[r] - truth[r]) / mean)
                  .toArray());
      assertThat(Math.abs(error.value()) + Agreement.limit(REPLICATIONS) * error.standardError())
          .as(method.name())
          .isLessThan(0.02);
    }
  }

  private static double[] sojourns(
      Simulator<PreemptiveServer> method, PreemptiveServer station, long jobs) {
    return IntStream.range(0, REPLICATIONS)
        .mapToDouble(
            r -> Specs.replicate(method, station, 500, jobs, r).applyAsDouble("low_sojourn_mean"))
        .toArray();
  }

  /**
   * (3)–(7) and (9)–(13) give the slopes of the moments in the service T. The real moments also
   * have a constant term, which the difference between two values of T removes.
   */
  @ParameterizedTest
  @CsvSource({"gamma, 0.25, lognormal, 0.5", "hyperexponential, 3, gamma, 0"})
  void momentsGrowWithTheServiceAsThePaperSays(
      String arrivalType, double arrivalScv, String serviceType, double serviceScv) {
    String arrival = Specs.distribution(arrivalType, arrivalScv);
    String service = Specs.distribution(serviceType, serviceScv);
    // In both stations a high job comes once in each unit of time, and no low job finds another.
    Function<Double, PreemptiveServer> serving =
        time ->
            Specs.system(
                """
                {arrival_high: %s, service_high: %s, alpha: %s, load_high: 0.4, load_low: 0.25,
                 arrival_low: {type: deterministic, mean: %3$s}, service_low: {type: deterministic}}
                """
                    .formatted(arrival, service, 4 * time));
    PreemptiveServer shorter = serving.apply(30.0);
    PreemptiveServer longer = serving.apply(90.0);
    PreemptiveServer difference = serving.apply(60.0);
    List<ToDoubleFunction<String>> upper = runs(new Simulation(), longer, 2500, 0);
    List<ToDoubleFunction<String>> lower = runs(new Simulation(), shorter, 2500, 100);
    Map.of("interruption_count", new BusyPeriodSum(), "interrupting_jobs", new ServiceSum())
        .forEach(
            (count, method) -> {
              List<ToDoubleFunction<String>> formulas = runs(method, difference, 20_000, 200);
              for (String moment :
                  List.of(
                      "interruption_time_mean",
                      "interruption_time_variance",
                      count + "_mean",
                      count + "_variance",
                      count + "_correlation")) {
                Agreement.assertAgrees(
                    method.name() + " " + moment,
                    estimate(r -> additive(formulas.get(r), moment)),
                    estimate(r -> additive(upper.get(r), moment) - additive(lower.get(r), moment)));
              }
            });
  }

  /** A moment as it is, but a correlation turned into its covariance. */
  private static double additive(ToDoubleFunction<String> run, String moment) {
    return moment.endsWith("_correlation")
        ? run.applyAsDouble(moment)
            * Math.sqrt(
                run.applyAsDouble(moment.replace("_correlation", "_variance"))
                    * run.applyAsDouble("interruption_time_variance"))
        : run.applyAsDouble(moment);
  }

  /**
   * Its left side comes from simulated busy and idle periods, and its right from the two
   * distributions.
   */
  @Property(tries = 20, seed = "14")
  void invariant14HoldsInAnyQueue(
      @ForAll @DoubleRange(min = 0.05, max = 0.8) double load,
      @ForAll @DoubleRange(min = 0.05, max = 9) double arrivalScv,
      @ForAll @DoubleRange(min = 0, max = 9) double serviceScv,
      @ForAll boolean gamma) {
    String type = gamma ? "gamma" : "two-moment";
    PreemptiveServer station =
        Specs.system(
            Specs.station(
                Specs.distribution(type, arrivalScv),
                Specs.distribution(type, serviceScv),
                Specs.CONSTANT,
                Specs.CONSTANT,
                10,
                load,
                0.1));
    // With a constant service T, T times the squared variation of the time is a side of (14).
    Estimate left =
        estimate(
            r -> {
              ToDoubleFunction<String> run =
                  Specs.replicate(new BusyPeriodSum(), station, 0, 40_000, r);
              return 0.1
                  * run.applyAsDouble("interruption_time_variance")
                  / Math.pow(run.applyAsDouble("interruption_time_mean"), 2);
            });
    double right = 0.1 * (arrivalScv + serviceScv) / (1 - load);
    assertThat(left.value())
        .isCloseTo(
            right, within(Agreement.limit(REPLICATIONS) * left.standardError() + 1e-12 * right));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.7, 1, 5, 1e8})
  void interruptionTimesKeepBothMomentsAndAreNeverNegative(double shape) {
    double service = 3;
    double variance = 4 * service * service / shape;
    InterruptionTimes times =
        new InterruptionTimes(2, variance / service, new Streams(1).stream(0));
    double[][] draws = new double[REPLICATIONS][20_000];
    Stream.of(draws).forEach(row -> Arrays.setAll(row, i -> times.next(service)));
    assertThat(Stream.of(draws).flatMapToDouble(DoubleStream::of).min().orElseThrow())
        .isNotNegative();
    Agreement.assertAgrees("mean", estimate(r -> DoubleStream.of(draws[r]).sum() / 20_000), 6);
    Agreement.assertAgrees(
        "variance",
        estimate(r -> DoubleStream.of(draws[r]).map(z -> (z - 6) * (z - 6)).sum() / 20_000),
        variance);
  }

  private static List<ToDoubleFunction<String>> runs(
      Simulator<PreemptiveServer> method, PreemptiveServer station, long jobs, long firstSeed) {
    return IntStream.range(0, REPLICATIONS)
        .mapToObj(r -> Specs.replicate(method, station, 1, jobs, firstSeed + r))
        .toList();
  }

  private static Estimate estimate(IntToDoubleFunction ofReplication) {
    Interval found =
        Interval.ofMean(IntStream.range(0, REPLICATIONS).mapToDouble(ofReplication).toArray());
    return new Estimate(
        found.value(), found.standardError(), found.low(), found.high(), REPLICATIONS);
  }
}
