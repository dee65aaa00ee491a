package org.qsweep.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qsweep.input.InputException;

/** What the user is told of an exception. */
final class ErrorMessages {
  private static final Pattern OLD_JAVA =
      Pattern.compile("UnsupportedClassVersionError: org/qsweep/");

  private static final Pattern FORBIDDEN =
      Pattern.compile("\"system:serviceaccount:\\S+ cannot \\w+ resource \\S+");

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
    if (root instanceof ClassNotFoundException
        && String.valueOf(root.getMessage()).matches("org.apache.hadoop.(conf|fs|util).[A-Z].*")) {
      return "the Spark in SPARK_HOME has no Hadoop on its class path;"
          + " set SPARK_DIST_CLASSPATH in its conf/spark-env.sh";
    }
    Matcher forbidden = FORBIDDEN.matcher(chain.toString());
    if (forbidden.find()) {
      return "Kubernetes says that "
          + forbidden.group()
          + "; apply submit/kubernetes.yaml, and pass"
          + " --conf spark.kubernetes.authenticate.driver.serviceAccountName=spark";
    }
    // Spark may pass on an executor's error only as text.
    if (chain.stream().anyMatch(each -> OLD_JAVA.matcher(each.toString()).find())) {
      return "Java 17 or later is needed, but the executors run an older one;"
          + " name it with --conf spark.executorEnv.JAVA_HOME=...";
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
