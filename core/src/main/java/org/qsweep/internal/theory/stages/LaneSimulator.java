package org.qsweep.internal.theory.stages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.foundation.cache.BoundedCache;
import org.qsweep.internal.theory.queueing.WorkloadControls;
import org.qsweep.model.Replication;
import org.qsweep.model.Result;
import org.qsweep.model.Simulator;
import org.qsweep.model.Streams;

/**
 * Runs replications side by side in a vector's lanes, whatever points they belong to.
 *
 * @param <S> the model's system
 */
public abstract class LaneSimulator<S> implements Simulator<S> {
  /**
   * A model's stages for one vector of replications. A warm-up is cut into blocks wherever a
   * neighbour's begins, so no result may depend on those cuts.
   */
  public interface Run {
    /** The most jobs in a block. Sums depend on it, so it must follow from the layout alone. */
    default int block() {
      return Lanes.BLOCK;
    }

    /** Makes a lane's system empty. */
    void empty(int lane);

    /**
     * Starts a lane's streams: at phase 0 those of the warm-up, at 1 those of the measured jobs.
     */
    void seed(int lane, Streams streams, int phase);

    /** Passes a block of jobs through the system. */
    void pass(int jobs);

    /** Counts the block that has just passed. */
    void measure(int jobs);

    /**
     * Puts a lane's means into a result. With a {@link DriftControls} it is called for each batch
     * too, so it takes them from {@link Sums} alone.
     */
    void report(int lane, Result result);
  }

  /** Each takes about 30 kB. */
  private static final int MOST_INVERSIONS = 1000;

  private final Supplier<StageLoops> kernels;

  protected LaneSimulator(Supplier<StageLoops> kernels) {
    this.kernels = kernels;
  }

  /** A key that systems share if one {@link Run} can hold them. */
  protected abstract Object layout(S system);

  /** Brings together the systems that cost alike, since a vector is as slow as its slowest lane. */
  protected Comparator<S> order() {
    return Comparator.comparingDouble(this::cost);
  }

  protected abstract Run open(Lanes<S> lanes);

  @Override
  public final void simulate(Replication<S> replication) {
    simulateAll(List.of(replication));
  }

  @Override
  public final void simulateAll(List<Replication<S>> replications) {
    StageLoops kernel = kernels.get();
    int width = kernel.exponentials().lanes();
    BoundedCache<Distribution, Optional<Inversion>> inversions =
        new BoundedCache<>(MOST_INVERSIONS);
    Map<Object, List<Replication<S>>> groups = new LinkedHashMap<>();
    for (Replication<S> each : replications) {
      groups.computeIfAbsent(layout(each.system()), key -> new ArrayList<>()).add(each);
    }
    for (List<Replication<S>> group : groups.values()) {
      group.sort(
          Comparator.<Replication<S>, S>comparing(Replication::system, order())
              .thenComparingLong(Replication::warmup));
      for (int from = 0; from < group.size(); from += width) {
        run(
            new Lanes<>(
                kernel,
                group.subList(from, Math.min(group.size(), from + width)),
                inversions,
                this::relaxation));
      }
    }
  }

  private void run(Lanes<S> lanes) {
    Run run = open(lanes);
    warmUp(run, lanes);
    // Fresh streams keep common random numbers aligned between points with unequal warm-ups.
    for (int lane = 0; lane < lanes.used(); lane++) {
      run.seed(lane, lanes.replication(lane).streams(), 1);
    }
    // Batches end with whole blocks, so that the sums have the same bits with and without them.
    long blocks = (lanes.jobs() - 1) / run.block() + 1;
    long batches = lanes.drifts.isEmpty() ? 1 : Math.min(WorkloadControls.BATCHES, blocks);
    for (long batch = 1, done = 0; batch <= batches; batch++) {
      long end = Math.min(lanes.jobs(), blocks * batch / batches * run.block());
      measure(run, lanes, end - done);
      done = end;
    }
    lanes.sums.forEach(Sums::spanAll);
    for (int lane = 0; lane < lanes.used(); lane++) {
      run.report(lane, lanes.replication(lane).result());
    }
  }

  private static void measure(Run run, Lanes<?> lanes, long batch) {
    lanes.sums.forEach(sums -> sums.beginBatch(batch));
    lanes.drifts.forEach(DriftControls::beginBatch);
    for (long left = batch; left > 0; left -= run.block()) {
      run.measure(pass(run, lanes, left));
    }
    for (int lane = 0; lane < lanes.used() && !lanes.drifts.isEmpty(); lane++) {
      int at = lane;
      Result result = lanes.replication(lane).result();
      if (result.takesControls() && lanes.drifts.stream().allMatch(drift -> drift.holds(at))) {
        double[] controls =
            lanes.drifts.stream()
                .flatMapToDouble(drift -> DoubleStream.of(drift.controls(at, batch)))
                .toArray();
        run.report(lane, result.batch(batch, controls));
      }
    }
  }

  /** Passes a block, or what is left if that is less, and says how many jobs. */
  private static int pass(Run run, Lanes<?> lanes, long left) {
    int jobs = (int) Math.min(run.block(), left);
    run.pass(jobs);
    for (int i = 0; i < lanes.drifts.size(); i++) {
      lanes.drifts.get(i).endBlock(jobs);
    }
    return jobs;
  }

  /**
   * A lane starts empty when just its own warm-up is left, so its neighbours leave no trace in it.
   */
  private static void warmUp(Run run, Lanes<?> lanes) {
    List<Integer> longestFirst =
        IntStream.range(0, lanes.used())
            .boxed()
            .sorted(Comparator.comparingLong(lane -> -lanes.replication(lane).warmup()))
            .toList();
    long left = lanes.replication(longestFirst.get(0)).warmup();
    for (int lane : longestFirst) {
      discard(run, lanes, left - lanes.replication(lane).warmup());
      left = lanes.replication(lane).warmup();
      run.seed(lane, lanes.replication(lane).streams(), 0);
      run.empty(lane);
      lanes.drifts.forEach(drift -> drift.empty(lane));
    }
    discard(run, lanes, left);
  }

  private static void discard(Run run, Lanes<?> lanes, long count) {
    for (long left = count; left > 0; left -= run.block()) {
      pass(run, lanes, left);
    }
  }
}
