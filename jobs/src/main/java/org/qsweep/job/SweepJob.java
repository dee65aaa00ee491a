package org.qsweep.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.qsweep.internal.engine.sweep.Point;
import org.qsweep.internal.engine.sweep.Supplements;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.present.print.Shell;
import org.qsweep.internal.read.spec.InputFile;
import org.qsweep.internal.read.spec.Notices;
import org.qsweep.internal.read.spec.SpecFile;
import org.qsweep.internal.run.spark.Driver;
import org.qsweep.internal.run.spark.Progress;
import org.qsweep.internal.run.spark.Request;
import org.qsweep.internal.run.store.RunResults;
import org.qsweep.internal.run.store.Stores;

/**
 * What {@code qsweep run} does, for a program that has a Spark context already. The tables are the
 * same. Executors need the qsweep jar, and {@code --add-modules=jdk.incubator.vector} for speed.
 */
public final class SweepJob {
  private SweepJob() {}

  /**
   * The points of a finished sweep, by status.
   *
   * @param reused the solutions and replications that were already stored
   */
  public record Summary(
      long ok, long unstable, long invalid, long failed, long computed, long reused) {}

  /**
   * Runs, resumes or extends a sweep.
   *
   * @param out the result folder: a path or a URL
   * @param overrides each {@code KEY=VALUE}, as for {@code --set}; or {@code --allow-programs},
   *     without which a spec's programs are refused
   * @throws InputException if the spec is wrong, or the folder conflicts with it or is in use
   */
  public static Summary run(JavaSparkContext spark, Path spec, String out, String... overrides)
      throws IOException {
    List<String> changes = new ArrayList<>(List.of(overrides));
    boolean allowed = changes.removeIf(Supplements.ALLOW::equals);
    InputFile file =
        new InputFile(spec.toString(), Stores.asSparkSettings(spark.hadoopConfiguration()));
    Request request =
        Request.of(
            Sweep.checked(SpecFile.read(file, changes, new Notices())).spec().toRun(allowed),
            out,
            false,
            Shell.runCommand(
                spec.toString(), out, changes, allowed ? List.of(Supplements.ALLOW) : List.of()));
    try (Progress silent =
        new Progress(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8), false)) {
      RunResults done =
          new Driver(request, spark.hadoopConfiguration(), silent).run(() -> spark).findings();
      return new Summary(
          done.points(Point.Status.OK),
          done.points(Point.Status.UNSTABLE),
          done.points(Point.Status.INVALID),
          done.points(Point.Status.FAILED),
          done.work().computed(),
          done.work().reused());
    }
  }
}
