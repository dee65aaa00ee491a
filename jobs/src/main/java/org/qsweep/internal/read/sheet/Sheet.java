package org.qsweep.internal.read.sheet;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;
import org.qsweep.input.Place;
import org.qsweep.internal.foundation.text.Names;
import org.qsweep.internal.read.cell.DecimalMark;

/** A table in a file: its rows that are not blank. */
public final class Sheet {
  /** The delimiter of a text that has a single column. */
  public static final char NONE = '\0';

  /** The delimiter of a worksheet or of JSON Lines, whose cells are not in doubt. */
  public static final char CELLS = '\1';

  public static final char SPACES = ' ';

  private static final int LOOKED_AT = 200;
  private static final Pattern COMMENT =
      Pattern.compile(
          "|#|id|no\\.?|nr\\.?|row|index|case|label|name|unnamed:_0|(comment|note|remark|description).*");
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(grand |sub)?(totals?|sum|summe|mean|average|median):?");

  private final String source;
  private final char delimiter;
  private final Row keys;
  private final Function<Boolean, Cursor<Row>> passes;
  private @Nullable List<Row> head;

  /** {@code passes} starts a pass over the rows, and is told whether it is the last. */
  Sheet(String source, char delimiter, Row keys, Function<Boolean, Cursor<Row>> passes) {
    this.source = source;
    this.delimiter = delimiter;
    this.keys = keys;
    this.passes = passes;
  }

  public String source() {
    return source;
  }

  public char delimiter() {
    return delimiter;
  }

  /** The header of JSON Lines, which is not among the rows; else {@link Row#NONE}. */
  public Row keys() {
    return keys;
  }

  public DecimalMark decimalMark() {
    return new DecimalMark(source, delimiter == ';');
  }

  /** The first rows. */
  public List<Row> head() {
    if (head == null) {
      head = rows(false).take(LOOKED_AT);
    }
    return head;
  }

  private Cursor<Row> rows(boolean last) {
    Cursor<Row> all = passes.apply(last);
    return new Cursor<>() {
      @Override
      public @Nullable Row next() {
        Row row = all.next();
        while (row != null && row.width() == 0) {
          row = all.next();
        }
        return row;
      }
    };
  }

  /**
   * The rows from a line on, without remarks and repeats of the header.
   *
   * @param used the columns that count, in ascending order
   */
  public record Body(Row header, int fromLine, int[] used, Predicate<Row> kept) {}

  /** Reads the file to its end, once, and refuses rows that could be misread. */
  public void visit(Body body, Consumer<Row> visitor) {
    int[] used = body.used();
    int width = body.header().width();
    Cursor<Row> rows = rows(true);
    for (Row row = rows.next(); row != null; row = rows.next()) {
      if (row.line() < body.fromLine() || isHeader(row, body.header()) || isRemark(row, used[0])) {
        continue;
      }
      width = width == 0 && delimiter == SPACES ? row.width() : width;
      checkWidth(row, width, body.header(), used[used.length - 1]);
      if (body.kept().test(row)) {
        if (used[0] > 0 && isSummary(row.cell(0))) {
          throw error(
              row,
              "this row of '"
                  + row.cell(0)
                  + "' looks like a summary; remove it, or rename it if it is data");
        }
        visitor.accept(row);
      }
    }
  }

  /** A header of numbers alone cannot be told from data that equal it. */
  private static boolean isHeader(Row row, Row header) {
    return row.cell(0).equals(header.cell(0))
        && row.cells().equals(header.cells())
        && !row.cells().stream().allMatch(DecimalMark::isNumber);
  }

  private static boolean isSummary(String cell) {
    return !cell.isEmpty() && cell.charAt(0) >= 'A' && SUMMARY.matcher(cell).matches();
  }

  private boolean isRemark(Row row, int firstUsed) {
    if (!row.isMarked() || keys.width() > 0) {
      return false;
    } else if (firstUsed > 0 && delimiter != SPACES && DecimalMark.isNumber(row.cell(firstUsed))) {
      throw error(
          row, "this row starts with # and may be a remark or data; remove the row or the #");
    }
    return true;
  }

  /**
   * Cells beyond the header are a comment if text follows the last column that counts. Between
   * spaces, one cell more or less may have moved the others.
   */
  private void checkWidth(Row row, int width, Row header, int lastUsed) {
    String next = row.cell(lastUsed + 1);
    if (delimiter == SPACES
        ? row.width() != width
        : delimiter != CELLS
            && width > 0
            && row.width() > width
            && (next.isEmpty() || DecimalMark.isNumber(next))) {
      throw error(
          row,
          "this row has "
              + row.width()
              + (row.width() == 1 ? " cell" : " cells")
              + ", but the "
              + (header.width() > 0 ? "header" : "first row")
              + " has "
              + width
              + (delimiter == ',' ? " (with decimal commas, separate the cells by semicolons)" : "")
              + (delimiter == SPACES ? " (put a cell that holds spaces in quotation marks)" : ""));
    }
  }

  public Place place(Row row, String column) {
    return new Place(source, row.line(), column);
  }

  public InputException error(Row row, String cause) {
    return new InputException(place(row, "").toString(), cause);
  }

  /** Whether a column of this name is for people only. */
  public static boolean isComment(String name) {
    return COMMENT.matcher(name).matches();
  }

  /** A header as a name: {@code " PSI a "}, {@code # psi_a} and {@code ψa} are {@code psi_a}. */
  public static String name(String header) {
    return Names.spelledOut(header.toLowerCase(Locale.ROOT).replaceFirst("^# +", ""))
        .replaceAll("[\\s-]+", "_");
  }
}
