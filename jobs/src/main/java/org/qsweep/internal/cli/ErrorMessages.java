package org.qsweep.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.qsweep.input.InputException;

/** What the user is told of an exception. */
final class ErrorMessages {
  private ErrorMessages() {}

  static int status(Throwable fault) {
    return fault instanceof InputException ? Main.BAD_INPUT : 1;
  }

  /** One line. The first fault of ours or of a store in the chain is the one that names a place. */
  static String describe(Throwable fault) {
    if (fault instanceof InputException) {
      return String.valueOf(fault.getMessage());
    }
    List<Throwable> chain = new ArrayList<>();
    for (Throwable each = fault; each != null; each = each.getCause()) {
      chain.add(each);
    }
    Throwable root = chain.get(chain.size() - 1);
    if (root instanceof OutOfMemoryError) {
      return System.getProperty("spark.submit.deployMode") == null
          ? "out of memory; raise the heap with QSWEEP_JAVA_OPTS=-Xmx..."
          : "out of memory; raise --driver-memory or --executor-memory";
    }
    String text =
        chain.stream()
            .filter(
                each ->
                    each instanceof IOException
                        || each instanceof InputException
                        || (each.getCause() == null
                            && each.getClass().getName().endsWith(".SparkException")))
            .filter(
                each ->
                    each.getMessage() != null
                        && !each.getMessage().equals(String.valueOf(each.getCause())))
            .map(Throwable::getMessage)
            .findFirst()
            .orElse(root.toString());
    return text.lines().findFirst().orElse("");
  }
}
