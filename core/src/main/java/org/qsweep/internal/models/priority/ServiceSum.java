package org.qsweep.internal.models.priority;

import org.qsweep.model.Replication;

/** The interruption time as a sum of high-priority services, (9)–(13). */
final class ServiceSum extends Shortcut {
  @Override
  public String name() {
    return "service-sum";
  }

  @Override
  public String description() {
    return "adds a random interruption time, with moments from the high class's arrival and service distributions";
  }

  @Override
  public void simulate(Replication<PreemptiveServer> replication) {
    Accrual accrual = Accrual.ofServices(replication.system());
    run(replication, accrual.timeVariance());
    accrual.putCount(replication.result(), replication.system(), Metrics.INTERRUPTING_JOBS);
  }
}
