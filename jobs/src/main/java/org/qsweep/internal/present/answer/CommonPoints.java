package org.qsweep.internal.present.answer;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Columns;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.engine.sweep.TableRow;
import org.qsweep.internal.foundation.text.Digest;

/**
 * Keeps the errors of a metric at the points where every chosen method has one without a warning. A
 * method that has the metric at no point at all does not count.
 */
public final class CommonPoints implements RowFilter {
  private final Column.Text key;

  /** A hash of the point, the node and the metric of each error that is kept, ascending. */
  private final long[] kept;

  private CommonPoints(SweepTables source, Predicate<String> isChosen) throws IOException {
    TablePart table = source.whole(Table.ACCURACY);
    key = table.keyColumn();
    List<Column> columns =
        List.of(
            key,
            Columns.METHOD,
            Columns.NODE,
            Columns.METRIC,
            Columns.PERIOD,
            Columns.ERROR,
            Columns.WARNING);
    Map<List<String>, Set<String>> methods = new HashMap<>();
    table.rows(
        columns,
        row -> {
          if (isChosen.test(row.get(Columns.METHOD))) {
            methods
                .computeIfAbsent(metric(row), unseen -> new HashSet<>())
                .add(row.get(Columns.METHOD));
          }
        });
    LongStream.Builder complete = LongStream.builder();
    // The rows of a point follow one another.
    Map<List<String>, Set<String>> here = new HashMap<>();
    String[] point = {""};
    table.rows(
        columns,
        row -> {
          if (!row.get(key).equals(point[0])) {
            point[0] = row.get(key);
            here.clear();
          }
          if (isChosen.test(row.get(Columns.METHOD))
              && !Double.isNaN(row.get(Columns.ERROR))
              && row.get(Columns.WARNING).isEmpty()) {
            Set<String> found = here.computeIfAbsent(metric(row), unseen -> new HashSet<>());
            if (found.add(row.get(Columns.METHOD)) && found.equals(methods.get(metric(row)))) {
              complete.add(hash(row));
            }
          }
        });
    kept = complete.build().sorted().toArray();
  }

  /** The tables of a subset, with only the errors at the points that its methods have in common. */
  public static SweepTables of(Subset subset) throws IOException {
    return subset
        .tables()
        .filtered(
            new CommonPoints(subset.tables(), subset::has),
            "Only the points at which all these methods have an error are included.");
  }

  private static List<String> metric(TableRow row) {
    return List.of(
        row.get(Columns.NODE), row.get(Columns.METRIC), Long.toString(row.get(Columns.PERIOD)));
  }

  private long hash(TableRow row) {
    return Digest.bits(row.get(key) + metric(row));
  }

  @Override
  public List<Column> columns(TablePart table) {
    return table.table() == Table.ACCURACY
        ? List.of(key, Columns.NODE, Columns.METRIC, Columns.PERIOD)
        : List.of();
  }

  @Override
  public boolean keeps(TableRow row) {
    return Arrays.binarySearch(kept, hash(row)) >= 0;
  }
}
