package org.qsweep.bench;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.qsweep.internal.engine.measure.Key;
import org.qsweep.internal.engine.statistics.Interval;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.work.PointOutcome;
import org.qsweep.internal.engine.work.Scheduler;
import org.qsweep.internal.foundation.text.Digest;

/**
 * How often the intervals miss the truth with no warning, on {@link RandomSystems}. Every run is
 * independent, and only metrics that have a true value count. Arguments keep only the families
 * whose name holds one of them.
 *
 * <p>Do not tune on these systems. After any change that a result here prompts, change {@link
 * #SEED}; {@code -Dseed=N} gives other systems to work with.
 */
public final class RandomCoverageFigures {
  private static final long SEED = Long.getLong("seed", 20261224);
  private static final int SYSTEMS = 16;
  private static final int RUNS = 10;
  private static final double MOST_PERCENT = 8;

  /** A metric that misses in so many of a system's runs is named: by chance, 3 in a million are. */
  private static final int SUSPECT = 6;

  /** The lengths of a replication, in turn. The default is the last. */
  private static final List<Integer> JOBS = List.of(5_000, 20_000, 5_000, 100_000);

  /** What a solver may be off by. */
  private static final double SLACK = 1e-6;

  private long intervals;
  private long missed;
  private long warned;
  private long meansWarned;

  private RandomCoverageFigures() {}

  public static void main(String[] arguments) {
    for (String family : new RandomSystems(0).families().keySet()) {
      if (arguments.length == 0 || Stream.of(arguments).anyMatch(family::contains)) {
        Supplier<RandomSystems.Case> systems =
            requireNonNull(new RandomSystems(Digest.bits(SEED + family)).families().get(family));
        new RandomCoverageFigures().study(family, systems);
      }
    }
  }

  private void study(String family, Supplier<RandomSystems.Case> systems) {
    for (int done = 0; done < SYSTEMS; ) {
      RandomSystems.Case system = systems.get();
      Map<Key, Interval> truths = estimates("{" + system.solved() + "}");
      if (!truths.isEmpty()) {
        score(system, truths, JOBS.get(done++ % JOBS.size()));
      }
    }
    Timings.atMost(family + ": % missed unwarned", 100.0 * missed / intervals, MOST_PERCENT);
    Timings.figure("  % warned, of " + intervals + " intervals", 100.0 * warned / intervals, "");
    if (family.endsWith("ordinary")) {
      Timings.atMost("  means warned at the default settings", (double) meansWarned, 0);
    }
  }

  private void score(RandomSystems.Case system, Map<Key, Interval> truths, int jobs) {
    String keys = system.simulated() + ", simulation: {jobs: " + jobs + "}";
    Map<String, Integer> misses = new TreeMap<>();
    for (int run = 0; run < RUNS; run++) {
      estimates("{seed: " + run + ", " + keys + "}")
          .forEach(
              (key, found) -> {
                double truth = truth(truths, key);
                // With feedback, the flows of a Jackson network are not Poisson, so its scvs are no
                // truth.
                if (key.name().endsWith("_scv")
                    || Double.isNaN(truth)
                    || Double.isNaN(found.value())) {
                  return;
                }
                double slack = SLACK * Math.abs(truth) + (key.name().endsWith("_tail") ? 0 : 1e-12);
                intervals++;
                if (found.isWarned()) {
                  warned++;
                  meansWarned += jobs == 100_000 && !key.name().matches(".*_p\\d+") ? 1 : 0;
                } else if (truth < found.low() - slack || truth > found.high() + slack) {
                  missed++;
                  misses.merge((key.name() + " " + key.scope()).strip(), 1, Integer::sum);
                }
              });
    }
    misses.values().removeIf(count -> count < SUSPECT);
    if (!misses.isEmpty()) {
      System.out.println("  misses in " + RUNS + " runs: " + misses + " of {" + keys + "}");
    }
  }

  /** A network's node {@code a} may be the whole of the system that was solved. */
  private static double truth(Map<Key, Interval> truths, Key key) {
    Interval truth =
        truths.getOrDefault(key, key.node().equals("a") ? truths.get(Key.whole(key.name())) : null);
    return truth == null ? Double.NaN : truth.value();
  }

  /** Those of the spec's one method; none if it declines, or says that it is not accurate. */
  private static Map<Key, Interval> estimates(String spec) {
    Sweep sweep = Copies.read(spec);
    PointOutcome outcome = new Scheduler(sweep).evaluate(sweep.grid().ranks(0));
    return outcome.findings().isEmpty() || outcome.message().contains("the grid may leave")
        ? Map.of()
        : outcome.findings().get(0).estimates();
  }
}
