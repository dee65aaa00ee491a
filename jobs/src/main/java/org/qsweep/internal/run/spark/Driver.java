package org.qsweep.internal.run.spark;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaSparkContext;
import org.qsweep.internal.engine.domain.Refinement;
import org.qsweep.internal.engine.domain.VerdictMap;
import org.qsweep.internal.engine.grid.Axis;
import org.qsweep.internal.engine.grid.Grid;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.engine.verify.Verification;
import org.qsweep.internal.engine.work.Forecast;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.present.print.Amounts;
import org.qsweep.internal.run.store.Claim;
import org.qsweep.internal.run.store.DomainSummary;
import org.qsweep.internal.run.store.Manifest;
import org.qsweep.internal.run.store.Publication;
import org.qsweep.internal.run.store.ResultFolder;
import org.qsweep.internal.run.store.RunResults;
import org.qsweep.internal.run.store.TableReader;

/** One run of a sweep, from the claim on its folder to the finished manifest. */
public final class Driver {
  private static final int MAX_REFINED_POINTS = 20_000_000;

  private static final int FORECAST_POINTS = 200;

  private final Request request;
  private final Sweep sweep;
  private final ResultFolder folder;
  private final Configuration hadoop;
  private final Manifest begun;
  private final Forecast forecast;
  private final Progress progress;
  private final Optional<String> computedAgain;
  private final long started = System.nanoTime();

  /**
   * Checks that the run can start, and changes nothing. The spec's values must have been checked.
   */
  public Driver(Request request, Configuration hadoop, Progress progress) throws IOException {
    this.folder = ResultFolder.at(request.out(), hadoop).during(request.newAttempt());
    this.hadoop = hadoop;
    Optional<Manifest> stored = request.overwrite() ? Optional.empty() : folder.manifest();
    this.request =
        (stored.isPresent()
                ? request.continuing(stored.get().estimator(), TableReader.storedColumns(folder))
                : request)
            .at(folder);
    this.sweep = Sweep.of(this.request.spec());
    this.begun = Manifest.begun(sweep, request.runId(), request.command());
    this.progress = progress;
    folder.checkFor(begun, request.overwrite());
    this.computedAgain = stored.flatMap(last -> last.whyComputedAgain(sweep));
    this.forecast = Forecast.of(sweep, FORECAST_POINTS);
    checkHeap(forecast.points());
  }

  /** For the boxes, the driver holds each point's ranks and verdicts, and a tree over them. */
  private void checkHeap(long points) {
    double bytes =
        sweep.checks().isEmpty()
            ? 0
            : points * (1 + (sweep.refinement().rounds() > 0 ? 0.5 : 0)) * bytesOfAPoint();
    if (bytes > 0.8 * Runtime.getRuntime().maxMemory()) {
      throw request
          .spec()
          .document()
          .get("criteria")
          .error(
              "the boxes of "
                  + Numbers.count(points)
                  + " points need a driver heap of "
                  + Amounts.bytes(bytes / 0.7)
                  + "; raise it (QSWEEP_JAVA_OPTS=-Xmx..., or -- --driver-memory ...), or split the grid");
    }
  }

  private double bytesOfAPoint() {
    int axes = sweep.grid().axes().size();
    int checks = sweep.checks().size();
    // Limits also hold each statistic, and each point's place in its group.
    return 28 + 5 * axes + checks + (sweep.tables().contains(Table.LIMITS) ? 24 + 8 * checks : 0);
  }

  public ResultFolder folder() {
    return folder;
  }

  /**
   * Runs the sweep, or what an earlier driver of the same run has left of it. Spark is asked for
   * only once the folder is claimed, and is left running.
   */
  public Manifest run(Supplier<JavaSparkContext> context) throws IOException {
    try (Claim claim = Claim.take(folder, request.runId(), progress::notice)) {
      Optional<Manifest> finished = folder.finishedBy(request.runId());
      if (finished.isEmpty()) {
        folder.checkFor(begun, request.overwrite());
        folder.begin(begun, request.overwrite(), claim);
        computedAgain.ifPresent(progress::notice);
      }
      progress.phase("starting Spark");
      // Even with nothing left to do: YARN takes a driver that starts no Spark for failed.
      JavaSparkContext spark = context.get();
      spark.sc().addJobTag(folder.attempt());
      claim.whenLost(() -> spark.sc().cancelJobsWithTag(folder.attempt()));
      try {
        return finished.isPresent() ? finished.get() : run(spark, claim);
      } catch (Exception e) { // Spark throws a checked exception that it does not declare.
        if (claim.isLost()) {
          claim.check();
        }
        throw e;
      } finally {
        spark.sc().removeJobTag(folder.attempt());
      }
    }
  }

  private Manifest run(JavaSparkContext spark, Claim claim) throws IOException {
    TaskState shared =
        new TaskState(spark, request, folder.attempt(), folder.journal(begun), hadoop);
    shared.thin(spark);
    Computation computation;
    TableAssembly.Staged written;
    List<Verification.Outcome> verified = List.of();
    try (ChunkIndex index = new ChunkIndex(spark, shared)) {
      JournalJoin journal = new JournalJoin(spark, shared, index, forecast);
      computation = new Computation(spark, shared, journal, progress);
      TableAssembly assembly = new TableAssembly(spark, shared, journal, forecast, progress);
      Batch points = compute(spark, shared.local().sweep().grid(), computation, assembly);
      if (sweep.verify().isPresent()) {
        VerifyWorkers workers =
            new VerifyWorkers(spark, shared, computation, assembly, progress, points);
        verified = Verification.of(shared.local().sweep(), workers);
        points = workers.all();
      }
      written = assembly.write(points);
    }
    progress.phase("summing up");
    StagedTables staged =
        new StagedTables(
            sweep, begun, folder.staging(), written, new SparkScanner(spark, shared), verified);
    progress.phase("publishing");
    Publication.publish(folder, staged.files(), claim);
    Manifest manifest =
        begun.completed(
            findings(spark, computation, written.counts(), staged.sizes(), staged.domains()));
    progress.phase("writing the report");
    claim.check();
    report(staged, manifest);
    folder.write(manifest, claim);
    folder.staging().delete();
    return manifest;
  }

  /** The tables are worth more than the page, so a fault here does not fail the run. */
  private void report(StagedTables staged, Manifest manifest) {
    try {
      staged.present(folder, manifest);
    } catch (Exception e) { // Spark throws a checked exception that it does not declare.

      progress.notice("the report could not be written (" + e + "); qsweep report tries again");
    }
  }

  /** Computes the grid and each round of refinement, and returns all their points. */
  private Batch compute(
      JavaSparkContext spark, Grid grid, Computation computation, TableAssembly assembly)
      throws IOException {
    Refinement refinement = sweep.refinement();
    Batch batch = new Batch(0, grid.size(), List.of());
    computation.complete(batch, "computing");
    VerdictMap map =
        new VerdictMap(grid.axes().stream().mapToInt(Axis::size).toArray(), sweep.checks().size());
    for (int round = 1; round <= refinement.rounds(); round++) {
      assembly.judge(batch, map);
      long before = batch.to();
      long room = MAX_REFINED_POINTS - (before - grid.size());
      List<int[]> next =
          refinement.next(map, round, grid::keeps, room, found -> checkHeap(before + 2 * found));
      if (next.isEmpty()) {
        break;
      }
      if (next.size() > room) {
        progress.notice(
            "refinement stops after round "
                + (round - 1)
                + ": the next would exceed the maximum of "
                + Numbers.count(MAX_REFINED_POINTS)
                + " added points");
        break;
      }
      batch = batch.next(spark, next);
      computation.complete(batch, "refining " + round + "/" + refinement.rounds());
    }
    return new Batch(0, batch.to(), batch.added());
  }

  private RunResults findings(
      JavaSparkContext spark,
      Computation computation,
      PointCounts counts,
      Map<String, RunResults.Size> tables,
      List<DomainSummary> domains) {
    return new RunResults(
        counts.byStatus(),
        counts.firstFailure(),
        tables,
        new RunResults.Work(
            computation.computed(),
            Math.max(0, counts.work() - computation.computed()),
            computation.units()),
        computation.paths().isEmpty() ? "none" : String.join(", ", computation.paths()),
        new RunResults.Environment(
            spark.version(), Runtime.version().toString(), spark.master(), computation.cores()),
        new RunResults.Timings(
            Instant.now().toString(),
            Math.rint((System.nanoTime() - started) / 1e6) / 1e3,
            Math.rint(computation.modelSeconds() * 1e3) / 1e3),
        domains);
  }
}
