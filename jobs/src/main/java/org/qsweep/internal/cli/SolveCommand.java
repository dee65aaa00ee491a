package org.qsweep.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;
import org.qsweep.input.Place;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.inspection.SampleError;
import org.qsweep.internal.engine.sweep.Models;
import org.qsweep.internal.engine.sweep.Point;
import org.qsweep.internal.engine.sweep.SimulationSettings;
import org.qsweep.internal.engine.sweep.Supplements;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.sweep.TableRow;
import org.qsweep.internal.engine.work.OneReplication;
import org.qsweep.internal.engine.work.PointOutcome;
import org.qsweep.internal.engine.work.Scheduler;
import org.qsweep.internal.engine.work.Task;
import org.qsweep.internal.foundation.text.Names;
import org.qsweep.internal.foundation.text.Quantity;
import org.qsweep.internal.present.print.Amounts;
import org.qsweep.internal.read.spec.Notices;
import org.qsweep.internal.read.spec.Overrides;
import org.qsweep.internal.read.spec.SpecFile;
import org.qsweep.model.Parameter;
import org.qsweep.model.Simulator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Evaluate one point, without Spark. With the same seed, it gives the same numbers as a sweep.",
    footer = "  qsweep solve fork-join lambda=0.3 n_a=1 n_b=1 psi_a=0.75 psi_b=0.5 --jobs 1e6")
final class SolveCommand implements Callable<Integer> {
  private static final double LONG_SECONDS = 20;

  private final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "MODEL",
      description = "the model's name; qsweep models lists them")
  private String model;

  @Parameters(
      index = "1..*",
      paramLabel = "NAME=VALUE",
      description = "a parameter of the model, with its value in YAML")
  private List<String> assignments = new ArrayList<>();

  @Option(
      names = "--methods",
      split = ",",
      paramLabel = "METHOD",
      description = "the methods to run; default: those marked * by qsweep models MODEL")
  private List<String> methods = new ArrayList<>();

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "the number of jobs in each replication; default: 100000")
  private @Nullable String jobs;

  @Option(
      names = "--replications",
      paramLabel = "R",
      description = "the number of replications; default: 16")
  private @Nullable String replications;

  @Option(
      names = "--replication",
      paramLabel = "R",
      description =
          "run only this replication, counted from 0, and print its rows of the replications table")
  private @Nullable String replication;

  @Option(names = "--seed", paramLabel = "S", description = "the random seed; default: 1")
  private @Nullable String seed;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "set any other key of a spec, such as simulation.warmup=0")
  private List<String> overrides = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (the default), csv or json")
  private String format = "table";

  @Option(
      names = Supplements.ALLOW,
      description = "allow the commands under 'programs' to run, with your permissions")
  private boolean allowPrograms;

  SolveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    flag("--format", format).oneOf(List.of("table", "csv", "json"));
    Notices notices = new Notices();
    Sweep sweep =
        Sweep.checked(SpecFile.withFiles(document(), Path.of(""), notices).toRun(allowPrograms));
    if (sweep.grid().size() > 1) {
      throw new InputException("--set", "solve takes one point; use run for a grid");
    }
    terminal.tell(notices, terminal.err());
    int[] ranks = sweep.grid().ranks(0);
    Point point = sweep.points().at(ranks);
    if (point.status() == Point.Status.UNSTABLE || point.status() == Point.Status.INVALID) {
      throw new InputException(
          "", "the point is " + point.status().word() + ": " + point.message());
    }
    if (replication != null && point.status() == Point.Status.OK) {
      int number =
          (int)
              flag("--replication", replication)
                  .integer(0, SimulationSettings.MAX_REPLICATIONS - 1);
      return replay(sweep, point, OneReplication.tasks(sweep, ranks, number));
    }
    warnIfLong(sweep, new Scheduler(sweep).state(ranks, point, List.of()).missing());
    PointOutcome outcome = new Scheduler(sweep).evaluate(ranks);
    if (outcome.status() == Point.Status.OK && outcome.findings().isEmpty()) {
      throw new InputException("", "no method applies here: " + outcome.message());
    }
    terminal.out().print(EstimatesText.of(outcome, format));
    Collection<Value> samples = sweep.spec().samples().values();
    if (!samples.isEmpty() && sweep.methods().stream().anyMatch(Simulator.class::isInstance)) {
      (format.equals("table") ? terminal.out() : terminal.err())
          .println(SampleError.statement(SampleError.of(samples)));
    }
    terminal.out().flush();
    if (!outcome.message().isEmpty()) {
      terminal.error(outcome.message());
    }
    return outcome.status() == Point.Status.FAILED ? Main.SOME_FAILED : 0;
  }

  private int replay(Sweep sweep, Point point, List<Task> tasks) {
    if (tasks.isEmpty()) {
      throw new InputException(
          "--replication", "no simulated method applies here, and only those have replications");
    }
    warnIfLong(sweep, tasks);
    List<TableRow> rows = new ArrayList<>();
    List<String> failures = OneReplication.run(sweep, point, tasks, row -> rows.add(row.copy()));
    terminal.out().print(EstimatesText.ofReplication(sweep, point, rows, format));
    terminal.out().flush();
    failures.forEach(terminal::error);
    return failures.isEmpty() ? 0 : Main.SOME_FAILED;
  }

  /** Near overload the warm-up alone can take minutes, which would look like a hang. */
  private void warnIfLong(Sweep sweep, List<Task> tasks) {
    double seconds = tasks.stream().mapToDouble(Task::cost).sum() / 1e9;
    if (seconds > LONG_SECONDS) {
      Task longest = Collections.max(tasks, Comparator.comparingDouble(Task::cost));
      terminal.error(
          "this may take "
              + Amounts.duration(seconds)
              + ", most of all for "
              + sweep.methods().get(longest.method()).name()
              + "; --methods, --jobs and --replications can shorten it");
    }
  }

  private Value document() {
    Place nowhere = new Place("", 0, "");
    Map<String, Value> parameters = new LinkedHashMap<>();
    for (String assignment : assignments) {
      int equals = assignment.indexOf('=');
      if (equals <= 0) {
        throw new InputException(
            assignment, "a parameter must be NAME=VALUE, with no spaces around =");
      }
      String name = assignment.substring(0, equals);
      refuseSeveral(name, assignment.substring(equals + 1));
      if (parameters.put(name, Value.parse(assignment.substring(equals + 1), nowhere.child(name)))
          != null) {
        throw new InputException(name, "this parameter is given twice");
      }
    }
    Map<String, Value> simulation = new LinkedHashMap<>();
    Optional.ofNullable(jobs).ifPresent(text -> simulation.put("jobs", flag("--jobs", text)));
    Optional.ofNullable(replications)
        .ifPresent(text -> simulation.put("replications", flag("--replications", text)));
    Map<String, Value> entries =
        new LinkedHashMap<>(
            Map.of(
                "model",
                Value.scalar(model, nowhere),
                "parameters",
                Value.map(parameters, nowhere),
                "simulation",
                Value.map(simulation, nowhere)));
    Optional.ofNullable(seed).ifPresent(text -> entries.put("seed", flag("--seed", text)));
    if (!methods.isEmpty()) {
      entries.put(
          "methods",
          Value.list(
              methods.stream().map(name -> flag("--methods", name.strip())).toList(), nowhere));
    }
    return overrides.stream()
        .reduce(Value.map(entries, nowhere), Overrides::apply, (first, second) -> second);
  }

  /**
   * Points to {@code run} if a number is given several values. In {@code 0,5} the comma is a
   * decimal one.
   */
  private void refuseSeveral(String name, String text) {
    List<String> items =
        Stream.of(text.replaceAll("^\\[(.*)]$", "$1").split(",", -1)).map(String::strip).toList();
    if (items.size() < 2
        || items.stream()
            .anyMatch(item -> Double.isNaN(Quantity.parse(item)) || item.matches("0\\d+"))) {
      return;
    }
    for (Parameter<?> parameter :
        Models.named(Value.scalar(model, new Place("", 0, ""))).parameters()) {
      boolean mayBeDecimal =
          parameter.type() == Parameter.Type.REAL && text.matches("\\d+,\\d[^.,]*");
      if (parameter.names().contains(Names.spelledOut(name))
          && parameter.type() != Parameter.Type.STRUCTURE
          && !mayBeDecimal) {
        throw new InputException(
            name,
            "solve takes one value; for several, write a spec with grid: {"
                + name
                + ": ["
                + String.join(", ", items)
                + "]} and use qsweep run");
      }
    }
  }

  private static Value flag(String name, String text) {
    return Value.scalar(text, new Place(name, 0, ""));
  }
}
