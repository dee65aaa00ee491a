package org.qsweep.internal.models.bmap;

import java.util.Random;
import java.util.stream.Stream;
import org.qsweep.distribution.Distribution;
import org.qsweep.distribution.Law;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.input.Value;

/** Arrivals and distributions that the tests share. */
final class Cases {
  static final String POISSON = "[[[-1]], [[1]]]";
  static final String BATCHES = "[[[-1]], [[0.5]], [[0.3]], [[0.2]]]";
  static final String MIXED =
      "[[[-3.1, 0.1], [0.2, -0.7]], [[2, 0], [0, 0.3]], [[1, 0], [0.1, 0.1]]]";
  static final String BURSTY = "[[[-5.1, 0.1], [0.2, -0.7]], [[5, 0], [0, 0.5]]]";
  static final String EXPONENTIAL = "{type: exponential, mean: 1}";

  private Cases() {}

  /** Every type of the family. */
  static Stream<String> distributions() {
    return Stream.of(
        EXPONENTIAL,
        "{type: deterministic, mean: 0.3}",
        "{type: erlang, k: 400, mean: 2}",
        "{type: gamma, scv: 6, mean: 1e-6}",
        "{type: lognormal, scv: 1.5, mean: 1e6}",
        "{type: weibull, scv: 3, mean: 1}",
        "{type: hyperexponential, scv: 8, mean: 1}",
        "{type: shifted-exponential, scv: 0.3, mean: 1}",
        "{type: two-moment, scv: 0.01, mean: 1}",
        "{type: uniform, low: 1, high: 4}",
        "{type: pareto, shape: 5.5, mean: 1}",
        "{type: phase-type, alpha: [0.5, 0.5], t: [[-1000, 1], [0.2, -1]]}",
        "{type: empirical, values: [0, 0, 0.1, 3, 3, 12]}");
  }

  static BmapQueue station(String d, String service, double load) {
    return BmapQueue.atLoad(
        ArrivalsReader.read(Value.parse(d, "d")), Distribution.parse(service), load);
  }

  static Evaluation evaluate(String d, String service, double load, String methods) {
    return evaluate(d, service, load, methods, "{jobs: 50000, replications: 16}");
  }

  static Evaluation evaluate(
      String d, String service, double load, String methods, String simulation) {
    return Evaluation.of(
        "{model: bmap, parameters: {d: %s, service: %s, load: %s}, methods: [%s], simulation: %s}"
            .formatted(d, service, load, methods, simulation));
  }

  /** A ring of phases that each lead to the next, with random other moves. The diagonal is 0. */
  static double[][][] randomRates(Random random, int phases, int largest, double switching) {
    double[][][] rates = new double[largest + 1][phases][phases];
    for (int i = 0; i < phases; i++) {
      double activity = Math.pow(random.nextDouble(), 2);
      rates[random.nextInt(largest + 1)][i][(i + 1) % phases] += switching;
      rates[0][i][random.nextInt(phases)] += switching * random.nextDouble();
      rates[0][i][i] = 0;
      for (int k = 1; k <= largest; k++) {
        rates[k][i][i] += activity * random.nextDouble();
      }
    }
    return rates;
  }

  static double probability(Law distribution, int level) {
    return distribution.cdf(level) - distribution.cdf(level - 1);
  }
}
