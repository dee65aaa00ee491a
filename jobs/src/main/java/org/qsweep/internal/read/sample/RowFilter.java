package org.qsweep.internal.read.sample;

import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.qsweep.input.InputException;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.present.print.Amounts;
import org.qsweep.internal.read.sheet.Row;

/** The {@code rows} of a law. Numbers are equal however they are spelled, and flags in any case. */
final class RowFilter implements Predicate<Row> {
  private static final int MOST_LISTED = 12;
  private static final int MOST_REMEMBERED = 1000;

  /** One key. Most columns have few distinct cells, so the answer for each is kept. */
  private record Condition(
      String name, int column, List<String> wanted, Map<String, Boolean> seen) {
    boolean holds(String cell) {
      Boolean known = seen.get(cell);
      if (known == null) {
        known = wanted.stream().anyMatch(each -> same(each, cell));
        if (seen.size() < MOST_REMEMBERED) {
          seen.put(cell, known);
        }
      }
      return known;
    }
  }

  private final SheetLayout layout;
  private final List<Condition> conditions = new ArrayList<>();

  RowFilter(SheetLayout layout, ReadOptions reading) {
    this.layout = layout;
    reading
        .rows()
        .forEach(
            (name, cells) ->
                conditions.add(
                    new Condition(name, layout.find(name), cells, new LinkedHashMap<>())));
  }

  private static boolean same(String wanted, String cell) {
    if (wanted.equalsIgnoreCase("true") || wanted.equalsIgnoreCase("false")) {
      return wanted.equalsIgnoreCase(cell);
    }
    // Long ids and those with leading zeros are names.
    boolean numeric =
        !wanted.isEmpty()
            && wanted.length() < 16
            && Character.isDigit(wanted.charAt(0))
            && !wanted.matches("0\\d+");
    return Normalizer.normalize(wanted, Form.NFC).equals(Normalizer.normalize(cell, Form.NFC))
        || (numeric && !cell.matches("0\\d+") && Numbers.parse(wanted) == Numbers.parse(cell));
  }

  @Override
  public boolean test(Row row) {
    boolean kept = true;
    for (Condition condition : conditions) {
      kept &= condition.holds(row.cell(condition.column()));
    }
    return kept;
  }

  /** Warnings of cells that were left out, though only their case or punctuation differs. */
  List<String> nearMisses() {
    List<String> warnings = new ArrayList<>();
    for (Condition each : conditions) {
      List<String> wanted =
          each.wanted().stream()
              .map(RowFilter::letters)
              .filter(text -> text.matches(".*\\p{L}.*"))
              .toList();
      List<String> near =
          each.seen().keySet().stream()
              .filter(cell -> !each.holds(cell) && wanted.contains(letters(cell)))
              .toList();
      if (!near.isEmpty()) {
        warnings.add("rows whose " + each.name() + " is " + list(near) + " were left out");
      }
    }
    return warnings;
  }

  private static String letters(String cell) {
    return Normalizer.normalize(cell, Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\d]", "");
  }

  boolean selectsOn(int column) {
    return conditions.stream().anyMatch(condition -> condition.column() == column);
  }

  /** The error when no row was kept, with what the rows have. */
  InputException noneKept() {
    List<Condition> unmet =
        conditions.stream().filter(each -> !each.seen().containsValue(true)).toList();
    return layout.error(
        "no row has all that rows asks for"
            + unmet.stream()
                .map(
                    each ->
                        "; "
                            + each.name()
                            + " is never "
                            + String.join(" or ", each.wanted())
                            + ", but "
                            + list(each.seen().keySet()))
                .collect(Collectors.joining()));
  }

  /** The first distinct cells. */
  static String list(Iterable<String> cells) {
    Set<String> distinct = new LinkedHashSet<>();
    cells.forEach(cell -> distinct.add(cell.isEmpty() ? "empty" : Amounts.cut(cell, 40)));
    return distinct.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
        + (distinct.size() > MOST_LISTED ? ", ..." : "");
  }
}
