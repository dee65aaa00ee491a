package org.qsweep.internal.engine.sweep;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.verdict.Criteria;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.model.Model;
import org.qsweep.model.Simulator;
import org.qsweep.model.SteppedSimulator;

/**
 * How random methods are run.
 *
 * @param warmup the jobs to discard, or -1 to scale them to the point
 * @param controlled whether means are corrected by controls, where a simulator gives them
 */
public record SimulationSettings(
    long seed,
    long jobs,
    int replications,
    long warmup,
    boolean commonRandomNumbers,
    boolean controlled,
    @Nullable Precision precision) {
  public static final String CONTROLLED = "controlled";
  public static final String PLAIN = "plain";
  public static final long MAX_JOBS = 1_000_000_000_000L;
  public static final int MAX_REPLICATIONS = 1_000_000;

  /** A point that needs a longer automatic warm-up is too near to overload to be simulated. */
  static final long MAX_AUTOMATIC_WARMUP = 10_000_000_000L;

  /**
   * A replication's correction is fitted to the others. With fewer jobs it is not worth storing.
   */
  private static final int JOBS_TO_FIT_CONTROLS = 2000;

  /**
   * When to stop doubling the replications.
   *
   * @param node empty for the whole system
   * @param within the 95% interval's half-width as a share of the value, or 0
   * @param decided whether to stop when no verdict is undecided
   */
  public record Precision(
      String metric, String node, int period, double within, boolean decided, int cap) {}

  static SimulationSettings read(Value document, Model<?> model) {
    long seed =
        document
            .find("seed")
            .map(value -> value.integer(Long.MIN_VALUE, Long.MAX_VALUE))
            .orElse(1L);
    Value simulation =
        Sweep.section(document, "simulation")
            .allowKeys(
                "jobs",
                "replications",
                "warmup",
                "precision",
                "common_random_numbers",
                "estimator");
    int replications =
        simulation
            .find("replications")
            .map(value -> (int) value.integer(1, MAX_REPLICATIONS))
            .orElse(16);
    return new SimulationSettings(
        seed,
        simulation.find("jobs").map(value -> value.integer(1, MAX_JOBS)).orElse(100_000L),
        replications,
        simulation.find("warmup").map(SimulationSettings::warmup).orElse(-1L),
        simulation.find("common_random_numbers").map(Value::flag).orElse(false),
        simulation
            .find("estimator")
            .filter(value -> value.oneOf(List.of(CONTROLLED, PLAIN)).equals(PLAIN))
            .isEmpty(),
        simulation
            .find("precision")
            .map(value -> precision(value, model, replications))
            .orElse(null));
  }

  private static long warmup(Value value) {
    return value.toString().equals("auto")
        ? -1
        : (long)
            value.number(
                "auto, or a whole number from 0 to " + Numbers.count(MAX_JOBS),
                n -> n >= 0 && n <= MAX_JOBS && n == Math.rint(n));
  }

  private static Precision precision(Value given, Model<?> model, int replications) {
    Value map =
        given.isMap()
            ? given
            : given.toString().equals("decided")
                ? Value.parse("{decided: true}", given.place())
                : Value.map(Map.of("within", given), given.place());
    map.allowKeys("metric", "node", "period", "within", "decided", "max_replications");
    double within =
        map.find("within")
            .map(value -> value.number("a share above 0, such as 0.01 for ±1%", x -> x > 0))
            .orElse(0.0);
    boolean decided = map.find("decided").map(Value::flag).orElse(false);
    if (within == 0 && !decided) {
      throw map.error("give within, or decided: true, or both");
    }
    int cap =
        map.find("max_replications")
            .map(value -> (int) value.integer(replications, MAX_REPLICATIONS))
            .orElse(Math.min(MAX_REPLICATIONS, 64 * replications));
    return new Precision(
        Criteria.metric(map, model),
        map.find("node").map(Value::text).orElse(""),
        Criteria.period(map),
        within,
        decided,
        cap);
  }

  /** Whether controls are asked for, and the replications are enough to fit them. */
  public boolean usesControls() {
    int most = precision == null ? replications : precision.cap();
    return controlled && (most - 1) * (double) jobs >= JOBS_TO_FIT_CONTROLS;
  }

  /** How often a point's verdicts may be looked at, to stop once they are decided. */
  public int looks() {
    int looks = 1;
    for (int n = replications;
        precision != null && precision.decided() && n < precision.cap();
        n *= 2) {
      looks++;
    }
    return looks;
  }

  /** The jobs that a replication discards. Ten relaxation times leave e^-10 of the empty start. */
  public long warmupOf(Simulator<Object> simulator, Point point) {
    if (warmup >= 0) {
      return warmup;
    }
    long automatic = (long) Math.ceil(10 * point.relaxation(simulator) + 100);
    return simulator instanceof SteppedSimulator && !findsWarmup(point)
        ? Math.max(automatic, jobs / 2)
        : automatic;
  }

  /**
   * Whether each replication of a {@link SteppedSimulator} may lengthen its warm-up as it sees fit.
   * Those of a replayed trace must all discard the same, or they would leave parts of it out.
   */
  public boolean findsWarmup(Point point) {
    return warmup < 0 && !point.replay().isPresent();
  }
}
