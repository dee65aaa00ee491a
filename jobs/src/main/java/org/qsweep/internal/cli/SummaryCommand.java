package org.qsweep.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;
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
      description = "a row for each value, with the methods side by side")
  private List<String> by = new ArrayList<>();

  @Option(names = "--metric", paramLabel = "NAME", description = "only this metric")
  private @Nullable String metric;

  @Mixin private final TableOptions options = new TableOptions();

  SummaryCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    SweepTables source = options.open(terminal);
    List<Integer> axes =
        by.stream().map(name -> source.axis(TableOptions.flag("--by", name))).distinct().toList();
    Summary summary =
        Summary.of(
            source,
            axes,
            (method, name) ->
                (options.method == null || method.equals(options.method))
                    && (metric == null || name.equals(metric)));
    if (summary.rows().isEmpty()) {
      List<Summary.Row> all = Summary.of(source, List.of(), (method, name) -> true).rows();
      if (!all.isEmpty()) {
        TableOptions.only(
            TableOptions.only(all, Summary.Row::method, "method", options.method),
            Summary.Row::metric,
            "metric",
            metric);
      }
      throw new InputException(
          options.folder,
          "this sweep has no errors to sum up; it needs an approximation or a bound, and an exact method or a simulation");
    }
    options.print(
        terminal,
        () -> SummaryText.of(summary, Integer.MAX_VALUE),
        summary.header(),
        summary::write);
    if (options.isCsv()) {
      source.manifest().sampleCaveat().ifPresent(terminal.err()::println);
    }
    return 0;
  }
}
