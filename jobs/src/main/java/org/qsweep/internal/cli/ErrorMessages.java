package org.qsweep.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.qsweep.input.InputException;

/** What the user is told of an exception. */
final class ErrorMessages {
  /** What to say if a fault's text has this sign. {@code %s} stands for the text that matched. */
  private record Remedy(Pattern sign, String message) {}

  private static final List<Remedy> REMEDIES =
      List.of(
          new Remedy(
              Pattern.compile("ClassNotFoundException: org.apache.hadoop.(conf|fs|util).[A-Z]"),
              "the Spark in SPARK_HOME has no Hadoop on its class path;"
                  + " set SPARK_DIST_CLASSPATH in its conf/spark-env.sh"),
          new Remedy(
              Pattern.compile("\"system:serviceaccount:\\S+ cannot \\w+ resource \\S+"),
              "Kubernetes says that %s; apply submit/kubernetes.yaml, and pass"
                  + " --conf spark.kubernetes.authenticate.driver.serviceAccountName=spark"),
          new Remedy(
              Pattern.compile("UnsupportedClassVersionError: org/qsweep/"),
              "Java 17 or later is needed, but the executors run an older one;"
                  + " name a newer one with --conf spark.executorEnv.JAVA_HOME=..."));

  private ErrorMessages() {}

  static int status(Throwable fault) {
    return fault instanceof InputException ? Main.BAD_INPUT : 1;
  }

  /** One line. */
  static String describe(Throwable fault) {
    if (fault instanceof InputException) {
      return String.valueOf(fault.getMessage());
    }
    List<Throwable> chain = new ArrayList<>();
    for (Throwable each = fault; each != null; each = each.getCause()) {
      chain.add(each);
    }
    return faultOfTheSetup(chain).orElseGet(() -> firstNamingAPlace(chain));
  }

  /** A fault of the JVM or the cluster whose own message would not say what to do about it. */
  private static Optional<String> faultOfTheSetup(List<Throwable> chain) {
    if (chain.get(chain.size() - 1) instanceof OutOfMemoryError) {
      return Optional.of(
          System.getProperty("spark.submit.deployMode") == null
              ? "out of memory; raise the heap with QSWEEP_JAVA_OPTS=-Xmx..."
              : "out of memory; raise --driver-memory or --executor-memory");
    }
    // Spark may pass on an executor's error only as text.
    String text = chain.toString();
    return REMEDIES.stream()
        .flatMap(
            known ->
                known
                    .sign()
                    .matcher(text)
                    .results()
                    .map(found -> known.message().replace("%s", found.group())))
        .findFirst();
  }

  /** The first fault of ours or of a store in the chain is the one that names a place. */
  private static String firstNamingAPlace(List<Throwable> chain) {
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
            .orElse(chain.get(chain.size() - 1).toString());
    return text.lines().findFirst().orElse("");
  }
}
