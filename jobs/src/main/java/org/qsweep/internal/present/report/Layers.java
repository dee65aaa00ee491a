package org.qsweep.internal.present.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.present.print.Json;

/**
 * Columns of one number for each cell, by table, series (such as a method, node and metric) and
 * field. A column exists only once it has a number. Those beyond the budget are only counted.
 */
final class Layers {
  /** The most series of one table. */
  static final int MOST_SERIES = 5000;

  private final int cells;
  private final int mostColumns;
  private final double[] discarded;
  private final Map<Table, Map<List<String>, Series>> tables = new EnumMap<>(Table.class);
  private final Set<String> cut = new LinkedHashSet<>();
  private int columns;

  /** The fields of one series. */
  final class Series {
    private final Map<String, double[]> fields = new LinkedHashMap<>();

    /** Merges a number into a cell, unless it is NaN. */
    void add(String field, PartLayers.Kind kind, int cell, double number) {
      if (!Double.isNaN(number)) {
        double[] column = column(field);
        column[cell] = kind.merge(column[cell], number);
      }
    }

    private double[] column(String field) {
      double[] column = fields.get(field);
      if (column == null) {
        column = ++columns > mostColumns ? discarded : new double[cells];
        Arrays.fill(column, Double.NaN);
        fields.put(field, column);
      }
      return column;
    }
  }

  Layers(int cells, int budget) {
    this.cells = cells;
    this.mostColumns = budget / cells;
    this.discarded = new double[cells];
  }

  /** The series with this key, unless the table has too many. */
  @Nullable Series series(Table table, List<String> key) {
    Map<List<String>, Series> all = tables.computeIfAbsent(table, unseen -> new LinkedHashMap<>());
    Series series = all.get(key);
    if (series == null && all.size() == MOST_SERIES) {
      cut.add(table.folder());
    } else if (series == null) {
      series = new Series();
      all.put(key, series);
    }
    return series;
  }

  int columns() {
    return columns;
  }

  boolean fits() {
    return columns <= mostColumns;
  }

  /** The tables of which some series were left out. */
  Set<String> cut() {
    return cut;
  }

  List<Map<String, Object>> describe(Table table, Payload payload) {
    List<Map<String, Object>> described = new ArrayList<>();
    tables
        .getOrDefault(table, Map.of())
        .forEach(
            (key, series) -> {
              Map<String, Object> fields = new LinkedHashMap<>();
              series.fields.forEach((name, column) -> fields.put(name, payload.add(column)));
              described.add(Json.object("key", key, "fields", fields));
            });
    return described;
  }
}
