package org.qsweep.internal.models.bmap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.qsweep.testing.Agreement.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.qsweep.distribution.Distribution;
import org.qsweep.distribution.Law;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.numeric.MarkovChains;
import org.qsweep.internal.foundation.numeric.Matrices;
import org.qsweep.testing.Datasets;

class ExactTest {
  static List<Value> reference() {
    return Value.parse(Datasets.text("bmap-reference.json"), "reference").items();
  }

  static List<Value> twoPhase() {
    return Value.parse(Datasets.text("bmap-two-phase.json"), "reference").items();
  }

  @ParameterizedTest
  @MethodSource("reference")
  void matchesTheSolutionOfTheWholeChain(Value row) {
    Evaluation point =
        Evaluation.of(
            "{model: bmap, parameters: {d: %s, service: %s}, methods: [exact]}"
                .formatted(row.get("d"), row.get("service")));
    for (String metric : List.of("in_system_mean", "departure_in_system_mean")) {
      assertClose(metric, point.estimate("exact", metric).value(), row.get(metric).number(), 1e-8);
    }
    Chain chain =
        Chain.solve(
            BmapQueue.of(ArrivalsReader.read(row.get("d")), Distribution.read(row.get("service"))));
    Map.of("anytime_first_5", chain.anyTime(), "departure_first_5", chain.departures())
        .forEach(
            (key, distribution) -> {
              for (int level = 0; level < 5; level++) {
                double truth = row.get(key).items().get(level).number();
                assertClose(key + level, Cases.probability(distribution, level), truth, 1e-8);
              }
            });
  }

  /** Heavy tails, loads from 1e-8 to 0.99, and rates that differ by 10^4 in three ways. */
  @ParameterizedTest
  @MethodSource("twoPhase")
  void matchesTheTransformOfTheWorkload(Value row) {
    BmapQueue station =
        Cases.station(
            row.get("d").toString(), row.get("service").toString(), row.get("load").number());
    assertThat(new Exact().declines(station)).isEmpty();
    assertThat(Chain.solve(station).means().waiting() / station.arrivalRate())
        .isCloseTo(row.get("wait_mean").number(), withinPercentage(1e-7));
  }

  @ParameterizedTest
  @MethodSource("org.qsweep.internal.models.bmap.Cases#distributions")
  void isPollaczekKhinchineForPoissonInputAndBatches(String distribution) {
    for (double load : new double[] {1e-9, 0.5, 0.99, 0.999999}) {
      Distribution service = Distribution.parse(distribution);
      double single = load * (1 + service.scv()) / 2 / (1 - load);
      Means poisson = Chain.solve(Cases.station(Cases.POISSON, distribution, load)).means();
      assertThat(poisson.waiting()).isCloseTo(load * single, withinPercentage(1e-9));
      assertThat(poisson.leftBehind()).isCloseTo(load * (1 + single), withinPercentage(1e-9));

      double ahead = (0.3 * 2 + 0.2 * 6) / (2 * 1.7);
      double waiting = load * (single + ahead / (1 - load));
      Means batches = Chain.solve(Cases.station(Cases.BATCHES, distribution, load)).means();
      assertThat(batches.waiting()).isCloseTo(waiting, withinPercentage(1e-9));
      assertThat(batches.leftBehind()).isCloseTo(waiting + load + ahead, withinPercentage(1e-9));
    }
  }

  @Test
  void theLevelsOfMd1AreTheKnownOnes() {
    double load = 0.8;
    Law distribution =
        Chain.solve(Cases.station(Cases.POISSON, "{type: deterministic, mean: 3}", load)).anyTime();
    assertClose("1", distribution.cdf(1), (1 - load) * Math.exp(load), 1e-12);
    assertClose(
        "2", distribution.cdf(2), (1 - load) * (Math.exp(2 * load) - load * Math.exp(load)), 1e-12);
  }

  /** In the first two rows a level holds exactly a percentile's share. */
  @ParameterizedTest
  @CsvSource({"0.5, 0, 4, 6", "0.1, 0, 1, 1", "0.99, 68, 298, 458", "0.9999, 6931, 29955, 46049"})
  void thePercentilesOfMm1AreGeometric(double load, int median, int p95, int p99) {
    Evaluation point = Cases.evaluate(Cases.POISSON, Cases.EXPONENTIAL, load, "exact");
    assertThat(
            Stream.of(50, 95, 99)
                .map(p -> (int) point.estimate("exact", "in_system_p" + p).value()))
        .containsExactly(median, p95, p99);
  }

  /** A distribution ends at a negative probability, so one that is complete had none. */
  @ParameterizedTest
  @MethodSource("org.qsweep.internal.models.bmap.Cases#distributions")
  void theLevelsSumToOneAndToTheMeans(String distribution) {
    for (double load : new double[] {0.3, 0.9}) {
      Chain chain = Chain.solve(Cases.station(Cases.MIXED, distribution, load));
      Levels anyTime = chain.anyTime();
      Levels departures = chain.departures();
      assertThat(anyTime.reaches(1 - 1e-10) && departures.reaches(1 - 1e-10)).isTrue();
      assertClose("any time", anyTime.waiting(), chain.means().waiting(), 1e-6);
      assertClose("departures", departures.mean(), chain.means().leftBehind(), 1e-6);
    }
  }

  @ParameterizedTest
  @MethodSource("org.qsweep.internal.models.bmap.Cases#distributions")
  void theRegenerationCycleIsIdleForOneLessTheLoad(String distribution) {
    for (double load : new double[] {0.01, 0.5, 0.9, 0.99}) {
      Chain chain = Chain.solve(Cases.station(Cases.BURSTY, distribution, load));
      assertThat(chain.means().empty()).isCloseTo(1 - load, within(1e-12));
      assertThat(chain.anyTime().cdf(0)).isCloseTo(1 - load, within(1e-12));
    }
  }

  @Test
  void noProbabilityIsNegativeAtLoad99() {
    Levels distribution =
        Chain.solve(Cases.station(Cases.BURSTY, "{type: deterministic, mean: 1}", 0.99)).anyTime();
    assertThat(distribution.cdf(100_000)).isCloseTo(1, within(1e-10));
    assertThat(distribution.isDestroyed()).isFalse();
  }

  @Property(tries = 25, seed = "3")
  void agreesWithATruncatedMarkovChain(
      @ForAll @IntRange(min = 1, max = 4) int phases,
      @ForAll @IntRange(min = 1, max = 3) int largest,
      @ForAll long seed) {
    double[][][] rates = Cases.randomRates(new Random(seed), phases, largest, 1);
    Arrivals arrivals = new Arrivals(rates);
    BmapQueue station = BmapQueue.atLoad(arrivals, Distribution.exponential(1), 0.3);
    int top = 120;
    double[][] moves = new double[(top + 1) * phases][(top + 1) * phases];
    for (int from = 0; from < moves.length; from++) {
      for (int k = 0; k <= largest; k++) {
        for (int j = 0; j < phases; j++) {
          moves[from][Math.min(top, from / phases + k) * phases + j] +=
              rates[k][from % phases][j] * station.clock() / arrivals.clock();
        }
      }
      moves[from][from < phases ? from : from - phases] += 1;
    }
    double[] states = MarkovChains.stationary(moves);
    Chain chain = Chain.solve(station);
    Law distribution = chain.anyTime();
    double waiting = 0;
    for (int level = 0; level <= top; level++) {
      double truth = Matrices.sum(Arrays.copyOfRange(states, level * phases, (level + 1) * phases));
      assertClose("level " + level, Cases.probability(distribution, level), truth, 1e-9);
      waiting += Math.max(0, level - 1) * truth;
    }
    assertClose("waiting", chain.means().waiting(), waiting, 1e-9);
    // With exponential service, departures from each level come at the same rate.
    assertClose("left behind", chain.means().leftBehind(), waiting / station.load(), 1e-9);
  }

  @Test
  void erlangArrivalsGiveTheWaitOfGiM1() {
    double root = 0;
    for (int i = 0; i < 1000; i++) {
      root = Math.pow(2.1 / (2.1 + 1 - root), 3);
    }
    String d = "[[[-1, 1, 0], [0, -1, 1], [0, 0, -1]], [[0, 0, 0], [0, 0, 0], [1, 0, 0]]]";
    Evaluation point = Cases.evaluate(d, Cases.EXPONENTIAL, 0.7, "exact");
    assertClose("wait", point.estimate("exact", "wait_mean").value(), root / (1 - root), 1e-12);
  }

  @Test
  void aBatchLargerThanTheFirstKernelIsExact() {
    String d = "[[[-1]], " + "[[0]], ".repeat(299) + "[[1]]]";
    Chain chain = Chain.solve(Cases.station(d, "{type: deterministic, mean: 1}", 0.5));
    Levels distribution = chain.anyTime();
    assertThat(distribution.reaches(1 - 1e-11)).isTrue();
    assertClose("levels", distribution.waiting(), 0.5 * (0.5 + 299), 1e-8);
    assertClose("closed form", chain.means().waiting(), 0.5 * (0.5 + 299), 1e-11);
  }

  @Test
  void withoutAVarianceThereAreNoMeansButStillPercentiles() {
    Evaluation point =
        Cases.evaluate(
            Cases.MIXED,
            "{type: pareto, shape: 1.8, mean: 1}",
            0.4,
            "exact, forward-recursion, poisson, renewal, simulation");
    for (String method :
        List.of("exact", "forward-recursion", "poisson", "renewal", "simulation")) {
      assertThat(point.estimate(method, "in_system_mean").value()).isNaN();
      assertThat(point.estimate(method, "wait_mean").value()).isNaN();
    }
    assertThat(point.message()).contains("exact: the service time has infinite variance");
    assertThat(point.estimate("exact", "mass_error").value()).isLessThan(1e-12);
    assertThat(point.estimate("exact", "in_system_p99").value()).isFinite();
  }

  @Test
  void aPercentileThatIsTooFarIsLeftOutWithTheReason() {
    Evaluation point =
        Cases.evaluate(Cases.POISSON, "{type: pareto, shape: 1.1, mean: 1}", 0.3, "exact");
    assertThat(point.estimate("exact", "in_system_p50").value()).isZero();
    assertThat(point.estimate("exact", "in_system_p99").value()).isNaN();
    assertThat(point.message()).contains("no in_system_p95 or in_system_p99");
  }

  @Test
  void aDistributionEndsWhereItsBudgetDoes() {
    Chain chain =
        Chain.solve(Cases.station(Cases.MIXED, "{type: pareto, shape: 2.5, mean: 1}", 0.99));
    Boundary boundary = Boundary.anyTime(chain.station(), chain.passage());
    Law poor = new Levels(chain, boundary, CensoredRecursion::new, new Budget(3e6));
    assertThat(poor.cdf(20)).isEqualTo(chain.anyTime().cdf(20));
    assertThat(poor.quantile(0.99)).isNaN();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"1e-12; {type: exponential, mean: 1}", "1e-7; {type: pareto, mean: 1, shape: 2.5}"})
  void ratesThatAreTooFarApartAreDeclined(String rate, String distribution) {
    String d = "[[[auto, R], [R, auto]], [[2, 0], [0, 1]]]".replace("R", rate);
    Evaluation point = Cases.evaluate(d, distribution, 0.5, "exact, renewal");
    assertThat(point.status()).isEqualTo("ok");
    assertThat(point.find("exact", "", "wait_mean")).isEmpty();
    assertThat(point.message()).contains("too far apart");
  }
}
