package org.qsweep.internal.models.forkjoin;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qsweep.internal.theory.tails.TailAt;
import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/**
 * The iteration for the joint distribution of the two queue lengths, as printed in Appendix B of
 * Vyshenski, Grigoriev and Dubenskaya. Its grid cuts both queues off at 189 jobs, which makes it an
 * approximation; D1 and D2 show by how much.
 */
final class Iteration implements Solver<ForkJoinSystem> {
  /** The D1 or D2 at which the cut starts to show in the fourth digit of a result. */
  private static final double NOTICEABLE = 1e-6;

  @Override
  public String name() {
    return "iteration";
  }

  @Override
  public Kind kind() {
    return Kind.APPROXIMATION;
  }

  @Override
  public String description() {
    return "the iteration of Vyshenski et al. on 190 x 190 queue lengths, for one server per branch";
  }

  @Override
  public boolean isUsual() {
    return false;
  }

  @Override
  public Optional<String> declines(ForkJoinSystem network) {
    if (network.a().servers() > 1 || network.b().servers() > 1) {
      return Optional.of("it needs one server in each branch");
    }
    return network.shared() ? network.whyNotIdeal() : Optional.of("it needs shared arrivals");
  }

  @Override
  public double cost(ForkJoinSystem network) {
    return 30_000 * Math.min(150_000, 1200 + 50 * network.relaxation());
  }

  @Override
  public void solve(ForkJoinSystem network, Result result) {
    LengthGrid grid = new LengthGrid(network.a().load(), network.b().load());
    grid.converge();
    double[][] joint = grid.probabilities();
    double[] distributionA =
        Stream.of(joint).mapToDouble(row -> DoubleStream.of(row).sum()).toArray();
    double[] distributionB = new double[distributionA.length];
    Arrays.setAll(distributionB, j -> Stream.of(joint).mapToDouble(row -> row[j]).sum());
    double meanA = mean(distributionA, i -> i);
    double meanB = mean(distributionB, j -> j);
    double covariance =
        IntStream.range(0, joint.length)
            .mapToDouble(i -> (i - meanA) * mean(joint[i], j -> j - meanB))
            .sum();
    // A job that finds q others stays for q + 1 services, whose variance adds to that of q.
    double spreadA = mean(distributionA, i -> i + 1 + (i - meanA) * (i - meanA));
    double spreadB = mean(distributionB, j -> j + 1 + (j - meanB) * (j - meanB));
    result.put(Metrics.CORRELATION, covariance / Math.sqrt(spreadA * spreadB));
    GridWait wait = new GridWait(joint, network.a().rate(), network.b().rate());
    Metrics.putMeans(
        result,
        network,
        wait.mean(),
        (meanA + 1) / network.a().rate(),
        (meanB + 1) / network.b().rate());
    result.putLaw(Metrics.SYNC_WAIT, wait);
    network.tailAt().put(result, TailAt.SYNC_WAIT, wait);
    JointDistribution.of(network, result)
        .ifPresent(
            distribution ->
                distribution.put(result, distributionA, distributionB, jobsA -> joint[jobsA]));
    double d1 = distance(distributionA, network.a().load());
    double d2 = distance(distributionB, network.b().load());
    result.put(Metrics.D1, d1);
    result.put(Metrics.D2, d2);
    result.put(Metrics.D3, grid.change());
    result.put(Metrics.STEPS, grid.steps());
    if (Math.max(d1, d2) > NOTICEABLE) {
      result.note("its grid is too small for this load; see iteration_d1 and iteration_d2");
    }
  }

  private static double mean(double[] distribution, IntToDoubleFunction function) {
    return IntStream.range(0, distribution.length)
        .mapToDouble(i -> distribution[i] * function.applyAsDouble(i))
        .sum();
  }

  /** From the geometric distribution that one queue is known to have. */
  private static double distance(double[] distribution, double load) {
    return IntStream.range(0, distribution.length)
        .mapToDouble(i -> Math.abs(LengthGrid.geometric(load, i) - distribution[i]))
        .sum();
  }
}
