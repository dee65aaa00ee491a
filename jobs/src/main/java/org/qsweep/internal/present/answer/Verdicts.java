package org.qsweep.internal.present.answer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.Value;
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
  /** The caveat of every box and limit of a sampled design. */
  private static final String SAMPLED =
      "The points are a sample, not a grid: a row holds for those that fell inside it, and may be wrong between them.";

  /** The caveat of a box or limit with holes. */
  private static final String HOLES =
      "Only some combinations of a row's values were evaluated, and it says nothing of the others.";

  /**
   * One method under one criterion.
   *
   * @param typed the criterion as the spec has it
   */
  public record Judged(String method, String criterion, Value typed) {
    String test() {
      return typed.get("test").text();
    }

    /** Whether it asks if a target is met, and not how good a formula is. */
    boolean isTarget() {
      return test().equals("limit");
    }

    boolean lowIsBad() {
      return typed.find("at_least").isPresent();
    }
  }

  /** Takes a row of a table, with the index of its point in the map. */
  interface PointSink {
    void accept(int point, @Nullable Object[] row);
  }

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
            .orElseThrow());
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
    Verdicts verdicts = new Verdicts(source, checks, map);
    verdicts.scan(
        Table.VALIDITY,
        List.of("method", "criterion", "verdict", "statistic"),
        (point, row) -> {
          Integer check = indices.getOrDefault(row[first], Map.of()).get(row[first + 1]);
          if (check != null) {
            map.set(
                check,
                point,
                "invalid".equals(row[first + 2]) ? VerdictMap.INVALID : code(row[first + 2]));
            if (statistics && row[first + 3] instanceof Double statistic) {
              map.setStatistic(check, point, statistic);
            }
          }
        });
    return verdicts;
  }

  /** Gives the rows of a table of points: the axes that vary, followed by these columns. */
  void scan(Table table, List<String> names, PointSink sink) throws IOException {
    Cursor at = new Cursor(source);
    int[] point = {0};
    source.read(
        table,
        names,
        Long.MAX_VALUE,
        row -> {
          at.moveTo(row);
          // All tables have the points in one order.
          while (!at.isAt(map, point[0])) {
            point[0]++;
          }
          sink.accept(point[0], row);
        });
  }

  /** The code of a status, or of a verdict other than {@code invalid}. */
  private static byte code(@Nullable Object word) {
    return switch (String.valueOf(word)) {
      case "ok" -> VerdictMap.NONE;
      case "valid" -> VerdictMap.VALID;
      case "undecided" -> VerdictMap.UNDECIDED;
      case "failed" -> VerdictMap.FAILED;
      case "unstable" -> VerdictMap.UNSTABLE;
      default -> VerdictMap.IMPOSSIBLE;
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

  /** The overloaded points that count against a check: they meet no target. */
  private long overloaded(int check) {
    return checks.get(check).isTarget() ? map.count(check, VerdictMap.UNSTABLE) : 0;
  }

  /** False if the method gave no verdict at all, although some points were fit to run. */
  boolean applies(int check) {
    return judged(check) > 0 || map.count(check, VerdictMap.NONE) == 0;
  }

  /** What every table of a check starts with. */
  String caption(int check) {
    String start = checks.get(check).method() + " under " + checks.get(check).criterion() + ": ";
    long undecided = map.count(check, VerdictMap.UNDECIDED);
    long overloaded = overloaded(check);
    long all = judged(check) + overloaded;
    if (!applies(check)) {
      return start + "the method does not apply at any point.";
    } else if (all == 0) {
      return start + "no point was judged.";
    }
    return start
        + ("valid at " + Numbers.count(valid(check)) + " of " + Amounts.of(all, "point"))
        + (undecided > 0 ? ", undecided at " + Numbers.count(undecided) : "")
        + (overloaded > 0 ? ", overloaded at " + Numbers.count(overloaded) : "")
        + ".";
  }

  /** The number of points that have no verdict, by their status or as {@code not_applicable}. */
  Map<String, Long> withoutVerdict(int check) {
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("unstable", map.count(check, VerdictMap.UNSTABLE));
    counts.put("invalid", map.count(check, VerdictMap.IMPOSSIBLE));
    counts.put("failed", map.count(check, VerdictMap.FAILED));
    counts.put("not_applicable", map.count(check, VerdictMap.NONE));
    counts.values().removeIf(count -> count == 0);
    return counts;
  }

  /** A sentence on the points that the {@link #caption} does not count, if there are any. */
  Optional<String> uncounted(int check) {
    List<String> parts = new ArrayList<>();
    ObjLongConsumer<String> add =
        (words, count) -> {
          if (count > 0) {
            parts.add(Amounts.of(count, "point") + " " + words);
          }
        };
    add.accept("in overload", map.count(check, VerdictMap.UNSTABLE) - overloaded(check));
    add.accept("with impossible parameters", map.count(check, VerdictMap.IMPOSSIBLE));
    add.accept("that failed", map.count(check, VerdictMap.FAILED));
    add.accept("where the method does not apply", map.count(check, VerdictMap.NONE));
    return parts.isEmpty() || !applies(check)
        ? Optional.empty()
        : Optional.of("Not counted: " + String.join(", ", parts) + ".");
  }

  /** The caption and that sentence, for a check that has no table. */
  LocatedTable inALine(int check) {
    return LocatedTable.saying(
        caption(check)
            + uncounted(check).map(" "::concat).orElse("")
            + source.manifest().sampleCaveat().map(" "::concat).orElse(""));
  }

  /** The caveats of a box or limit: on what lies between its points, and on measured samples. */
  Optional<String> caveat(boolean isFull) {
    String between = source.isSampled() ? SAMPLED : isFull || !source.mayHaveHoles() ? "" : HOLES;
    String all = (between + " " + source.manifest().sampleCaveat().orElse("")).strip();
    return all.isEmpty() ? Optional.empty() : Optional.of(all);
  }

  /**
   * The first cells of a box or limit, up to {@code share}. An infinite end stays so, and a missing
   * one is null.
   */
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
