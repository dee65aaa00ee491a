package org.qsweep.internal.theory.workload;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qsweep.distribution.Distribution;

/**
 * How the sojourns in two like single-server queues with the same arrivals depend on each other:
 * the probability that both exceed a time, as a function of the probability that one does. It is
 * read from a {@link PairLattice}. The lattice's errors fall on both probabilities alike, so this
 * function is far more accurate than either, and gives the distributions of the earlier and the
 * later end from any good distribution of one sojourn.
 */
public final class SharedArrivals {
  /** The rough nanoseconds that {@link #of} takes with some 200 waits a side. */
  public static final double COST = 6e8;

  /** Both ascending, from 0 to 1. */
  private final double[] one;

  private final double[] both;

  private SharedArrivals(double[] one, double[] both) {
    this.one = one;
    this.both = both;
  }

  /** Solves the pair on a lattice with this many waits a side. */
  public static SharedArrivals of(Distribution gap, Distribution service, int size) {
    return solve(
        gap, service, size, queue -> queue.delay(PointMasses.ZERO, 128), PairLattice::steadyState);
  }

  /** The same for the job that has so many before it since an empty start. */
  static SharedArrivals afterEmptyStart(
      Distribution gap, Distribution service, int size, int before) {
    return solve(
        gap,
        service,
        size,
        queue -> queue.afterEmptyStart(before, 128),
        lattice -> lattice.afterEmptyStart(before));
  }

  private static SharedArrivals solve(
      Distribution gap,
      Distribution service,
      int size,
      Function<GridQueue, Delay> oneWait,
      Function<PairLattice, double[]> bothWaits) {
    PointMasses gaps = PointMasses.of(gap, service.mean());
    PointMasses services = PointMasses.of(service, service.mean());
    if (services.x().length == 1) {
      return new SharedArrivals(new double[] {0, 1}, new double[] {0, 1});
    }
    double step = range(oneWait.apply(new GridQueue(gaps, services)).atoms(), services) / size;
    double[] distribution = bothWaits.apply(new PairLattice(gaps, services, step, size));
    double[] times =
        DoubleStream.concat(
                IntStream.range(0, services.x().length)
                    .filter(i -> i % 4 == 0)
                    .mapToDouble(i -> services.x()[i]),
                IntStream.range(-size, 2 * size)
                    .mapToDouble(i -> services.mean() + (i + 0.5) * step / 2))
            .sorted()
            .toArray();
    double[] one = new double[times.length + 2];
    double[] both = new double[times.length + 2];
    double[] tails = services.tails();
    double[] late = new double[size];
    for (int at = 1; at <= times.length; at++) {
      double time = times[times.length - at];
      Arrays.setAll(late, i -> tails[above(services.x(), time - i * step)]);
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size && late[i] > 0; j++) {
          one[at] += late[i] * distribution[i * size + j];
          both[at] += late[i] * distribution[i * size + j] * late[j];
        }
      }
      one[at] = Math.min(1, Math.max(one[at - 1], one[at]));
      both[at] = Math.min(one[at], Math.max(both[at - 1], both[at]));
    }
    one[times.length + 1] = 1;
    both[times.length + 1] = 1;
    return new SharedArrivals(one, both);
  }

  /** All but 1e-4 of the waits; less of a long tail, where the queues are nearly independent. */
  private static double range(PointMasses wait, PointMasses services) {
    double waiting = wait.tails()[1];
    double spread =
        Math.max(
            services.pointWithTail(0.01) - services.pointWithTail(0.99),
            services.excess(services.mean()));
    return Math.max(
        spread,
        Math.min(wait.pointWithTail(1e-4 * waiting), 16 * wait.pointWithTail(0.2 * waiting)));
  }

  /** The index of the first value above a level. */
  private static int above(double[] ascending, double level) {
    int found = Arrays.binarySearch(ascending, level);
    return found >= 0 ? found + 1 : -found - 1;
  }

  private double both(double survival) {
    if (survival <= 0 || survival >= 1) {
      return survival;
    }
    int i = above(one, survival);
    double share = survival > one[i - 1] ? (survival - one[i - 1]) / (one[i] - one[i - 1]) : 0;
    return both[i - 1] + share * (both[i] - both[i - 1]);
  }

  /** The distribution of the earlier of the two ends. */
  public SolvedTime earlier(SolvedTime sojourn) {
    return sojourn.distorted(this::both);
  }

  /** The distribution of the later of the two ends. */
  public SolvedTime later(SolvedTime sojourn) {
    return sojourn.distorted(survival -> Math.min(1, 2 * survival - both(survival)));
  }
}
