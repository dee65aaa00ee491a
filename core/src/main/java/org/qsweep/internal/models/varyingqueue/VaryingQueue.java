package org.qsweep.internal.models.varyingqueue;

import org.qsweep.internal.theory.schedule.Schedule;

/** The system at one point. A rule's servers are worked out when they are first needed. */
record VaryingQueue(Workload workload, Staffing staffing) {
  Schedule schedule() {
    return workload.schedule();
  }

  /** By period. The array must not be changed. */
  int[] servers() {
    return staffing.servers(workload);
  }

  /** Servers that are near enough for costs and warm-ups, and quick to get. */
  int[] roughServers() {
    return staffing.roughServers(workload);
  }
}
