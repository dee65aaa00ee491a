package org.qsweep.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;
import org.qsweep.internal.present.answer.CommonPoints;
import org.qsweep.internal.present.answer.Drivers;
import org.qsweep.internal.present.answer.DriversText;
import org.qsweep.internal.present.answer.Subset;
import org.qsweep.internal.present.answer.Summary;
import org.qsweep.internal.present.answer.SummaryText;
import org.qsweep.internal.present.answer.SweepTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Print how wrong each method is: typically, at worst, and where.",
    footer = "  qsweep summary out/table1 --metric sync_wait_mean --by n_a")
final class SummaryCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--by",
      split = ",",
      paramLabel = "AXIS",
      description =
          "print a row for each value of this axis (or for each period), with the methods side by side")
  private List<String> by = new ArrayList<>();

  @Option(names = "--metric", paramLabel = "NAME", description = "show only this metric")
  private @Nullable String metric;

  @Option(
      names = "--common",
      description = "use only the points at which all the methods can be compared with a reference")
  private boolean common;

  @Option(names = "--drivers", description = "print each axis's share of the variance of the error")
  private boolean drivers;

  @Mixin private final SubsetOptions chosen = new SubsetOptions();
  @Mixin private final TableOptions options = new TableOptions();

  SummaryCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    options.check();
    if (drivers && !by.isEmpty()) {
      throw new InputException(
          "--drivers", "this cannot be combined with --by; fix an axis with --where instead");
    }
    Subset subset = chosen.open(terminal);
    Summary summary = summary(subset);
    List<String> caveats = summary.source().caveats();
    if (!drivers) {
      options.print(
          terminal,
          () -> SummaryText.of(summary, Integer.MAX_VALUE),
          summary.header(),
          summary::write);
    } else if (summary.source().varying().isEmpty()) {
      throw new InputException("--drivers", "no axis varies among these points");
    } else {
      List<Drivers> found = Drivers.of(summary, true);
      if (found.isEmpty()) {
        throw new InputException("--drivers", "every error has a warning; run more jobs");
      }
      DriversText text = new DriversText(summary.source(), found);
      options.print(terminal, text::tables, DriversText.header(), text::rows);
      caveats = text.caveats(found);
    }
    if (options.isCsv()) {
      caveats.forEach(terminal.err()::println);
    }
    return 0;
  }

  private Summary summary(Subset subset) throws IOException {
    SweepTables source = common ? CommonPoints.of(subset) : subset.tables();
    List<Integer> axes =
        by.stream()
            .map(
                name ->
                    name.matches("period_?") && !source.manifest().axes().contains(name)
                        ? Summary.PERIOD
                        : source.axis(TableOptions.flag("--by", name)))
            .distinct()
            .toList();
    Summary summary =
        Summary.of(
            source,
            axes,
            (method, name) -> subset.has(method) && (metric == null || name.equals(metric)));
    List<String> present = summary.rows().stream().map(Summary.Row::method).toList();
    if (!present.isEmpty() && present.containsAll(subset.methods())) {
      return summary.only(subset);
    }
    // Find out which choice left nothing, and say so.
    Summary all = Summary.of(subset.tables(), List.of(), (method, name) -> true);
    if (all.rows().isEmpty()) {
      throw subset.tables().isSubset()
          ? new InputException("--where", "no method has an error at these points")
          : new InputException(
              chosen.folder,
              "this sweep has no errors to summarise; it needs an approximation or a bound, and an exact method or a simulation");
    }
    List<Summary.Row> rows =
        TableOptions.only(all.only(subset).rows(), Summary.Row::metric, "metric", metric);
    for (String method : subset.methods()) {
      if (rows.stream().noneMatch(row -> row.method().equals(method))) {
        throw new InputException("--method", method + " has no error in " + metric);
      }
    }
    if (axes.contains(Summary.PERIOD) && !common) {
      throw new InputException("--by", "this sweep has no schedule, and so no periods");
    }
    throw new InputException(
        "--common",
        "there is no point at which all these methods have an error; name fewer with --method");
  }
}
