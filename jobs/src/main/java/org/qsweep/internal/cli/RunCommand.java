package org.qsweep.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.qsweep.input.InputException;
import org.qsweep.internal.run.spark.Request;
import org.qsweep.internal.run.spark.Sessions;
import org.qsweep.internal.run.store.Claim;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Run a sweep, or resume or extend the one in DIR.",
    footer = {
      "  qsweep run conf/table1.yaml --out out/table1 --set simulation.replications=64",
      "  qsweep run conf/table1.yaml --out hdfs:///sweeps/t1 --master yarn -- --num-executors 50"
    })
final class RunCommand implements Callable<Integer> {
  private static final Pattern LOCAL =
      Pattern.compile("local(\\[(\\*|[1-9]\\d{0,3})(, ?[1-9]\\d{0,3})?])?");
  private static final Pattern CLUSTER =
      Pattern.compile("yarn|(spark|k8s|mesos)://.+|local-cluster\\[.+]");

  private final Terminal terminal;

  @picocli.CommandLine.Spec private CommandSpec command;
  @Mixin private final RunOptions run = new RunOptions();

  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "a Spark master; without it, embedded Spark runs on all cores")
  private String master = "";

  @Parameters(
      index = "1..*",
      paramLabel = "SPARK-SUBMIT OPTIONS",
      description = "after --, passed on as they are")
  private List<String> submitOptions = new ArrayList<>();

  RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (!submitOptions.isEmpty()
        && !(command.commandLine().getParseResult().originalArgs().contains("--")
            && submitOptions.get(0).startsWith("-"))) {
      throw new InputException(
          submitOptions.get(0), "run takes one spec; options for spark-submit go after --");
    }
    if (!master.isEmpty()
        && !LOCAL.matcher(master).matches()
        && !CLUSTER.matcher(master).matches()) {
      throw new InputException(
          "--master", "must be local[N], spark://HOST:PORT, yarn or k8s://URL, not " + master);
    }
    if (Sessions.isSubmitted()) {
      return submitted();
    }
    List<String> where =
        new ArrayList<>(master.isEmpty() ? List.of() : List.of("--master", master));
    if (!submitOptions.isEmpty()) {
      where.add("--");
      where.addAll(submitOptions);
    } else if (!CLUSTER.matcher(master).matches()) {
      return DriverCommand.drive(terminal, request(where), master.isEmpty() ? "local[*]" : master);
    }
    SubmitOptions options = new SubmitOptions(master, submitOptions, System.getenv());
    Submission submission = new Submission(terminal, options);
    Jars.consult(options.localJars());
    return submission.run(run.request(terminal, options.settings(), where));
  }

  /** Under plain {@code spark-submit}. */
  private int submitted() throws IOException, InterruptedException {
    String given = System.getProperty("spark.master", "");
    Optional<ProcessBuilder> faster =
        given.matches("local(\\[.*)?") ? ChildProcess.withVectors() : Optional.empty();
    if (faster.isPresent()) {
      return ChildProcess.run(faster.get(), terminal);
    }
    List<String> where = new ArrayList<>(given.isEmpty() ? List.of() : List.of("--master", given));
    if (!Sessions.isInCluster()) {
      ChildProcess.followParent();
      return DriverCommand.drive(terminal, request(where), "");
    }
    where.addAll(List.of("--", "--deploy-mode", "cluster"));
    Request request =
        request(where)
            .submittedAt(Long.getLong("spark.app.submitTime", System.currentTimeMillis()));
    // A cluster starts a driver again unless it exits with 0, so failed points cannot give 3 here.
    try {
      DriverCommand.drive(terminal, request, "");
    } catch (Claim.Lost e) {
      terminal.error(ErrorMessages.describe(e));
    }
    return 0;
  }

  private Request request(List<String> where) {
    return run.request(terminal, System.getProperties(), where);
  }
}
