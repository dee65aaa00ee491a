package org.qsweep.internal.models.kforkjoin;

import java.util.Optional;
import org.qsweep.distribution.Law;
import org.qsweep.internal.theory.join.JoinMetrics;
import org.qsweep.internal.theory.workload.SharedArrivals;
import org.qsweep.internal.theory.workload.Sojourns;
import org.qsweep.internal.theory.workload.SolvedTime;
import org.qsweep.internal.theory.workload.StartUp;
import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/**
 * From Xu and Zheng's survey, section 2.2: the joint distribution of two branches' workloads, from
 * job to job.
 */
final class WorkloadRecursion implements Solver<ForkJoinSystem> {
  private static final int LATTICE = 192;

  /** Waits at the join that change by more than this share with the lattice are not resolved. */
  private static final double UNRESOLVED = 0.05;

  @Override
  public String name() {
    return "workload-recursion";
  }

  @Override
  public Kind kind() {
    return Kind.APPROXIMATION;
  }

  @Override
  public String description() {
    return "the joint workloads of two single-server branches on a grid, for any distributions";
  }

  @Override
  public boolean givesLaw() {
    return true;
  }

  @Override
  public double cost(ForkJoinSystem fan) {
    return fan.job() > 0 ? startUp(fan).cost() : SharedArrivals.COST;
  }

  @Override
  public Optional<String> declines(ForkJoinSystem fan) {
    if (fan.job() > 0 && fan.branches() <= 2 && !fan.splitMerge()) {
      return fan.notSingleServers().or(startUp(fan)::beyondGrid);
    }
    return fan.branches() != 2 || fan.splitMerge()
        ? Optional.of("it needs two fork-join branches")
        : fan.notSingleServers().or(() -> Sojourns.beyondGrid(fan.load(), fan.service()));
  }

  @Override
  public void solve(ForkJoinSystem fan, Result result) {
    SolvedTime sojourn = fan.job() > 0 ? startUp(fan).sojourn() : fan.sojourn();
    if (fan.branches() == 1) {
      JoinMetrics.putLaw(result, sojourn, fan.tailAt());
      return;
    }
    TwoEnds fine = solve(fan, sojourn, LATTICE);
    double change = Math.abs(fine.apart() - solve(fan, sojourn, LATTICE / 2).apart());
    JoinMetrics.noteError(
        result, "the mean response", sojourn.gridError() + change / 2 / fine.response(fan));
    if (fan.need() == 2 && change > UNRESOLVED * fine.apart()) {
      fine.reportResponse(fan, result);
      result.note(
          "the grid cannot resolve the waits at the join, which are too short compared with the workloads");
      return;
    }
    fine.report(fan, result);
    if (fan.need() == 2 && change > 0) {
      JoinMetrics.noteError(result, "the waits at the join", change / fine.apart());
    }
  }

  private static StartUp startUp(ForkJoinSystem fan) {
    return new StartUp(fan.arrival(), fan.service(), fan.job());
  }

  /** The distribution of the later end in the steady state. */
  static Law response(ForkJoinSystem fan) {
    return solve(fan, fan.sojourn(), LATTICE).later();
  }

  private static TwoEnds solve(ForkJoinSystem fan, SolvedTime sojourn, int lattice) {
    SharedArrivals pair =
        fan.job() > 0
            ? startUp(fan).pair(lattice)
            : SharedArrivals.of(fan.arrival(), fan.service(), lattice);
    SolvedTime earlier = pair.earlier(sojourn);
    SolvedTime later = pair.later(sojourn);
    return new TwoEnds(earlier, later, later.mean(), Math.max(0, later.mean() - earlier.mean()));
  }
}
