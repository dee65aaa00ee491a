package org.qsweep.internal.theory.stages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.foundation.cache.BoundedCache;
import org.qsweep.model.Replication;

/**
 * The replications in one vector. They are equally long. Spare lanes repeat the first system, and
 * nothing reads what they find.
 *
 * @param <S> the model's system
 */
public final class Lanes<S> {
  /** Jobs at a time: few enough that the blocks and the tallies stay in the first-level cache. */
  public static final int BLOCK = 64;

  private final StageLoops kernel;
  private final List<Replication<S>> replications;
  private final int width;
  private final boolean takeControls;
  private final double[] relaxations;

  // The stages that keep batches; each adds itself.
  final List<DriftControls> drifts = new ArrayList<>();
  final List<Sums> sums = new ArrayList<>();

  /** Room for one lane of a block, for any stage to use within a call. */
  final double[] column = new double[BLOCK];

  /** Fitting takes a millisecond or two, so the vectors of one batch share what was fitted. */
  private final BoundedCache<Distribution, Optional<Inversion>> inversions;

  Lanes(
      StageLoops kernel,
      List<Replication<S>> replications,
      BoundedCache<Distribution, Optional<Inversion>> inversions,
      ToDoubleFunction<S> relaxation) {
    this.inversions = inversions;
    this.kernel = kernel;
    this.replications = replications;
    width = kernel.exponentials().lanes();
    takeControls = replications.stream().anyMatch(each -> each.result().takesControls());
    relaxations = numbers(system -> takeControls ? relaxation.applyAsDouble(system) : 0);
  }

  public StageLoops kernel() {
    return kernel;
  }

  /** The lanes of a vector. */
  public int width() {
    return width;
  }

  /** How many of them, from the first on, hold a replication. */
  public int used() {
    return replications.size();
  }

  /** The measured jobs of each. */
  public long jobs() {
    return replications.get(0).jobs();
  }

  public Replication<S> replication(int lane) {
    return replications.get(lane);
  }

  public S system(int lane) {
    return replications.get(lane < used() ? lane : 0).system();
  }

  /** A part of the system in each lane. */
  public <T> List<T> each(Function<S, T> part) {
    List<T> parts = new ArrayList<>(width);
    for (int lane = 0; lane < width; lane++) {
      parts.add(part.apply(system(lane)));
    }
    return parts;
  }

  /** A number of the system in each lane. */
  public double[] numbers(ToDoubleFunction<S> number) {
    return IntStream.range(0, width).mapToObj(this::system).mapToDouble(number).toArray();
  }

  /** Room for one time of each job in a block. */
  public double[] newBlock() {
    return new double[BLOCK * width];
  }

  /** Null if the distribution does not suit one. */
  @Nullable Inversion inversion(Distribution distribution) {
    return inversions
        .get(
            distribution,
            () -> Optional.of(distribution).filter(Inversion::suits).map(Inversion::new))
        .orElse(null);
  }

  boolean takeControls() {
    return takeControls;
  }

  /** The relaxation time of a lane's system, if the lanes take controls. */
  double relaxation(int lane) {
    return relaxations[lane];
  }
}
