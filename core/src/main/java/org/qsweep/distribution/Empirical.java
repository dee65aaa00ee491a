package org.qsweep.distribution;

import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.sample.EmpiricalKeys;
import org.qsweep.internal.foundation.sample.Sample;
import org.qsweep.internal.foundation.sample.SortedTimes;
import org.qsweep.internal.foundation.sample.TraceWindow;

/**
 * Each of some measured times with equal probability or by its weight, stretched to a mean; of one
 * time, the deterministic distribution.
 */
final class Empirical implements Distribution {
  private final Sample sample;
  private final SortedTimes ranked;
  private final double[] sorted;
  private final double mean;
  private final double scale;
  private final boolean replayed;

  private Empirical(Sample sample, double mean, boolean replayed) {
    this.sample = sample;
    this.ranked = sample.ranked();
    this.sorted = ranked.sorted();
    this.mean = mean;
    this.scale = mean / ranked.mean();
    this.replayed = replayed;
  }

  static Distribution constant(double time) {
    return new Empirical(new Sample(new double[] {time}), time, false);
  }

  static Distribution read(Value distribution) {
    if (distribution.find("values").isEmpty() || distribution.find("file").isPresent()) {
      throw distribution.error(
          distribution.find("file").isPresent() && distribution.find("values").isEmpty()
              ? "a file can be named only in a spec file or on the command line; give values"
              : "give file or values");
    }
    for (String key : EmpiricalKeys.onlyForFiles()) {
      if (distribution.find(key).isPresent()) {
        throw distribution.get(key).error("this key is for a file, not for values");
      }
    }
    Sample sample = weighed(distribution);
    double measured = sample.ranked().mean();
    if (measured == 0) {
      throw distribution.get("values").error("there is no time above 0");
    }
    boolean stretched =
        distribution.find("mean").isPresent() || distribution.find("rate").isPresent();
    double mean = stretched ? Family.givenMean(distribution) : measured;
    boolean replayed = distribution.find("replay").map(Value::flag).orElse(false);
    return sample.ranked().sorted().length == 1
        ? constant(mean)
        : new Empirical(sample, mean, replayed);
  }

  private static Sample weighed(Value distribution) {
    Sample sample = distribution.get("values").sample();
    if (distribution.find("weights").isEmpty()) {
      return sample;
    }
    Value given = distribution.get("weights");
    double[] weights =
        given.items().stream()
            .mapToDouble(each -> each.number("a weight from 0 to 1e50", x -> x >= 0 && x <= 1e50))
            .toArray();
    if (weights.length != sample.size() || DoubleStream.of(weights).sum() == 0) {
      throw given.error(
          "give a weight for each of the "
              + sample.size()
              + " values, at least one of them above 0");
    } else if (distribution.find("replay").map(Value::flag).orElse(false)) {
      throw given.error("weighted values have no order, so they cannot be replayed");
    }
    return Sample.weighted(sample.times(), weights);
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double variance() {
    return ranked.variance() * scale * scale;
  }

  @Override
  public double moment(int order) {
    if (order <= 2) {
      return order == 1 ? mean : variance() + mean * mean;
    }
    return ranked.moment(order) * FastMath.pow(scale, order);
  }

  @Override
  public double survival(double x) {
    return ranked.mass(atOrBelow(x)) / ranked.mass(0);
  }

  @Override
  public double excess(double x) {
    int first = atOrBelow(x);
    return Math.max(0, scale * ranked.tail(first) - x * ranked.mass(first)) / ranked.mass(0);
  }

  @Override
  public double quantile(double p) {
    return scale * ranked.quantile(p);
  }

  private int atOrBelow(double x) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      boolean below = scale * sorted[middle] <= x;
      low = below ? middle + 1 : low;
      high = below ? high : middle;
    }
    return low;
  }

  @Override
  public double[] breakpoints() {
    return IntStream.range(0, sorted.length)
        .filter(i -> i == 0 || scale * sorted[i] != scale * sorted[i - 1])
        .mapToDouble(i -> scale * sorted[i])
        .toArray();
  }

  @Override
  public boolean isReplayed() {
    return replayed;
  }

  @Override
  public Distribution scaled(double factor) {
    return new Empirical(sample, mean * factor, replayed);
  }

  @Override
  public DoubleSupplier sampler(UniformRandomProvider random) {
    if (sample.isWeighted()) {
      return () -> quantile(random.nextDouble());
    }
    if (replayed) {
      return new Tape(sample.times(), scale, TraceWindow.start(random, sample.size()));
    }
    return sorted.length == 1 ? () -> mean : () -> scale * sorted[random.nextInt(sorted.length)];
  }

  /** The times in their order, round and round. */
  private static final class Tape implements DoubleSupplier {
    private final double[] times;
    private final double scale;
    private int next;

    Tape(double[] times, double scale, int start) {
      this.times = times;
      this.scale = scale;
      this.next = start;
    }

    @Override
    public double getAsDouble() {
      double time = scale * times[next];
      next = next + 1 == times.length ? 0 : next + 1;
      return time;
    }
  }
}
