package org.qsweep.internal.present.print;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.foundation.text.Numbers;

/**
 * Writes rows of CSV.
 *
 * @param decimalComma whether to write semicolons and decimal commas, as Excel expects in much of
 *     Europe
 */
public record Csv(boolean decimalComma) {
  private static final Pattern FORMULA = Pattern.compile("[\t\r]|\\h*[-=+@＝＋－＠]");
  private static final Pattern NUMBER = Pattern.compile("-\\d+(\\.\\d+)?(e-?\\d+)?");

  /** One row, without its line end. A number that is not finite is empty, like null. */
  public String line(List<? extends @Nullable Object> cells) {
    return cells.stream().map(this::cell).collect(Collectors.joining(delimiter()));
  }

  /**
   * Starts a file for a spreadsheet, and returns what takes its rows. The byte-order mark is how
   * Excel knows UTF-8.
   */
  public Consumer<@Nullable Object[]> file(Writer out, List<String> header) throws IOException {
    out.write('\uFEFF' + line(header) + "\r\n");
    // Most cells repeat the one above, and formatting is what takes the time.
    @Nullable Object[] above = new Object[header.size()];
    String[] texts = new String[header.size()];
    Arrays.fill(texts, "");
    return row -> {
      for (int c = 0; c < row.length; c++) {
        if (!Objects.equals(row[c], above[c])) {
          above[c] = row[c];
          texts[c] = cell(row[c]);
        }
      }
      try {
        out.write(String.join(delimiter(), texts));
        out.write("\r\n");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  private String delimiter() {
    return decimalComma ? ";" : ",";
  }

  private String cell(@Nullable Object cell) {
    if (cell instanceof Double number) {
      String text = Double.isFinite(number) ? Numbers.exact(number) : "";
      return decimalComma ? text.replace('.', ',') : text;
    }
    if (!(cell instanceof String given)) {
      return cell == null ? "" : cell.toString();
    }
    // The apostrophe keeps a spreadsheet from running the text as a formula.
    String text =
        FORMULA.matcher(given).lookingAt() && !NUMBER.matcher(given).matches()
            ? "'" + given
            : given;
    for (int i = 0; i < text.length(); i++) {
      if (",;\"\r\n\t".indexOf(text.charAt(i)) >= 0) {
        return '"' + text.replace("\"", "\"\"") + '"';
      }
    }
    return text;
  }
}
