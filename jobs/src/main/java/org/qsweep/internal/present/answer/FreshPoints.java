package org.qsweep.internal.present.answer;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.qsweep.internal.engine.grid.Origin;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Columns;
import org.qsweep.internal.engine.sweep.TableRow;

/**
 * Hides the points that {@code verify} added, by their keys. They were drawn where a method is
 * good, so they would flatter it in a summary, and they lie on no line of a map.
 */
record FreshPoints(Set<String> keys) implements RowFilter {
  /** The keys of the fresh points in a part of the table {@code points}. */
  static Set<String> find(TablePart points) throws IOException {
    Set<String> keys = new HashSet<>();
    points.rows(
        List.of(Columns.ORIGIN, Columns.POINT_KEY),
        row -> {
          if (row.get(Columns.ORIGIN).equals(Origin.VERIFY.word())) {
            keys.add(row.get(Columns.POINT_KEY));
          }
        });
    return keys;
  }

  @Override
  public List<Column> columns(TablePart table) {
    return List.of(Columns.POINT_KEY);
  }

  @Override
  public boolean keeps(TableRow row) {
    return !keys.contains(row.get(Columns.POINT_KEY));
  }
}
