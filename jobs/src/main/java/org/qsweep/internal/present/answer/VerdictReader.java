package org.qsweep.internal.present.answer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.qsweep.internal.engine.domain.AxisValues;
import org.qsweep.internal.engine.domain.VerdictMap;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Columns;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.foundation.codec.Decoder;
import org.qsweep.internal.foundation.codec.Encoder;

/** Reads the tables {@code points} and {@code validity} into a {@link VerdictMap}. */
final class VerdictReader {
  /** Reads a record about the point with this index in the map. */
  interface RecordSink {
    void accept(int point, Decoder record);
  }

  private VerdictReader() {}

  static VerdictMap read(SweepTables source, List<Verdicts.Judged> checks, boolean statistics)
      throws IOException {
    int[] sizes = source.axes().stream().mapToInt(AxisValues::size).toArray();
    if (checks.isEmpty()) {
      return new VerdictMap(sizes, 0);
    }
    VerdictMap map =
        new VerdictMap(sizes, checks.size(), Math.toIntExact(source.rows(Table.POINTS)));
    byte[] codes = new byte[checks.size()];
    source.scan(
        Table.POINTS,
        VerdictReader::statuses,
        bytes ->
            PointRecords.read(
                bytes,
                (ranks, isNew, record) -> {
                  Arrays.fill(codes, (byte) record.count());
                  map.add(ranks, codes, 0);
                }));
    Map<List<String>, Integer> indices = new HashMap<>();
    checks.forEach(
        check -> indices.put(List.of(check.method(), check.criterion().name()), indices.size()));
    source.scan(
        Table.VALIDITY,
        part -> verdicts(part, indices, statistics),
        matching(
            map,
            (point, record) -> {
              int check = record.size();
              map.set(check, point, (byte) record.count());
              if (statistics) {
                map.setStatistic(check, point, record.real());
              }
            }));
    return map;
  }

  /**
   * Takes the {@link PointRecords} of one table's parts. All tables have the points in one order.
   */
  static Consumer<byte[]> matching(VerdictMap map, RecordSink sink) {
    int[] point = {0};
    return bytes ->
        PointRecords.read(
            bytes,
            (ranks, isNew, record) -> {
              while (isNew && !isAt(map, point[0], ranks)) {
                point[0]++;
              }
              sink.accept(point[0], record);
            });
  }

  private static boolean isAt(VerdictMap map, int point, int[] ranks) {
    for (int axis = ranks.length - 1; axis >= 0; axis--) {
      if (map.rank(axis, point) != ranks[axis]) {
        return false;
      }
    }
    return true;
  }

  private static byte[] statuses(TablePart part) throws IOException {
    PointRecords records = new PointRecords();
    part.points(
        List.of(Columns.STATUS),
        (ranks, row) ->
            records
                .about(ranks)
                .count(
                    switch (row.get(Columns.STATUS)) {
                      case "ok" -> VerdictMap.NONE;
                      case "failed" -> VerdictMap.FAILED;
                      case "unstable" -> VerdictMap.UNSTABLE;
                      default -> VerdictMap.IMPOSSIBLE;
                    }));
    return records.toBytes();
  }

  private static byte[] verdicts(
      TablePart part, Map<List<String>, Integer> checks, boolean statistics) throws IOException {
    PointRecords records = new PointRecords();
    List<Column> columns =
        new ArrayList<>(List.of(Columns.METHOD, Columns.CRITERION, Columns.VERDICT));
    columns.addAll(statistics ? List.of(Columns.STATISTIC) : List.of());
    part.points(
        columns,
        (ranks, row) -> {
          Integer check = checks.get(List.of(row.get(Columns.METHOD), row.get(Columns.CRITERION)));
          if (check != null) {
            Encoder record = records.about(ranks).count(check);
            record.count(
                switch (row.get(Columns.VERDICT)) {
                  case "valid" -> VerdictMap.VALID;
                  case "invalid" -> VerdictMap.INVALID;
                  default -> VerdictMap.UNDECIDED;
                });
            if (statistics) {
              record.real(row.get(Columns.STATISTIC));
            }
          }
        });
    return records.toBytes();
  }
}
