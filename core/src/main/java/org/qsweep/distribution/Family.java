package org.qsweep.distribution;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.sample.EmpiricalKeys;
import org.qsweep.internal.foundation.text.Numbers;

/** Reads the distributions that specs name. */
final class Family {
  private static final List<String> TYPES =
      List.of(
          "exponential",
          "deterministic",
          "erlang",
          "gamma",
          "lognormal",
          "weibull",
          "hyperexponential",
          "shifted-exponential",
          "two-moment",
          "uniform",
          "triangular",
          "normal",
          "pareto",
          "phase-type",
          "empirical");
  private static final double MAX_SCV = 1e6;

  /** The ways to give a distribution's spread. */
  private static final String[] SPREADS = {"scv", "cv", "sd"};

  private Family() {}

  static Distribution read(Value distribution) {
    if (!distribution.isMap()) {
      throw distribution.mustBe("a distribution, like {type: exponential, mean: 1}");
    }
    return switch (distribution.get("type").oneOf(TYPES)) {
      case "exponential" -> Distribution.exponential(mean(distribution));
      case "deterministic" -> Distribution.deterministic(mean(distribution));
      case "erlang" -> erlang(distribution);
      case "gamma" ->
          Distribution.gamma(mean(distribution, SPREADS), scv(distribution, 0, MAX_SCV));
      case "lognormal" -> shaped(distribution, Lognormal::of);
      case "weibull" -> shaped(distribution, Weibull::of);
      case "hyperexponential" ->
          Distribution.twoMoment(mean(distribution, SPREADS), scv(distribution, 1, MAX_SCV));
      case "shifted-exponential" ->
          Distribution.twoMoment(mean(distribution, SPREADS), scv(distribution, 0, 1));
      case "two-moment" ->
          Distribution.twoMoment(mean(distribution, SPREADS), scv(distribution, 0, MAX_SCV));
      case "uniform" -> uniform(distribution.allowKeys("type", "low", "high"));
      case "triangular" -> triangular(distribution.allowKeys("type", "low", "mode", "high"));
      case "normal" -> shaped(distribution, CutNormal::of);
      case "pareto" -> pareto(distribution);
      case "phase-type" -> PhaseType.read(distribution.allowKeys("type", "alpha", "t"));
      default -> Empirical.read(distribution.allowKeys(EmpiricalKeys.all()));
    };
  }

  private static Distribution erlang(Value distribution) {
    double mean = mean(distribution, "k");
    return new GammaDistribution((double) distribution.get("k").integer(1, 1_000_000), mean);
  }

  private static Distribution pareto(Value distribution) {
    double mean = mean(distribution, "shape");
    double shape =
        distribution.get("shape").number("above 1, so that the mean is finite", x -> x > 1);
    return new Pareto(mean * (shape - 1) / shape, shape);
  }

  private static Distribution shaped(
      Value distribution, BiFunction<Double, Double, Distribution> make) {
    double mean = mean(distribution, SPREADS);
    double scv = scv(distribution, 0, MAX_SCV);
    return scv == 0 ? Distribution.deterministic(mean) : make.apply(mean, scv);
  }

  private static Distribution uniform(Value distribution) {
    double low = distribution.get("low").asTime().nonNegative();
    double high = distribution.get("high").asTime().magnitude();
    if (high < low) {
      throw distribution.get("high").clash("high must not be below low", distribution.get("low"));
    }
    return high == low ? Distribution.deterministic(low) : new Uniform(low, high);
  }

  private static Distribution triangular(Value distribution) {
    double low = distribution.get("low").asTime().nonNegative();
    double mode = distribution.get("mode").asTime().nonNegative();
    double high = distribution.get("high").asTime().magnitude();
    if (mode < low || mode > high) {
      throw distribution
          .get("mode")
          .clash(
              "mode must lie from low to high", distribution.get("low"), distribution.get("high"));
    }
    return high == low ? Distribution.deterministic(low) : new Triangular(low, mode, high);
  }

  private static double mean(Value distribution, String... otherKeys) {
    distribution.allowKeys(
        Stream.concat(Stream.of("type", "mean", "rate"), Stream.of(otherKeys))
            .toArray(String[]::new));
    return givenMean(distribution);
  }

  static double givenMean(Value distribution) {
    boolean hasMean = distribution.find("mean").isPresent();
    if (hasMean == distribution.find("rate").isPresent()) {
      throw distribution.error("give mean or rate" + (hasMean ? ", not both" : ""));
    }
    return hasMean
        ? distribution.get("mean").asTime().magnitude()
        : 1 / distribution.get("rate").asRate().magnitude();
  }

  private static double scv(Value distribution, double least, double most) {
    List<String> given =
        Stream.of(SPREADS).filter(key -> distribution.find(key).isPresent()).toList();
    if (given.size() != 1) {
      throw distribution.error(
          given.isEmpty()
              ? "'scv' is missing; or give cv or sd"
              : "give only one of scv, cv and sd");
    }
    String key = given.get(0);
    Value spread = distribution.get(key);
    double scv =
        switch (key) {
          case "scv" -> spread.number("0, or a number from 1e-6 to 1e6", Family::isScv);
          case "cv" ->
              square(
                  spread.number("0, or a number from 0.001 to 1000", x -> x >= 0 && isScv(x * x)));
          default -> square(spread.asTime().nonNegative() / mean(distribution, SPREADS));
        };
    if (!isScv(scv)) {
      throw spread.clash("sd must be 0, or from 0.001 to 1000 times the mean", distribution);
    }
    if (scv < least || scv > most) {
      String cause =
          "a "
              + distribution.get("type")
              + " distribution has an scv of "
              + (scv < least ? "1 or more" : "1 or less")
              + ", not "
              + (key.equals("scv") ? spread : Numbers.rounded(scv, 6))
              + "; the type two-moment allows any scv";
      throw spread.clash(cause, key.equals("sd") ? distribution : distribution.get("type"));
    }
    return scv;
  }

  private static boolean isScv(double x) {
    return x == 0 || (x >= 1 / MAX_SCV && x <= MAX_SCV);
  }

  private static double square(double x) {
    return x * x;
  }

  static double positive(double x) {
    if (!(x > 0 && x < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "a mean or scv must be finite and above 0, not " + Numbers.rounded(x, 6));
    }
    return x;
  }
}
