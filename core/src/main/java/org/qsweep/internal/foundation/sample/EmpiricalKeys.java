package org.qsweep.internal.foundation.sample;

import java.util.List;
import java.util.stream.Stream;

/** The keys of a distribution of the type {@code empirical}. */
public final class EmpiricalKeys {
  /** The keys that name a file and say how to read its times. Their order shows in the manifest. */
  public static final List<String> READING =
      List.of(
          "file",
          "column",
          "rows",
          "timestamps",
          "dates",
          "unit",
          "minus",
          "date",
          "except",
          "weights",
          "skip_unreadable");

  private EmpiricalKeys() {}

  /** Every key that is allowed. */
  public static String[] all() {
    return Stream.of(List.of("type"), READING, List.of("values", "mean", "rate", "replay"))
        .flatMap(List::stream)
        .toArray(String[]::new);
  }

  /** The keys that are refused together with {@code values}. */
  public static List<String> onlyForFiles() {
    return READING.stream().filter(key -> !List.of("column", "weights").contains(key)).toList();
  }
}
