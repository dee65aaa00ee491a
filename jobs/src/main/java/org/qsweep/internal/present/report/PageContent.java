package org.qsweep.internal.present.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.present.answer.AxisWords;
import org.qsweep.internal.present.answer.SweepTables;
import org.qsweep.internal.present.print.Json;

/** What the page holds of the tables, cell by cell. */
final class PageContent {
  /** The numbers that the cells may hold together. */
  static final int BUDGET = 1_250_000;

  /** The numbers that a node takes in a cell, about. */
  private static final int NODE_NUMBERS = 120;

  private static final List<Table> TABLES =
      List.of(Table.POINTS, Table.VALIDITY, Table.ACCURACY, Table.ESTIMATES);

  private final SweepTables source;
  private final List<AxisWords> words;
  private final PageCells cells;
  private final Layers layers;
  private final PointMessages remarks;
  private final int axes;
  private final List<String> references = new ArrayList<>();
  private final Set<String> nodes;
  private final long mostNodes;
  private boolean nodesCut;
  private long periodRows;

  /**
   * Fills at most {@code mostCells} cells from at most {@code mostRows} rows of each table.
   *
   * @param firstNodes those that get room before any other
   */
  PageContent(
      SweepTables source,
      List<AxisWords> words,
      List<PageAxis> pageAxes,
      int mostCells,
      long mostRows,
      Set<String> firstNodes)
      throws IOException {
    this.source = source;
    this.words = words;
    axes = source.scales().size();
    // The map matters more than the nodes of a large network.
    mostNodes = Math.max(10, Math.min(100, BUDGET / NODE_NUMBERS / source.rows(Table.POINTS)));
    nodes = new HashSet<>(firstNodes);
    cells =
        new PageCells(pageAxes, source.rows(Table.POINTS), mostCells, source.spec().isSampled());
    cells.open(source);
    layers = new Layers(cells.count(), BUDGET);
    remarks = new PointMessages(source, words);
    for (Table table : TABLES) {
      LayerScan scan =
          new LayerScan(
              table,
              cells.index(),
              cells.isMerged(),
              nodes.size() >= mostNodes ? Set.copyOf(nodes) : Set.of());
      if (mostRows < source.rows(table)) {
        add(table, scan.of(source.first(table, mostRows)));
      } else {
        source.scan(table, scan, part -> add(table, part));
      }
    }
  }

  private void add(Table table, PartLayers part) {
    remarks.addAll(part.messages);
    periodRows += part.periodRows;
    for (String node : part.nodes) {
      if (nodes.size() < mostNodes) {
        nodes.add(node);
      }
      nodesCut |= !nodes.contains(node);
    }
    List<String> texts = List.copyOf(part.texts.keySet());
    // Texts are numbered in the order of the rows, wherever the table was cut.
    double[] numbers =
        texts.stream()
            .mapToDouble(text -> table == Table.ACCURACY ? reference(text) : remarks.number(text))
            .toArray();
    part.series.forEach(
        (key, own) -> {
          boolean ofNode =
              (table == Table.ACCURACY || table == Table.ESTIMATES) && !key.get(1).isEmpty();
          Layers.Series series =
              ofNode && !nodes.contains(key.get(1)) ? null : layers.series(table, key);
          if (series != null) {
            own.fields()
                .forEach(
                    (name, field) ->
                        field.forEach(
                            (cell, number) ->
                                series.add(
                                    name,
                                    field.kind(),
                                    cell,
                                    field.kind() == PartLayers.Kind.TEXT
                                        ? numbers[(int) number]
                                        : number)));
          }
        });
  }

  private int reference(String method) {
    if (!references.contains(method)) {
      references.add(method);
    }
    return references.indexOf(method);
  }

  /** The nodes that have got room. */
  Set<String> nodes() {
    return nodes;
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
    for (Table table : TABLES) {
      data.put(table.folder(), layers.describe(table, payload));
    }
    data.put("distributions", PointCurves.distributions(source, cells, payload));
    data.put("periods", PointCurves.periods(source, cells, payload, periodRows));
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
