package org.qsweep.internal.models.kforkjoin;

import java.util.Optional;
import org.qsweep.distribution.Distribution;
import org.qsweep.distribution.Law;
import org.qsweep.internal.foundation.numeric.Quadrature;
import org.qsweep.internal.theory.join.JoinMetrics;
import org.qsweep.internal.theory.queueing.MultiServer;
import org.qsweep.internal.theory.queueing.SingleServer;
import org.qsweep.internal.theory.twobranch.MarkovQueue;
import org.qsweep.internal.theory.twobranch.TwoBranches;
import org.qsweep.internal.theory.workload.Sojourns;
import org.qsweep.internal.theory.workload.SolvedTime;
import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/** The cases whose law is known. */
final class Exact implements Solver<ForkJoinSystem> {
  /** A probability of waiting that changes no digit of a result. */
  private static final double NO_WAITING = 1e-17;

  @Override
  public String name() {
    return "exact";
  }

  @Override
  public Kind kind() {
    return Kind.EXACT;
  }

  @Override
  public String description() {
    return "one or two exponential branches; split-merge as M/G/1; infinitely many servers";
  }

  @Override
  public boolean givesLaw() {
    return true;
  }

  @Override
  public double cost(ForkJoinSystem fan) {
    return isPair(fan) ? TwoBranches.cost(station(fan), station(fan)) : fan.lawCost();
  }

  @Override
  public Optional<String> declines(ForkJoinSystem fan) {
    if (isPair(fan)) {
      return TwoBranches.declines(station(fan), station(fan));
    }
    if (hasNoQueue(fan) || (fan.branches() == 1 && fan.isMarkovian())) {
      return Optional.empty();
    }
    if (fan.branches() > 1 && !fan.splitMerge()) {
      return Optional.of("in fork-join it needs one or two branches with exponential laws");
    }
    return fan.arrival().isExponential() || (fan.service().isExponential() && !fan.splitMerge())
        ? fan.notSingleServers().or(fan::beyondGrid)
        : Optional.of("it needs Poisson arrivals");
  }

  private static boolean hasNoQueue(ForkJoinSystem fan) {
    return fan.neverWaits()
        || (fan.isMarkovian()
            && !fan.splitMerge()
            && MultiServer.erlangC(fan.servers(), fan.load()) < NO_WAITING);
  }

  private static boolean isPair(ForkJoinSystem fan) {
    return fan.branches() == 2 && fan.isMarkovian() && !fan.splitMerge() && !hasNoQueue(fan);
  }

  private static MarkovQueue station(ForkJoinSystem fan) {
    return new MarkovQueue(fan.servers(), fan.load());
  }

  @Override
  public void solve(ForkJoinSystem fan, Result result) {
    if (isPair(fan)) {
      solvePair(fan, result);
    } else {
      solveCommonStart(fan, result);
    }
  }

  private static void solvePair(ForkJoinSystem fan, Result result) {
    TwoBranches pair = TwoBranches.solve(1 / fan.arrival().mean(), station(fan), station(fan));
    SolvedTime sojourn = fan.sojourn();
    Law later = pair.responseLaw();
    SolvedTime earlier =
        SolvedTime.of(
            x -> Math.max(0, 2 * sojourn.survival(x) - (1 - later.cdf(x))), pair.responseMean());
    new TwoEnds(earlier, later, pair.responseMean(), pair.waitMean()).report(fan, result);
  }

  /** All tasks of a job start together, so the waits at the join follow from the service law. */
  private static void solveCommonStart(ForkJoinSystem fan, Result result) {
    int k = fan.branches();
    SolvedTime task = SolvedTime.of(fan.service());
    double leave = task.ranked(fan.need(), k).mean();
    SolvedTime response =
        fan.splitMerge()
            ? Sojourns.ofSplitMerge(fan.arrival(), fan.service(), fan.need(), k)
            : fan.sojourn().ranked(fan.need(), k);
    boolean poisson = fan.servers() == 1 && fan.arrival().isExponential();
    double waits = waitsAtJoin(fan.service(), fan.need(), k);
    result.putLaw(JoinMetrics.RESPONSE, response);
    JoinMetrics.putResponse(
        result, poisson ? poissonWait(fan) + leave : response.mean(), waits / k);
    JoinMetrics.putWaits(
        result, Math.max(0, leave - task.ranked(1, k).mean()), waits, fan.arrival().mean());
  }

  /** The mean wait in M/G/1, whose service is the longest of a job's tasks. */
  static double poissonWait(ForkJoinSystem fan) {
    Distribution service = fan.service();
    SolvedTime longest = SolvedTime.of(service).ranked(fan.branches(), fan.branches());
    double mean = longest.mean();
    double square =
        Quadrature.toInfinity(x -> 2 * x * longest.survival(x), 0, mean, service.breakpoints());
    return SingleServer.pollaczekKhinchine(
        mean / fan.arrival().mean(), mean, square / mean / mean - 1);
  }

  /**
   * The mean sum of a job's waits at the join. At the time x a task waits there if it has ended,
   * and fewer than {@code need} − 1 of the others have.
   */
  private static double waitsAtJoin(Distribution service, int need, int count) {
    if (need == 1) {
      return 0;
    }
    SolvedTime others = SolvedTime.of(service).ranked(need - 1, count - 1);
    return count
        * Quadrature.toInfinity(
            x -> service.cdf(x) * others.survival(x), 0, service.mean(), service.breakpoints());
  }
}
