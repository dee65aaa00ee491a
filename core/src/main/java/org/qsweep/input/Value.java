package org.qsweep.input;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.foundation.sample.Sample;
import org.qsweep.internal.foundation.text.Arithmetic;
import org.qsweep.internal.foundation.text.Names;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.foundation.text.Quantity;

/**
 * An immutable scalar, list or map, as typed, with its place. A scalar keeps its text and is read
 * as a number or a flag only by whoever asks for one, so {@code no} and {@code 007} stay names
 * where a name is wanted. Every accessor throws an {@link InputException} that names the place.
 */
public final class Value implements Serializable {
  private final Place place;
  private final @Nullable String text;
  private final @Nullable List<Value> items;
  private final @Nullable Map<String, Value> entries;
  private final boolean varies;
  private final @Nullable Sample sample;

  /** Where the key of this value was typed, which is elsewhere if the value is from an axis. */
  private final Place keyPlace;

  private transient @Nullable String canonical;

  private Value(
      Place place,
      @Nullable String text,
      @Nullable List<Value> items,
      @Nullable Map<String, Value> entries,
      boolean varies) {
    this.place = place;
    this.text = text;
    this.items = items;
    this.entries = entries;
    this.varies = varies;
    this.sample = null;
    this.keyPlace = place;
  }

  private Value(Value same, @Nullable Sample sample, boolean varies, Place keyPlace) {
    this.place = same.place;
    this.text = same.text;
    this.items = same.items;
    this.entries = same.entries;
    this.sample = sample;
    this.varies = varies;
    this.keyPlace = keyPlace;
  }

  /** Reads YAML or JSON; {@code source} names it in messages. */
  public static Value parse(String yaml, String source) {
    return YamlReader.read(yaml, new Place(source, 1, ""));
  }

  /** Reads YAML that stands at a known place, such as a command-line argument. */
  public static Value parse(String yaml, Place place) {
    return YamlReader.read(yaml, place);
  }

  /** A scalar with this text. */
  public static Value scalar(String text, Place place) {
    return new Value(place, text, null, null, false);
  }

  /** A scalar that stands for the times read from a file. For qsweep's own use. */
  public static Value of(Sample sample, Place place) {
    return new Value(scalar(Numbers.count(sample.size()) + " times", place), sample, false, place);
  }

  /** A list of these items. */
  public static Value list(List<Value> items, Place place) {
    return new Value(place, null, List.copyOf(items), null, anyVaries(items));
  }

  /** A map of these entries, in their order. */
  public static Value map(Map<String, Value> entries, Place place) {
    Map<String, Value> copy = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
    return new Value(place, null, null, copy, anyVaries(entries.values()));
  }

  private static boolean anyVaries(Collection<Value> values) {
    return values.stream().anyMatch(value -> value.varies);
  }

  /** This value, marked with all inside it as taken from an axis of a grid. */
  public Value varying() {
    return new Value(transform(Value::varying), sample, true, keyPlace);
  }

  /** This list or map with each child replaced; a scalar as it is. */
  public Value transform(UnaryOperator<Value> change) {
    if (items != null) {
      return list(items.stream().map(change).toList(), place);
    }
    if (entries == null) {
      return this;
    }
    Map<String, Value> changed = new LinkedHashMap<>(entries);
    changed.replaceAll((key, child) -> change.apply(child).keyedAt(child.keyPlace));
    return map(changed, place);
  }

  private Value keyedAt(Place key) {
    if (key.equals(keyPlace)) {
      return this;
    }
    Value moved = new Value(this, sample, varies, key);
    moved.canonical = canonical();
    return moved;
  }

  /** The items of a list, the values of a map, or nothing. */
  public Collection<Value> children() {
    return items != null ? items : entries != null ? entries.values() : List.of();
  }

  public Place place() {
    return place;
  }

  public boolean isScalar() {
    return text != null;
  }

  public boolean isList() {
    return items != null;
  }

  public boolean isMap() {
    return entries != null;
  }

  /** Whether this reads as a number, with or without a unit, infinity included. */
  public boolean isNumber() {
    return text != null && !Double.isNaN(Quantity.parse(text));
  }

  /** This value where a time is wanted: one with a unit, such as {@code 300ms}, as its seconds. */
  public Value asTime() {
    Quantity quantity = Quantity.of(toString());
    if (quantity != null && quantity.isRate()) {
      throw mustBe("a time, such as 0.3 or 300ms");
    }
    return withoutUnit();
  }

  /** This value where a rate is wanted: one such as {@code 100/h} as the number for a second. */
  public Value asRate() {
    Quantity quantity = Quantity.of(toString());
    if (quantity != null && !quantity.isRate()) {
      throw mustBe("a rate, such as 2 or 100/h");
    }
    return withoutUnit();
  }

  /**
   * This value where either a time or a rate may stand, as a bare number if it has a unit or is
   * arithmetic.
   */
  public Value withoutUnit() {
    return text == null || !isNumber() || !Double.isNaN(Numbers.parse(text))
        ? this
        : new Value(place, Numbers.exact(Quantity.parse(toString())), null, null, varies);
  }

  /** The text of a scalar that is not empty. */
  public String text() {
    if (text == null || text.isEmpty()) {
      throw mustBe("a name or a number");
    }
    return text;
  }

  /** One of these words. */
  public String oneOf(Collection<String> words) {
    if (text == null || !words.contains(text)) {
      throw error(Names.unknown("value", toString(), words));
    }
    return text;
  }

  /** Reads true or false; yes, no, on and off are taken too. */
  public boolean flag() {
    return switch (toString().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw mustBe("true or false");
    };
  }

  /** A finite number. */
  public double number() {
    return number("a finite number", x -> true);
  }

  /** A finite number that passes a test; {@code allowed} says in words which do. */
  public double number(String allowed, DoublePredicate test) {
    double x = text == null ? Double.NaN : Arithmetic.parse(text);
    if (!Double.isFinite(x) || !test.test(x)) {
      throw mustBe(allowed);
    }
    return x + 0.0; // Turns -0 into 0.
  }

  /** A finite number above zero. */
  public double positive() {
    return number("a finite number above 0", x -> x > 0);
  }

  /** A rate, time or load: above zero, and of a size whose powers neither overflow nor vanish. */
  public double magnitude() {
    positive();
    return number("a number from 1e-50 to 1e50", x -> x >= 1e-50 && x <= 1e50);
  }

  /** A finite number that is zero or more. */
  public double nonNegative() {
    return number("a finite number, 0 or more", x -> x >= 0);
  }

  /** A whole number between two limits, both allowed. {@code 1e5} and {@code 100_000} are whole. */
  public long integer(long min, long max) {
    BigDecimal x =
        text == null || Quantity.of(text) != null
            ? null
            : Numbers.decimal(withoutUnit().toString());
    if (x != null && x.scale() == 3 && toString().matches("[1-9]\\d{0,2}\\.000")) {
      throw error(
          "'" + text + "' is ambiguous: write " + x.toBigInteger() + " or " + x.unscaledValue());
    }
    if (x == null
        || x.compareTo(BigDecimal.valueOf(min)) < 0
        || x.compareTo(BigDecimal.valueOf(max)) > 0
        || x.stripTrailingZeros().scale() > 0) {
      throw mustBe(String.format(Locale.ROOT, "a whole number from %,d to %,d", min, max));
    }
    return x.longValueExact();
  }

  /** The times of a file, a list, or a text with spaces between them. For qsweep's own use. */
  public Sample sample() {
    if (sample != null) {
      return sample;
    }
    Stream<Value> each =
        items != null
            ? items.stream()
            : Stream.of(text().strip().split(" +", -1)).map(time -> scalar(time, place));
    double[] times =
        each.mapToDouble(
                time -> time.asTime().number("a time from 0 to 1e50", x -> x >= 0 && x <= 1e50))
            .toArray();
    if (times.length == 0) {
      throw error("there is no time above 0");
    }
    return new Sample(times);
  }

  /** The items of a list. */
  public List<Value> items() {
    if (items == null) {
      throw mustBe("a list, like [a, b]");
    }
    return items;
  }

  /** The entries of a map, in their order. */
  public Map<String, Value> entries() {
    if (entries == null) {
      throw mustBe("a map, like {key: value}");
    }
    return entries;
  }

  /** Checks that this map has no other keys than these, and returns it. */
  public Value allowKeys(String... keys) {
    List<String> allowed = List.of(keys);
    entries()
        .forEach(
            (key, child) -> {
              if (!allowed.contains(key)) {
                String cause = Names.unknown("key", key, allowed);
                throw scalar(key, child.keyPlace).error(cause);
              }
            });
    return this;
  }

  /** The value of a key that may be absent. */
  public Optional<Value> find(String key) {
    return Optional.ofNullable(entries().get(key));
  }

  /** The value of a key that must be there. */
  public Value get(String key) {
    return find(key).orElseThrow(() -> error("'" + key + "' is missing"));
  }

  /** An error at this place, for a value that can never be right. */
  public InputException error(String cause) {
    return fault(cause, false);
  }

  /** An error at this place that says what is allowed and what was found. */
  public InputException mustBe(String allowed) {
    String found = toString();
    String shown = found.length() > 60 ? found.substring(0, 60) + "..." : found;
    return error(
        "must be "
            + allowed
            + (found.isEmpty() ? ", but is empty" : ", not " + shown)
            + (text == null ? "" : Numbers.commaHint(text)));
  }

  /**
   * An error for this value being at odds with others. If an axis sets any of them, only the point
   * is {@code invalid}; if all are fixed, the spec is refused.
   */
  public InputException clash(String cause, Value... others) {
    return fault(cause, varies || anyVaries(List.of(others)));
  }

  private InputException fault(String cause, boolean clash) {
    String where = place.toString();
    String message = where.isEmpty() ? cause : where + ": " + cause;
    return new InputException(message + place.hint(), cause, clash);
  }

  /** A form that is the same however numbers are spelled or keys are ordered. */
  public String canonical() {
    String form = canonical;
    if (form == null) {
      form = sample == null ? CanonicalForm.of(this) : CanonicalForm.of(sample.fingerprint());
      canonical = form;
    }
    return form;
  }

  /** The value on one line, as YAML. */
  @Override
  public String toString() {
    if (text != null) {
      return text;
    }
    if (items != null) {
      return items.stream().map(Value::toString).collect(Collectors.joining(", ", "[", "]"));
    }
    return entries().entrySet().stream()
        .map(entry -> entry.getKey() + ": " + entry.getValue())
        .collect(Collectors.joining(", ", "{", "}"));
  }
}
