package org.qsweep.internal.read.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;
import org.qsweep.input.Place;
import org.qsweep.internal.foundation.text.Names;
import org.qsweep.internal.present.print.Amounts;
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

  /**
   * The header of JSON Lines or of keyed cells, which is not among the rows; else {@link Row#NONE}.
   */
  public Row keys() {
    return keys;
  }

  public DecimalMark decimalMark() {
    return new DecimalMark(source, delimiter == ';');
  }

  /** The same file with other columns. */
  Sheet rearranged(Row header, Cursor.Parser<Row> change) {
    return new Sheet(source, delimiter, header, last -> passes.apply(last).rows(change));
  }

  /** The first rows that have cells. */
  public List<Row> head() {
    if (head == null) {
      head = new ArrayList<>();
      Cursor<Row> rows = passes.apply(false);
      for (Row row; head.size() < LOOKED_AT && (row = rows.next()) != null; ) {
        head.addAll(row.width() > 0 ? List.of(row) : List.of());
      }
    }
    return head;
  }

  /** The error when no table was found. A broken line near the top is the likelier cause. */
  public InputException noTable(String cause) {
    return passes.apply(false).take(LOOKED_AT).stream()
        .filter(row -> !row.fault().isEmpty())
        .map(row -> error(row, row.fault()))
        .findFirst()
        .orElse(new InputException(source, cause));
  }

  /**
   * The rows from a line on, without remarks and repeats of the header.
   *
   * @param used the columns that count, in ascending order
   */
  public record Body(Row header, int fromLine, int[] used) {}

  /** Reads the file to its end, once, and refuses rows that could be misread. */
  public LeftOut visit(Body body, Consumer<Row> visitor) {
    return scan(
        body,
        row -> {
          if (!fits(row, body.header().width(), body.used()[body.used().length - 1])) {
            throw misfit(row, body.header(), "the header");
          }
          refuseSummary(row, body);
          visitor.accept(row);
          return null;
        });
  }

  /** The same, but the visitor judges each row, broken ones too, and says why it left one out. */
  public LeftOut scan(Body body, Function<Row, LeftOut.@Nullable Reason> visitor) {
    LeftOut leftOut = new LeftOut();
    Cursor<Row> rows = passes.apply(true);
    for (Row row = rows.next(); row != null; row = rows.next()) {
      LeftOut.Reason reason = row.omitted();
      if (reason == LeftOut.Reason.UNREADABLE) {
        reason = row.line() > body.header().line() ? visitor.apply(row) : null;
      } else if (row.line() < body.fromLine()) {
        boolean below =
            row.width() > 0 && body.header().line() > 0 && row.line() > body.header().line();
        reason = below ? LeftOut.Reason.SUBHEADING : reason;
      } else if (row.width() > 0 && !isHeader(row, body.header())) {
        reason = isRemark(row, body.used()[0]) ? LeftOut.Reason.COMMENT : visitor.apply(row);
      }
      if (reason != null) {
        leftOut.add(reason);
      }
    }
    return leftOut;
  }

  /** A header of numbers alone cannot be told from data that equal it. */
  private static boolean isHeader(Row row, Row header) {
    return row.cell(0).equals(header.cell(0))
        && row.cells().equals(header.cells())
        && !row.cells().stream().allMatch(DecimalMark::isNumber);
  }

  /** Refuses a row that is labelled as a total or a mean. */
  public void refuseSummary(Row row, Body body) {
    String cell = row.cell(0);
    if (body.used()[0] > 0
        && !cell.isEmpty()
        && cell.charAt(0) >= 'A'
        && SUMMARY.matcher(cell).matches()) {
      throw error(
          row,
          "this row of '" + cell + "' looks like a summary; remove it, or rename it if it is data");
    }
  }

  private boolean isRemark(Row row, int firstUsed) {
    if (!row.isMarked() || keys.width() > 0) {
      return false;
    } else if (firstUsed > 0 && delimiter != SPACES && DecimalMark.isNumber(row.cell(firstUsed))) {
      throw error(
          row, "this row starts with # and may be a comment or data; remove the row or the #");
    }
    return true;
  }

  /**
   * Whether a row is whole and has a width, which is 0 if none is known. Cells beyond it are a
   * comment if text follows the last column that counts. Between spaces, one cell more or less may
   * have moved the others.
   */
  public boolean fits(Row row, int width, int lastUsed) {
    if (row.omitted() != null || delimiter == SPACES) {
      return row.omitted() == null && row.width() == width;
    }
    return delimiter == CELLS
        || width == 0
        || row.width() <= width
        || !(row.cell(lastUsed + 1).isEmpty() || DecimalMark.isNumber(row.cell(lastUsed + 1)));
  }

  /** The error for a row that does not fit another, which has this name in the message. */
  public InputException misfit(Row row, Row other, String name) {
    String hint =
        switch (delimiter) {
          case ',' -> " (with decimal commas, separate the cells by semicolons)";
          case SPACES -> " (put a cell that holds spaces in quotation marks)";
          default -> "";
        };
    String cells = Amounts.of(row.width(), "cell");
    String widths = "this row has " + cells + ", but " + name + " has " + other.width();
    return error(row, row.fault().isEmpty() ? widths + hint : row.fault());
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
