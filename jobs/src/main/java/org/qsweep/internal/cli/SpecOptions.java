package org.qsweep.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.read.spec.InputFile;
import org.qsweep.internal.read.spec.Notices;
import org.qsweep.internal.read.spec.SpecFile;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A spec file with its changes, for the commands that take one. */
final class SpecOptions {
  @Parameters(
      index = "0",
      paramLabel = "SPEC",
      description = "the path or URL of the spec, a YAML or JSON file that describes the sweep")
  String file;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "override a key of the spec, like simulation.jobs=1e6; VALUE is YAML")
  List<String> overrides = new ArrayList<>();

  /** What the user is to be told of the spec, once it is read. */
  final Notices notices = new Notices();

  Sweep read() {
    return read(System.getProperties());
  }

  /** With these settings of Spark for a file that is not local. */
  Sweep read(Map<?, ?> settings) {
    return Sweep.checked(SpecFile.read(new InputFile(file, settings), overrides, notices));
  }
}
