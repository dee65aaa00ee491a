package org.qsweep.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qsweep.internal.engine.sweep.Point;
import org.qsweep.internal.engine.sweep.SimulationSettings;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.work.Forecast;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.present.print.Amounts;
import org.qsweep.internal.present.print.Markup;
import org.qsweep.model.Method;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Check a spec, count its points and jobs, and estimate its cost.",
    footer = "  qsweep plan conf/table1.yaml --set simulation.jobs=1e7")
final class PlanCommand implements Callable<Integer> {
  /** Grids up to this size are counted point by point, and larger ones from a sample of it. */
  private static final int COUNTED = 50_000;

  private final Terminal terminal;
  @Mixin private final SpecOptions spec = new SpecOptions();

  PlanCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Sweep sweep = spec.read();
    terminal.tell(spec.notices, terminal.out());
    Forecast forecast = Forecast.of(sweep, COUNTED);
    String about = forecast.sampled() ? "about " : "";
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "methods",
            Stream.concat(sweep.methodNames().stream(), sweep.formulas().stream().map(Method::name))
                .collect(Collectors.joining(", "))));
    rows.add(
        List.of("points", (forecast.counted() ? "" : "about ") + Numbers.count(forecast.points())));
    List<String> skipped = new ArrayList<>();
    forecast
        .statuses()
        .forEach(
            (status, count) -> {
              if (status != Point.Status.OK) {
                skipped.add(about + Numbers.count(count) + " " + status.word());
              }
            });
    rows.add(List.of("skipped", skipped.isEmpty() ? about + "0" : String.join(", ", skipped)));
    forecast
        .declined()
        .forEach(
            (method, count) ->
                rows.add(
                    List.of("declined", method + " at " + about + Amounts.of(count, "point"))));
    rows.add(
        List.of(
            "jobs",
            about
                + amount(forecast.jobs())
                + (forecast.warmupJobs() > 0
                    ? ", and " + amount(forecast.warmupJobs()) + " of warm-up"
                    : "")));
    rows.add(
        List.of(
            "core-hours",
            "about "
                + Numbers.rounded(forecast.coreSeconds() / 3600, 2)
                + " ("
                + Amounts.duration(forecast.coreSeconds())
                + " on one core)"
                + (forecast.programRuns().isEmpty()
                    ? ""
                    : ", and the programs' time, which is unknown until they run")));
    forecast
        .programRuns()
        .forEach(
            (program, runs) ->
                rows.add(
                    List.of(
                        "program",
                        program
                            + ": "
                            + about
                            + Amounts.of(runs, "run")
                            + "; each second per run adds "
                            + Numbers.rounded(runs / 3600.0, 2)
                            + " core-hours")));
    rows.add(List.of("output", "about " + Amounts.bytes(forecast.bytes())));
    SimulationSettings.Precision precision = sweep.settings().precision();
    if (precision != null) {
      rows.add(
          List.of(
              "precision",
              "may raise a point's replications from "
                  + sweep.settings().replications()
                  + " to "
                  + Numbers.count(precision.cap())));
    }
    if (sweep.refinement().rounds() > 0) {
      rows.add(
          List.of(
              "refine",
              "adds points along the boundaries, in "
                  + Amounts.of(sweep.refinement().rounds(), "round")));
    }
    terminal.out().print(Markup.TEXT.table(spec.file + ": " + sweep.model().name(), rows));
    return 0;
  }

  private static String amount(double count) {
    return count < 1e15 ? Numbers.count(Math.round(count)) : Numbers.rounded(count, 3);
  }
}
