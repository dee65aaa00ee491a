package org.qsweep.internal.read.sample;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.qsweep.input.InputException;
import org.qsweep.input.Value;
import org.qsweep.internal.read.cell.CellKind;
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
    int index, String header, CellKind kind, ColumnGuess look, List<String> cells) {
  static SheetColumn of(int index, Row header, List<Row> data) {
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
    return new SheetColumn(index, name, kind, ColumnGuess.of(name, kind, cells), cells);
  }

  /** As it looks by these cells. */
  SheetColumn by(List<String> others) {
    return new SheetColumn(index, header, kind, ColumnGuess.of(header, kind, others), others);
  }

  /** What picks it in a law: its name, or its position if it has none. */
  public String key() {
    return header.isEmpty() ? Integer.toString(index + 1) : header.replaceFirst("^# +", "");
  }

  /** Whether it is only for people, like {@code id} or {@code note}. */
  boolean isComment(Row headers) {
    return index < headers.width()
        && (headers.line() > 0 || !header.isEmpty())
        && Sheet.isComment(Sheet.name(header));
  }

  /** The error for a number that is no time, such as the -1 that a log has for none. */
  InputException outOfRange(Value cell) {
    return new InputException(
        "",
        cell.mustBe("a time, 0 or more").getMessage()
            + "; to drop such rows, add except: {"
            + key()
            + ": "
            + cell
            + "}");
  }

  /** The keys of a law that reads it. */
  public Map<String, Object> keys() {
    Map<String, Object> keys = new HashMap<>(Map.of("column", key()));
    if (look == ColumnGuess.INSTANTS) {
      keys.put("timestamps", true);
      Unit unit = ColumnGuess.epochUnit(ColumnGuess.numbers(cells));
      if (unit != null) {
        keys.put("unit", unit.word());
      }
    }
    return keys;
  }
}
