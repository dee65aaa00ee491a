package org.qsweep.internal.read.cell;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;
import org.qsweep.input.Place;
import org.qsweep.internal.foundation.text.Numbers;

/**
 * Rewrites a file's numbers with a point and no marks for thousands. A cell such as {@code 1,500}
 * is taken as 1.5, and refused at the end unless the other cells bear that out.
 */
public final class DecimalMark {
  private static final String EXPONENT = "([eE][-+]?\\d+)?";
  private static final String LEAD = "[-+]?[1-9]\\d{0,2}";
  private static final Pattern WITH_COMMA =
      Pattern.compile("[-+]?\\d*,\\d+" + EXPONENT + "|" + LEAD + "([. '’\u202F]\\d{3})+(,\\d+)?");
  private static final Pattern WITH_POINT =
      Pattern.compile(
          "[-+]?\\d*\\.\\d+" + EXPONENT + "|" + LEAD + "([, '’\u202F]\\d{3})+(\\.\\d+)?");
  private static final Pattern GAPS = Pattern.compile("[ '’\u202F]");

  private record Doubt(String cell, Place place) {}

  private final String source;

  /** Semicolons stand between cells where commas are decimal. */
  private final boolean semicolons;

  private boolean comma;
  private boolean point;
  private @Nullable Doubt firstComma;
  private @Nullable Doubt firstPoint;

  public DecimalMark(String source, boolean semicolons) {
    this.source = source;
    this.semicolons = semicolons;
  }

  /** Whether a cell is a number in either notation, infinity included and percentages not. */
  public static boolean isNumber(String cell) {
    String plain = new DecimalMark("", false).withPoint(cell, 0, "");
    return !cell.endsWith("%") && !Double.isNaN(Numbers.parse(plain));
  }

  /** A number in either notation as Java spells it; any other cell as it is. */
  public String withPoint(String cell, int line, String column) {
    int start = cell.startsWith("-") || cell.startsWith("+") ? 1 : 0;
    int mark = digitsEnd(cell, start);
    if (mark == cell.length()) {
      return cell;
    }
    boolean isComma = cell.charAt(mark) == ',';
    int end = digitsEnd(cell, mark + 1);
    if ((!isComma && cell.charAt(mark) != '.') || end == mark + 1 || !endsAt(cell, end)) {
      return grouped(cell);
    }
    boolean either =
        end == cell.length()
            && end - mark == 4
            && mark > start
            && mark - start <= 3
            && cell.charAt(start) != '0';
    if (!either) {
      comma |= isComma;
      point |= !isComma;
      return cell.replace(',', '.');
    }
    if (isComma && firstComma == null) {
      firstComma = new Doubt(cell, new Place(source, line, column));
    } else if (!isComma && firstPoint == null) {
      firstPoint = new Doubt(cell, new Place(source, line, column));
    }
    return cell.endsWith("000") ? cell.substring(0, mark) : cell.replace(',', '.');
  }

  private String grouped(String cell) {
    boolean fitsComma = WITH_COMMA.matcher(cell).matches();
    boolean fitsPoint = WITH_POINT.matcher(cell).matches();
    comma |= fitsComma && !fitsPoint;
    point |= fitsPoint && !fitsComma;
    if (fitsPoint) {
      return GAPS.matcher(cell).replaceAll("").replace(",", "");
    }
    return fitsComma ? GAPS.matcher(cell).replaceAll("").replace(".", "").replace(',', '.') : cell;
  }

  /** After the last cell: refuses one whose mark may set off thousands. */
  public void settle() {
    boolean commaIsDecimal = comma || (semicolons && !point);
    Doubt doubt =
        firstComma != null && (point || !commaIsDecimal)
            ? firstComma
            : commaIsDecimal ? firstPoint : null;
    if (doubt != null) {
      throw new InputException(
          doubt.place().toString(),
          "'"
              + doubt.cell()
              + "' is ambiguous: its separator may mark decimals or thousands; use the same decimal separator throughout (preferably a point, with commas or tabs between the cells), and no thousands separator");
    }
  }

  /** The end of the digits that start at an index. */
  static int digitsEnd(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  /** Whether nothing, or only an exponent, stands from an index on. */
  static boolean endsAt(String text, int at) {
    if (at + 1 >= text.length() || (text.charAt(at) | ' ') != 'e') {
      return at == text.length();
    }
    int from = text.charAt(at + 1) == '-' || text.charAt(at + 1) == '+' ? at + 2 : at + 1;
    return from < text.length() && digitsEnd(text, from) == text.length();
  }
}
