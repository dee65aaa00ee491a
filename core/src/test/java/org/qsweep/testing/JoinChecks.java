package org.qsweep.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.qsweep.evaluation.Estimate;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.internal.engine.measure.Comparison;
import org.qsweep.internal.engine.measure.Key;
import org.qsweep.internal.engine.measure.Measurements;
import org.qsweep.internal.engine.measure.Recorder;
import org.qsweep.internal.engine.statistics.CriticalValues;
import org.qsweep.internal.foundation.lanes.VectorPath;
import org.qsweep.internal.theory.join.JoinMetrics;
import org.qsweep.internal.theory.stages.StageLoops;
import org.qsweep.model.Metric;
import org.qsweep.model.Replication;
import org.qsweep.model.Simulator;
import org.qsweep.model.Streams;

/** What the tests of the models with a join share. */
public final class JoinChecks {
  public static final List<String> METRICS = JoinMetrics.ALL.stream().map(Metric::name).toList();
  public static final List<String> RESPONSE = METRICS.subList(0, 4);

  private static final double GRID = 1e-4;

  private JoinChecks() {}

  /** What an interval has beyond Student's, such as the way to a percentile's next atom. */
  public static double resolution(Estimate estimate) {
    double noise =
        estimate.replications() == 0
            ? 0
            : CriticalValues.student(0.975, estimate.replications() - 1) * estimate.standardError();
    double half = (estimate.high() - estimate.low()) / 2;
    return Math.sqrt(Math.max(0, half * half - noise * noise));
  }

  /**
   * Each bound lies on its side of the simulation, up to the noise of both and the grid's error.
   */
  public static void assertBoundsHold(Evaluation point, String upper, String lower, String what) {
    for (String metric : RESPONSE) {
      assertBelow(
          what + " " + metric, point.estimate("simulation", metric), point.estimate(upper, metric));
    }
    assertBelow(
        what,
        point.estimate(lower, "response_mean"),
        point.estimate("simulation", "response_mean"));
  }

  private static void assertBelow(String what, Estimate low, Estimate high) {
    double noise =
        Agreement.limit(Math.max(low.replications(), high.replications()))
            * Math.hypot(low.standardError(), high.standardError());
    assertThat(low.value())
        .as(what)
        .isLessThanOrEqualTo(high.value() * (1 + GRID) + noise + resolution(low));
  }

  /**
   * Eleven replications of some systems, in a vector's lanes, have the bits that each has alone in
   * the scalar twin.
   */
  public static <S> void assertTwinsAgree(
      Function<Supplier<StageLoops>, Simulator<S>> simulator, List<S> systems) {
    assertTwinsAgree(simulator, systems, JoinMetrics.ALL);
  }

  /** The same for a model with other metrics. */
  public static <S> void assertTwinsAgree(
      Function<Supplier<StageLoops>, Simulator<S>> simulator,
      List<S> systems,
      List<Metric> metrics) {
    assertThat(VectorPath.isOn() || VectorPath.isSwitchedOff()).as("the vector path runs").isTrue();
    List<Replication<S>> together = replications(systems);
    List<Replication<S>> alone = replications(systems);
    simulator.apply(StageLoops::fastest).simulateAll(together);
    alone.forEach(simulator.apply(StageLoops::scalar)::simulate);
    for (int r = 0; r < alone.size(); r++) {
      assertThat(measured(together.get(r), metrics)).isEqualTo(measured(alone.get(r), metrics));
    }
    assertThat(
            Measurements.fromBytes(measured(alone.get(0), metrics))
                .values(Key.whole("response_p99")))
        .hasSize(1);
  }

  private static <S> List<Replication<S>> replications(List<S> systems) {
    return IntStream.range(0, 11)
        .mapToObj(
            r ->
                new Replication<>(
                    systems.get(r % systems.size()),
                    r * 37L % 148,
                    333,
                    new Streams(r),
                    new Recorder("", Comparison.NONE).withControls()))
        .toList();
  }

  private static byte[] measured(Replication<?> replication, List<Metric> metrics) {
    return ((Recorder) replication.result()).finish(metrics, false).toBytes();
  }
}
