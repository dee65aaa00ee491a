package org.qsweep.internal.present.print;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/**
 * Writes an Excel workbook in a stream. Text is stored as text, so none of it is ever a formula.
 */
public final class WorkbookWriter implements Closeable {
  /** A worksheet has 2^20 rows, and the header takes one. */
  public static final int MOST_ROWS = 1_048_575;

  private static final int LONGEST_CELL = 32_767;
  private static final int FLUSHED_ROWS = 4096;

  private final org.dhatim.fastexcel.Workbook book;
  private @Nullable Worksheet sheet;
  private int row;

  public WorkbookWriter(OutputStream out) {
    book = new org.dhatim.fastexcel.Workbook(out, "qsweep", "1.0");
  }

  /** Ends the sheet before, starts one, and returns what takes its rows. */
  public Consumer<@Nullable Object[]> sheet(String name, List<String> header) throws IOException {
    if (sheet != null) {
      sheet.finish();
    }
    Worksheet next = book.newWorksheet(name);
    next.freezePane(0, 1);
    for (int c = 0; c < header.size(); c++) {
      next.width(c, Math.min(60, Math.max(14, header.get(c).length() + 2)));
      next.value(0, c, header.get(c));
      next.style(0, c).bold().set();
    }
    sheet = next;
    row = 0;
    return cells -> add(next, cells);
  }

  private void add(Worksheet to, @Nullable Object[] cells) {
    row++;
    for (int c = 0; c < cells.length; c++) {
      if (cells[c] instanceof Number number) {
        to.value(row, c, number);
      } else if (cells[c] instanceof String text) {
        to.value(row, c, Amounts.cut(text, LONGEST_CELL));
      }
    }
    try {
      if (row % FLUSHED_ROWS == 0) {
        to.flush();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    book.finish();
  }
}
