package org.qsweep.input;

import java.util.Set;
import java.util.TreeMap;
import org.qsweep.internal.foundation.sample.Fingerprint;
import org.qsweep.internal.foundation.text.Digest;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.foundation.text.Quantity;

/** The spelling of a value on which point ids and random streams rest. It must never change. */
final class CanonicalForm {
  /** Longer forms are replaced by their digest, so a large fixed part is hashed only once. */
  private static final int LONGEST = 200;

  /** Under these keys a text such as {@code 2d} is a name, and not a time. */
  private static final Set<String> NAMING_KEYS = Set.of("name", "after", "at");

  private CanonicalForm() {}

  /** A sample has the form of the text that spells it. */
  static String of(Fingerprint sample) {
    return sample.start().length() > LONGEST
        ? "@" + sample.sizedDigest()
        : of(Value.scalar(sample.start(), new Place("", 0, "")));
  }

  static String of(Value value) {
    return of(value, false);
  }

  private static String of(Value value, boolean isName) {
    StringBuilder form = new StringBuilder();
    if (value.isScalar()) {
      form.append(scalar(value.toString(), !isName));
    } else if (value.isList()) {
      form.append('[');
      value
          .items()
          .forEach(item -> form.append(isName ? of(item, true) : item.canonical()).append(','));
      form.append(']');
    } else {
      form.append('{');
      new TreeMap<>(value.entries())
          .forEach(
              (key, child) ->
                  form.append(key)
                      .append('=')
                      .append(NAMING_KEYS.contains(key) ? of(child, true) : child.canonical())
                      .append(','));
      form.append('}');
    }
    return form.length() > LONGEST ? "@" + Digest.hex(form.toString()) : form.toString();
  }

  private static String scalar(String text, boolean readsUnits) {
    double number = readsUnits ? Quantity.parse(text) : Numbers.parse(text);
    return Double.isNaN(number)
        ? "'" + text.length() + ":" + text
        : "#" + Long.toHexString(Double.doubleToLongBits(number + 0.0));
  }
}
