package org.qsweep.internal.present.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.present.answer.AxisWords;
import org.qsweep.internal.present.answer.SweepTables;
import org.qsweep.internal.present.print.Json;

/**
 * What the page holds of the tables, cell by cell. Statuses, verdicts and the largest error count
 * every point of a cell; the other numbers are those of its first point.
 */
final class PageContent {
  /** The numbers that the cells may hold together. */
  static final int BUDGET = 1_250_000;

  /** The numbers that a node takes in a cell, about. */
  private static final int NODE_NUMBERS = 120;

  private final SweepTables source;
  private final List<AxisWords> words;
  private final PageCells cells;
  private final Layers layers;
  private final PointMessages remarks;
  private final int axes;
  private final List<String> references = new ArrayList<>();
  private final Set<String> nodes = new HashSet<>();
  private final long mostNodes;
  private boolean nodesCut;

  /** Fills at most {@code mostCells} cells from at most {@code mostRows} rows of each table. */
  PageContent(
      SweepTables source,
      List<AxisWords> words,
      List<PageAxis> pageAxes,
      int mostCells,
      long mostRows)
      throws IOException {
    this.source = source;
    this.words = words;
    axes = source.scales().size();
    // The map matters more than the nodes of a large network.
    mostNodes = Math.max(10, Math.min(100, BUDGET / NODE_NUMBERS / source.rows(Table.POINTS)));
    source.criteria().forEach(each -> each.find("node").ifPresent(node -> nodes.add(node.text())));
    cells = new PageCells(pageAxes, source.rows(Table.POINTS), mostCells, source.isSampled());
    source.read(Table.POINTS, List.of(), Long.MAX_VALUE, cells::of);
    layers = new Layers(cells.count(), BUDGET);
    remarks = new PointMessages(source, words);
    source.read(Table.POINTS, List.of("status", "message"), mostRows, this::point);
    source.read(
        Table.VALIDITY,
        List.of(
            "method",
            "criterion",
            "verdict",
            "statistic",
            "threshold",
            "p_value",
            "rejection_rate"),
        mostRows,
        this::verdict);
    List<String> ofErrors =
        new ArrayList<>(
            List.of("method", "node", "metric", "error", "ci_low", "ci_high", "reference_method"));
    source.column(Table.ACCURACY, "warning").ifPresent(ofErrors::add);
    source.read(Table.ACCURACY, ofErrors, mostRows, this::error);
    List<String> columns =
        new ArrayList<>(List.of("method", "node", "metric", "value", "ci_low", "ci_high"));
    source.column(Table.ESTIMATES, "warning").ifPresent(columns::add);
    source.read(Table.ESTIMATES, columns, mostRows, this::estimate);
  }

  PageCells cells() {
    return cells;
  }

  boolean fits() {
    return layers.fits();
  }

  /** How many cells like these the budget has room for. */
  int room() {
    return Math.max(1, BUDGET / (layers.columns() + axes));
  }

  private String text(@Nullable Object[] row, int column) {
    return Objects.toString(row[axes + column], "");
  }

  private void point(@Nullable Object[] row) {
    int cell = cells.of(row);
    Layers.Series series = Objects.requireNonNull(layers.series(Table.POINTS, List.of()));
    if (cell != PageCells.NONE) {
      series.count(text(row, 0), cell);
    }
    if (!text(row, 1).isEmpty()) {
      remarks.list(text(row, 0), text(row, 1), row);
      if (cells.isFirst()) {
        series.set("message", cell, remarks.number(text(row, 1)));
      }
    }
  }

  private void verdict(@Nullable Object[] row) {
    int cell = cells.of(row);
    Layers.Series series = layers.series(Table.VALIDITY, List.of(text(row, 0), text(row, 1)));
    if (series != null && cell != PageCells.NONE) {
      series.count(text(row, 2), cell);
      if (cells.isFirst()) {
        series.set("statistic", cell, row[axes + 3]);
        series.set("threshold", cell, row[axes + 4]);
        series.set("p_value", cell, row[axes + 5]);
        series.set("rejection_rate", cell, row[axes + 6]);
      }
    }
  }

  private void error(@Nullable Object[] row) {
    int cell = cells.of(row);
    Layers.Series series = metric(Table.ACCURACY, row);
    boolean warned = row.length > axes + 7 && row[axes + 7] != null;
    if (series != null && cells.isMerged() && !warned) {
      series.widen("worst", cell, row[axes + 3]);
    }
    if (series != null && cells.isFirst()) {
      withInterval(series, cell, row);
      if (!references.contains(text(row, 6))) {
        references.add(text(row, 6));
      }
      series.set("reference", cell, references.indexOf(text(row, 6)));
    }
  }

  private void estimate(@Nullable Object[] row) {
    int cell = cells.of(row);
    Layers.Series series = cells.isFirst() ? metric(Table.ESTIMATES, row) : null;
    if (series != null) {
      withInterval(series, cell, row);
      if (row.length > axes + 6 && row[axes + 6] instanceof String warning) {
        series.set("warning", cell, remarks.number(warning));
      }
    }
  }

  private Layers.@Nullable Series metric(Table table, @Nullable Object[] row) {
    String node = text(row, 1);
    if (!node.isEmpty() && nodes.size() < mostNodes) {
      nodes.add(node);
    } else if (!node.isEmpty() && !nodes.contains(node)) {
      nodesCut = true;
      return null;
    }
    return layers.series(table, List.of(text(row, 0), node, text(row, 2)));
  }

  private void withInterval(Layers.Series series, int cell, @Nullable Object[] row) {
    series.set("value", cell, row[axes + 3]);
    if (!Objects.equals(row[axes + 4], row[axes + 5])) {
      series.set("low", cell, row[axes + 4]);
      series.set("high", cell, row[axes + 5]);
    }
  }

  /** All of it for the page's script, with the long arrays in the payload. */
  Map<String, Object> describe(Payload payload) throws IOException {
    Map<String, Object> data =
        Json.object(
            "cells", cells.count(),
            "merged", cells.isMerged(),
            "axes", IntStream.range(0, axes).mapToObj(a -> cells.describe(a, payload)).toList(),
            "fixed", fixed(),
            "references", references,
            "remarks", remarks.describe(),
            "nodesKept", nodesCut ? nodes.size() : 0,
            "cut", layers.cut(),
            "mostSeries", Layers.MOST_SERIES);
    for (Table table : List.of(Table.POINTS, Table.VALIDITY, Table.ACCURACY, Table.ESTIMATES)) {
      data.put(table.folder(), layers.describe(table, payload));
    }
    data.put("distributions", PageDistributions.describe(source, cells, payload));
    return data;
  }

  /** The axes that have one value. */
  private Map<String, String> fixed() {
    Map<String, String> fixed = new LinkedHashMap<>();
    for (int a = 0; a < words.size(); a++) {
      if (source.axes().get(a).size() == 1) {
        fixed.put(words.get(a).name(), PageAxis.cut(words.get(a).value(0)));
      }
    }
    return fixed;
  }
}
