package org.qsweep.internal.read.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;
import org.qsweep.input.Place;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.present.print.Amounts;
import org.qsweep.internal.present.print.Yaml;
import org.qsweep.internal.read.cell.DecimalMark;
import org.qsweep.internal.read.sheet.LeftOut;
import org.qsweep.internal.read.sheet.Row;
import org.qsweep.internal.read.sheet.Sheet;
import org.qsweep.internal.read.sheet.Sheets;
import org.qsweep.internal.theory.schedule.Schedule;

/**
 * Turns a {@code schedule} that names a file into one with lists, so that its points depend on the
 * numbers alone.
 */
public final class ScheduleFile {
  private static final Pattern TOTAL =
      Pattern.compile("(?i)(.* )?(grand |sub)?(totals?|sum|summe|gesamt|average):?");
  private static final List<String> UNITS = List.of("s", "min", "h", "d");

  private final Value keys;
  private final ScheduleLayout layout;
  private final String amountKey;
  private final List<Integer> amounts;
  private final List<Integer> labelColumns;
  private final List<Integer> servers;
  private final List<Row> rows = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private String remarks = "";

  /** Whether a value is a schedule that names a file. */
  public static boolean isSchedule(Value value) {
    return value.isMap()
        && value.find("file").isPresent()
        && value.find("type").isEmpty()
        && Stream.of("count", "rate", "servers", "length", "label")
            .anyMatch(key -> value.find(key).isPresent());
  }

  /** Reads the sheet to its end. */
  public ScheduleFile(Sheets sheets, Value keys) {
    this.keys =
        keys.allowKeys(
            "file", "length", "rate", "count", "per", "scale", "servers", "start", "label", "rows");
    if (keys.find("count").isPresent() == keys.find("rate").isPresent()) {
      throw keys.error(
          "name the sheet's column of arrivals with either count or rate; qsweep inspect "
              + keys.get("file")
              + " suggests the keys");
    }
    amountKey = keys.find("count").isPresent() ? "count" : "rate";
    // A number of servers is that number in every period, and not a column's position.
    List<Value> serverNames =
        names("servers").stream()
            .filter(name -> !name.isNumber() && !name.text().startsWith("$"))
            .toList();
    layout =
        new ScheduleLayout(
            sheets,
            Stream.of(names(amountKey), serverNames, names("label"))
                .flatMap(List::stream)
                .map(Value::text)
                .toList());
    amounts = names(amountKey).stream().map(layout::column).toList();
    servers = serverNames.stream().map(layout::column).toList();
    if (amounts.isEmpty()) {
      throw keys.get(amountKey)
          .mustBe("the name of a column, or a list of them with one for each day");
    } else if (!servers.isEmpty() && servers.size() != amounts.size()) {
      throw keys.get("servers").error("name as many columns as " + amountKey + " does");
    }
    labelColumns =
        keys.find("label").isPresent()
            ? names("label").stream().map(layout::column).toList()
            : layout.likelyLabels().stream().filter(c -> !amounts.contains(c)).toList();
    readRows();
  }

  private List<Value> names(String key) {
    return keys.find(key)
        .map(
            value ->
                value.isList() ? value.items() : value.isMap() ? List.<Value>of() : List.of(value))
        .orElse(List.of());
  }

  private void readRows() {
    Map<Integer, String> wanted = new HashMap<>();
    keys.find("rows")
        .ifPresent(
            map ->
                map.entries()
                    .forEach(
                        (name, cell) ->
                            wanted.put(
                                layout.column(Value.scalar(name, cell.place())), cell.text())));
    int[] used =
        Stream.concat(amounts.stream(), servers.stream()).mapToInt(c -> c).sorted().toArray();
    String[] above = new String[labelColumns.size()];
    Arrays.fill(above, "");
    int[] totals = {0};
    LeftOut leftOut =
        layout.sheet.scan(
            new Sheet.Body(layout.header, layout.header.line() + 1, used),
            row -> {
              if (!layout.sheet.fits(row, layout.header.width(), used[used.length - 1])) {
                throw layout.sheet.misfit(row, layout.header, "the header");
              } else if (row.cells().stream().anyMatch(cell -> TOTAL.matcher(cell).matches())) {
                totals[0]++;
              } else if (wanted.entrySet().stream()
                  .allMatch(each -> row.cell(each.getKey()).equals(each.getValue()))) {
                add(row, above);
              }
              return null;
            });
    if (rows.isEmpty()) {
      throw keys.error(
          layout.sheet.source()
              + " has no row"
              + (wanted.isEmpty() ? " below its header" : " with " + keys.get("rows")));
    }
    remarks =
        (totals[0] == 0 ? "" : "; left out " + Amounts.of(totals[0], "row") + " of totals")
            + leftOut;
  }

  /** A day that stands only in its first row, as in merged cells, holds for the rows below it. */
  private void add(Row row, String[] above) {
    for (int k = 0; k < above.length; k++) {
      String cell = row.cell(labelColumns.get(k));
      above[k] = cell.isEmpty() && k < above.length - 1 ? above[k] : cell;
    }
    rows.add(row);
    labels.add(String.join(" ", above).strip());
    if (rows.size() > Schedule.MOST_PERIODS) {
      throw layout.sheet.error(
          row, "more than the maximum of " + Numbers.count(Schedule.MOST_PERIODS) + " periods");
    }
  }

  /** The schedule with its lists. */
  public Value schedule() {
    Map<String, Value> entries = new LinkedHashMap<>(keys.entries());
    entries.keySet().removeAll(List.of("file", "per", "rows", "label"));
    entries.put("length", length());
    DecimalMark mark = layout.sheet.decimalMark();
    entries.put(amountKey, cells(amounts, mark, rateUnit(entries.get("length"))));
    if (!servers.isEmpty()) {
      entries.put("servers", cells(servers, mark, ""));
    }
    mark.settle();
    if (!labelColumns.isEmpty() || amounts.size() > 1) {
      List<Value> all = new ArrayList<>();
      for (int column : amounts) {
        for (String label : labels) {
          String text = amounts.size() > 1 ? (layout.key(column) + " " + label).strip() : label;
          all.add(Value.scalar(text.startsWith("$") ? "$" + text : text, keys.place()));
        }
      }
      entries.put("label", Value.list(all, keys.place()));
    }
    return Value.map(entries, keys.place());
  }

  private Value length() {
    PeriodTimes times = PeriodTimes.of(labels);
    if (times.firstJump() >= 0) {
      warnings.add(
          layout.sheet.place(rows.get(times.firstJump()), "")
              + ": '"
              + labels.get(times.firstJump())
              + "' does not follow on from '"
              + labels.get(times.firstJump() - 1)
              + "', but each row is taken to start where the one above it ends. Give closed hours rows with a count of 0, or choose one day or one queue with rows: {COLUMN: VALUE}");
    }
    Optional<Value> given = keys.find("length");
    if (given.isEmpty() && times.length() == 0) {
      throw keys.error(
          "give the length of a period, such as length: 30min; the labels of "
              + layout.sheet.source()
              + " do not show it");
    } else if (given
        .filter(ScheduleFile::hasUnit)
        .filter(length -> times.length() > 0 && length.asTime().number() != times.length())
        .isPresent()) {
      warnings.add(
          given.get().place()
              + ": the length is "
              + given.get()
              + ", but the rows of "
              + layout.sheet.source()
              + " are "
              + times.lengthText()
              + " apart");
    }
    return given.orElse(Value.scalar(times.lengthText(), keys.place()));
  }

  private static boolean hasUnit(Value time) {
    return time.isNumber() && Double.isNaN(Numbers.parse(time.text()));
  }

  /**
   * Beside a length with a unit, a bare rate would be one a second, which a planner's seldom is.
   */
  private String rateUnit(@Nullable Value length) {
    Optional<Value> per = keys.find("per");
    if (per.isPresent() && amountKey.equals("count")) {
      throw per.get().error("per gives the unit of a rate, so it cannot be used with count");
    } else if (per.isEmpty()
        && amountKey.equals("rate")
        && length != null
        && hasUnit(length)
        && DecimalMark.isNumber(rows.get(0).cell(amounts.get(0)))) {
      warnings.add(
          keys.get("rate").place()
              + ": these rates are taken as arrivals per second; if they are not, add per: h or per: min");
    }
    return per.map(unit -> "/" + unit.oneOf(UNITS)).orElse("");
  }

  private Value cells(List<Integer> columns, DecimalMark mark, String unit) {
    List<Value> cells = new ArrayList<>();
    for (int column : columns) {
      for (Row row : rows) {
        Place place = layout.sheet.place(row, layout.key(column));
        if (row.cell(column).isEmpty()) {
          throw new InputException(
              place.toString(), "this cell is empty; write 0 if there are none in this period");
        }
        Value cell =
            Value.scalar(mark.withPoint(row.cell(column), row.line(), layout.key(column)), place);
        cell.withoutUnit().number("a number of 0 or more", x -> x >= 0);
        cells.add(unit.isEmpty() || hasUnit(cell) ? cell : Value.scalar(cell + unit, place));
      }
    }
    return Value.list(cells, keys.place());
  }

  /** What was read, for the user to check. */
  public String description() {
    String span =
        labels.get(0).isEmpty()
            ? ""
            : ", from " + labels.get(0) + " to " + labels.get(labels.size() - 1);
    return layout.sheet.source()
        + ", "
        + amountKey
        + " "
        + keys.get(amountKey)
        + ": "
        + Amounts.of((long) rows.size() * amounts.size(), "period")
        + " of "
        + keys.find("length").map(Value::toString).orElse(PeriodTimes.of(labels).lengthText())
        + span
        + remarks;
  }

  /** The doubts that came up in {@link #schedule}. */
  public List<String> warnings() {
    return warnings;
  }

  /** The line to paste for a sheet of counts or rates by period, as far as its first rows tell. */
  public static String suggestion(Sheets sheets, String file) {
    ScheduleLayout layout = new ScheduleLayout(sheets, List.of());
    List<Integer> labels = layout.likelyLabels();
    List<Integer> amounts = layout.likelyAmounts();
    PeriodTimes times =
        PeriodTimes.of(
            layout.data.stream()
                .map(row -> ScheduleLayout.label(row, labels))
                .filter(PeriodTimes::isTime)
                .toList());
    Function<String, String> quoted = text -> Yaml.flow(Value.scalar(text, new Place("", 0, "")));
    Function<List<Integer>, String> named =
        columns -> {
          String all =
              columns.stream().map(layout::key).map(quoted).collect(Collectors.joining(", "));
          return columns.size() == 1 ? all : "[" + all + "]";
        };
    List<Integer> days =
        amounts.stream()
            .filter(c -> layout.key(c).matches("(?i)(mon|tue|wed|thu|fri|sat|sun)[a-z]*"))
            .toList();
    String amount =
        amounts.isEmpty() ? "COLUMN" : named.apply(days.isEmpty() ? amounts.subList(0, 1) : days);
    String name = Sheet.name(amount);
    String per =
        name.matches(".*(sec|_s\\b|[rq]ps).*") ? "s" : name.matches(".*(min|rpm).*") ? "min" : "h";
    return "schedule: {file: "
        + quoted.apply(file)
        + (name.matches(".*(rate|per_(h|min|s)|[rq]ps|rpm).*")
            ? ", rate: " + amount + ", per: " + per
            : ", count: " + amount)
        + (labels.isEmpty() ? "" : ", label: " + named.apply(labels))
        + ", length: "
        + (times.length() > 0 ? times.lengthText() : "1h")
        + ", servers: "
        + layout
            .likelyServers()
            .filter(c -> days.isEmpty())
            .map(c -> named.apply(List.of(c)))
            .orElse("{rule: mol, service_level: 0.8}")
        + "}";
  }
}
