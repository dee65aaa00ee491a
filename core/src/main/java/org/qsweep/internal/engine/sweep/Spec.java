package org.qsweep.internal.engine.sweep;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.grid.Rows;
import org.qsweep.internal.engine.measure.Measured;
import org.qsweep.internal.engine.program.ShippedFile;
import org.qsweep.internal.foundation.sample.EmpiricalKeys;

/**
 * A spec as typed, with the contents of the files that it names: all that an executor needs.
 *
 * @param rows those of the {@code points} file
 * @param samples for each {@code empirical} file, by {@link #sampleKey}, its times
 * @param stored the columns of the points that the result folder has already
 */
public record Spec(
    Value document,
    @Nullable Rows rows,
    Map<String, Value> samples,
    List<Column> stored,
    Supplements supplements)
    implements Serializable {
  /** A spec for a new folder. */
  public Spec(Value document, @Nullable Rows rows, Map<String, Value> samples) {
    this(document, rows, samples, List.of(), Supplements.NONE);
  }

  /** A spec that names no file. */
  public static Spec of(Value document) {
    return new Spec(document, null, Map.of());
  }

  /** This spec with what its {@code measured} and {@code programs} have read. */
  public Spec with(@Nullable Measured measured, Map<String, ShippedFile> files) {
    return new Spec(document, rows, samples, stored, new Supplements(measured, files, false));
  }

  /** This spec, ready to be run. One that has programs is refused unless they are allowed. */
  public Spec toRun(boolean allowPrograms) {
    Supplements given = new Supplements(supplements.measured(), supplements.files(), allowPrograms);
    given.checkAllowed(document);
    return new Spec(document, rows, samples, stored, given);
  }

  /** The same for distributions that get the same times from a file. */
  public static String readingKey(Value distribution) {
    String more =
        EmpiricalKeys.READING.stream()
            .skip(1)
            .flatMap(
                key ->
                    distribution
                        .find(key)
                        .map(value -> key.equals("column") ? value.toString() : key + ": " + value)
                        .stream())
            .collect(Collectors.joining(", "));
    return distribution.get("file") + (more.isEmpty() ? "" : " (" + more + ")");
  }

  /** The key in {@link #samples} of a distribution that names a file. */
  public static String sampleKey(Value distribution) {
    return readingKey(distribution) + (replays(distribution) ? " in order" : "");
  }

  /** Whether an {@code empirical} distribution keeps the order of its times. */
  public static boolean replays(Value distribution) {
    return distribution.find("replay").map(Value::flag).orElse(false);
  }

  /** Puts the times of each file in place of its name, so that a point depends on them alone. */
  static Value withSamples(Value value, Map<String, Value> samples) {
    Value times = namesSamples(value) ? samples.get(sampleKey(value)) : null;
    if (times == null) {
      return value.transform(child -> withSamples(child, samples));
    }
    Map<String, Value> entries = new LinkedHashMap<>(value.entries());
    entries.keySet().removeAll(EmpiricalKeys.READING);
    entries.computeIfPresent(
        "replay", (key, flag) -> flag.flag() ? Value.scalar("true", flag.place()) : null);
    entries.put("values", times);
    return Value.map(entries, value.place());
  }

  /**
   * This spec for a folder that has these columns, and this estimator unless the spec names one.
   */
  public Spec continuing(String estimator, List<Column> columns) {
    Value given = Sweep.section(document, "simulation");
    Map<String, Value> simulation = new LinkedHashMap<>(given.entries());
    simulation.putIfAbsent("estimator", Value.scalar(estimator, given.place()));
    Map<String, Value> entries = new LinkedHashMap<>(document.entries());
    entries.put("simulation", Value.map(simulation, given.place()));
    return new Spec(Value.map(entries, document.place()), rows, samples, columns, supplements);
  }

  /** Whether a value is a distribution that names a file of samples. */
  public static boolean namesSamples(Value value) {
    return isEmpirical(value) && value.find("file").isPresent();
  }

  static boolean isEmpirical(Value value) {
    return value.isMap()
        && value.find("type").filter(type -> type.toString().equals("empirical")).isPresent();
  }

  /** Every word in a spec's expressions and {@code $name}s: all that can name an axis. */
  public static Stream<String> mentions(Value document) {
    return document.entries().entrySet().stream()
        .flatMap(
            entry ->
                Pattern.compile(
                        (List.of("where", "define", "formulas").contains(entry.getKey())
                                ? ""
                                : "(?<=\\$|\\$\\{)")
                            + "\\p{L}[\\p{L}\\d_]*+(?!: )")
                    .matcher(entry.getValue().toString())
                    .results())
        .map(found -> found.group());
  }
}
