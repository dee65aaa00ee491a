package org.qsweep.internal.models.varyingqueue;

import org.qsweep.internal.theory.schedule.Schedule;

/**
 * Finds servers that meet a service level in every period that has arrivals, and of which no single
 * one can be taken away. Other such schedules exist, and one of them may have fewer servers in all.
 *
 * <p>Servers are added where the level is missed, and then taken away one at a time. The level of a
 * period need not rise with the servers of another, because servers that leave finish their jobs.
 * So every removal is tried in full.
 */
final class ExactStaffing {
  /** With a memory below this, a whole schedule leaves e^−50 of a change. */
  private static final double FORGETFUL = 0.02;

  private final Workload workload;
  private final Schedule schedule;
  private final double serviceLevel;
  private ForwardEquations best;

  ExactStaffing(Workload workload, double serviceLevel, int[] first) {
    this.workload = workload;
    this.schedule = workload.schedule();
    this.serviceLevel = serviceLevel;
    best = ForwardEquations.solve(workload, first);
  }

  int[] search() {
    int size = schedule.size();
    // Each loop ends once it has gone round the whole schedule without a change.
    for (int i = 0, quiet = 0; quiet < size; i = (i + 1) % size, quiet++) {
      while (!meets(best, i)) {
        best = best.with(i, best.servers()[i] + 1);
        quiet = 0;
      }
    }
    for (int i = 0, quiet = 0; quiet < size; i = (i + 1) % size) {
      quiet = removes(i) ? 0 : quiet + 1;
    }
    return best.servers();
  }

  private boolean meets(ForwardEquations solved, int period) {
    return schedule.rate(period) == 0 || solved.serviceLevel(period) >= serviceLevel;
  }

  /** Takes a server from a period, if the level is still met everywhere. */
  private boolean removes(int period) {
    int[] fewer = best.servers().clone();
    if (--fewer[period] < 0
        || workload.strands(fewer)
        || (workload.canOverload() && !(workload.load(fewer) < 1 - 1e-13))) {
      return false;
    }
    ExactSize problem = new ExactSize(workload, fewer);
    // Most removals fail in their own period, which is quick to see if the change cannot come round
    // to it again.
    if (!problem.isWithinReach()
        || (problem.memory() < FORGETFUL
            && schedule.rate(period) > 0
            && best.serviceLevelWith(period, fewer[period]) < serviceLevel)) {
      return false;
    }
    ForwardEquations trial = best.with(period, fewer[period]);
    int size = fewer.length;
    double reach = Math.ceil(workload.target() / schedule.length());
    for (int k = 0; k < size; k++) {
      int other = (period + k) % size;
      // The jobs of earlier periods feel the change if their target reaches into this one.
      boolean feels = k == 0 || size - k <= reach || !trial.startsAsIn(best, other);
      if (feels && !meets(trial, other)) {
        return false;
      }
    }
    best = trial;
    return true;
  }
}
