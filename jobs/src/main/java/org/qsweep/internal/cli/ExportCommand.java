package org.qsweep.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.foundation.text.Names;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.present.answer.StaffingSheet;
import org.qsweep.internal.present.answer.SweepTables;
import org.qsweep.internal.present.print.Amounts;
import org.qsweep.internal.present.print.Csv;
import org.qsweep.internal.present.print.WorkbookWriter;
import org.qsweep.internal.run.store.Location;
import org.qsweep.internal.run.store.ResultFolder;
import org.qsweep.internal.run.store.Stores;
import org.qsweep.internal.run.store.TableReader;
import org.qsweep.internal.run.store.TableWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Write a table of a finished sweep as one file, or all of them as a workbook.",
    footer = {
      "  qsweep export out/table1 validity --out validity.csv",
      "  qsweep export out/table1 --out table1.xlsx"
    })
final class ExportCommand implements Callable<Integer> {
  private static final List<String> FORMATS = List.of("csv", "parquet", "xlsx");

  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "DIR", description = "the result folder")
  private String name;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "TABLE",
      description =
          "summary, limits, domains, points, validity, accuracy, estimates, replications, distributions or staffing; leave it out to write all tables to a workbook")
  private @Nullable String tableName;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "csv, parquet or xlsx; default: the extension of FILE, or else csv")
  private @Nullable String format;

  @Option(names = "--out", required = true, paramLabel = "FILE", description = "the file to write")
  private String out;

  @Option(
      names = {"--decimal-comma", "--semicolons"},
      description =
          "write CSV with semicolons and decimal commas, as Excel expects in much of Europe")
  private boolean decimalComma;

  ExportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    String kind = kind();
    List<String> known = Stream.of(Table.values()).map(Table::folder).toList();
    if (tableName != null && !known.contains(tableName) && !tableName.equals(StaffingSheet.NAME)) {
      throw new InputException(
          "",
          Names.unknown(
              "table",
              tableName,
              Stream.concat(known.stream(), Stream.of(StaffingSheet.NAME)).toList()));
    }
    if (tableName == null && !kind.equals("xlsx")) {
      throw new InputException(
          "",
          "name a table, or give --out FILE.xlsx for all; the tables are: "
              + String.join(", ", known));
    }
    Configuration hadoop = Stores.settings(System.getProperties());
    ResultFolder folder = ResultFolder.at(name, hadoop);
    SweepTables source = new SweepTables(folder, TableOptions.finished(folder, terminal));
    if (StaffingSheet.NAME.equals(tableName)) {
      return staffing(new StaffingSheet(source), kind, folder.fileForUser(out, hadoop));
    }
    // The short tables, which hold the answer, come first.
    List<Table> tables =
        tableName != null
            ? List.of(Table.valueOf(tableName.toUpperCase(Locale.ROOT)))
            : Stream.of(Table.values())
                .filter(source::has)
                .sorted(
                    Comparator.comparing(Table::isOfPoints)
                        .thenComparing(table -> table != Table.SUMMARY))
                .toList();
    TableReader first = source.reader(tables.get(0));
    Location file = folder.fileForUser(out, hadoop);
    Optional<Table> tooLong =
        tables.stream().filter(table -> source.rows(table) > WorkbookWriter.MOST_ROWS).findFirst();
    if (kind.equals("xlsx") && tooLong.isPresent()) {
      throw new InputException(
          out,
          "the table "
              + tooLong.get().folder()
              + " has "
              + Amounts.of(source.rows(tooLong.get()), "row")
              + ", but an Excel sheet holds at most "
              + Numbers.count(WorkbookWriter.MOST_ROWS)
              + "; export it as Parquet or CSV, or name a shorter table");
    }
    file.replace(
        draft -> {
          switch (kind) {
            case "xlsx" -> workbook(source, tables, draft);
            case "parquet" -> TableWriter.copy(first, draft);
            default -> csv(first, draft);
          }
        });
    terminal
        .out()
        .println(
            Amounts.of(tables.stream().mapToLong(source::rows).sum(), "row")
                + (tables.size() > 1 ? " in " + tables.size() + " sheets" : "")
                + ": "
                + file);
    if (kind.equals("csv") && tooLong.isPresent()) {
      terminal
          .err()
          .println(
              "note: Excel shows only the first "
                  + Amounts.of(WorkbookWriter.MOST_ROWS, "row")
                  + " of it");
    }
    for (Table table : tables) {
      if (!table.isOfPoints() && source.isOutdated(table)) {
        terminal
            .err()
            .println(
                "note: an earlier release wrote "
                    + table.folder()
                    + (table == Table.SUMMARY
                        ? ", with the errors that have a warning; qsweep summary"
                        : ", without caveats and with ranges that may be too wide; qsweep table")
                    + " --format csv is up to date, and so is the folder after its next run");
      }
    }
    return 0;
  }

  private int staffing(StaffingSheet sheet, String kind, Location file) throws IOException {
    if (sheet.size() == 0) {
      throw new InputException(name, "this sweep has no servers by period, and so no staffing");
    } else if (kind.equals("parquet")
        || (kind.equals("xlsx") && sheet.size() > WorkbookWriter.MOST_ROWS)) {
      throw new InputException(
          out,
          "staffing can be written only as CSV; for another format, export estimates, which has the same numbers");
    }
    file.replace(
        draft -> {
          if (kind.equals("xlsx")) {
            try (OutputStream stream = draft.create();
                WorkbookWriter book = new WorkbookWriter(stream)) {
              sheet.write(book.sheet(StaffingSheet.NAME, sheet.header()));
            }
          } else {
            try (Writer writer =
                new BufferedWriter(new OutputStreamWriter(draft.create(), UTF_8))) {
              sheet.write(new Csv(decimalComma).file(writer, sheet.header()));
            }
          }
        });
    terminal.out().println(Amounts.of(sheet.size(), "row") + ": " + file);
    return 0;
  }

  private String kind() {
    String extension = OutputName.extension(out);
    String kind =
        format != null
            ? TableOptions.flag("--format", format).oneOf(FORMATS)
            : FORMATS.contains(extension) ? extension : "csv";
    if (decimalComma && !kind.equals("csv")) {
      throw new InputException(
          "--decimal-comma",
          "this applies only to CSV; " + kind + " stores numbers, not their text");
    }
    OutputName.check(
        out,
        kind,
        format != null
            ? " with --format " + kind + "; end the name in ." + kind
            : "; end the name in .csv, .parquet or .xlsx");
    return kind;
  }

  private static void workbook(SweepTables source, List<Table> tables, Location file)
      throws IOException {
    try (OutputStream stream = file.create();
        WorkbookWriter book = new WorkbookWriter(stream)) {
      for (Table table : tables) {
        TableReader reader = source.reader(table);
        reader.read(reader.names(), book.sheet(table.folder(), reader.names()));
      }
    }
  }

  private void csv(TableReader reader, Location file) throws IOException {
    try (Writer writer =
        new BufferedWriter(new OutputStreamWriter(file.create(), UTF_8), 1 << 16)) {
      reader.read(reader.names(), new Csv(decimalComma).file(writer, reader.names()));
    }
  }
}
