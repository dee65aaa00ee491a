package org.qsweep.internal.theory.join;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.stages.DrawnTimes;
import org.qsweep.internal.theory.stages.LaneSimulator;
import org.qsweep.internal.theory.stages.Lanes;
import org.qsweep.internal.theory.stages.StageLoops;
import org.qsweep.internal.theory.stages.Sums;
import org.qsweep.internal.theory.stages.Tallies;
import org.qsweep.internal.theory.stages.Variates;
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

  /** The law of the time between arrivals. */
  protected abstract Distribution gap(S system);

  /** The stations, for jobs that arrive at these intervals. */
  protected abstract Tasks tasks(Lanes<S> lanes, DrawnTimes gaps);

  /** The order from which the response time has no moments; its mean needs more than 1. */
  protected abstract double tailIndex(S system);

  /** Whether the waits at the join have a mean even where the response has none. */
  protected abstract boolean hasShortWaits(S system);

  @Override
  public final boolean givesControls() {
    return true;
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

    private double[] responses = {};

    JoinRun(Lanes<S> lanes) {
      this.lanes = lanes;
      arrivals = new Variates(lanes, lanes.each(JoinSimulator.this::gap), 1);
      gaps = lanes.newBlock();
      tasks = tasks(lanes, arrivals.in(gaps));
      sums = new Sums(lanes, 3);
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
      arrivals.fill(0, gaps, jobs);
      responses = tasks.pass(jobs);
    }

    @Override
    public void measure(int jobs) {
      sums.add(RESPONSE, responses, jobs);
      if (tallies != null) {
        sums.add(FIRST_WAIT, tasks.join().firstWaits(), jobs);
        sums.add(WAITS, tasks.join().waits(), jobs);
        tallies.add(responses, jobs);
      }
    }

    @Override
    public void report(int lane, Result result) {
      S system = lanes.system(lane);

      double response = sums.mean(RESPONSE, lane);
      double tailIndex = tailIndex(system);
      if (tailIndex <= 1) {
        result.note("the mean response is infinite, as the service time has no second moment");
      }
      if (tallies == null) {
        result.put(JoinMetrics.RESPONSE_MEAN, response);
        return;
      }
      double waits = sums.mean(WAITS, lane);
      if (tailIndex > 1) {
        JoinMetrics.putResponse(result, response, waits / tasks.join().tasks());
      }
      if (tailIndex > 1 || hasShortWaits(system)) {
        JoinMetrics.putWaits(result, sums.mean(FIRST_WAIT, lane), waits, gap(system).mean());
      }
    }
  }
}
