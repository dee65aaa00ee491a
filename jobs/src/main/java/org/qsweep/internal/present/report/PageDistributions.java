package org.qsweep.internal.present.report;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.qsweep.internal.engine.sweep.Columns;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.present.answer.SweepTables;
import org.qsweep.internal.present.answer.TablePart;
import org.qsweep.internal.present.print.Json;

/** The stored distribution functions, of as many cells as there is room for. */
final class PageDistributions {
  /** The numbers that they may have even when the cells have used up theirs. */
  private static final int RESERVE = 200_000;

  /** The multiples of this, less their whole part, spread a choice evenly over every axis. */
  private static final double GOLDEN = 0.6180339887498949;

  private record Key(int cell, String method, String quantity) implements Serializable {}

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
    CellIndex index = cells.index();
    source.scan(
        Table.DISTRIBUTIONS, part -> read(part, index, share), some -> some.forEach(laws::add));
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

  private static Map<Key, List<Double>> read(TablePart part, CellIndex cells, double share)
      throws IOException {
    Map<Key, List<Double>> curves = new LinkedHashMap<>();
    part.points(
        List.of(Columns.METHOD, Columns.QUANTITY, Columns.X, Columns.CDF),
        (ranks, row) -> {
          int cell = cells.of(ranks);
          double x = row.get(Columns.X);
          double cdf = row.get(Columns.CDF);
          if (cells.isFirst() && cell * GOLDEN % 1 < share && !Double.isNaN(x + cdf)) {
            curves
                .computeIfAbsent(
                    new Key(cell, row.get(Columns.METHOD), row.get(Columns.QUANTITY)),
                    unseen -> new ArrayList<>())
                .addAll(List.of(x, cdf));
          }
        });
    return curves;
  }

  /** A point is taken whole or not at all. */
  private void add(Key key, List<Double> pairs) {
    if (room > 0 || key.cell() == lastCell) {
      pairs.forEach(curves.computeIfAbsent(key, unseen -> DoubleStream.builder())::add);
      room -= pairs.size();
      lastCell = key.cell();
    }
  }
}
