package org.qsweep.internal.engine.sweep;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qsweep.distribution.Distribution;
import org.qsweep.model.Simulator;

/**
 * One point of a sweep.
 *
 * @param id the same for the same model and parameters, in any sweep
 * @param key unique in its sweep, where several points may have one id
 * @param streamKey what its random streams depend on; equal for a rate and the load that it gives
 * @param cells the values of the columns that every row of the point starts with
 * @param descriptions those of the labels and distributions, which are made only when asked for
 * @param distributions those that formulas see, by name; null for one that the point lacks
 * @param captions what its row of a points file is called
 * @param system null unless the status is {@code ok}
 * @param ranks its place on each axis
 */
public record Point(
    String id,
    String key,
    Supplier<String> streamKey,
    List<@Nullable Object> cells,
    Supplier<List<@Nullable Object>> descriptions,
    Function<String, @Nullable Distribution> distributions,
    Supplier<List<@Nullable String>> captions,
    Status status,
    String message,
    @Nullable Object system,
    Replay replay,
    int[] ranks) {
  /** What became of a point. */
  public enum Status {
    OK,
    UNSTABLE,
    INVALID,
    FAILED;

    private final String word = name().toLowerCase(Locale.ROOT);

    /** The word in tables. */
    public String word() {
      return word;
    }
  }

  /** The id of the point with this key. */
  public static String idOf(String key) {
    return key.contains("-") ? key.substring(0, key.indexOf('-')) : key;
  }

  /** The jobs over which a simulator forgets its state here. The status must be {@code ok}. */
  public double relaxation(Simulator<Object> simulator) {
    return replay.lengthen(simulator.relaxation(requireNonNull(system)));
  }

  /** Its cells by their index, with the descriptions after them. */
  public IntFunction<@Nullable Object> reader() {
    List<@Nullable Object> known = new ArrayList<>(cells);
    return column -> {
      if (column >= known.size()) {
        known.addAll(descriptions.get());
      }
      return known.get(column);
    };
  }

  /** What a thrown fault says, for the message of a failed point. */
  public static String describe(Throwable fault) {
    // The JVM drops the message of its own exceptions in hot code, so theirs cannot be stored.
    boolean own =
        fault instanceof NullPointerException
            || fault instanceof IndexOutOfBoundsException
            || fault instanceof ClassCastException;
    return own || fault.getMessage() == null
        ? fault.getClass().getSimpleName()
        : fault.getMessage();
  }
}
