package org.qsweep.internal.read.sample;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qsweep.input.Value;
import org.qsweep.internal.read.sheet.Row;

/** Watches a column for the rows that one of a tool's warnings is about. */
record ToolWarning(
    Value rule, ReadOptions reading, int column, Set<String> used, Set<String> excepted) {
  private static final int MOST_REMEMBERED = 5000;

  private ToolWarning(Value rule, ReadOptions reading, int column) {
    this(rule, reading, column, new LinkedHashSet<>(), new LinkedHashSet<>());
  }

  /** Those of a tool that bear on this reading of a column. */
  static List<ToolWarning> of(Tool tool, SheetLayout layout, ReadOptions reading, int chosen) {
    return tool.warnings().stream()
        .filter(
            rule ->
                rule.find("unless")
                    .flatMap(key -> reading.distribution().find(key.text()))
                    .isEmpty())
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
  List<String> lines(Tool tool) {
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
    List<String> lines = new ArrayList<>(found.isEmpty() ? List.of() : List.of(says));
    if (!lost.isEmpty()) {
      lines.add(
          "except also drops the rows whose %s is %s; to keep them, name the wanted ones with rows instead"
              .formatted(name, RowFilter.list(lost)));
    }
    return lines;
  }
}
