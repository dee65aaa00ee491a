package org.qsweep.internal.models.varyingqueue;

import java.util.ArrayList;
import java.util.List;
import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/** Takes each period as a steady state of its own, with every distribution exponential. */
record StationaryFormula(EffectiveRate rate) implements Solver<VaryingQueue> {
  @Override
  public String name() {
    return rate.word();
  }

  @Override
  public Kind kind() {
    return Kind.APPROXIMATION;
  }

  @Override
  public String description() {
    return rate.description;
  }

  @Override
  public double cost(VaryingQueue system) {
    return 3e5 * system.schedule().size();
  }

  @Override
  public void solve(VaryingQueue system, Result result) {
    double[] rates = rate.of(system.workload());
    int[] servers = system.servers();
    List<PeriodFigures> periods = new ArrayList<>();
    for (int i = 0; i < rates.length; i++) {
      boolean closed = servers[i] == 0 && system.schedule().rate(i) == 0;
      periods.add(
          closed
              ? new PeriodFigures(null, 0, 0, 0, 0)
              : new SteadyPeriod(system.workload(), rates[i], servers[i]).figures());
    }
    PeriodFigures.report(system, periods, result);
  }
}
