package org.qsweep.internal.models.system;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.qsweep.internal.theory.events.RequestClass;
import org.qsweep.internal.theory.events.Station;
import org.qsweep.internal.theory.queueing.MultiServer;

/**
 * The product form of open, closed and mixed systems (Baskett, Chandy, Muntz and Palacios), by
 * convolution (Buzen). Each instance is a queue of its own, with an even share of the visits.
 *
 * <p>An instance of c servers with m tasks of closed classes and k of open ones has the weight C(m
 * + k, k) a^k / β(m + k) (Σ D_r z_r)^m, where a is the open classes' work and β(j) = Π_{i ≤ j}
 * min(i, c). The sum over k leaves g(m), and the mean of k is (m + 1) a g(m + 1)/g(m).
 */
final class ProductForm {
  private static final double NANOS_A_TERM = 40;
  private static final double MOST_NANOS = 1e10;
  private static final double MOST_POPULATIONS = 2e6;

  private final Chains chains;
  private final int[] closed;
  private final int users;

  /** The stations at which a task may have to wait for a closed class. */
  private final int[] queues;

  ProductForm(Chains chains) {
    this.chains = chains;
    closed = chains.closed();
    users = chains.classes.stream().mapToInt(RequestClass::users).sum();
    queues =
        IntStream.range(0, chains.stations.size())
            .filter(s -> canWait(chains, s))
            .filter(s -> IntStream.of(closed).anyMatch(c -> chains.demands[c][s] > 0))
            .toArray();
  }

  /** Whether a station can have more tasks than an instance has servers. */
  static boolean canWait(Chains chains, int s) {
    int visitors =
        IntStream.of(chains.closed())
            .filter(c -> chains.visits[c][s] > 0)
            .map(c -> chains.classes.get(c).users())
            .sum();
    Station station = chains.stations.get(s);
    return !station.hasInfiniteServers()
        && (chains.openRate(s) > 0 || visitors > station.servers());
  }

  private double populations() {
    return IntStream.of(closed)
        .mapToDouble(c -> chains.classes.get(c).users() + 1.0)
        .reduce(1, (a, b) -> a * b);
  }

  /** The rough nanoseconds of {@link #solve}. */
  double cost() {
    int levels = 32 - Integer.numberOfLeadingZeros(queues.length);
    double terms = 0;
    for (int s : queues) {
      Station station = chains.stations.get(s);
      double head = Math.min(station.servers(), users + 1) + 1;
      terms += populations() * closed.length * head * (station.instances() + levels);
      terms += chains.openWork(s) > 0 ? head * station.servers() : 0;
    }
    return 1e4 + NANOS_A_TERM * terms;
  }

  Optional<String> tooLarge() {
    return cost() > MOST_NANOS || populations() > MOST_POPULATIONS
        ? Optional.of(
            "there are too many combinations of users and servers; the method schweitzer works at any size")
        : Optional.empty();
  }

  Solution solve() {
    Solution solution = new Solution(chains);
    for (int s = 0; s < chains.stations.size(); s++) {
      double load = chains.openLoad(s);
      if (load > 0) {
        // This is final unless a closed class comes here too.
        stretchOpen(
            solution, s, 1 + MultiServer.meanWait(chains.stations.get(s).servers(), load, 1));
      }
    }
    if (closed.length > 0) {
      new Convolution(solution).run();
    }
    return solution;
  }

  private void stretchOpen(Solution solution, int s, double stretch) {
    for (int c = 0; c < chains.classes.size(); c++) {
      if (chains.classes.get(c).isOpen()) {
        solution.residences[c][s] = chains.demands[c][s] * stretch;
      }
    }
  }

  /** One instance of a station: the logarithms of its demands and of g. */
  private final class Factor {
    final int station;
    final int instances;
    final double[] logDemands;
    final double[] logWeights;
    final double logRatio;

    Factor(int s) {
      station = s;
      instances = chains.stations.get(s).instances();
      logDemands =
          IntStream.of(closed)
              .mapToDouble(c -> FastMath.log(chains.demands[c][s] / instances))
              .toArray();
      int servers = chains.stations.get(s).servers();
      double load = chains.openLoad(s);
      logRatio = -FastMath.log(servers * (1 - load));
      // From c − 1 tasks on g is geometric. Below, G_j(m) = Σ_k C(m + k, k) a^k / β(j + k) obeys
      // Pascal's rule G_j(m) = G_j(m − 1) + a G_{j + 1}(m), and g(m) is G_m(m).
      logWeights = new double[Math.min(servers, users + 2)];
      double logWork = FastMath.log(servers * load);
      double[] sums = new double[load > 0 ? servers : logWeights.length];
      Arrays.setAll(sums, j -> j == 0 ? 0 : sums[j - 1] - FastMath.log(j));
      for (int m = 0; m < logWeights.length; m++) {
        if (load > 0) {
          sums[servers - 1] -= FastMath.log1p(-load);
          for (int j = servers - 2; j >= m; j--) {
            sums[j] = Populations.plus(sums[j], logWork + sums[j + 1]);
          }
        }
        logWeights[m] = sums[m];
      }
    }

    double logWeight(int m) {
      int last = logWeights.length - 1;
      return logWeights[Math.min(m, last)] + Math.max(0, m - last) * logRatio;
    }
  }

  private final class Convolution {
    private final Solution solution;
    private final Populations lattice =
        new Populations(IntStream.of(closed).map(c -> chains.classes.get(c).users()).toArray());
    private final List<Factor> factors = IntStream.of(queues).mapToObj(Factor::new).toList();
    private final double[] logFactorials = new double[users + 1];

    Convolution(Solution solution) {
      this.solution = solution;
      Arrays.setAll(logFactorials, n -> n == 0 ? 0 : logFactorials[n - 1] + FastMath.log(n));
    }

    void run() {
      double[] series =
          lattice.exponential(IntStream.of(closed).mapToDouble(this::logDelay).toArray());
      for (Factor factor : factors) {
        for (int i = 1; i < factor.instances; i++) {
          series = times(series, List.of(factor));
        }
      }
      double[] whole = times(series, factors);
      for (int r = 0; r < closed.length; r++) {
        solution.throughputs[closed[r]] =
            FastMath.exp(whole[lattice.lessOne(r)] - whole[lattice.full()]);
      }
      leaveEachOut(series, factors);
    }

    /** Of all the time of a cycle in which a user holds up nobody. */
    private double logDelay(int c) {
      double delay = chains.classes.get(c).pause().mean() + chains.delays[c];
      for (int s = 0; s < chains.stations.size(); s++) {
        delay += Arrays.binarySearch(queues, s) < 0 ? chains.demands[c][s] : 0;
      }
      return FastMath.log(delay);
    }

    private double[] times(double[] series, List<Factor> some) {
      double[] product = series;
      for (Factor factor : some) {
        product = lattice.times(product, factor.logDemands, factor.logWeights, factor.logRatio);
      }
      return product;
    }

    /** Given the series of all but one instance of each of these stations, solves each of them. */
    private void leaveEachOut(double[] others, List<Factor> some) {
      if (some.size() == 1) {
        solveStation(some.get(0), others);
      } else if (some.size() > 1) {
        List<Factor> first = some.subList(0, some.size() / 2);
        List<Factor> second = some.subList(some.size() / 2, some.size());
        leaveEachOut(times(others, second), first);
        leaveEachOut(times(others, first), second);
      }
    }

    private void solveStation(Factor factor, double[] others) {
      double[] logChances = lattice.exponential(factor.logDemands);
      double highest = Populations.ZERO;
      for (int index = 0; index <= lattice.full(); index++) {
        int m = lattice.total(index);
        logChances[index] +=
            logFactorials[m] + factor.logWeight(m) + others[lattice.full() - index];
        highest = Math.max(highest, logChances[index]);
      }
      double all = 0;
      double stretch = 0;
      double[] tasks = new double[closed.length];
      for (int index = 0; index <= lattice.full(); index++) {
        double chance = FastMath.exp(logChances[index] - highest);
        int m = lattice.total(index);
        all += chance;
        stretch += chance * (m + 1) * FastMath.exp(factor.logWeight(m + 1) - factor.logWeight(m));
        for (int r = 0; r < closed.length; r++) {
          tasks[r] += chance * lattice.count(index, r);
        }
      }
      stretchOpen(solution, factor.station, stretch / all);
      for (int r = 0; r < closed.length; r++) {
        solution.residences[closed[r]][factor.station] =
            factor.instances * tasks[r] / all / solution.throughputs[closed[r]];
      }
    }
  }
}
