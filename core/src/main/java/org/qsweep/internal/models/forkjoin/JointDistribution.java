package org.qsweep.internal.models.forkjoin;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.qsweep.distribution.Law;
import org.qsweep.internal.foundation.numeric.Matrices;
import org.qsweep.model.Result;

/**
 * The joint distribution P(q_a, q_b) of the numbers of jobs in the branches. It is reported as the
 * distribution of q_a and, for each value of q_a, the conditional distribution of q_b.
 */
final class JointDistribution {
  /** The most values of q_a that get a distribution of q_b. */
  private static final int MOST_VALUES = 100;

  /** Those values leave out this share of the distribution of q_a at each end. */
  private static final double RARE = 1e-4;

  /** The most jobs that the distribution of one branch may reach. */
  private static final double LONGEST = 2e6;

  private final double[] distributionA;
  private final double[] distributionB;
  private final int first;
  private final int count;

  /** The distribution of a count, by the probabilities of each value or less. */
  private record Counted(double[] cumulative) implements Law {
    static Counted of(double[] weights) {
      double[] cumulative = new double[weights.length];
      double total = Matrices.sum(weights);
      double sum = 0;
      for (int i = 0; i < weights.length; i++) {
        sum += Math.max(0, weights[i]);
        cumulative[i] = Math.min(1, sum / total);
      }
      return new Counted(cumulative);
    }

    @Override
    public double cdf(double x) {
      return x < 0 ? 0 : x < cumulative.length ? cumulative[(int) x] : 1;
    }

    @Override
    public double quantile(double p) {
      return IntStream.range(0, cumulative.length)
          .filter(i -> cumulative[i] >= p)
          .findFirst()
          .orElse(cumulative.length);
    }

    @Override
    public boolean isDiscrete() {
      return true;
    }
  }

  private JointDistribution(ForkJoinSystem network) {
    distributionA = alone(network.a(), network.arrivalRate());
    distributionB = alone(network.b(), network.arrivalRate());
    Law a = Counted.of(distributionA);
    int low = (int) a.quantile(RARE);
    int high = (int) a.quantile(1 - RARE);
    int mode = (int) (network.arrivalRate() / network.a().rate());
    first = Math.max(low, Math.min(mode - MOST_VALUES / 2, high + 1 - MOST_VALUES));
    count = Math.min(MOST_VALUES, high + 1 - first);
  }

  /** The distribution's frame, if the spec asks for it and the queues are short enough. */
  static Optional<JointDistribution> of(ForkJoinSystem network, Result result) {
    if (!network.jointDistribution()) {
      return Optional.empty();
    }
    if (Math.max(
            reach(network.a(), network.arrivalRate()), reach(network.b(), network.arrivalRate()))
        > LONGEST) {
      result.note("the queues are too long to compute their joint distribution");
      return Optional.empty();
    }
    return Optional.of(new JointDistribution(network));
  }

  private static double reach(Branch branch, double arrivalRate) {
    double busy = arrivalRate / branch.rate();
    return busy + 10 * Math.sqrt(busy) + 40 / (1 - branch.load());
  }

  /** The weights of 0, 1, 2, … jobs in M/M/N, from the likeliest number outwards. */
  private static double[] alone(Branch branch, double arrivalRate) {
    double busy = arrivalRate / branch.rate();
    double[] weights = new double[(int) reach(branch, arrivalRate)];
    weights[(int) busy] = 1;
    for (int jobs = (int) busy + 1; jobs < weights.length; jobs++) {
      weights[jobs] = weights[jobs - 1] * busy / Math.min(jobs, branch.servers());
    }
    for (int jobs = (int) busy; jobs > 0; jobs--) {
      weights[jobs - 1] = weights[jobs] * jobs / busy;
    }
    return weights;
  }

  private static String given(int jobsA) {
    return "q_b_given_q_a_" + jobsA;
  }

  /** Reports the distribution of branches that know nothing of each other. */
  void putIndependent(Result result) {
    put(result, jobsA -> distributionB);
  }

  /** Reports a solver's distribution, from the weights of q_b at each q_a. */
  void put(Result result, IntFunction<double[]> weightsB) {
    put(result, distributionA, distributionB, weightsB);
  }

  /** The same, for a solver that has its own weights for each branch alone. */
  void put(Result result, double[] a, double[] b, IntFunction<double[]> weightsB) {
    result.putLaw("q_a", Counted.of(a));
    result.putLaw("q_b", Counted.of(b));
    for (int jobsA = first; jobsA < Math.min(first + count, a.length); jobsA++) {
      result.putLaw(given(jobsA), Counted.of(weightsB.apply(jobsA)));
    }
  }

  /** The time that a run spends in each state. */
  final class Times {
    /** Of q_a, of q_b, and of q_b at each value of q_a. */
    private final double[][] times = new double[2 + count][16];

    void add(int jobsA, int jobsB, double time) {
      addTo(0, jobsA, time);
      addTo(1, jobsB, time);
      if (jobsA >= first && jobsA < first + count) {
        addTo(2 + jobsA - first, jobsB, time);
      }
    }

    private void addTo(int row, int jobs, double time) {
      if (jobs >= times[row].length) {
        times[row] = Arrays.copyOf(times[row], 2 * jobs);
      }
      times[row][jobs] += time;
    }

    void report(Result result) {
      for (int row = 0; row < times.length; row++) {
        if (Matrices.sum(times[row]) > 0) {
          result.putCounts(
              row == 0 ? "q_a" : row == 1 ? "q_b" : given(first + row - 2), times[row]);
        }
      }
    }
  }
}
