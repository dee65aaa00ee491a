package org.qsweep.internal.models.varyingqueue;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The probability that a job which arrives in one period, and has endless patience, waits longer
 * than x. It is the mean over the time of arrival. A wait that runs into later periods meets their
 * servers.
 */
final class OfferedWait implements DoubleUnaryOperator {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendreHighPrecision(8);

  private final Workload workload;
  private final int[] servers;
  private final int period;
  private final QueueHistory history;
  private final double length;
  private final LineAdvance advance;
  private final double[] found;

  OfferedWait(Workload workload, int[] servers, int period, QueueHistory history) {
    this.workload = workload;
    this.servers = servers;
    this.period = period;
    this.history = history;
    length = workload.schedule().length();
    advance = new LineAdvance(workload.abandonRate(), history.queueLengths());
    found = new double[history.queueLengths()];
  }

  @Override
  public double applyAsDouble(double x) {
    // Those who arrive after this time see one more change of period than the others.
    long changes = (long) (x / length);
    double split = Math.min(length, (changes + 1) * length - x);
    return Math.max(
        0, (integral(0, split, x, changes) + integral(split, length, x, changes + 1)) / length);
  }

  /** Over the arrivals between two times, whose waits of x see so many changes of period. */
  private double integral(double from, double to, double x, long changes) {
    if (to <= from) {
      return 0;
    }
    double pace = pace(changes);
    if (pace == 0) {
      follow((from + to) / 2, x, changes);
      return advance.solve() == 0
          ? 0
          : advance.mean(history.until(to)) - (from == 0 ? 0 : advance.mean(history.until(from)));
    }
    double sum = 0;
    for (QueueHistory.Piece piece : history.pieces()) {
      double end = Math.min(to, piece.to());
      for (double start = Math.max(from, piece.from()); start < end; ) {
        follow(start, x, changes);
        double next = Math.min(end, start + 3 * advance.spread() / pace);
        double half = (next - start) / 2;
        for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
          double time = start + half * (1 + RULE.getPoint(i));
          follow(time, x, changes);
          int size = advance.solve();
          if (size > 0) {
            piece.at(time, found, size);
            sum += half * RULE.getWeight(i) * advance.mean(found);
          }
        }
        start = next;
      }
    }
    return sum;
  }

  private int serversAfter(long changes) {
    return servers[workload.schedule().wrap(period + changes)];
  }

  /** How fast the advance of the line changes with the time of arrival; 0 if it does not. */
  private double pace(long changes) {
    if (workload.patience() == null) {
      return Math.abs(serversAfter(changes) - servers[period]) * workload.serviceRate();
    }
    double changed = 0;
    for (long k = 0; k < changes; k++) {
      changed += Math.abs(serversAfter(k + 1) - serversAfter(k));
    }
    return changed * (workload.serviceRate() + workload.abandonRate());
  }

  /** Sets {@link #advance} to the wait of x that begins at a time. */
  private void follow(double arrival, double x, long changes) {
    advance.reset();
    int before = servers[period];
    double since = 0;
    for (long k = 0; k <= changes; k++) {
      int now = serversAfter(k);
      if (k == changes || serversAfter(k + 1) != now) {
        double until = k == changes ? x : (k + 1) * length - arrival;
        advance.pass(
            Math.max(0, now - before), now * workload.serviceRate(), Math.max(0, until - since));
        before = now;
        since = until;
      }
    }
  }
}
