package org.qsweep.internal.models.network;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qsweep.evaluation.Evaluation;

/** Writes the specs of networks. */
final class Specs {
  static final List<String> FORMULAS = List.of("jackson", "two-moment", "qna");

  private Specs() {}

  static String distribution(double mean, double scv) {
    return "{type: two-moment, mean: " + mean + ", scv: " + scv + "}";
  }

  static String node(String name, String service, String... more) {
    return Stream.concat(Stream.of("name: " + name, "service: " + service), Stream.of(more))
        .collect(Collectors.joining(", ", "{", "}"));
  }

  static String parameters(String routing, String... nodes) {
    return "nodes: [" + String.join(", ", nodes) + "], routing: " + routing;
  }

  static Evaluation solve(String parameters) {
    return evaluate(parameters, "methods: " + FORMULAS);
  }

  static Evaluation simulate(String parameters) {
    return evaluate(parameters, "simulation: {jobs: 20000, replications: 32}");
  }

  static Evaluation evaluate(String parameters, String rest) {
    return Evaluation.of("{model: network, parameters: {" + parameters + "}, " + rest + "}");
  }

  /**
   * A random network with feedback. Its rates are drawn first, and the arrivals from outside are
   * what balances them, so that they are known without solving the traffic equations.
   */
  record Drawn(String parameters, double[] rates, double[] loads, int[] servers, double total) {
    static Drawn of(long seed, double unit, DoubleUnaryOperator load, DoubleUnaryOperator scv) {
      SplittableRandom random = new SplittableRandom(seed);
      int n = random.nextInt(1, 9);
      double[] rates = random.doubles(n, 1, 2).map(rate -> rate / unit).toArray();
      double[] unspent = rates.clone();
      double[] entering = rates.clone();
      double[][] routing = new double[n][n];
      for (int link = 0; link < 3 * n; link++) {
        int from = random.nextInt(n);
        int to = random.nextInt(n);
        double flow = random.nextDouble(0.7) * Math.min(unspent[from], entering[to]);
        routing[from][to] += flow / rates[from];
        unspent[from] -= flow;
        entering[to] -= flow;
      }
      double[] loads = random.doubles(n).map(load).toArray();
      int[] servers = random.ints(n, -2, 6).map(count -> Math.max(1, count)).toArray();
      String[] nodes = new String[n];
      Arrays.setAll(
          nodes,
          i ->
              node(
                  "n" + i,
                  distribution(
                      loads[i] * servers[i] / rates[i], scv.applyAsDouble(random.nextDouble())),
                  "servers: " + servers[i],
                  "arrival: "
                      + distribution(1 / entering[i], scv.applyAsDouble(random.nextDouble()))));
      return new Drawn(
          Specs.parameters(Arrays.deepToString(routing), nodes),
          rates,
          loads,
          servers,
          DoubleStream.of(entering).sum());
    }

    /** The mean number at a node in M/M/N, from the state probabilities. */
    double present(int i) {
      double weight = 1;
      double sum = 1;
      double jobs = 0;
      for (int k = 1; weight > 1e-20 * sum; k++) {
        weight *= loads[i] * servers[i] / Math.min(k, servers[i]);
        sum += weight;
        jobs += k * weight;
      }
      return jobs / sum;
    }

    double sojourn() {
      return IntStream.range(0, rates.length).mapToDouble(this::present).sum() / total;
    }
  }
}
