package org.qsweep.internal.models.varyingqueue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.qsweep.internal.theory.schedule.Schedule;
import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/** The forward equations of the number of jobs, and the waits that follow from them. */
final class Exact implements Solver<VaryingQueue> {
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
    return "Kolmogorov's forward equations, for exponential service and patience";
  }

  @Override
  public Optional<String> declines(VaryingQueue system) {
    if (!system.workload().isMarkovian()) {
      return Optional.of("it needs exponential service and patience");
    }
    return new ExactSize(system.workload(), system.roughServers()).isWithinReach()
        ? Optional.empty()
        : Optional.of("the system is too large, or too close to overload, to be solved");
  }

  @Override
  public double cost(VaryingQueue system) {
    return new ExactSize(system.workload(), system.roughServers()).cost();
  }

  @Override
  public void solve(VaryingQueue system, Result result) {
    Workload workload = system.workload();
    Schedule schedule = system.schedule();
    int[] servers = system.servers();
    ForwardEquations solved = ForwardEquations.solve(workload, servers);
    double[] overtime = overtime(workload, solved);
    boolean steady = IntStream.of(servers).allMatch(n -> n == servers[0]);
    List<PeriodFigures> periods = new ArrayList<>();
    for (int i = 0; i < servers.length; i++) {
      QueueHistory history = solved.history(i);
      double shortWait =
          1 / (Math.max(1, servers[i]) * workload.serviceRate() + workload.abandonRate());
      Waits waits =
          schedule.rate(i) == 0
              ? null
              : Waits.of(
                  workload, new OfferedWait(workload, servers, i, history), shortWait, steady);
      double queue = history.queueTime() / schedule.length();
      double busy = history.busyTime() / schedule.length();
      periods.add(
          new PeriodFigures(
              waits,
              queue,
              queue + busy + overtime[i],
              busy,
              waits == null ? 0 : schedule.rate(i) * waits.served()));
    }
    PeriodFigures.report(system, periods, result);
  }

  /**
   * By period, the mean number of jobs whose servers have left the schedule and are finishing them.
   */
  private static double[] overtime(Workload workload, ForwardEquations solved) {
    int size = workload.schedule().size();
    double services = workload.schedule().length() * workload.serviceRate();
    double lasting = FastMath.exp(-services);
    double carried = 0;
    if (workload.schedule().isPeriodic()) {
      for (int i = 0; i < size; i++) {
        carried = (carried + solved.meanLeaving(i)) * lasting;
      }
      carried /= -FastMath.expm1(-services * size);
    }
    double[] means = new double[size];
    for (int i = 0; i < size; i++) {
      carried += solved.meanLeaving(i);
      means[i] = -carried * FastMath.expm1(-services) / services;
      carried *= lasting;
    }
    return means;
  }
}
