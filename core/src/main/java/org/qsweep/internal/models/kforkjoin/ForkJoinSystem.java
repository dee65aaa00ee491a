package org.qsweep.internal.models.kforkjoin;

import java.util.Optional;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.queueing.FifoStation;
import org.qsweep.internal.theory.workload.Sojourns;
import org.qsweep.internal.theory.workload.SolvedTime;
import org.qsweep.model.Parameter;

/**
 * The system at one point.
 *
 * @param servers in each branch, or {@link Parameter#INFINITE}
 * @param splitMerge whether a job holds its servers until all its tasks have ended
 * @param load the share of the time for which a server is busy or held
 */
record ForkJoinSystem(
    int branches,
    int need,
    int servers,
    boolean splitMerge,
    Distribution arrival,
    Distribution service,
    double load) {
  static ForkJoinSystem of(
      int branches,
      int need,
      int servers,
      boolean splitMerge,
      Distribution arrival,
      Distribution service) {
    // With one branch, or servers to spare, holding a server changes nothing.
    boolean holds = splitMerge && branches > 1 && servers != Parameter.INFINITE;
    double held = holds ? SolvedTime.of(service).ranked(branches, branches).mean() : service.mean();
    double load = servers == Parameter.INFINITE ? 0 : held / arrival.mean() / servers;
    return new ForkJoinSystem(branches, need, servers, holds, arrival, service, load);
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
    return splitMerge ? Optional.of("it does not cover split-merge") : notFullJoin();
  }

  Optional<String> notFullJoin() {
    return need < branches
        ? Optional.of("it needs the join to wait for all branches")
        : Optional.empty();
  }

  Optional<String> notSingleServers() {
    return servers > 1 ? Optional.of("it needs one server in each branch") : Optional.empty();
  }

  /** Why the law of one branch's sojourn with one server is out of reach, if it is. */
  Optional<String> beyondGrid() {
    return service.isExponential() && !splitMerge
        ? Optional.empty()
        : Sojourns.beyondGrid(load, service);
  }

  /**
   * The law of a task's sojourn in fork-join; several servers need Poisson and exponential laws.
   */
  SolvedTime sojourn() {
    if (neverWaits()) {
      return SolvedTime.of(service);
    }
    return servers == 1
        ? Sojourns.ofSingleServer(arrival, service)
        : Sojourns.ofMultiServer(servers, load, service.mean());
  }

  /** The rough nanoseconds of a single-server law. */
  double lawCost() {
    return servers > 1 || (service.isExponential() && !splitMerge) ? 2e5 : Sojourns.GRID_COST;
  }
}
