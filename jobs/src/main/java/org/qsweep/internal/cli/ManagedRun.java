package org.qsweep.internal.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.qsweep.input.InputException;
import org.qsweep.internal.run.spark.Driver;
import org.qsweep.internal.run.spark.Progress;
import org.qsweep.internal.run.spark.Request;
import org.qsweep.internal.run.spark.Sessions;
import org.qsweep.internal.run.store.Manifest;
import org.qsweep.internal.run.store.Stores;
import picocli.CommandLine;

/** A run on a Spark context that is not ours. It changes nothing of the JVM, its log included. */
public final class ManagedRun {
  private ManagedRun() {}

  /** Takes the arguments of {@code run}, with or without that word before them. */
  public static void run(String[] arguments) throws IOException {
    RunOptions options = parse(arguments);
    Terminal terminal = new Terminal(System.out, System.err, false);
    JavaSparkContext spark = new JavaSparkContext(SparkContext.getOrCreate(Sessions.submitted()));
    Configuration hadoop = spark.hadoopConfiguration();
    Request request = options.request(terminal, Stores.asSparkSettings(hadoop), List.of());
    Driver driver;
    Manifest manifest;
    try (Progress progress = new Progress(terminal.err(), false)) {
      driver = new Driver(request, hadoop, progress);
      manifest = driver.run(() -> spark);
    }
    if (RunSummary.print(terminal, driver.folder(), manifest) != 0) {
      throw new IllegalStateException(RunSummary.failures(manifest.findings()));
    }
  }

  private static RunOptions parse(String[] arguments) {
    int first = arguments.length > 0 && arguments[0].equals("run") ? 1 : 0;
    RunOptions options = new RunOptions();
    try {
      new CommandLine(options)
          .setExpandAtFiles(false)
          .parseArgs(Arrays.copyOfRange(arguments, first, arguments.length));
    } catch (CommandLine.ParameterException e) {
      throw new InputException(
          "the arguments",
          e.getMessage()
              + "; give SPEC --out DIR, and any of --set, --overwrite and --allow-programs."
              + " The platform chooses the master and Spark's options");
    }
    return options;
  }
}
