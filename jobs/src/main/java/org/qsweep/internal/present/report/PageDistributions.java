package org.qsweep.internal.present.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.present.answer.SweepTables;
import org.qsweep.internal.present.print.Json;

/** The stored distribution functions, of as many cells as there is room for. */
final class PageDistributions {
  /** The numbers that they may have even when the cells have used up theirs. */
  private static final int RESERVE = 200_000;

  /** The multiples of this, less their whole part, spread a choice evenly over every axis. */
  private static final double GOLDEN = 0.6180339887498949;

  private record Key(int cell, String method, String quantity) {}

  private final Map<Key, DoubleStream.Builder> curves = new LinkedHashMap<>();
  private int room;
  private int lastCell = -1;

  private PageDistributions(int room) {
    this.room = room;
  }

  /** Each curve has its x and its probability in turn. */
  static Map<String, Object> describe(SweepTables source, PageCells cells, Payload payload)
      throws IOException {
    PageDistributions laws =
        new PageDistributions(
            PageContent.BUDGET + RESERVE - Math.min(PageContent.BUDGET, payload.size()));
    double perCell = 2.0 * source.rows(Table.DISTRIBUTIONS) / source.rows(Table.POINTS);
    double share = 0.98 * laws.room / (perCell * cells.count());
    int axes = source.scales().size();
    source.read(
        Table.DISTRIBUTIONS,
        List.of("method", "quantity", "x", "cdf"),
        Long.MAX_VALUE,
        row -> {
          int cell = cells.of(row);
          if (cells.isFirst()
              && cell * GOLDEN % 1 < share
              && row[axes + 2] instanceof Double x
              && row[axes + 3] instanceof Double cdf) {
            laws.add(new Key(cell, "" + row[axes], "" + row[axes + 1]), x, cdf);
          }
        });
    List<List<Object>> described = new ArrayList<>();
    laws.curves.forEach(
        (key, pairs) ->
            described.add(
                List.of(
                    key.cell(),
                    key.method(),
                    key.quantity(),
                    payload.add(pairs.build().toArray()))));
    return Json.object("all", share >= 1 && cells.isWhole(), "curves", described);
  }

  /** A point is taken whole or not at all. */
  private void add(Key key, double x, double cdf) {
    if (room > 0 || key.cell() == lastCell) {
      curves.computeIfAbsent(key, unseen -> DoubleStream.builder()).add(x).add(cdf);
      room -= 2;
      lastCell = key.cell();
    }
  }
}
