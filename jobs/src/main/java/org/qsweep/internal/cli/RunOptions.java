package org.qsweep.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.qsweep.internal.engine.sweep.Spec;
import org.qsweep.internal.engine.sweep.Supplements;
import org.qsweep.internal.present.print.Shell;
import org.qsweep.internal.run.spark.Request;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What to run and where to store it, on whichever Spark. */
final class RunOptions {
  @Mixin private final SpecOptions spec = new SpecOptions();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "the result folder, on any Hadoop file system")
  private String out;

  @Option(names = "--overwrite", description = "discard the results and the stored work in DIR")
  private boolean overwrite;

  @Option(
      names = Supplements.ALLOW,
      description = "allow the commands under 'programs' to run, with your permissions")
  private boolean allowPrograms;

  /**
   * Reads and checks the spec, and tells the user what was read.
   *
   * @param settings those of Spark, by which a file that is not local is reached
   * @param where the master and the submit options, for the command that repeats the run
   */
  Request request(Terminal terminal, Map<?, ?> settings, List<String> where) {
    Spec allowed = spec.read(settings).spec().toRun(allowPrograms);
    terminal.tell(spec.notices, terminal.err());
    List<String> flags = new ArrayList<>(allowPrograms ? List.of(Supplements.ALLOW) : List.of());
    flags.addAll(where);
    return Request.of(
        allowed, out, overwrite, Shell.runCommand(spec.file, out, spec.overrides, flags));
  }
}
