package org.qsweep.internal.cli;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.Place;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.measure.Metrics;
import org.qsweep.internal.engine.sweep.CustomModel;
import org.qsweep.internal.engine.sweep.Models;
import org.qsweep.internal.present.print.Markup;
import org.qsweep.model.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "List the models, or the parameters, methods and metrics of one.",
    footer = "  qsweep models fork-join")
final class ModelsCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "MODEL",
      description = "the model to describe; leave it out to list all models")
  private @Nullable String name;

  ModelsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (name == null) {
      print(
          "Models (for details, run qsweep models MODEL)",
          Models.withCustom().values().stream()
              .map(model -> List.of(model.name(), model.description())));
      return 0;
    }
    Model<Object> model = Models.named(Value.scalar(name, new Place("", 0, "")));
    terminal.out().println(model.name() + ": " + model.description() + "\n");
    if (model instanceof CustomModel) {
      terminal
          .out()
          .println(
              "List its metrics under 'metrics'. Its methods come from the spec's keys 'measured', 'programs' and 'formulas'.");
      return 0;
    }
    print(
        "Parameters",
        model.parameters().stream()
            .map(
                parameter ->
                    List.of(
                        String.join(" or ", parameter.names()),
                        parameter.description()
                            + parameter
                                .defaultValue()
                                .map(value -> " (default " + value + ")")
                                .orElse(""))));
    terminal.out().println();
    print(
        "Methods (* marks those that run by default)",
        model.methods().stream()
            .map(
                method ->
                    List.of(
                        method.name() + (method.isUsual() ? " *" : ""),
                        method.kind().name().toLowerCase(Locale.ROOT).replace('_', ' '),
                        method.description())));
    terminal.out().println();
    print(
        "Metrics",
        Metrics.of(model).stream().map(metric -> List.of(metric.name(), metric.description())));
    return 0;
  }

  private void print(String caption, Stream<List<String>> rows) {
    terminal.out().print(Markup.TEXT.table(caption, rows.toList()));
  }
}
