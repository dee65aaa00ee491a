package org.qsweep.internal.engine.sweep;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one row, by their {@link Columns}. Whoever gives out rows fills one object again for
 * each, so a receiver that keeps a row must {@link #copy} it.
 *
 * <p>Null in a table is the empty text or NaN here.
 */
public final class TableRow {
  private final Column[] columns;
  private final @Nullable Object[] cells;

  /** A row of nulls. */
  public TableRow(List<? extends Column> columns) {
    this(columns, new Object[columns.size()]);
  }

  /** A view of cells that a reader fills. */
  public TableRow(List<? extends Column> columns, @Nullable Object[] cells) {
    this.columns = columns.toArray(Column[]::new);
    this.cells = cells;
  }

  public TableRow copy() {
    return new TableRow(List.of(columns), cells.clone());
  }

  public TableRow set(Column.Text column, String text) {
    return setCell(column, text.isEmpty() ? null : text);
  }

  public TableRow set(Column.Real column, double number) {
    return setCell(column, number);
  }

  public TableRow set(Column.Whole column, long number) {
    return setCell(column, number);
  }

  /** Sets null, or a cell of a column whose type depends on the spec. */
  public TableRow setCell(Column column, @Nullable Object cell) {
    cells[indexOf(column)] = cell;
    return this;
  }

  public String get(Column.Text column) {
    return cell(column) instanceof String text ? text : "";
  }

  public double get(Column.Real column) {
    return cell(column) instanceof Double number ? number : Double.NaN;
  }

  /** The number, or 0 for null. */
  public long get(Column.Whole column) {
    return cell(column) instanceof Long number ? number : 0;
  }

  /** A Long, a Double, a String or null. */
  public @Nullable Object cell(Column column) {
    return cells[indexOf(column)];
  }

  /** All cells, in the order of the columns. */
  public List<@Nullable Object> cells() {
    return Arrays.asList(cells);
  }

  /** Columns are mostly constants, and so are found without comparing their texts. */
  @SuppressWarnings("ReferenceEquality")
  private int indexOf(Column column) {
    for (int c = 0; c < columns.length; c++) {
      if (columns[c] == column) {
        return c;
      }
    }
    int index = Arrays.asList(columns).indexOf(column);
    if (index < 0) {
      throw new IllegalArgumentException("this row has no column " + column.name());
    }
    return index;
  }
}
