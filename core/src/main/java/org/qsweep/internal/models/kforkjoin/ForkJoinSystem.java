package org.qsweep.internal.models.kforkjoin;

import java.util.Optional;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.queueing.FifoStation;
import org.qsweep.internal.theory.tails.TailAt;
import org.qsweep.internal.theory.workload.Sojourns;
import org.qsweep.internal.theory.workload.SolvedTime;
import org.qsweep.model.Parameter;

/**
 * The system at one point.
 *
 * @param servers in each branch, or {@link Parameter#INFINITE}
 * @param splitMerge whether a job's tasks start together, and it holds its servers until it has no
 *     task left
 * @param cancels whether its other tasks are removed when it leaves
 * @param load the share of the time for which a server is busy or held; with cancelling, the
 *     arrival rate over the highest that is known to be stable
 * @param job N for the Nth job after an empty start, or 0 for the steady state
 */
record ForkJoinSystem(
    int branches,
    int need,
    int servers,
    boolean splitMerge,
    boolean cancels,
    Distribution arrival,
    Distribution service,
    double load,
    int job,
    TailAt tailAt) {

  /** In the steady state, and without cancelling. */
  static ForkJoinSystem of(
      int branches,
      int need,
      int servers,
      boolean splitMerge,
      Distribution arrival,
      Distribution service) {
    return of(branches, need, servers, splitMerge, false, arrival, service);
  }

  /** In the steady state. */
  static ForkJoinSystem of(
      int branches,
      int need,
      int servers,
      boolean splitMerge,
      boolean cancel,
      Distribution arrival,
      Distribution service) {
    // With one branch, or servers to spare, holding a server or freeing it changes nothing.
    boolean queues = branches > 1 && servers != Parameter.INFINITE;
    boolean cancels = cancel && queues && need < branches;
    // If the first task to end frees all servers, the branches move together as under split-merge.
    boolean holds = queues && (splitMerge || (cancels && need == 1));
    double held =
        holds
            ? SolvedTime.of(service).ranked(cancels ? need : branches, branches).mean()
            : cancels
                ? Saturation.of(service, need, branches, arrival.mean()).most()
                : service.mean();
    double load = servers == Parameter.INFINITE ? 0 : held / arrival.mean() / servers;
    return new ForkJoinSystem(
        branches, need, servers, holds, cancels, arrival, service, load, 0, TailAt.NONE);
  }

  /** This system, with another job or tail to be measured. */
  ForkJoinSystem measuring(int nthJob, TailAt tail) {
    return new ForkJoinSystem(
        branches, need, servers, splitMerge, cancels, arrival, service, load, nthJob, tail);
  }

  /** So many of its branches, in fork-join with a full join. */
  ForkJoinSystem withBranches(int count) {
    return of(count, count, servers, false, arrival, service);
  }

  /** Which of a job's tasks, from the shortest, frees the servers under split-merge. */
  int heldRank() {
    return cancels ? need : branches;
  }

  /** Whether one long task holds up every branch. */
  boolean waitsForLongest() {
    return splitMerge && !cancels;
  }

  /** The mean time between arrivals, or NaN where no mean over time follows from it. */
  double steadyGap() {
    return job == 0 ? arrival.mean() : Double.NaN;
  }

  boolean neverWaits() {
    return servers == Parameter.INFINITE;
  }

  /** One branch, with the time for which split-merge holds its servers in the load. */
  FifoStation branch() {
    return new FifoStation(service, servers, load * servers, arrival.scv());
  }

  boolean isMarkovian() {
    return arrival.isExponential() && service.isExponential();
  }

  /** Why a formula for the last of k free-running branches does not apply, if it does not. */
  Optional<String> notPlainForkJoin() {
    return waitsForLongest() ? notForkJoin() : notFullJoin();
  }

  Optional<String> notForkJoin() {
    return splitMerge ? Optional.of("it does not cover split-merge") : Optional.empty();
  }

  Optional<String> notSteady() {
    return job > 0 ? Optional.of("it covers only the steady state") : Optional.empty();
  }

  Optional<String> notPoisson() {
    return arrival.isExponential() ? Optional.empty() : Optional.of("it needs Poisson arrivals");
  }

  Optional<String> notMarkovian() {
    return isMarkovian()
        ? Optional.empty()
        : Optional.of("it needs exponential arrival and service distributions");
  }

  /** Why a formula for the last of all tasks in the steady state does not apply, if it does not. */
  Optional<String> notFullJoin() {
    return need < branches
        ? Optional.of("it needs the join to wait for all branches")
        : notSteady();
  }

  Optional<String> notSingleServers() {
    return servers > 1 ? Optional.of("it needs one server in each branch") : Optional.empty();
  }

  /** Why the distribution of one branch's sojourn with one server is out of reach, if it is. */
  Optional<String> beyondGrid() {
    return service.isExponential() && !splitMerge
        ? Optional.empty()
        : Sojourns.beyondGrid(load, service);
  }

  /**
   * The distribution of a task's sojourn in fork-join; several servers need Poisson and exponential
   * distributions.
   */
  SolvedTime sojourn() {
    if (neverWaits()) {
      return SolvedTime.of(service);
    }
    return servers == 1
        ? Sojourns.ofSingleServer(arrival, service)
        : Sojourns.ofMultiServer(servers, load, service.mean());
  }

  /** The rough nanoseconds of a single-server distribution. */
  double distributionCost() {
    return servers > 1 || (service.isExponential() && !splitMerge) ? 2e5 : Sojourns.GRID_COST;
  }
}
