package org.qsweep.internal.theory.join;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.stages.DrawnTimes;
import org.qsweep.internal.theory.stages.Exceedances;
import org.qsweep.internal.theory.stages.LaneSimulator;
import org.qsweep.internal.theory.stages.Lanes;
import org.qsweep.internal.theory.stages.StageLoops;
import org.qsweep.internal.theory.stages.Sums;
import org.qsweep.internal.theory.stages.Tallies;
import org.qsweep.internal.theory.stages.Variates;
import org.qsweep.internal.theory.tails.TailAt;
import org.qsweep.model.Metric;
import org.qsweep.model.Result;
import org.qsweep.model.Streams;

/**
 * Simulates jobs whose tasks end at a join, and reports the {@link JoinMetrics}.
 *
 * @param <S> the model's system
 */
public abstract class JoinSimulator<S> extends LaneSimulator<S> {
  private static final int RESPONSE = 0;
  private static final int FIRST_WAIT = 1;
  private static final int WAITS = 2;

  protected JoinSimulator(Supplier<StageLoops> kernels) {
    super(kernels);
  }

  /** The distribution of the time between arrivals. */
  protected abstract Distribution gap(S system);

  /** The stations, for jobs that arrive at these intervals. */
  protected abstract Tasks tasks(Lanes<S> lanes, DrawnTimes gaps);

  /** The order from which the response time has no moments; its mean needs more than 1. */
  protected abstract double tailIndex(S system);

  /** Whether the waits at the join have a mean even where the response has none. */
  protected abstract boolean hasShortWaits(S system);

  protected abstract TailAt tailAt(S system);

  /**
   * N, if each measured job is the Nth after an empty start of its own; 0 in the steady state. It
   * must be part of the layout, and the tasks must then follow no controls.
   */
  protected int job(S system) {
    return 0;
  }

  @Override
  public final boolean givesControls() {
    return true;
  }

  @Override
  public final double ifEveryJob(S system, String node, Metric metric) {
    return metric.isTail() ? 1 : 0;
  }

  @Override
  protected final Run open(Lanes<S> lanes) {
    return new JoinRun(lanes);
  }

  private final class JoinRun implements Run {
    private final Lanes<S> lanes;
    private final Variates arrivals;
    private final double[] gaps;
    private final Tasks tasks;
    private final Sums sums;

    /** A simulator of another kind than the simulation stands in for the mean response alone. */
    private final @Nullable Tallies tallies;

    private final Exceedances beyond;
    private final int job;

    /** The latest block of each quantity. */
    private final double[][] blocks = new double[3][];

    JoinRun(Lanes<S> lanes) {
      this.lanes = lanes;
      arrivals = new Variates(lanes, lanes.each(JoinSimulator.this::gap), 1);
      gaps = lanes.newBlock();
      tasks = tasks(lanes, arrivals.in(gaps));
      sums = new Sums(lanes, 3);
      beyond = new Exceedances(lanes, lanes.numbers(system -> tailAt(system).limit()), 2);
      job = job(lanes.system(0));
      Arrays.setAll(blocks, quantity -> lanes.newBlock());
      tallies = kind() == Kind.SIMULATION ? new Tallies(lanes, JoinMetrics.RESPONSE) : null;
    }

    @Override
    public int block() {
      return tasks.block();
    }

    @Override
    public void empty(int lane) {
      tasks.empty(lane);
    }

    @Override
    public void seed(int lane, Streams streams, int phase) {
      arrivals.seed(lane, streams.child(phase), 0);
      tasks.seed(lane, streams.child(phase));
    }

    @Override
    public void pass(int jobs) {
      if (job == 0) {
        advance(jobs, blocks);
      } else {
        for (int measured = 0; measured < jobs; measured++) {
          startUp(measured);
        }
      }
    }

    /** Passes a block of jobs, and says where each quantity's values are. */
    private void advance(int jobs, double[][] found) {
      arrivals.fill(0, gaps, jobs);
      found[RESPONSE] = tasks.pass(jobs);
      found[FIRST_WAIT] = tasks.join().firstWaits();
      found[WAITS] = tasks.join().waits();
    }

    /** Runs from an empty start to the Nth job, and keeps that one at a place in the blocks. */
    private void startUp(int place) {
      int width = lanes.width();
      for (int lane = 0; lane < width; lane++) {
        tasks.empty(lane);
      }
      double[][] found = new double[blocks.length][];
      int last = 0;
      for (int left = job; left > 0; left -= last) {
        last = Math.min(left, block());
        advance(last, found);
      }
      for (int quantity = 0; quantity < blocks.length; quantity++) {
        System.arraycopy(
            found[quantity], (last - 1) * width, blocks[quantity], place * width, width);
      }
    }

    @Override
    public void measure(int jobs) {
      sums.add(RESPONSE, blocks[RESPONSE], jobs);
      if (tallies != null) {
        sums.add(FIRST_WAIT, blocks[FIRST_WAIT], jobs);
        sums.add(WAITS, blocks[WAITS], jobs);
        tallies.add(blocks[RESPONSE], jobs);
        beyond.add(RESPONSE, blocks[RESPONSE], jobs);
        beyond.add(FIRST_WAIT, blocks[FIRST_WAIT], jobs);
      }
    }

    @Override
    public void report(int lane, Result result) {
      S system = lanes.system(lane);

      double response = sums.mean(RESPONSE, lane);
      double tailIndex = tailIndex(system);
      if (tailIndex <= 1) {
        result.note("the mean response is infinite, as the service time has infinite variance");
      }
      if (tallies == null) {
        result.put(JoinMetrics.RESPONSE_MEAN, response);
        return;
      }
      tailAt(system).put(result, TailAt.RESPONSE, beyond.share(RESPONSE, lane));
      tailAt(system).put(result, TailAt.SYNC_WAIT, beyond.share(FIRST_WAIT, lane));
      double waits = sums.mean(WAITS, lane);
      if (tailIndex > 1) {
        JoinMetrics.putResponse(result, response, waits / tasks.join().tasks());
      }
      if (tailIndex > 1 || hasShortWaits(system)) {
        JoinMetrics.putWaits(
            result, sums.mean(FIRST_WAIT, lane), waits, job == 0 ? gap(system).mean() : Double.NaN);
      }
    }
  }
}
