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
import org.qsweep.internal.read.sample.MeasuredTimes;
import org.qsweep.internal.read.sample.ReadOptions;
import org.qsweep.internal.read.sample.SampleFile;
import org.qsweep.internal.read.spec.InputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Show how qsweep reads a file of measured times, and which distribution fits them.",
    footer = {
      "  qsweep inspect results.jtl --column elapsed --unit ms --except 'label=*-*'",
      "  qsweep inspect results.jtl --column timeStamp --timestamps --unit ms --rows label=search"
    })
final class InspectCommand implements Callable<Integer> {
  private static final Place NOWHERE = new Place("", 0, "");

  private final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "the path or URL of a text, JSON Lines or .xlsx file, which may be gzipped")
  private String file;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "the column to read: its name, or its position from 1")
  private @Nullable String column;

  @Option(
      names = "--rows",
      paramLabel = "NAME=VALUE",
      description = "keep only the rows whose column NAME holds VALUE")
  private List<String> rows = new ArrayList<>();

  @Option(
      names = "--except",
      paramLabel = "NAME=PATTERN",
      description = "drop the rows whose column NAME matches PATTERN, where * is any text")
  private List<String> except = new ArrayList<>();

  @Option(
      names = "--minus",
      paramLabel = "NAME",
      description = "a column to subtract, such as the start time from the end time")
  private @Nullable String minus;

  @Option(
      names = "--minus-unit",
      paramLabel = "UNIT",
      description = "the unit of the --minus column, if it differs from --unit")
  private @Nullable String minusUnit;

  @Option(
      names = "--weights",
      paramLabel = "NAME",
      description = "the column of counts or probabilities in a frequency table")
  private @Nullable String weights;

  @Option(
      names = "--date",
      paramLabel = "NAME",
      description = "for times of day: the column with their dates, or one date for all rows")
  private @Nullable String date;

  @Option(
      names = {"--skip-unreadable", "--skip_unreadable"},
      arity = "0..1",
      paramLabel = "BOOL",
      description = "skip blank cells, truncated lines and lines in another format")
  private @Nullable Boolean skipUnreadable;

  @Option(
      names = "--timestamps",
      arity = "0..1",
      paramLabel = "BOOL",
      description = "the column holds timestamps; use the gaps between them")
  private @Nullable Boolean timestamps;

  @Option(
      names = "--dates",
      paramLabel = "ORDER",
      description = "how dates are written: day-first, month-first or year-first")
  private @Nullable String dates;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "the unit of numbers that have none: ns, us, ms, s, min, h or d")
  private @Nullable String unit;

  @Option(names = "--mean", paramLabel = "X", description = "scale the times to have this mean")
  private @Nullable String mean;

  @Option(
      names = "--rate",
      paramLabel = "X",
      description = "scale the times to have this rate, which is 1 / mean")
  private @Nullable String rate;

  @Option(
      names = "--replay",
      arity = "0..1",
      paramLabel = "BOOL",
      description = "inspect the times as a trace that a simulation replays in order")
  private @Nullable Boolean replay;

  @Option(
      names = "--period",
      paramLabel = "TIME",
      description = "count the timestamps in periods of this length, and print them as a schedule")
  private @Nullable String period;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json")
  private String format = "text";

  InspectCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    boolean json = flag("format", format).oneOf(List.of("text", "json")).equals("json");
    ReadOptions reading = ReadOptions.of(distribution());
    String text =
        SampleFile.open(InputFile.of(file), "", reading, opened -> text(opened, reading, json));
    terminal.out().print(text);
    return 0;
  }

  private String text(SampleFile opened, ReadOptions reading, boolean json) {
    if (period != null) {
      MeasuredTimes gaps = opened.read();
      gaps.doubts().forEach(line -> terminal.error("warning: " + line));
      return LogSchedule.of(gaps, flag("period", period), json);
    }
    String columns = InspectionText.columns(opened) + "\n";
    boolean byPeriod =
        !json && column == null && !reading.isOfGaps() && opened.schedule().isPresent();
    if (byPeriod) {
      columns +=
          "There seems to be a row for each period. If these are counts or rates, then "
              + opened.schedule().get()
              + "\n\n";
    }
    if (!json && opened.tool().isPresent() && column == null && !reading.isOfGaps()) {
      return columns
          + InspectionText.tool(opened.tool().get())
          + (opened.candidates().size() > 1 || opened.likeliestKeys().containsKey("timestamps")
              ? ""
              : "\n" + described(opened, false));
    } else if (!json && opened.candidates().size() > 1) {
      return columns
          + opened
              .tool()
              .map(InspectionText::tool)
              .orElse(
                  (byPeriod ? "If they are not, name a column, as in: " : "Name one, as in: ")
                      + InspectionText.flags(
                          Value.parse(
                              ReadOptions.of(Value.parse("{}", "")).with(opened.likeliestKeys()),
                              ""))
                      + "\n");
    }
    return (json ? "" : columns) + described(opened, json);
  }

  private String described(SampleFile opened, boolean json) {
    InspectionText inspection = new InspectionText(opened.read());
    inspection.warnings().forEach(line -> terminal.error("warning: " + line));
    return json ? inspection.json() : inspection.text();
  }

  private Value distribution() {
    Map<String, Value> distribution = new LinkedHashMap<>();
    put(distribution, "type", "empirical");
    put(distribution, "file", file);
    put(distribution, "column", column);
    put(distribution, "minus", minus);
    if (minusUnit != null) {
      if (minus == null) {
        throw new InputException("--minus-unit", "name the column with --minus");
      }
      Map<String, Value> keys = new LinkedHashMap<>();
      keys.put("column", flag("minus", minus));
      keys.put("unit", flag("minus-unit", minusUnit));
      distribution.put("minus", Value.map(keys, NOWHERE));
    }
    put(distribution, "weights", weights);
    put(distribution, "date", date);
    putConditions(distribution, "rows", rows);
    putConditions(distribution, "except", except);
    put(distribution, "timestamps", period != null ? Boolean.TRUE : timestamps);
    put(distribution, "dates", dates);
    put(distribution, "unit", unit);
    put(distribution, "skip_unreadable", skipUnreadable);
    put(distribution, "mean", mean);
    put(distribution, "rate", rate);
    put(distribution, "replay", replay);
    return Value.map(distribution, NOWHERE);
  }

  private static void putConditions(
      Map<String, Value> distribution, String key, List<String> given) {
    Map<String, Value> kept = new LinkedHashMap<>();
    for (String each : given) {
      String[] sides = each.split("=", 2);
      if (sides.length < 2 || sides[0].isEmpty()) {
        throw new InputException("--" + key + " " + each, "must be NAME=VALUE, like label=search");
      }
      kept.merge(
          sides[0],
          flag(key, sides[1]),
          (earlier, cell) -> {
            List<Value> cells =
                new ArrayList<>(earlier.isList() ? earlier.items() : List.of(earlier));
            cells.add(cell);
            return Value.list(cells, NOWHERE);
          });
    }
    if (!kept.isEmpty()) {
      distribution.put(key, Value.map(kept, NOWHERE));
    }
  }

  private static void put(Map<String, Value> distribution, String key, @Nullable Object given) {
    if (given != null) {
      distribution.put(key, flag(key, given.toString()));
    }
  }

  private static Value flag(String key, String text) {
    return Value.scalar(text, new Place("--" + key, 0, ""));
  }
}
