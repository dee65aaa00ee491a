package org.qsweep.internal.theory.tails;

import org.qsweep.distribution.Law;
import org.qsweep.model.Metric;
import org.qsweep.model.Parameter;
import org.qsweep.model.Parameters;
import org.qsweep.model.Result;

/**
 * The time beyond which a model's tail probabilities are taken.
 *
 * @param time infinite if none is wanted
 */
public record TailAt(double time) {
  public static final TailAt NONE = new TailAt(Double.POSITIVE_INFINITY);

  public static final Parameter<Double> PARAMETER =
      Parameter.real(
              "tail_at",
              "the time X for the metrics named _tail, such as P(response > X)",
              time -> time.asTime().nonNegative())
          .optional()
          .lateAndHidden();

  public static final Metric RESPONSE = metric("response", "response time");
  public static final Metric WAIT = metric("wait", "wait");
  public static final Metric SYNC_WAIT = metric("sync_wait", "wait at the join");

  private static Metric metric(String quantity, String ofWhat) {
    return Metric.ratio(quantity + "_tail", "probability that the " + ofWhat + " exceeds tail_at")
        .within(0, 1);
  }

  public static TailAt of(Parameters parameters) {
    return parameters.find(PARAMETER).map(TailAt::new).orElse(NONE);
  }

  public boolean isGiven() {
    return Double.isFinite(time);
  }

  /** What a time must exceed. A sum of discrete times that only rounding puts beyond does not. */
  public double limit() {
    return time * (1 + 1e-12);
  }

  /** Reports a solver's tail probability if one is wanted, or why it is left out. */
  public void put(Result result, Metric metric, Law distribution) {
    if (!isGiven()) {
      return;
    }
    if (distribution.resolves(limit())) {
      result.put(metric, Math.max(0, Math.min(1, distribution.survival(limit()))));
    } else {
      result.note(metric.name() + " is too small for this method to resolve");
    }
  }

  /** Reports a share of the jobs if one is wanted. */
  public void put(Result result, Metric metric, double share) {
    if (isGiven()) {
      result.put(metric, share);
    }
  }
}
