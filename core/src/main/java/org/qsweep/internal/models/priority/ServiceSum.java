package org.qsweep.internal.models.priority;

import org.qsweep.model.Replication;

/**
 * The interruption time Z of a low job as a sum of high-priority services (Zadorozhnyi, equations 9
 * to 13). Let the high class have the load ρ, the mean time τ between arrivals, and the scvs c_a²
 * and c_s² of its arrivals and services. For a job with the service time T,
 *
 * <pre>E[Z] = Tρ / (1 − ρ),  Var Z = T τ ρ² (c_a² + c_s²) / (1 − ρ)³</pre>
 */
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
