package org.qsweep.internal.models.kforkjoin;

import java.util.Optional;
import org.qsweep.distribution.Distribution;
import org.qsweep.distribution.Law;
import org.qsweep.internal.foundation.numeric.Quadrature;
import org.qsweep.internal.theory.join.JoinMetrics;
import org.qsweep.internal.theory.queueing.MultiServer;
import org.qsweep.internal.theory.queueing.SingleServer;
import org.qsweep.internal.theory.tails.TailAt;
import org.qsweep.internal.theory.twobranch.MarkovQueue;
import org.qsweep.internal.theory.twobranch.TwoBranches;
import org.qsweep.internal.theory.workload.Sojourns;
import org.qsweep.internal.theory.workload.SolvedTime;
import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/** The cases whose distribution is known. */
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
    return isPair(fan) ? TwoBranches.cost(station(fan), station(fan)) : fan.distributionCost();
  }

  @Override
  public Optional<String> declines(ForkJoinSystem fan) {
    if (fan.job() > 0) {
      return hasNoQueue(fan)
          ? Optional.empty()
          : Optional.of("after an empty start it can solve only the first job");
    }
    if (isPair(fan)) {
      return TwoBranches.declines(station(fan), station(fan));
    }
    if (hasNoQueue(fan) || (fan.branches() == 1 && fan.isMarkovian())) {
      return Optional.empty();
    }
    if (fan.branches() > 1 && !fan.splitMerge()) {
      return Optional.of(
          "in fork-join it needs one or two branches with exponential distributions");
    }
    return fan.arrival().isExponential() || (fan.service().isExponential() && !fan.splitMerge())
        ? fan.notSingleServers().or(fan::beyondGrid)
        : Optional.of("it needs Poisson arrivals");
  }

  private static boolean hasNoQueue(ForkJoinSystem fan) {
    return fan.neverWaits()
        || fan.job() == 1
        || (fan.job() == 0
            && fan.isMarkovian()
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

  private static TwoBranches pair(ForkJoinSystem fan) {
    return TwoBranches.solve(1 / fan.arrival().mean(), station(fan), station(fan));
  }

  /** The distribution of the response in a system with a full join that this method accepts. */
  static Law response(ForkJoinSystem fan) {
    return isPair(fan) ? pair(fan).responseDistribution() : commonStartResponse(fan);
  }

  static SolvedTime commonStartResponse(ForkJoinSystem fan) {
    int k = fan.branches();
    if (fan.job() == 1) {
      return SolvedTime.of(fan.service()).ranked(fan.need(), k);
    }
    return fan.splitMerge()
        ? Sojourns.ofSplitMerge(fan.arrival(), fan.service(), fan.need(), fan.heldRank(), k)
        : fan.sojourn().ranked(fan.need(), k);
  }

  private static void solvePair(ForkJoinSystem fan, Result result) {
    TwoBranches pair = pair(fan);
    SolvedTime sojourn = fan.sojourn();
    Law later = pair.responseDistribution();
    SolvedTime earlier =
        SolvedTime.downTo(
            1e-8,
            x -> Math.max(0, 2 * sojourn.survival(x) - (1 - later.cdf(x))),
            pair.responseMean());
    new TwoEnds(earlier, later, pair.responseMean(), pair.waitMean()).report(fan, result);
    if (fan.need() == 2) {
      fan.tailAt().put(result, TailAt.SYNC_WAIT, pair.waitDistribution());
    }
  }

  /**
   * All tasks of a job start together, so the waits at the join follow from the service
   * distribution.
   */
  private static void solveCommonStart(ForkJoinSystem fan, Result result) {
    int k = fan.branches();
    SolvedTime task = SolvedTime.of(fan.service());
    double leave = task.ranked(fan.need(), k).mean();
    SolvedTime response = commonStartResponse(fan);
    boolean poisson = fan.job() == 0 && fan.servers() == 1 && fan.arrival().isExponential();
    double waits = waitsAtJoin(fan.service(), fan.need(), k);
    JoinMetrics.putPercentiles(result, response, fan.tailAt());
    JoinMetrics.putResponse(
        result, poisson ? poissonWait(fan) + leave : response.mean(), waits / k);
    JoinMetrics.putWaits(
        result, Math.max(0, leave - task.ranked(1, k).mean()), waits, fan.steadyGap());
  }

  /** The mean wait in M/G/1, whose service is the time for which a job holds its servers. */
  static double poissonWait(ForkJoinSystem fan) {
    Distribution service = fan.service();
    SolvedTime held = SolvedTime.of(service).ranked(fan.heldRank(), fan.branches());
    double mean = held.mean();
    double square =
        Quadrature.toInfinity(x -> 2 * x * held.survival(x), 0, mean, service.breakpoints());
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
