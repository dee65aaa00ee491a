package org.qsweep.internal.present.answer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.engine.domain.AxisValues;
import org.qsweep.internal.engine.domain.Box;
import org.qsweep.internal.engine.domain.VerdictMap;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.present.print.Amounts;

/**
 * The verdicts of a sweep, in memory.
 *
 * @param checks in the order of the map's
 */
public record Verdicts(SweepTables source, List<Judged> checks, VerdictMap map) {
  /** One method under one criterion, with the criterion's test. */
  public record Judged(String method, String criterion, String test) {}

  /** The checks of a finished sweep. */
  public static List<Judged> checksOf(SweepTables source) {
    return source.manifest().findings().domains().stream()
        .map(domain -> judged(source, domain.method(), domain.criterion()))
        .toList();
  }

  public static Judged judged(SweepTables source, String method, String criterion) {
    return new Judged(
        method,
        criterion,
        source.criteria().stream()
            .filter(each -> each.find("name").orElse(each.get("test")).text().equals(criterion))
            .findFirst()
            .orElseThrow()
            .get("test")
            .text());
  }

  /** Reads some checks. Only limits need the statistics, which take most of the space. */
  public static Verdicts read(SweepTables source, List<Judged> checks, boolean statistics)
      throws IOException {
    VerdictMap map =
        new VerdictMap(source.axes().stream().mapToInt(AxisValues::size).toArray(), checks.size());
    if (checks.isEmpty()) {
      return new Verdicts(source, checks, map);
    }
    Cursor at = new Cursor(source);
    int first = source.varying().size();
    byte[] codes = new byte[checks.size()];
    source.read(
        Table.POINTS,
        List.of("status"),
        Long.MAX_VALUE,
        row -> {
          at.moveTo(row);
          Arrays.fill(codes, code(row[first]));
          map.add(at.ranks, codes, 0);
        });
    Map<Object, Map<Object, Integer>> indices = new HashMap<>();
    for (int c = 0; c < checks.size(); c++) {
      indices
          .computeIfAbsent(checks.get(c).method(), unseen -> new HashMap<>())
          .put(checks.get(c).criterion(), c);
    }
    int[] point = {0};
    source.read(
        Table.VALIDITY,
        List.of("method", "criterion", "verdict", "statistic"),
        Long.MAX_VALUE,
        row -> {
          at.moveTo(row);
          // Both tables have the points in one order.
          while (!at.isAt(map, point[0])) {
            point[0]++;
          }
          Integer check = indices.getOrDefault(row[first], Map.of()).get(row[first + 1]);
          if (check != null) {
            map.set(
                check,
                point[0],
                "invalid".equals(row[first + 2]) ? VerdictMap.INVALID : code(row[first + 2]));
            if (statistics && row[first + 3] instanceof Double statistic) {
              map.setStatistic(check, point[0], statistic);
            }
          }
        });
    return new Verdicts(source, checks, map);
  }

  /** The code of a status, or of a verdict other than {@code invalid}. */
  private static byte code(@Nullable Object word) {
    return switch (String.valueOf(word)) {
      case "ok" -> VerdictMap.NONE;
      case "valid" -> VerdictMap.VALID;
      case "undecided" -> VerdictMap.UNDECIDED;
      case "failed" -> VerdictMap.FAILED;
      default -> VerdictMap.SKIPPED;
    };
  }

  public long valid(int check) {
    return map.count(check, VerdictMap.VALID);
  }

  /** The points at which a check gave a verdict. */
  long judged(int check) {
    return valid(check)
        + map.count(check, VerdictMap.INVALID)
        + map.count(check, VerdictMap.UNDECIDED);
  }

  /** What every table of a check starts with. */
  String caption(int check) {
    long undecided = map.count(check, VerdictMap.UNDECIDED);
    return checks.get(check).method()
        + " under "
        + checks.get(check).criterion()
        + ": "
        + (judged(check) == 0
            ? "no point was judged"
            : "valid at "
                + Numbers.count(valid(check))
                + " of "
                + Amounts.of(judged(check), "point"))
        + (undecided > 0 ? ", undecided at " + Numbers.count(undecided) : "")
        + ".";
  }

  /** A box as a row of {@code domains}. An infinite end stays so, and a missing one is null. */
  List<@Nullable Object> row(int check, long number, Box box, long valid, IntPredicate hasEnds) {
    List<@Nullable Object> row =
        new ArrayList<>(List.of(checks.get(check).method(), checks.get(check).criterion(), number));
    for (int axis : source.varying()) {
      for (int[] ranks : List.of(box.min(), box.max())) {
        row.add(hasEnds.test(axis) ? cell(axis, ranks[axis]) : null);
      }
    }
    row.add((long) box.points());
    row.add((double) box.points() / Math.max(1, valid));
    return row;
  }

  private Object cell(int axis, int rank) {
    AxisValues scale = source.axes().get(axis);
    return scale.isNumeric()
        ? Objects.requireNonNullElse(
            source.axisColumns().get(axis).cell(scale.number(rank)), Double.POSITIVE_INFINITY)
        : scale.text(rank);
  }

  /** The ranks of the row that is being read. Most cells repeat the one above. */
  private static final class Cursor {
    private final int[] varying;
    private final List<AxisValues> scales;
    private final @Nullable Object[] above;
    private final int[] ranks;

    Cursor(SweepTables source) {
      varying = source.varying().stream().mapToInt(Integer::intValue).toArray();
      scales = source.scales();
      above = new Object[varying.length];
      ranks = new int[source.axes().size()];
    }

    void moveTo(@Nullable Object[] row) {
      for (int v = 0; v < varying.length; v++) {
        if (row[v] == null || !row[v].equals(above[v])) {
          above[v] = row[v];
          ranks[varying[v]] = scales.get(v).rank(row[v]);
        }
      }
    }

    boolean isAt(VerdictMap map, int point) {
      for (int axis : varying) {
        if (map.rank(axis, point) != ranks[axis]) {
          return false;
        }
      }
      return true;
    }
  }
}
