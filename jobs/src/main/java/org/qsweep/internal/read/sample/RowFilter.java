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
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.present.print.Amounts;
import org.qsweep.internal.read.sheet.LeftOut;
import org.qsweep.internal.read.sheet.Row;

/**
 * The keys {@code rows} and {@code except}. Numbers are equal however they are spelled, and flags
 * in any case.
 */
final class RowFilter {
  private static final int MOST_LISTED = 12;
  private static final int MOST_REMEMBERED = 1000;

  /** One key. Most columns have few distinct cells, so the answer for each is kept. */
  private record Condition(
      String name, int column, List<String> wanted, boolean drops, Map<String, Boolean> seen) {
    boolean holds(String cell) {
      Boolean known = seen.get(cell);
      if (known == null) {
        known = wanted.stream().anyMatch(each -> drops ? matches(each, cell) : same(each, cell));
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
    reading.rows().forEach((name, cells) -> add(name, cells, false));
    reading.except().forEach((name, cells) -> add(name, cells, true));
  }

  private void add(String name, List<String> cells, boolean drops) {
    conditions.add(new Condition(name, layout.find(name), cells, drops, new LinkedHashMap<>()));
  }

  /** Whether a cell matches a pattern in which {@code *} is any text. */
  static boolean matches(String pattern, String cell) {
    String[] parts = pattern.split("\\*", -1);
    int from = cell.startsWith(parts[0]) ? parts[0].length() : -1;
    for (int i = 1; i < parts.length - 1 && from >= 0; i++) {
      from = cell.indexOf(parts[i], from);
      from += from < 0 ? 0 : parts[i].length();
    }
    return parts.length == 1
        ? same(pattern, cell)
        : from >= 0 && cell.substring(from).endsWith(parts[parts.length - 1]);
  }

  private static boolean same(String wanted, String cell) {
    if (wanted.equalsIgnoreCase("true") || wanted.equalsIgnoreCase("false")) {
      return wanted.equalsIgnoreCase(cell);
    }
    // Long ids and those with leading zeros are names.
    boolean numeric =
        !wanted.isEmpty()
            && wanted.length() < 16
            && (Character.isDigit(wanted.charAt(0)) || wanted.charAt(0) == '-')
            && !wanted.matches("0\\d+");
    return Normalizer.normalize(wanted, Form.NFC).equals(Normalizer.normalize(cell, Form.NFC))
        || (numeric && !cell.matches("0\\d+") && Numbers.parse(wanted) == Numbers.parse(cell));
  }

  /** Why a row is left out; null if it is kept. */
  LeftOut.@Nullable Reason omits(Row row) {
    LeftOut.Reason reason = null;
    for (int i = 0; i < conditions.size(); i++) {
      Condition each = conditions.get(i);
      if (each.holds(row.cell(each.column())) == each.drops() && reason == null) {
        reason = each.drops() ? LeftOut.Reason.EXCEPT : LeftOut.Reason.ROWS;
      }
    }
    return reason;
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
              .filter(cell -> !each.drops() && !each.holds(cell) && wanted.contains(letters(cell)))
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

  IntStream columns() {
    return conditions.stream().mapToInt(Condition::column);
  }

  boolean selectsOn(int column) {
    return conditions.stream().anyMatch(each -> !each.drops() && each.column() == column);
  }

  /** The error when no row was kept, with what the rows have. */
  InputException noneKept() {
    StringJoiner unmet = new StringJoiner("; ", "no row meets all the conditions in rows; ", "");
    for (Condition each : conditions) {
      if (!each.drops() && !each.seen().containsValue(true)) {
        String wanted = String.join(" or ", each.wanted());
        unmet.add(each.name() + " is never " + wanted + ", but " + list(each.seen().keySet()));
      }
    }
    return layout.error(unmet.setEmptyValue("no row is left after rows and except").toString());
  }

  /** The first distinct cells. */
  static String list(Iterable<String> cells) {
    Set<String> distinct = new LinkedHashSet<>();
    cells.forEach(cell -> distinct.add(cell.isEmpty() ? "empty" : Amounts.cut(cell, 40)));
    return distinct.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
        + (distinct.size() > MOST_LISTED ? ", ..." : "");
  }
}
