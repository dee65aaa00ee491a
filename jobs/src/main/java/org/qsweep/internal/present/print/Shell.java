package org.qsweep.internal.present.print;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Commands that can be pasted into a POSIX shell. */
public final class Shell {
  /** The command is stored in the manifest and shown in the report, so such values stay out. */
  private static final Pattern SECRET =
      Pattern.compile(
          "(?is)^(?!.*secretKeyRef)(.*?(?:secret|password|token|(?:access|account|encryption)[._]?key)[^=\\s]*)=.*");

  private Shell() {}

  /** The command that runs a spec again; {@code where} has the master and the submit options. */
  public static String runCommand(
      String spec, String out, List<String> overrides, List<String> where) {
    return Stream.of(
            Stream.of("qsweep", "run", spec, "--out", out),
            overrides.stream().flatMap(each -> Stream.of("--set", each)),
            where.stream().map(word -> SECRET.matcher(word).replaceFirst("$1=HIDDEN")))
        .flatMap(words -> words)
        .map(Shell::quote)
        .collect(Collectors.joining(" "));
  }

  /** A word as the shell must be given it. */
  public static String quote(String word) {
    return word.matches("[\\w./:=,+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
