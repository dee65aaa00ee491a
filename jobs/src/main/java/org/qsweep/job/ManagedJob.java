package org.qsweep.job;

import java.io.IOException;
import org.qsweep.internal.cli.JarMain;
import org.qsweep.internal.cli.ManagedRun;

/**
 * {@code qsweep run} for a notebook or a managed job, where the platform owns the Spark context. It
 * uses the context that is there, leaves it running, and never exits the JVM.
 *
 * <pre>{@code
 * org.qsweep.job.ManagedJob.main(Array("s3a://bucket/spec.yaml", "--out", "s3a://bucket/results"))
 * }</pre>
 */
// Compiled for Java 8, like JarMain and for the same reason.
public final class ManagedJob {
  private ManagedJob() {}

  /**
   * Runs, resumes or extends a sweep, and prints its summary.
   *
   * @param arguments those of {@code qsweep run}, except {@code --master} and Spark's options
   * @throws org.qsweep.input.InputException if the arguments or the spec are wrong, or the folder
   *     conflicts with the spec or is in use
   * @throws IllegalStateException if some points failed; the tables have then been written
   */
  public static void main(String[] arguments) throws IOException {
    JarMain.checkJava();
    ManagedRun.run(arguments);
  }
}
