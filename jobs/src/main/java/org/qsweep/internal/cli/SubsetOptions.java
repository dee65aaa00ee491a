package org.qsweep.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.qsweep.internal.present.answer.Subset;
import org.qsweep.internal.present.answer.SweepTables;
import org.qsweep.internal.run.store.ResultFolder;
import org.qsweep.internal.run.store.Stores;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The folder of a finished sweep, and the flags that choose among its points and methods. */
final class SubsetOptions {
  @Parameters(paramLabel = "DIR", description = "the result folder")
  String folder;

  @Option(
      names = "--where",
      paramLabel = "EXPR",
      description =
          "use only the points that meet this condition, like 'load <= 0.8 and servers > 1'")
  private List<String> where = new ArrayList<>();

  @Option(
      names = "--method",
      split = ",",
      paramLabel = "NAME",
      description = "use only these methods")
  private List<String> methods = new ArrayList<>();

  Subset open(Terminal terminal) throws IOException {
    ResultFolder results = ResultFolder.at(folder, Stores.settings(System.getProperties()));
    return new Subset(
        new SweepTables(results, TableOptions.finished(results, terminal)),
        where.stream().map(text -> TableOptions.flag("--where", text)).toList(),
        methods.stream().map(name -> TableOptions.flag("--method", name)).toList());
  }
}
