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

/**
 * Curves that belong to one point, which are its distribution functions and its results by period.
 * The page has those of as many cells as there is room for.
 */
final class PointCurves {
  /** The numbers that each kind may have even when the cells have used up theirs. */
  private static final int RESERVE = 200_000;

  /** The multiples of this, less their whole part, spread a choice evenly over every axis. */
  private static final double GOLDEN = 0.6180339887498949;

  /** The numbers of a period: its number, the index of its label, the value and the interval. */
  private static final int PERIOD_NUMBERS = 5;

  private record Key(int cell, List<String> names) implements Serializable {}

  /** What a part of a table has. A label stands beside the numbers of each period. */
  private record Curve(List<Double> numbers, List<String> labels) implements Serializable {
    Curve() {
      this(new ArrayList<>(), new ArrayList<>());
    }
  }

  private final Map<Key, DoubleStream.Builder> curves = new LinkedHashMap<>();
  private final Map<String, Integer> texts = new LinkedHashMap<>();
  private final double share;
  private int room;
  private int lastCell = -1;
  private boolean isCut;

  private PointCurves(SweepTables source, PageCells cells, Payload payload, double numbers) {
    room = PageContent.BUDGET + RESERVE - Math.min(PageContent.BUDGET, payload.size());
    share = 0.98 * room / (numbers / source.rows(Table.POINTS) * cells.count());
  }

  /** Each curve is named by a method and a quantity, and has its x and its probability in turn. */
  static Map<String, Object> distributions(SweepTables source, PageCells cells, Payload payload)
      throws IOException {
    PointCurves all =
        new PointCurves(source, cells, payload, 2.0 * source.rows(Table.DISTRIBUTIONS));
    CellIndex index = cells.index();
    double share = all.share;
    source.scan(
        Table.DISTRIBUTIONS,
        part -> readDistributions(part, index, share),
        some -> some.forEach(all::add));
    return all.describe(cells, payload);
  }

  /**
   * Each curve is named by a method, a node and a metric.
   *
   * @param rows the estimates that belong to a period. If there are none, nothing is read
   */
  static Map<String, Object> periods(
      SweepTables source, PageCells cells, Payload payload, long rows) throws IOException {
    PointCurves all = new PointCurves(source, cells, payload, (double) PERIOD_NUMBERS * rows);
    CellIndex index = cells.index();
    double share = all.share;
    if (rows > 0) {
      source.scan(
          Table.ESTIMATES, part -> readPeriods(part, index, share), some -> some.forEach(all::add));
    }
    return all.describe(cells, payload);
  }

  private static Map<Key, Curve> readDistributions(TablePart part, CellIndex cells, double share)
      throws IOException {
    Map<Key, Curve> curves = new LinkedHashMap<>();
    part.points(
        List.of(Columns.METHOD, Columns.QUANTITY, Columns.X, Columns.CDF),
        (ranks, row) -> {
          int cell = cells.of(ranks);
          double x = row.get(Columns.X);
          double cdf = row.get(Columns.CDF);
          if (cells.isFirst() && cell * GOLDEN % 1 < share && !Double.isNaN(x + cdf)) {
            Key key = new Key(cell, List.of(row.get(Columns.METHOD), row.get(Columns.QUANTITY)));
            curves.computeIfAbsent(key, unseen -> new Curve()).numbers().addAll(List.of(x, cdf));
          }
        });
    return curves;
  }

  private static Map<Key, Curve> readPeriods(TablePart part, CellIndex cells, double share)
      throws IOException {
    Map<Key, Curve> curves = new LinkedHashMap<>();
    part.points(
        List.of(
            Columns.METHOD,
            Columns.NODE,
            Columns.METRIC,
            Columns.PERIOD,
            Columns.PERIOD_LABEL,
            Columns.ESTIMATE,
            Columns.ESTIMATE_LOW,
            Columns.ESTIMATE_HIGH),
        (ranks, row) -> {
          int cell = cells.of(ranks);
          if (cells.isFirst() && cell * GOLDEN % 1 < share && row.get(Columns.PERIOD) > 0) {
            List<String> names =
                List.of(row.get(Columns.METHOD), row.get(Columns.NODE), row.get(Columns.METRIC));
            Curve curve = curves.computeIfAbsent(new Key(cell, names), unseen -> new Curve());
            curve.labels().add(row.get(Columns.PERIOD_LABEL));
            curve
                .numbers()
                .addAll(
                    List.of(
                        (double) row.get(Columns.PERIOD),
                        Double.NaN,
                        row.get(Columns.ESTIMATE),
                        row.get(Columns.ESTIMATE_LOW),
                        row.get(Columns.ESTIMATE_HIGH)));
          }
        });
    return curves;
  }

  /** A point is taken whole or not at all. */
  private void add(Key key, Curve curve) {
    if (room <= 0 && key.cell() != lastCell) {
      isCut = true;
      return;
    }
    for (int i = 0; i < curve.labels().size(); i++) {
      int text = texts.computeIfAbsent(PageAxis.cut(curve.labels().get(i)), unseen -> texts.size());
      curve.numbers().set(PERIOD_NUMBERS * i + 1, (double) text);
    }
    curve.numbers().forEach(curves.computeIfAbsent(key, unseen -> DoubleStream.builder())::add);
    room -= curve.numbers().size();
    lastCell = key.cell();
  }

  private Map<String, Object> describe(PageCells cells, Payload payload) {
    List<List<Object>> described = new ArrayList<>();
    curves.forEach(
        (key, numbers) ->
            described.add(
                List.of(key.cell(), key.names(), payload.add(numbers.build().toArray()))));
    return Json.object(
        "all",
        share >= 1 && !isCut && cells.isWhole(),
        "curves",
        described,
        "texts",
        List.copyOf(texts.keySet()));
  }
}
