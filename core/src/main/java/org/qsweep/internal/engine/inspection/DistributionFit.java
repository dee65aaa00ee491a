package org.qsweep.internal.engine.inspection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.qsweep.distribution.Distribution;
import org.qsweep.input.InputException;
import org.qsweep.internal.foundation.numeric.Roots;
import org.qsweep.internal.foundation.sample.SortedTimes;
import org.qsweep.internal.foundation.text.Numbers;

/**
 * A distribution with a sample's mean and, where it has a key for that, the sample's spread: queues
 * are moved most by these two.
 *
 * @param distance Kolmogorov's, the largest difference between its cdf and the sample's
 */
public record DistributionFit(String yaml, double distance) {
  /** The distance is taken at so many quantiles, and so is low by their spacing at most. */
  private static final int QUANTILES = 4000;

  /** The usual distance of n times from their own distribution, times √n. */
  private static final double NOISE = 0.87;

  /**
   * The fits, best first. The exponential distribution leads unless another beats it by more than
   * noise.
   */
  public static List<DistributionFit> all(SortedTimes times) {
    List<DistributionFit> fits = new ArrayList<>();
    for (String yaml : candidates(times)) {
      try {
        Distribution candidate = Distribution.parse(yaml);
        if (hasSpreadOf(times, candidate, yaml)) {
          fits.add(new DistributionFit(yaml, distance(candidate, times)));
        }
      } catch (InputException e) {
        // This family has no member with such moments.
      }
    }
    double noise = NOISE / Math.sqrt(times.sorted().length);
    fits.sort(
        Comparator.comparingDouble(
            fit -> fit.distance - (fit.yaml.startsWith("{type: exponential") ? noise : 0)));
    return fits;
  }

  /**
   * Whether a candidate's scv is the sample's, within noise. A cdf can be close and still miss the
   * rare long times that decide a queue. A Pareto sample's own scv is too noisy to be compared.
   */
  private static boolean hasSpreadOf(SortedTimes times, Distribution candidate, String yaml) {
    double scv = times.variance() / times.mean() / times.mean();
    // Of exponential times, the scv has a standard error of 2 / √n.
    double noise = Math.min(0.5, 6 / Math.sqrt(times.sorted().length));
    return yaml.startsWith("{type: pareto")
        ? candidate.scv() > scv / 4
        : Math.abs(candidate.scv() - scv)
            <= Math.max(1e-6, Math.max(0.02, noise) * candidate.scv());
  }

  /**
   * Whether so many times lie further from the distribution than chance would put them, at a level
   * of 1%.
   */
  public boolean isPoorFor(int count) {
    return distance > Math.max(0.02, 1.63 / Math.sqrt(count));
  }

  private static List<String> candidates(SortedTimes times) {
    double mean = times.mean();
    double low = times.sorted()[0];
    double high = times.sorted()[times.sorted().length - 1];
    double scv = times.variance() / mean / mean;
    if (scv < 1e-6) {
      return List.of(distribution("deterministic, mean: %s", mean));
    }
    double halfWidth = Math.sqrt(3 * times.variance());
    List<String> distributions =
        new ArrayList<>(List.of(distribution("exponential, mean: %s", mean)));
    for (String type :
        List.of(
            "gamma",
            "lognormal",
            "weibull",
            scv < 1 ? "shifted-exponential" : "hyperexponential")) {
      distributions.add(distribution(type + ", mean: %s, scv: %s", mean, scv));
    }
    distributions.add(
        distribution(
            "uniform, low: %s, high: %s",
            Math.max(0, mean - halfWidth), Math.min(2 * mean, mean + halfWidth)));
    distributions.add(
        distribution("triangular, low: %s, mode: %s, high: %s", low, 3 * mean - low - high, high));
    distributions.add(distribution("pareto, mean: %s, shape: %s", mean, mean / (mean - low)));
    if (scv < 0.5) {
      distributions.add(normal(mean, scv));
    }
    return distributions;
  }

  /** The normal distribution that has these moments after its cut. */
  private static String normal(double mean, double scv) {
    double before = scv < 0.01 ? scv : Roots.increasing(x -> unitNormal(x).scv(), scv, scv);
    double location = mean / unitNormal(before).mean();
    return distribution("normal, mean: %s, sd: %s", location, location * Math.sqrt(before));
  }

  private static Distribution unitNormal(double scv) {
    return Distribution.parse(
        "{type: normal, mean: 1, scv: " + Numbers.exact(Math.max(1e-6, scv)) + "}");
  }

  private static String distribution(String form, double... numbers) {
    return "{type: "
        + form.formatted(DoubleStream.of(numbers).mapToObj(x -> Numbers.rounded(x, 6)).toArray())
        + "}";
  }

  private static double distance(Distribution distribution, SortedTimes times) {
    double[] sorted = times.sorted();
    if (distribution.variance() == 0) {
      return 0;
    }
    double distance = 0;
    for (int i = 0; i < sorted.length; i += Math.max(1, sorted.length / QUANTILES)) {
      double survival = distribution.survival(sorted[i]);
      distance =
          Math.max(
              distance,
              Math.max(
                  times.mass(i) / times.mass(0) - survival,
                  survival - times.mass(i + 1) / times.mass(0)));
    }
    return distance;
  }
}
