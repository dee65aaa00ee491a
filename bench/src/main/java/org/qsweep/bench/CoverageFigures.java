package org.qsweep.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.measure.Key;
import org.qsweep.internal.engine.statistics.Interval;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.work.Scheduler;
import org.qsweep.model.Metric;

/**
 * How often the intervals miss the truth with no warning, at the points of {@code
 * bench/coverage.yaml}, and how often a point on the edge of a tolerance is decided. The constants
 * of the intervals were tuned on these points; {@link RandomCoverageFigures} is the test. Arguments
 * keep only the points whose model and name hold one of them.
 */
public final class CoverageFigures {
  private static final int COPIES = 2000;
  private static final int SEQUENTIAL_COPIES = 400;
  private static final double MOST_PERCENT = 8;

  /** What a solver's grid may be off by. */
  private static final double SLACK = 1e-7;

  private CoverageFigures() {}

  /** Of one metric, in percent of the copies. */
  private static final class Shares {
    double missed;
    double warned;

    void add(Interval found, @Nullable Double truth) {
      warned += found.isWarned() ? 100.0 / COPIES : 0;
      if (truth != null && !found.isWarned()) {
        double slack = SLACK * Math.abs(truth);
        missed += truth < found.low() - slack || truth > found.high() + slack ? 100.0 / COPIES : 0;
      }
    }
  }

  public static void main(String[] arguments) throws IOException {
    Path file = Path.of(System.getProperty("qsweep.home"), "bench", "coverage.yaml");
    for (Value point : Value.parse(Files.readString(file), file.toString()).items()) {
      String name = point.get("model").text() + ", " + point.get("name").text();
      if (arguments.length == 0 || Stream.of(arguments).anyMatch(name::contains)) {
        study(name, point);
      }
    }
    if (arguments.length == 0 || List.of(arguments).contains("edge")) {
      edge(0.9);
      edge(0.5);
    }
  }

  private static void study(String name, Value point) {
    Map<Key, Double> truths = truths(point);
    String spec = spec(point, point.find("method").map(Value::text).orElse("simulation"));
    Map<Key, Shares> shares = new LinkedHashMap<>();
    Copies.of(spec, COPIES)
        .forEach(
            copy ->
                copy.findings()
                    .get(0)
                    .estimates()
                    .forEach(
                        (key, found) ->
                            shares
                                .computeIfAbsent(key, absent -> new Shares())
                                .add(found, truths.get(key))));
    double worst =
        shares.entrySet().stream()
            .filter(each -> truths.containsKey(each.getKey()))
            .mapToDouble(each -> each.getValue().missed)
            .max()
            .orElseThrow();
    Timings.atMost(name + ": % missed unwarned", worst, MOST_PERCENT);
    if (point.find("ordinary").isPresent()) {
      List<String> means =
          Copies.read(spec).model().metrics().stream()
              .filter(metric -> !(metric.source() instanceof Metric.Percentile))
              .map(Metric::name)
              .toList();
      Timings.atMost(
          "  % of means warned",
          shares.entrySet().stream()
              .filter(each -> means.contains(each.getKey().name()))
              .mapToDouble(each -> each.getValue().warned)
              .max()
              .orElseThrow(),
          0);
    }
    shares.forEach(
        (key, each) -> {
          if (truths.containsKey(key)) {
            System.out.printf(
                Locale.ROOT,
                "    %-36s missed %4.1f  warned %5.1f%n",
                key.name() + " " + key.node(),
                each.missed,
                each.warned);
          }
        });
  }

  private static Map<Key, Double> truths(Value point) {
    Map<Key, Double> truths = new HashMap<>();
    Value given = point.find("truth").orElse(Value.parse("exact", "truth"));
    if (given.isMap()) {
      given.entries().forEach((metric, value) -> truths.put(Key.whole(metric), value.positive()));
    } else {
      Sweep sweep = Copies.read(spec(point, given.text()));
      new Scheduler(sweep)
          .evaluate(sweep.grid().ranks(0))
          .findings()
          .get(0)
          .estimates()
          .forEach((key, found) -> truths.put(key, found.value()));
    }
    return truths;
  }

  private static String spec(Value point, String method) {
    return "{model: %s, parameters: %s, methods: [%s], simulation: %s}"
        .formatted(
            point.get("model").text(),
            point.get("parameters"),
            method,
            point.find("simulation").map(Value::toString).orElse("{}"));
  }

  /** At equal loads, the approximation's error is load / (4 − load). */
  private static void edge(double load) {
    double error = load / (4 - load);
    String where = "precision: decided, from 4 x 2,000 at loads " + load + ": % ";
    Timings.atMost(
        where + "decided on the edge", 100 - percent(load, error, "undecided"), MOST_PERCENT);
    Timings.figure("  % invalid, 10% inside it", percent(load, error / 0.9, "invalid"), "");
  }

  private static double percent(double load, double within, String verdict) {
    String spec =
        """
        model: fork-join
        seed: %d
        parameters: {lambda: 1, psi_a: %s, psi_b: %s}
        methods: [independent, simulation]
        simulation: {replications: 4, jobs: 2000, precision: decided}
        criteria: [{test: tolerance, within: %s}]
        """;
    return 100.0
        * IntStream.range(0, SEQUENTIAL_COPIES)
            .mapToObj(seed -> Evaluation.of(spec.formatted(seed, load, load, within)))
            .filter(copy -> copy.verdict("independent", "tolerance").equals(verdict))
            .count()
        / SEQUENTIAL_COPIES;
  }
}
