package org.qsweep.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;
import org.qsweep.input.Place;
import org.qsweep.input.Value;
import org.qsweep.internal.present.answer.FittedFormula;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Fit a formula's coefficients to half the points of a finished sweep, and test it on the rest.",
    footer =
        "  qsweep fit out/table1 --metric sync_wait_mean --formula 'independent * (1 - a * (psi_a * psi_b)^b)' --start a=0.2,b=1")
final class FitCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private final SubsetOptions subset = new SubsetOptions();

  @Option(
      names = "--metric",
      paramLabel = "NAME",
      description = "the metric that the formula predicts; default: the model's first metric")
  private @Nullable String metric;

  @Option(
      names = "--node",
      paramLabel = "NAME",
      description = "the node that the metric belongs to; default: the whole system")
  private @Nullable String node;

  @Option(
      names = "--formula",
      required = true,
      paramLabel = "EXPR",
      description = "the formula to fit, written like a formula in a spec")
  private String formula;

  @Option(
      names = "--start",
      required = true,
      split = ",",
      paramLabel = "NAME=NUMBER",
      description = "the coefficients to fit, each with a starting value")
  private List<String> start = new ArrayList<>();

  @Option(
      names = "--define",
      paramLabel = "NAME=EXPR",
      description = "define a name that the formula can use")
  private List<String> define = new ArrayList<>();

  @Option(
      names = "--minimize",
      paramLabel = "ERROR",
      description = "the error to minimize: worst (the default) or rms (root mean square)")
  private String minimize = "worst";

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json")
  private String format = "text";

  FitCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    boolean json =
        TableOptions.flag("--format", format).oneOf(List.of("text", "json")).equals("json");
    boolean worst =
        TableOptions.flag("--minimize", minimize).oneOf(List.of("worst", "rms")).equals("worst");
    Map<String, Value> target = new HashMap<>();
    Optional.ofNullable(metric)
        .ifPresent(name -> target.put("metric", TableOptions.flag("--metric", name)));
    Optional.ofNullable(node)
        .ifPresent(name -> target.put("node", TableOptions.flag("--node", name)));
    FittedFormula fit =
        new FittedFormula(
            subset.open(terminal),
            Value.map(target, new Place("", 0, "")),
            TableOptions.flag("--formula", formula),
            assignments("--define", define),
            assignments("--start", start),
            worst);
    terminal.out().print(json ? fit.json() : fit.text());
    return 0;
  }

  private static Value assignments(String flag, List<String> typed) {
    Map<String, Value> entries = new LinkedHashMap<>();
    for (String each : typed) {
      String name = each.substring(0, Math.max(0, each.indexOf('='))).strip();
      if (name.isEmpty()
          || entries.put(
                  name, TableOptions.flag(flag + " " + name, each.substring(each.indexOf('=') + 1)))
              != null) {
        throw new InputException(
            flag,
            name.isEmpty() ? "must be NAME=VALUE, not " + each : "'" + name + "' is given twice");
      }
    }
    return Value.map(entries, new Place(flag, 0, ""));
  }
}
