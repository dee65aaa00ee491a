package org.qsweep.endtoend;

import java.nio.file.Path;
import java.util.Map;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Launch;

/** A sweep of a script and the file that it reads, with its tables from a local run. */
record ScriptSweep(Path spec, Path local) {
  static final String SUMMARY = "4 points: 4 ok";

  private static final String SPEC =
      """
      model: queue
      grid: {load: [0.2, 0.4, 0.6, 0.8]}
      methods: [exact]
      programs:
        - name: script
          command: [./simulate.sh, $load, $jobs, $seed]
          files: [simulate.sh, lib/lindley.awk]
      reference: exact
      simulation: {jobs: 2000, replications: 16}
      criteria: [{test: tolerance, metric: wait_mean, within: 0.2}]
      """;

  static ScriptSweep in(Path folder) {
    Cli.write(
        folder.resolve("simulate.sh"),
        """
        #!/bin/sh
        sleep 0.1
        LC_ALL=C awk -v rho="$1" -v jobs="$2" -v seed="$3" -f lib/lindley.awk
        """);
    Cli.write(
        folder.resolve("lib/lindley.awk"),
        """
        BEGIN {
          srand(seed)
          for (job = 0; job < jobs; job++) {
            wait += log(1 - rand()) / rho - log(1 - rand())
            if (wait < 0) wait = 0
            total += wait
          }
          printf "{\\"wait_mean\\": %.17g}\\n", total / jobs
        }
        """);
    Cli.sweep(SPEC, folder.resolve("script"), "--allow-programs");
    return new ScriptSweep(folder.resolve("script.yaml"), folder.resolve("script"));
  }

  /** Starts it with its driver in the cluster. */
  Launch submit(Map<String, ?> environment, Object out, String master) throws Exception {
    return new Launch(
        spec.getParent(),
        environment,
        Launch.QSWEEP,
        "run",
        spec,
        "--out",
        out,
        "--allow-programs",
        "--master",
        master,
        "--",
        "--deploy-mode=cluster",
        "--driver-java-options",
        Servers.QUICK,
        "--conf=spark.executor.extraJavaOptions=" + Servers.QUICK,
        "--conf=spark.scheduler.minRegisteredResourcesRatio=0",
        "--conf=spark.ui.enabled=false");
  }
}
