package org.qsweep.internal.models.system;

import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.events.EventSimulation;
import org.qsweep.internal.theory.events.ServiceSystem;
import org.qsweep.internal.theory.events.Step;

/**
 * Tries whether a calm system recovers from a burst. Extra requests come in pulses, at twice what
 * the busiest station can serve, for three times the longest timeout. The system has recovered once
 * it holds little more than it did on average before.
 */
final class BurstTest {
  private static final int PULSES = 6;

  /** The most steps that one pulse may add, which keeps the burst within a run's memory. */
  private static final double MOST_STEPS = 50_000;

  /** The time allowed, in requests for each one of the burst. */
  private static final int ALLOWANCE = 50;

  private static final int STRIDE = 16;

  /**
   * The calm regime, as measured.
   *
   * @param rates by class, the requests that start in a unit of time
   * @param utilization of the busiest station
   * @param size the mean of {@link EventSimulation#size}
   */
  record Calm(double[] rates, double utilization, double response, double size) {}

  private BurstTest() {}

  /** The run gets at least so many requests in which to recover. */
  static boolean recovers(EventSimulation run, ServiceSystem system, Calm calm, long requests) {
    double patience =
        system.steps().mapToDouble(BurstTest::patience).reduce(calm.response(), Math::max);
    double rate = DoubleStream.of(calm.rates()).reduce(0, Double::sum);
    double steps =
        system.classes().stream().mapToDouble(each -> each.step().mostSteps()).max().orElse(1);
    double pulse = Math.min(MOST_STEPS / steps, rate * patience / calm.utilization() + calm.size());
    if (!(pulse > 0)) {
      return true;
    }
    try {
      for (int i = 0; i < PULSES; i++) {
        for (int c = 0; c < calm.rates().length; c++) {
          run.burst(c, (int) Math.ceil(pulse * calm.rates()[c] / rate));
        }
        run.advance((long) Math.min(pulse, rate * patience) / 2);
      }
      for (double left = Math.max((double) requests, ALLOWANCE * PULSES * pulse);
          left > 0;
          left -= STRIDE) {
        run.advance(STRIDE);
        if (run.size() <= 1.25 * calm.size() + 2) {
          return true;
        }
      }
      return false;
    } catch (EventSimulation.FullException full) {
      return false;
    }
  }

  /** The mean time after which a step that is held up causes more work. */
  private static double patience(Step step) {
    Distribution hedge = step.body() instanceof Step.Visit visit ? visit.hedge() : null;
    return Stream.of(step.timeout(), hedge, step.backoff())
        .filter(Objects::nonNull)
        .mapToDouble(Distribution::mean)
        .reduce(0, Math::max);
  }
}
