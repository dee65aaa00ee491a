package org.qsweep.internal.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;
import org.qsweep.input.Place;
import org.qsweep.input.Value;
import org.qsweep.internal.present.print.Shell;
import org.qsweep.internal.read.sample.Inspection;
import org.qsweep.internal.read.sample.ReadOptions;
import org.qsweep.internal.read.sample.SampleFile;
import org.qsweep.internal.read.sheet.Sheets;
import org.qsweep.internal.read.spec.InputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Show how a file of measured times reads, and which law fits it.",
    footer = {
      "  qsweep inspect results.jtl --column elapsed --unit ms --rows label=search",
      "  qsweep inspect results.jtl --column timeStamp --timestamps --unit ms"
    })
final class InspectCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "text, JSON Lines or .xlsx, also as .gz; a path or a URL")
  private String file;

  @Option(names = "--column", paramLabel = "NAME", description = "a name, or a position from 1")
  private @Nullable String column;

  @Option(
      names = "--rows",
      paramLabel = "NAME=VALUE",
      description = "keep the rows that have this cell")
  private List<String> rows = new ArrayList<>();

  @Option(
      names = "--timestamps",
      arity = "0..1",
      paramLabel = "BOOL",
      description = "the column holds instants; take their gaps")
  private @Nullable Boolean timestamps;

  @Option(
      names = "--dates",
      paramLabel = "ORDER",
      description = "day-first, month-first or year-first")
  private @Nullable String dates;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "of bare numbers: ns, us, ms, s, min, h or d")
  private @Nullable String unit;

  @Option(names = "--mean", paramLabel = "X", description = "stretch the times to this mean")
  private @Nullable String mean;

  @Option(names = "--rate", paramLabel = "X", description = "or to this rate")
  private @Nullable String rate;

  @Option(
      names = "--replay",
      arity = "0..1",
      paramLabel = "BOOL",
      description = "the law will keep their order")
  private @Nullable Boolean replay;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json")
  private String format = "text";

  InspectCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    boolean json = flag("format", format).oneOf(List.of("text", "json")).equals("json");
    ReadOptions reading = ReadOptions.of(law());
    String text =
        Sheets.read(
            InputFile.of(file),
            "",
            sheets -> {
              SampleFile opened = new SampleFile(sheets, reading);
              if (!json && opened.candidates().size() > 1) {
                return Inspection.columns(opened)
                    + "\nName one, as in: --column "
                    + Shell.quote(opened.likeliest().key())
                    + hint(opened)
                    + "\n";
              }
              Inspection inspection = new Inspection(opened.read());
              inspection.warnings().forEach(line -> terminal.error("warning: " + line));
              return json
                  ? inspection.json()
                  : Inspection.columns(opened) + "\n" + inspection.text();
            });
    terminal.out().print(text);
    return 0;
  }

  private static String hint(SampleFile opened) {
    Map<String, Object> keys = opened.likeliest().keys();
    return (keys.containsKey("timestamps") ? " --timestamps" : "")
        + (keys.containsKey("unit") ? " --unit " + keys.get("unit") : "");
  }

  private Value law() {
    Place nowhere = new Place("", 0, "");
    Map<String, Value> law = new LinkedHashMap<>();
    put(law, "type", "empirical");
    put(law, "file", file);
    put(law, "column", column);
    Map<String, Value> kept = new LinkedHashMap<>();
    for (String each : rows) {
      String[] sides = each.split("=", 2);
      if (sides.length < 2 || sides[0].isEmpty()) {
        throw new InputException("--rows " + each, "must be NAME=VALUE, like label=search");
      }
      kept.merge(
          sides[0],
          flag("rows", sides[1]),
          (earlier, cell) -> {
            List<Value> cells =
                new ArrayList<>(earlier.isList() ? earlier.items() : List.of(earlier));
            cells.add(cell);
            return Value.list(cells, nowhere);
          });
    }
    if (!kept.isEmpty()) {
      law.put("rows", Value.map(kept, nowhere));
    }
    put(law, "timestamps", timestamps);
    put(law, "dates", dates);
    put(law, "unit", unit);
    put(law, "mean", mean);
    put(law, "rate", rate);
    put(law, "replay", replay);
    return Value.map(law, nowhere);
  }

  private static void put(Map<String, Value> law, String key, @Nullable Object given) {
    if (given != null) {
      law.put(key, flag(key, given.toString()));
    }
  }

  private static Value flag(String key, String text) {
    return Value.scalar(text, new Place("--" + key, 0, ""));
  }
}
