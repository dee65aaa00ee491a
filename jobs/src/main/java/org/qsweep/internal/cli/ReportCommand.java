package org.qsweep.internal.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.present.report.Report;
import org.qsweep.internal.run.store.Location;
import org.qsweep.internal.run.store.Manifest;
import org.qsweep.internal.run.store.ResultFolder;
import org.qsweep.internal.run.store.Stores;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Write the report of a finished sweep again: one HTML file that works offline.",
    footer = {"  qsweep report out/table1", "  qsweep report hdfs:///sweeps/t1 --out t1.html"})
final class ReportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "DIR", description = "the result folder")
  private String name;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "the file to write; default: DIR/report.html")
  private @Nullable String out;

  ReportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Configuration hadoop = Stores.settings(System.getProperties());
    ResultFolder folder = ResultFolder.at(name, hadoop);
    Manifest manifest = TableOptions.finished(folder, terminal);
    Location file = out == null ? folder.report() : folder.fileForUser(out, hadoop);
    OutputName.check(
        file.name(), "html", "; end the name in .html. The page saves its figures as SVG or PNG");
    Report.write(folder, manifest, file);
    terminal.out().println("Report: " + file);
    return 0;
  }
}
