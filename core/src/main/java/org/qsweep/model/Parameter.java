package org.qsweep.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.Place;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.text.Numbers;

/**
 * A parameter of a model: its name, how it is read and checked, and its column if it is a scalar.
 *
 * @param <T> what it is read as
 */
public final class Parameter<T> {
  /** What {@link #servers} reads {@code inf} as. */
  public static final int INFINITE = Integer.MAX_VALUE;

  /** The type of a parameter's column. Lists and maps have none. */
  public enum Type {
    REAL,
    INTEGER,
    TEXT,
    STRUCTURE
  }

  private final List<String> names;
  private final String description;
  private final Type type;
  private final Function<Value, T> reader;
  private final boolean required;
  private final @Nullable Value fallback;
  private final Age age;

  /** Whether specs were written before the parameter existed, and if they now get its column. */
  private enum Age {
    ORIGINAL,
    LATE,
    LATE_AND_HIDDEN
  }

  private Parameter(
      List<String> names,
      String description,
      Type type,
      Function<Value, T> reader,
      boolean required,
      @Nullable Value fallback) {
    this(names, description, type, reader, required, fallback, Age.ORIGINAL);
  }

  private Parameter(
      List<String> names,
      String description,
      Type type,
      Function<Value, T> reader,
      boolean required,
      @Nullable Value fallback,
      Age age) {
    this.age = age;
    this.names = names;
    this.description = description;
    this.type = type;
    this.reader = reader;
    this.required = required;
    this.fallback = fallback;
  }

  /** A number, checked by a reader such as {@code Value::positive}. */
  public static Parameter<Double> real(
      String name, String description, Function<Value, Double> reader) {
    return new Parameter<>(List.of(name), description, Type.REAL, reader, true, null);
  }

  /** A whole number between two limits, both allowed. */
  public static Parameter<Integer> integer(String name, String description, int min, int max) {
    return new Parameter<>(
        List.of(name),
        description,
        Type.INTEGER,
        value -> (int) value.integer(min, max),
        true,
        null);
  }

  /** A count from 1 to a limit, or {@code inf}: {@link #INFINITE} to the model, null in tables. */
  public static Parameter<Integer> servers(String name, String description, int max) {
    return limit(name, description, max, "inf");
  }

  /** Like {@link #servers}, with another word for no limit, such as {@code all}. */
  public static Parameter<Integer> limit(String name, String description, int max, String none) {
    Function<Value, Integer> reader =
        value ->
            value.toString().equals(none)
                    || Numbers.parse(value.toString()) == Double.POSITIVE_INFINITY
                ? INFINITE
                : (int)
                    value.number(
                        "a whole number from 1 to " + Numbers.count(max) + ", or " + none,
                        n -> n >= 1 && n <= max && n == Math.rint(n));
    return new Parameter<>(List.of(name), description, Type.INTEGER, reader, true, null);
  }

  /** One of several words. The first is the default. */
  public static Parameter<String> choice(String name, String description, String... words) {
    List<String> allowed = List.of(words);
    return new Parameter<>(
            List.of(name), description, Type.TEXT, value -> value.oneOf(allowed), true, null)
        .withDefault(words[0]);
  }

  /** Any text. */
  public static Parameter<String> text(String name, String description) {
    return new Parameter<>(List.of(name), description, Type.TEXT, Value::toString, true, null);
  }

  /** A distribution, list or matrix. The reader throws the errors that {@link Value} makes. */
  public static <T> Parameter<T> structure(
      String name, String description, Function<Value, T> reader) {
    return new Parameter<>(List.of(name), description, Type.STRUCTURE, reader, true, null);
  }

  /** This parameter with a default, written as YAML. */
  public Parameter<T> withDefault(String yaml) {
    Value value = Value.parse(yaml, new Place("", 0, name()));
    return new Parameter<>(names, description, type, reader, false, value, age);
  }

  /** This parameter, allowed to be absent; read it with {@link Parameters#find}. */
  public Parameter<T> optional() {
    return new Parameter<>(names, description, type, reader, false, fallback, age);
  }

  /** This parameter with another name that specs may use. */
  public Parameter<T> alias(String alias) {
    List<String> all = Stream.concat(names.stream(), Stream.of(alias)).toList();
    return new Parameter<>(all, description, type, reader, required, fallback, age);
  }

  /**
   * This parameter, added to a model that specs already use. Those keep their meaning, their random
   * numbers and their columns: an axis of its name that a value refers to does not set it, and its
   * own column comes last.
   */
  public Parameter<T> late() {
    return new Parameter<>(names, description, type, reader, required, fallback, Age.LATE);
  }

  /** Like {@link #late}, but only a spec that gives the parameter a value gets its column. */
  public Parameter<T> lateAndHidden() {
    return new Parameter<>(
        names, description, type, reader, required, fallback, Age.LATE_AND_HIDDEN);
  }

  /** Whether it has no column while it is absent or at its default. */
  public boolean isHidden() {
    return age == Age.LATE_AND_HIDDEN;
  }

  public boolean isLate() {
    return age != Age.ORIGINAL;
  }

  /** The name of the parameter and of its column. */
  public String name() {
    return names.get(0);
  }

  /** The name, then the aliases. */
  public List<String> names() {
    return names;
  }

  public String description() {
    return description;
  }

  public Type type() {
    return type;
  }

  public boolean isRequired() {
    return required;
  }

  public Optional<Value> defaultValue() {
    return Optional.ofNullable(fallback);
  }

  /** Reads and checks a value. */
  public T read(Value value) {
    return reader.apply(value);
  }
}
