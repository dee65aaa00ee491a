package org.qsweep.internal.engine.measure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.qsweep.internal.engine.statistics.SettlingSeries;
import org.qsweep.model.Replication;
import org.qsweep.model.SteppedSimulator;
import org.qsweep.model.UnstableException;

/**
 * Runs one replication of a {@link SteppedSimulator}, and watches its state. Each replication finds
 * its own warm-up from its own random numbers, so the result is the same wherever it runs.
 */
public final class WatchedRun {
  /** The jobs between two readings of the state, unless the run is very short. */
  private static final int STRIDE = 8;

  /** The search for the warm-up gives up past this many jobs, or four times the run if more. */
  private static final long LONGEST_SEARCH = 1 << 17;

  private final SteppedSimulator.Run run;
  private final long jobs;
  private long warmup;
  private boolean settled = true;

  private WatchedRun(SteppedSimulator.Run run, long jobs) {
    this.run = run;
    this.jobs = jobs;
  }

  /**
   * Runs a replication whose result is this recorder.
   *
   * @param automatic whether the replication's warm-up is only the least, and may be lengthened
   */
  public static <S> void simulate(
      SteppedSimulator<S> simulator,
      Replication<S> replication,
      boolean automatic,
      Recorder recorder) {
    try {
      if (!simulator.isStepped(replication.system())) {
        simulator.simulate(replication);
        return;
      }
      WatchedRun watched =
          new WatchedRun(
              simulator.start(replication.system(), replication.streams(), recorder),
              replication.jobs());
      if (automatic) {
        watched.settle();
      }
      watched.discard(replication.warmup() - watched.warmup);
      recorder.putObserved(watched.measure());
    } catch (UnstableException e) {
      recorder.diverged(String.valueOf(e.getMessage()));
    }
  }

  private void discard(long count) {
    if (count > 0) {
      run.advance(count);
      warmup += count;
    }
  }

  /** Doubles the warm-up until each series of the state has once been found to have settled. */
  private void settle() {
    SettlingSeries[] series = new SettlingSeries[run.state().length];
    Arrays.setAll(series, i -> new SettlingSeries());
    BitSet done = new BitSet();
    long longest = Math.max(LONGEST_SEARCH, 4 * jobs);
    for (long length = (long) STRIDE * SettlingSeries.BLOCKS;
        done.cardinality() < series.length && length <= longest;
        length *= 2) {
      while (warmup < length) {
        discard(STRIDE);
        double[] state = run.state();
        for (int i = 0; i < series.length; i++) {
          series[i].add(state[i]);
        }
      }
      IntStream.range(0, series.length).filter(i -> series[i].hasSettled()).forEach(done::set);
    }
    settled = done.cardinality() == series.length;
    // The search tends to stop at a quiet time, which the measured jobs must not start from.
    discard(Math.max(warmup / 2, jobs / 8));
  }

  private double[] measure() {
    run.measure(jobs);
    ObservedRelaxation.Summary summary = new ObservedRelaxation.Summary(run.state());
    long stride = Math.max(1, Math.min(STRIDE, jobs / 1024));
    for (int part = 0; part < ObservedRelaxation.PARTS; part++) {
      long length =
          jobs * (part + 1) / ObservedRelaxation.PARTS - jobs * part / ObservedRelaxation.PARTS;
      summary.add(part, run.state());
      for (long left = length; left > 0; left -= stride) {
        run.advance(Math.min(stride, left));
        summary.add(part, run.state());
      }
    }
    run.finish();
    return summary.row(warmup, settled);
  }
}
