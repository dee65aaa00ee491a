package org.qsweep.internal.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.util.Optional;
import java.util.stream.Collectors;
import org.qsweep.internal.engine.sweep.Point;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.foundation.lanes.VectorPath;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.present.answer.Answers;
import org.qsweep.internal.present.answer.SweepTables;
import org.qsweep.internal.present.print.Amounts;
import org.qsweep.internal.run.store.Manifest;
import org.qsweep.internal.run.store.ResultFolder;
import org.qsweep.internal.run.store.RunResults;

/** What a run prints at its end. */
final class RunSummary {
  private RunSummary() {}

  /** Prints the answers and where the results are, and returns the exit status. */
  static int print(Terminal terminal, ResultFolder folder, Manifest manifest) throws IOException {
    PrintStream out = terminal.out();
    RunResults found = manifest.findings();
    Optional<String> kept = folder.answers(manifest.runId());
    out.print(
        kept.isPresent()
            ? kept.get()
            : Answers.of(new SweepTables(folder, manifest))
                .text(manifest, folder.root().toString()));
    out.println(
        Amounts.of(found.rows(Table.POINTS), "point")
            + ": "
            + found.points().entrySet().stream()
                .filter(status -> status.getValue() > 0)
                .map(status -> Numbers.count(status.getValue()) + " " + status.getKey())
                .collect(Collectors.joining(", ")));
    long reused = found.work().reused();
    long computed = found.work().computed();
    out.println(
        "Solutions and replications: "
            + Numbers.count(computed)
            + " computed, "
            + Numbers.count(reused)
            + " reused ("
            + Amounts.percent(reused, reused + computed)
            + "), in "
            + Amounts.duration(found.timings().wallSeconds()));
    out.println("Results: " + folder.root());
    if (folder.report().exists()) {
      out.println("Report: " + folder.report());
    }
    out.flush();
    if (found.simulatorPath().contains("scalar") && !VectorPath.isSwitchedOff()) {
      terminal
          .err()
          .println(
              "note: the Vector API was not available, so the slower scalar simulator ran; the numbers are the same."
                  + " To enable it, start the executors with --add-modules=jdk.incubator.vector");
    }
    long failed = found.points(Point.Status.FAILED);
    if (failed > 0) {
      terminal.error(failures(found));
    }
    return failed > 0 ? Main.SOME_FAILED : 0;
  }

  /** What to say of a run in which some points failed. */
  static String failures(RunResults found) {
    return Amounts.of(found.points(Point.Status.FAILED), "point")
        + " failed; see the points table. The first: "
        + found.firstFailure();
  }
}
