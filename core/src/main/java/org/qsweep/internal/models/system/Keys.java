package org.qsweep.internal.models.system;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.qsweep.distribution.Distribution;
import org.qsweep.input.InputException;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.theory.events.NoTime;
import org.qsweep.model.Parameter;

/** Reads the kinds of value that stations, classes and steps share. */
final class Keys {
  private Keys() {}

  /** A distribution, or a constant time of 0 or more. */
  static Distribution time(Value value) {
    if (value.isMap()) {
      return Distribution.read(value);
    }
    Value time = value.asTime();
    return time.number(
                "a time of 0 or more, such as 20ms, or a distribution, such as {type: exponential,"
                    + " mean: 1}",
                x -> x >= 0)
            == 0
        ? NoTime.INSTANCE
        : Distribution.deterministic(time.magnitude());
  }

  /** A time that is 0 unless given. */
  static Distribution timeOrZero(Value map, String key) {
    return map.find(key).map(Keys::time).orElse(NoTime.INSTANCE);
  }

  /** A time that must not be the constant 0. */
  static Distribution positiveTime(Value value) {
    Distribution time = time(value);
    if (time.mean() == 0) {
      throw value.mustBe("a time above 0");
    }
    return time;
  }

  /** A whole number from 1 to a limit, or {@link Parameter#INFINITE} for a word such as inf. */
  static int limit(Value value, int most, String none) {
    return Parameter.limit("", "", most, none).read(value);
  }

  static boolean isInfinite(Value value) {
    return Numbers.parse(value.toString()) == Double.POSITIVE_INFINITY;
  }

  /** One of an enum's constants, by its {@link #word}. The first is the default. */
  static <E extends Enum<E>> E choice(Value map, String key, E[] constants) {
    List<String> words = Stream.of(constants).map(Keys::word).toList();
    return constants[map.find(key).map(value -> words.indexOf(value.oneOf(words))).orElse(0)];
  }

  /** How specs spell a constant: {@code round-robin}. */
  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The values of those keys that a map has, for a clash with them. */
  static Value[] given(Value map, String... keys) {
    return Stream.of(keys).flatMap(key -> map.find(key).stream()).toArray(Value[]::new);
  }

  /**
   * Refuses a key that can have no effect. If an axis is the cause, the key does have one at other
   * points, so it is left alone here.
   */
  static void refuseUnlessSwept(InputException clash) {
    if (!clash.isClash()) {
      throw clash;
    }
  }
}
