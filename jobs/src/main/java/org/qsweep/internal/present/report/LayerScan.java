package org.qsweep.internal.present.report;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Columns;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.engine.sweep.TableRow;
import org.qsweep.internal.present.answer.SweepTables;
import org.qsweep.internal.present.answer.TablePart;
import org.qsweep.internal.present.report.PartLayers.Kind;

/**
 * Reads a part of a table into the page's cells. Statuses, verdicts and the largest error count
 * every point of a cell; the other numbers are those of its first point.
 *
 * @param merged whether a cell may have several points
 * @param onlyNodes the nodes that the page has room for; empty while there is room for more
 */
record LayerScan(Table table, CellIndex cells, boolean merged, Set<String> onlyNodes)
    implements SweepTables.Scan<PartLayers> {
  private static final List<Column.Real> OF_TESTS =
      List.of(Columns.STATISTIC, Columns.THRESHOLD, Columns.P_VALUE, Columns.REJECTION_RATE);

  @Override
  public PartLayers of(TablePart part) throws IOException {
    PartLayers layers = new PartLayers();
    switch (table) {
      case POINTS ->
          part.points(
              List.of(Columns.STATUS, Columns.MESSAGE), (ranks, row) -> point(ranks, row, layers));
      case VALIDITY ->
          part.points(
              Stream.<Column>concat(
                      Stream.of(Columns.METHOD, Columns.CRITERION, Columns.VERDICT),
                      OF_TESTS.stream())
                  .toList(),
              (ranks, row) -> verdict(cells.of(ranks), row, layers));
      case ACCURACY ->
          part.points(
              List.of(
                  Columns.METHOD,
                  Columns.NODE,
                  Columns.METRIC,
                  Columns.PERIOD,
                  Columns.ERROR,
                  Columns.ERROR_LOW,
                  Columns.ERROR_HIGH,
                  Columns.REFERENCE_METHOD,
                  Columns.WARNING),
              (ranks, row) -> error(cells.of(ranks), row, layers));
      case ESTIMATES ->
          part.points(
              List.of(
                  Columns.METHOD,
                  Columns.NODE,
                  Columns.METRIC,
                  Columns.PERIOD,
                  Columns.ESTIMATE,
                  Columns.ESTIMATE_LOW,
                  Columns.ESTIMATE_HIGH,
                  Columns.WARNING),
              (ranks, row) -> estimate(cells.of(ranks), row, layers));
      default -> throw new IllegalArgumentException(table + " has no layers");
    }
    return layers;
  }

  private void point(int[] ranks, TableRow row, PartLayers layers) {
    int cell = cells.of(ranks);
    PartLayers.Series series = layers.series(List.of());
    if (cell != CellIndex.NONE) {
      series.add(row.get(Columns.STATUS), Kind.COUNT, cell, 1);
    }
    String message = row.get(Columns.MESSAGE);
    if (!message.isEmpty()) {
      layers.messages.add(row.get(Columns.STATUS), message, ranks);
      if (cells.isFirst()) {
        series.add("message", Kind.TEXT, cell, layers.indexOf(message));
      }
    }
  }

  private void verdict(int cell, TableRow row, PartLayers layers) {
    PartLayers.Series series =
        layers.series(List.of(row.get(Columns.METHOD), row.get(Columns.CRITERION)));
    if (cell != CellIndex.NONE) {
      series.add(row.get(Columns.VERDICT), Kind.COUNT, cell, 1);
      if (cells.isFirst()) {
        OF_TESTS.forEach(column -> series.add(column.name(), Kind.FIRST, cell, row.get(column)));
      }
    }
  }

  private void error(int cell, TableRow row, PartLayers layers) {
    PartLayers.Series series = metric(row, layers);
    if (series != null && merged && row.get(Columns.WARNING).isEmpty()) {
      series.add("worst", Kind.WIDEST, cell, row.get(Columns.ERROR));
    }
    if (series != null && cells.isFirst()) {
      withInterval(
          series,
          cell,
          row.get(Columns.ERROR),
          row.get(Columns.ERROR_LOW),
          row.get(Columns.ERROR_HIGH));
      series.add("reference", Kind.TEXT, cell, layers.indexOf(row.get(Columns.REFERENCE_METHOD)));
    }
  }

  private void estimate(int cell, TableRow row, PartLayers layers) {
    layers.periodRows += row.get(Columns.PERIOD) > 0 ? 1 : 0;
    PartLayers.Series series = cells.isFirst() ? metric(row, layers) : null;
    if (series != null) {
      withInterval(
          series,
          cell,
          row.get(Columns.ESTIMATE),
          row.get(Columns.ESTIMATE_LOW),
          row.get(Columns.ESTIMATE_HIGH));
      if (!row.get(Columns.WARNING).isEmpty()) {
        series.add("warning", Kind.TEXT, cell, layers.indexOf(row.get(Columns.WARNING)));
      }
    }
  }

  private PartLayers.@Nullable Series metric(TableRow row, PartLayers layers) {
    if (row.get(Columns.PERIOD) > 0) {
      return null;
    }
    String node = row.get(Columns.NODE);
    if (!node.isEmpty()) {
      layers.nodes.add(node);
      if (!onlyNodes.isEmpty() && !onlyNodes.contains(node)) {
        return null;
      }
    }
    return layers.series(List.of(row.get(Columns.METHOD), node, row.get(Columns.METRIC)));
  }

  private static void withInterval(
      PartLayers.Series series, int cell, double value, double low, double high) {
    series.add("value", Kind.FIRST, cell, value);
    if (Double.compare(low, high) != 0) {
      series.add("low", Kind.FIRST, cell, low);
      series.add("high", Kind.FIRST, cell, high);
    }
  }
}
