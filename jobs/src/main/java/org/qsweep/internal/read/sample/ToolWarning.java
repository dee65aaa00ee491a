package org.qsweep.internal.read.sample;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qsweep.input.Value;
import org.qsweep.internal.read.sheet.Row;

/** Watches a column for the rows that one of a tool's warnings is about. */
final class ToolWarning {
  private static final int MOST_REMEMBERED = 5000;

  private final Value rule;
  private final ReadOptions reading;
  private final int column;
  private final Set<String> used = new LinkedHashSet<>();
  private final Set<String> excepted = new LinkedHashSet<>();

  private ToolWarning(Value rule, ReadOptions reading, int column) {
    this.rule = rule;
    this.reading = reading;
    this.column = column;
  }

  /** Those of a tool that bear on this reading of a column. */
  static List<ToolWarning> of(Tool tool, SheetLayout layout, ReadOptions reading, int chosen) {
    return tool.warnings().stream()
        .filter(
            rule -> rule.find("unless").flatMap(key -> reading.law().find(key.text())).isEmpty())
        .map(rule -> new ToolWarning(rule, reading, layout.indexOf(rule.get("column").text())))
        .filter(
            each ->
                each.rule.find("stamp").isEmpty()
                    ? each.column >= 0
                    : each.column == chosen && reading.isOfGaps())
        .toList();
  }

  void see(Row row, boolean isUsed) {
    Set<String> seen = isUsed ? used : excepted;
    if (seen.size() < MOST_REMEMBERED) {
      seen.add(row.cell(column));
    }
  }

  /** After the last row. A tool's own pattern for {@code except} may drop too much, too. */
  Stream<String> lines(Tool tool) {
    Pattern cells = Pattern.compile(rule.find("cells").map(Value::text).orElse(".*"));
    String name = rule.get("column").text();
    String pattern = rule.find("except").map(Value::text).orElse("");
    List<String> found =
        used.stream()
            .map(cells::matcher)
            .filter(
                cell -> cell.matches() && (cell.groupCount() == 0 || used.contains(cell.group(1))))
            .map(Matcher::group)
            .toList();
    List<String> lost =
        excepted.stream()
            .filter(cell -> RowFilter.matches(pattern, cell) && !cells.matcher(cell).matches())
            .filter(
                cell -> reading.except().values().stream().anyMatch(each -> each.contains(pattern)))
            .toList();
    String says = "in a log of " + tool.name() + ", " + rule.get("says");
    if (rule.find("stamp").isEmpty()) {
      says += " (column " + name + " is " + RowFilter.list(found) + ")";
      says +=
          pattern.isEmpty() ? "" : "; drop them with except: {" + name + ": \"" + pattern + "\"}";
    } else if (rule.find("unless").isPresent() && tool.keys("times").isPresent()) {
      says += "; its arrivals are {" + tool.keys("arrivals").orElseThrow() + "}";
    }
    return Stream.of(
            found.isEmpty() ? "" : says,
            lost.isEmpty()
                ? ""
                : "except also drops the rows whose "
                    + name
                    + " is "
                    + RowFilter.list(lost)
                    + "; to keep them, name the wanted ones with rows instead")
        .filter(line -> !line.isEmpty());
  }
}
