package org.qsweep.internal.models.kforkjoin;

import org.qsweep.distribution.Law;
import org.qsweep.internal.theory.join.JoinMetrics;
import org.qsweep.model.Result;

/**
 * The earlier and the later end of a job's two tasks.
 *
 * @param apart the mean time between them
 */
record TwoEnds(Law earlier, Law later, double laterMean, double apart) {
  double response(ForkJoinSystem fan) {
    return fan.need() == 2 ? laterMean : laterMean - apart;
  }

  void reportResponse(ForkJoinSystem fan, Result result) {
    JoinMetrics.putPercentiles(result, fan.need() == 2 ? later : earlier, fan.tailAt());
    result.put(JoinMetrics.RESPONSE_MEAN, response(fan));
  }

  void report(ForkJoinSystem fan, Result result) {
    reportResponse(fan, result);
    double wait = fan.need() == 2 ? apart : 0;

    JoinMetrics.putResponse(result, response(fan), wait / 2);
    JoinMetrics.putWaits(result, wait, wait, fan.steadyGap());
  }
}
