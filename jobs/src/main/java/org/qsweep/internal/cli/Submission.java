package org.qsweep.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.qsweep.input.InputException;
import org.qsweep.internal.run.spark.Request;
import org.qsweep.internal.run.spark.Sessions;
import org.qsweep.internal.run.store.Location;
import org.qsweep.internal.run.store.Release;
import org.qsweep.internal.run.store.Stores;

/**
 * Hands a run to {@code spark-submit}: that of {@code SPARK_HOME}, or else the one in our own jars.
 */
final class Submission {
  static final String REQUEST = "request.bin";

  /** By name, because it is compiled after this class. */
  private static final String JAR_MAIN = "org.qsweep.internal.cli.JarMain";

  private static final String COLLECTOR = "-XX:\\+Use\\w+GC";

  private final Terminal terminal;
  private final SubmitOptions options;
  private final Optional<Path> script =
      Optional.ofNullable(System.getenv("SPARK_HOME"))
          .filter(home -> !home.isEmpty())
          .map(home -> Path.of(home, "bin", "spark-submit"))
          .filter(Files::isExecutable);

  Submission(Terminal terminal, SubmitOptions options) {
    this.terminal = terminal;
    this.options = options;
    String master = options.master();
    if (script.isEmpty() && (master.equals("yarn") || master.matches("(k8s|mesos):.*"))) {
      throw new InputException(
          "--master " + master,
          "this needs a full Spark; set SPARK_HOME to the folder that holds its bin/spark-submit"
              + (master.equals("yarn") ? ", and HADOOP_CONF_DIR to the cluster's settings" : ""));
    }
  }

  /** Returns the exit status. */
  int run(Request request) throws IOException, InterruptedException {
    Path scratch = Files.createTempDirectory("qsweep-");
    Location local = Location.of(scratch.toString(), new Configuration(false));
    Files.writeString(
        scratch.resolve("log4j2.properties"), Release.resource("conf/log4j2.properties"));
    int status = Main.BAD_INPUT;
    try {
      status =
          options.inCluster()
              ? new ClusterRun(terminal, options, request, log(scratch))
                  .run((jars, file) -> process(scratch, jars, file))
              : asClient(request, scratch, local.child(REQUEST));
      return status;
    } finally {
      if (status != 1) {
        local.delete();
      }
    }
  }

  private static Path log(Path scratch) {
    return scratch.resolve("submit.log");
  }

  private int asClient(Request request, Path scratch, Location file)
      throws IOException, InterruptedException {
    file.write(request.toBytes());
    List<String> jars = Jars.urls(Jars.of(options, request.out()));
    int status = ChildProcess.run(process(scratch, jars, file), terminal);
    return status == 0 || status == Main.BAD_INPUT || status == Main.SOME_FAILED ? status : 1;
  }

  /** {@code spark-submit} with these jars, ours first, for the request in a file. */
  private ProcessBuilder process(Path scratch, List<String> jars, Location request) {
    List<String> jvm =
        List.of(
            "-D" + Logs.SETTINGS + "=" + scratch.resolve("log4j2.properties").toUri(),
            "-D" + Logs.FILE + "=" + log(scratch),
            "-Dqsweep.log.ours=true",
            "-Dqsweep.log.level=info",
            "-Dqsweep.terminal=" + terminal.interactive(),
            Sessions.VECTOR_MODULE);
    ProcessBuilder builder = new ProcessBuilder();
    List<String> command = builder.command();
    if (script.isPresent()) {
      command.add(script.get().toString());
      String words =
          Stream.concat(jvm.stream(), ownArguments().filter(each -> each.startsWith("-Dspark.")))
              .collect(Collectors.joining(" "));
      builder
          .environment()
          .merge("SPARK_SUBMIT_OPTS", words, (theirs, ours) -> ours + " " + theirs);
    } else {
      command.addAll(ownSubmit(jvm));
      builder.environment().putIfAbsent("SPARK_HOME", Jars.own().resolveSibling("").toString());
      builder.environment().putIfAbsent("SPARK_SCALA_VERSION", "2.13");
    }
    command.addAll(List.of("--class", JAR_MAIN, "--name", "qsweep"));
    command.addAll(List.of("--deploy-mode", options.inCluster() ? "cluster" : "client"));
    command.addAll(List.of("--conf", "spark.standalone.submit.waitAppCompletion=true"));
    command.addAll(options.words());
    if (options.inCluster() && options.master().startsWith("spark:")) {
      if (request.url().startsWith("s3a:")) {
        Stores.forward(builder.environment());
      }
      // A standalone worker of Spark 3.5 starts the driver without what Spark needs on Java 17.
      Stream<String> opens = ownArguments().filter(each -> each.startsWith("--add-opens="));
      command.add("--driver-java-options");
      command.add((opens.collect(Collectors.joining(" ")) + " " + options.driverJava()).strip());
    }
    if (options.inPod() && request.url().startsWith("s3a:")) {
      reachS3FromPods(builder);
    }
    if (jars.size() > 1) {
      command.add("--jars");
      command.add(
          Stream.concat(options.remoteJars().stream(), jars.stream().skip(1))
              .collect(Collectors.joining(",")));
    }
    // In hexadecimal, since a cluster passes arguments through shells and locales of its own.
    command.addAll(
        List.of(
            jars.get(0),
            DriverCommand.NAME,
            HexFormat.of().formatHex(request.url().getBytes(UTF_8))));
    return builder;
  }

  private void reachS3FromPods(ProcessBuilder submit) {
    Stores.forPods(options.settings(), System.getenv())
        .forEach((key, value) -> submit.command().addAll(List.of("--conf", key + "=" + value)));
    // spark-submit looks for the --jars in the bucket before it creates the pod.
    Optional<Path> connector = Jars.connector();
    if (connector.isPresent()) {
      submit
          .environment()
          .merge(
              "SPARK_DIST_CLASSPATH",
              connector.get().toString(),
              (theirs, ours) -> theirs + File.pathSeparator + ours);
    }
  }

  /** {@code SparkSubmit} from this JVM's class path, with what Spark's own script would add. */
  private List<String> ownSubmit(List<String> jvm) {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    // In client mode this JVM is the driver. It would not start with two garbage collectors.
    String driver = options.inCluster() ? "" : options.driverJava();
    ownArguments()
        .filter(each -> !each.startsWith("-Dqsweep.stderr") && !each.contains("Archive"))
        .filter(each -> !(each.matches(COLLECTOR) && driver.matches(".*" + COLLECTOR + ".*")))
        .forEach(command::add);
    command.addAll(jvm);
    String memory = options.get("--driver-memory", "spark.driver.memory");
    if (!memory.isEmpty()) {
      command.add("-Xmx" + memory.replaceAll("(?i)i?b$", ""));
    }
    Stream.of(driver.split("\\s+", -1)).filter(word -> !word.isEmpty()).forEach(command::add);
    String extra = options.get("--driver-class-path", "spark.driver.extraClassPath");
    command.addAll(
        List.of(
            "-cp",
            (extra.isEmpty() ? "" : extra + File.pathSeparator)
                + System.getProperty("java.class.path"),
            "org.apache.spark.deploy.SparkSubmit"));
    return command;
  }

  private static Stream<String> ownArguments() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments().stream();
  }
}
