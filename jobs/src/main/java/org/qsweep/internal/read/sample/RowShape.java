package org.qsweep.internal.read.sample;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qsweep.input.InputException;
import org.qsweep.internal.read.cell.CellKind;
import org.qsweep.internal.read.cell.DecimalMark;
import org.qsweep.internal.read.sheet.Row;
import org.qsweep.internal.read.sheet.Sheet;

/**
 * Tells a row that is ragged only after the columns that count from one whose cells may have moved.
 * It compares where numbers, labels and other texts stand in the row and in a typical one.
 */
final class RowShape {
  private static final String NUMBER = "0";
  private static final String TEXT = "a";

  private final Sheet sheet;
  private final Row header;
  private final boolean wary;
  private final Row typical;
  private final boolean isFirst;
  private final List<String> shape;

  /** {@code wary} compares the rows of the usual width too, in a log that has foreign lines. */
  RowShape(SheetLayout layout, List<Row> kept, int column, boolean wary) {
    this.sheet = layout.sheet();
    this.header = layout.header();
    this.wary = wary && sheet.delimiter() == Sheet.SPACES && header.width() == 0;
    Map<List<String>, List<Row>> alike = new LinkedHashMap<>();
    kept.stream()
        .filter(row -> CellKind.canRead(row.cell(column)))
        .filter(row -> header.width() == 0 || row.width() == header.width())
        .forEach(row -> alike.computeIfAbsent(shape(row), key -> new ArrayList<>()).add(row));
    this.typical =
        alike.values().stream()
            .max(Comparator.comparingInt(List::size))
            .map(rows -> rows.get(0))
            .orElse(header.width() > 0 ? header : kept.get(0));
    this.isFirst = typical.equals(layout.data().get(0));
    this.shape = shape(typical);
  }

  private static List<String> shape(Row row) {
    return row.cells().stream().map(RowShape::shape).toList();
  }

  /** Empty for a missing value, which may stand for either kind. */
  private static String shape(String cell) {
    if (cell.isEmpty() || cell.equals("-") || cell.endsWith(":")) {
      return cell.endsWith(":") ? cell : "";
    }
    return Character.isLetter(cell.charAt(0)) || !DecimalMark.isNumber(cell) ? TEXT : NUMBER;
  }

  /** Whether the cells up to a column are where they belong. */
  boolean fits(Row row, int last) {
    boolean spaced = sheet.delimiter() == Sheet.SPACES;
    if (sheet.fits(row, spaced ? typical.width() : header.width(), last)) {
      return !wary || differences(row, 0, last, 0) < 2;
    } else if (row.omitted() != null || sheet.keys().width() > 0) {
      // A cell with a key is found wherever it stands.
      return row.omitted() == null
          && (!header.cell(last).isEmpty() || differences(row, 0, last, 0) == 0);
    } else if (!spaced) {
      // A text that is in its place after them shows that no decimal comma has split a number.
      int text = shape.subList(Math.min(last + 1, shape.size()), shape.size()).indexOf(TEXT);
      return text >= 0 && !typical.equals(header) && differences(row, 0, last + 1 + text, 0) == 0;
    }
    // Spaces in an earlier text, or before thousands, would move all that follows by as much.
    int more = row.width() - typical.width();
    boolean mayHaveMoved =
        (shape.subList(0, Math.min(last, shape.size())).contains(TEXT)
                || (more > 0
                    && row.cell(last + 1).matches("\\d{3}([.,]\\d+)?")
                    && row.cell(last).matches("\\d{1,3}")))
            && last + more >= 0
            && differences(row, last, shape.size() - 1, more) == 0
            && CellKind.of(row.cell(last + more)) == CellKind.of(typical.cell(last));
    return row.width() > last
        && !typical.equals(header)
        && differences(row, 0, last, 0) == 0
        && !mayHaveMoved;
  }

  private int differences(Row row, int from, int to, int shift) {
    int count = 0;
    for (int c = from; c <= to && c < shape.size(); c++) {
      String own = shape(row.cell(c + shift));
      count += own.isEmpty() || shape.get(c).isEmpty() || own.equals(shape.get(c)) ? 0 : 1;
    }
    return count;
  }

  InputException misfit(Row row) {
    return header.width() > 0
        ? sheet.misfit(row, header, "the header")
        : sheet.misfit(row, typical, isFirst ? "the first row" : "line " + typical.line());
  }
}
