package org.qsweep.internal.read.sample;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.qsweep.input.InputException;
import org.qsweep.input.Value;
import org.qsweep.internal.read.cell.CellKind;
import org.qsweep.internal.read.cell.Dates;
import org.qsweep.internal.read.cell.Day;
import org.qsweep.internal.read.cell.Unit;
import org.qsweep.internal.read.sheet.Row;
import org.qsweep.internal.read.sheet.Sheet;

/**
 * A column of a file, as its first rows show it.
 *
 * @param index from 0
 * @param header empty if it has none
 * @param kind that of most of its cells
 */
public record SheetColumn(
    Sheet sheet, int index, String header, CellKind kind, ColumnGuess look, List<String> cells) {
  static SheetColumn of(Sheet sheet, int index, Row header, List<Row> data) {
    String name = header.cell(index);
    List<String> cells = data.stream().map(row -> row.cell(index)).toList();
    List<CellKind> kinds =
        cells.stream()
            .map(CellKind::of)
            .filter(kind -> name.isEmpty() || kind != CellKind.MISSING)
            .toList();
    CellKind kind =
        2 * kinds.stream().filter(CellKind::isReadable).count() > kinds.size()
            ? Stream.of(CellKind.values())
                .filter(CellKind::isReadable)
                .max(Comparator.comparingInt(each -> Collections.frequency(kinds, each)))
                .orElseThrow()
            : CellKind.TEXT;
    return new SheetColumn(sheet, index, name, kind, ColumnGuess.of(name, kind, cells), cells);
  }

  /** As it looks by these cells. */
  SheetColumn by(List<String> others) {
    return new SheetColumn(
        sheet, index, header, kind, ColumnGuess.of(header, kind, others), others);
  }

  /** What picks it in a distribution: its name, or its position if it has none. */
  public String key() {
    return header.isEmpty() ? Integer.toString(index + 1) : header.replaceFirst("^# +", "");
  }

  String name() {
    return Sheet.name(header);
  }

  double[] numbers() {
    return ColumnGuess.numbers(cells);
  }

  /** The unit in which it holds timestamps since 1970, if it does. */
  Optional<Unit> epochUnit() {
    return ColumnGuess.epochUnit(numbers());
  }

  boolean isTimesOfDay() {
    return startsAs(Day.Form.UNDATED);
  }

  /** Whether it holds dates without times, spelled with their marks. */
  boolean isDates() {
    return startsAs(Day.Form.LOCAL)
        && kind != CellKind.NUMBER
        && cells.stream().noneMatch(cell -> cell.contains(":") || cell.matches(".*\\d{6}.*"));
  }

  boolean isDays() {
    return look == ColumnGuess.DAYS || isDates();
  }

  private boolean startsAs(Day.Form form) {
    return cells.stream()
        .map(new Dates()::read)
        .filter(Objects::nonNull)
        .limit(1)
        .anyMatch(stamp -> stamp.day().form() == form);
  }

  /** Whether two neighbours are the date and the time of one timestamp. */
  static boolean arePair(List<SheetColumn> columns, int date) {
    return date >= 0
        && date + 1 < columns.size()
        && columns.get(date).isDates()
        && columns.get(date + 1).mayBeClock();
  }

  /** Whether it holds times of day, and its name does not say that they are lengths of time. */
  boolean mayBeClock() {
    return isTimesOfDay() && !ColumnGuess.namesTimes(header);
  }

  /** Whether it is only for people, like {@code id} or {@code note}. */
  boolean isComment(Row headers) {
    return index < headers.width()
        && (headers.line() > 0 || !header.isEmpty())
        && Sheet.isComment(name());
  }

  /** The error for a number that is no time, such as the -1 that a log has for none. */
  InputException outOfRange(Value cell) {
    String remedy = "; to drop such rows, add except: {" + key() + ": " + cell + "}";
    return new InputException("", cell.mustBe("a time, 0 or more").getMessage() + remedy);
  }

  /** The keys of a distribution that reads it. */
  public Map<String, Object> keys() {
    Map<String, Object> keys = new HashMap<>(Map.of("column", key()));
    if (look == ColumnGuess.TIMESTAMPS) {
      keys.put("timestamps", true);
      epochUnit().ifPresent(unit -> keys.put("unit", unit.word()));
    }
    return keys;
  }
}
