package org.qsweep.internal.models.varyingqueue;

import java.util.Locale;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.foundation.numeric.Piecewise;
import org.qsweep.internal.foundation.numeric.Quadrature;
import org.qsweep.internal.theory.schedule.Schedule;

/**
 * The arrival rate at which a stationary formula is taken in each period. Each is a weighted mean
 * of the rates of the period and of those before it.
 */
enum EffectiveRate {
  /** The stationary independent period by period approach of Green, Kolesar and Soares (2001). */
  SIPP("Erlang C, or A with a patience, at each period's own rate"),
  LAG_SIPP("the same, with the rate delayed by one mean service time"),
  /**
   * The modified offered load: m(t) = ∫λ(t − x) P(S &gt; x) dx, the busy servers if there were no
   * end of them.
   */
  MOL("the same, at the period's mean of the modified offered load");

  /** The share of the mean service time below which the weights of earlier periods are left out. */
  private static final double NEGLIGIBLE = 1e-12;

  /**
   * A periodic schedule looks back so many periods, or ten times its own. Older work is spread
   * evenly.
   */
  private static final int FURTHEST = 2000;

  final String description;

  EffectiveRate(String description) {
    this.description = description;
  }

  /** Its name in specs. */
  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** By period. */
  double[] of(Workload workload) {
    Schedule schedule = workload.schedule();
    int size = schedule.size();
    double[] weights = new double[size];
    switch (this) {
      case SIPP -> weights[0] = 1;
      case LAG_SIPP -> {
        double lag = workload.service().mean() / schedule.length();
        long whole = (long) lag;
        add(schedule, weights, whole, 1 - lag % 1);
        add(schedule, weights, whole + 1, lag % 1);
      }
      case MOL -> addOfferedLoad(schedule, workload.service(), weights);
    }
    double[] rates = new double[size];
    for (int back = 0; back < size; back++) {
      for (int i = schedule.isPeriodic() ? 0 : back; weights[back] > 0 && i < size; i++) {
        rates[i] += weights[back] * schedule.rate(Math.floorMod(i - back, size));
      }
    }
    return rates;
  }

  private static void add(Schedule schedule, double[] weights, long back, double weight) {
    if (schedule.isPeriodic() || back < weights.length) {
      weights[schedule.wrap(back)] += weight;
    }
  }

  /**
   * With e(k) the mean of E[(S − x)⁺] over the x of the kth period, the weight of k periods ago is
   * e(k − 1) − e(k).
   */
  private static void addOfferedLoad(Schedule schedule, Distribution service, double[] weights) {
    int furthest = schedule.isPeriodic() ? Math.max(FURTHEST, 10 * weights.length) : weights.length;
    double length = schedule.length();
    double[] breaks =
        Piecewise.edges(0, furthest * length, 0, service.mean(), service.breakpoints());
    double left = 1;
    for (int back = 0; back < furthest && left > NEGLIGIBLE; back++) {
      // The offset hides the rounding of a tiny excess from the quadrature.
      double later =
          Quadrature.between(
                      x -> 1 + service.excess(x) / service.mean(),
                      back * length,
                      (back + 1) * length,
                      breaks)
                  / length
              - 1;
      add(schedule, weights, back, Math.max(0, left - later));
      left = later;
    }
    for (int back = 0;
        back < weights.length && schedule.isPeriodic() && left > NEGLIGIBLE;
        back++) {
      weights[back] += left / weights.length;
    }
  }
}
