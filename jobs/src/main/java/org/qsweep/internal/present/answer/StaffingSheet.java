package org.qsweep.internal.present.answer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Columns;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.foundation.text.Numbers;

/**
 * A planner's view of the estimates: a row for each period of each point, with its servers and each
 * method's service level.
 */
public final class StaffingSheet {
  /** The name under which it is exported. */
  public static final String NAME = "staffing";

  private static final String SERVERS = "servers";
  private static final String LEVEL = "service_level";
  private static final List<Column> COLUMNS =
      List.of(
          Columns.METHOD,
          Columns.METRIC,
          Columns.PERIOD,
          Columns.PERIOD_LABEL,
          Columns.ESTIMATE,
          Columns.ESTIMATE_LOW,
          Columns.ESTIMATE_HIGH,
          Columns.WARNING);

  private final List<String> header = new ArrayList<>();

  /** Those after the axes, the period and its label. */
  private final List<String> columns;

  private final Map<List<Object>, Map<String, Object>> rows = new LinkedHashMap<>();

  /** Reads it from a finished sweep. It has no rows unless the model has servers by period. */
  public StaffingSheet(SweepTables source) throws IOException {
    List<Integer> varying = source.varying();
    List<String> axes = varying.stream().map(source.manifest().axes()::get).toList();
    Set<String> own = new LinkedHashSet<>(List.of("period", "period_label", SERVERS));
    TablePart table = source.first(Table.ESTIMATES, Long.MAX_VALUE);
    table.points(
        COLUMNS,
        (ranks, row) -> {
          String metric = row.get(Columns.METRIC);
          long period = row.get(Columns.PERIOD);
          if (period <= 0 || !(metric.equals(SERVERS) || metric.equals(LEVEL))) {
            return;
          }
          List<Object> place = new ArrayList<>();
          for (int axis : varying) {
            String text = source.axes().get(axis).text(ranks[axis]);
            place.add(
                source.axes().get(axis).isNumeric() && Double.isFinite(Numbers.parse(text))
                    ? (Object) Numbers.parse(text)
                    : text);
          }
          place.add(period);
          place.add(row.get(Columns.PERIOD_LABEL));
          Map<String, Object> cells = rows.computeIfAbsent(place, unseen -> new LinkedHashMap<>());
          if (metric.equals(SERVERS)) {
            cells.putIfAbsent(SERVERS, Math.round(row.get(Columns.ESTIMATE)));
            return;
          }
          String name = LEVEL + "_" + row.get(Columns.METHOD).replace('-', '_');
          put(cells, name, row.get(Columns.ESTIMATE));
          put(cells, name + "_low", row.get(Columns.ESTIMATE_LOW));
          put(cells, name + "_high", row.get(Columns.ESTIMATE_HIGH));
          if (!row.get(Columns.WARNING).isEmpty()) {
            cells.put(name + "_warning", row.get(Columns.WARNING));
          }
          own.addAll(cells.keySet());
        });
    header.addAll(axes);
    own.forEach(name -> header.add(axes.contains(name) ? name + "_" : name));
    columns = List.copyOf(own).subList(2, own.size());
  }

  private static void put(Map<String, Object> cells, String name, double value) {
    if (Double.isFinite(value)) {
      cells.put(name, value);
    }
  }

  public List<String> header() {
    return header;
  }

  public int size() {
    return rows.size();
  }

  /** Gives the rows under {@link #header}. */
  public void write(Consumer<@Nullable Object[]> sink) {
    rows.forEach(
        (place, cells) -> {
          List<@Nullable Object> row = new ArrayList<>(place);
          columns.forEach(name -> row.add(cells.get(name)));
          sink.accept(row.toArray());
        });
  }
}
