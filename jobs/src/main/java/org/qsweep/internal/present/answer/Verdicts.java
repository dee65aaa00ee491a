package org.qsweep.internal.present.answer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ObjLongConsumer;
import java.util.stream.Collectors;
import org.qsweep.internal.engine.domain.AxisValues;
import org.qsweep.internal.engine.domain.Box;
import org.qsweep.internal.engine.domain.VerdictMap;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Columns;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.engine.sweep.TableRow;
import org.qsweep.internal.engine.verdict.Criterion;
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

  /** One method under one criterion. */
  public record Judged(String method, Criterion criterion) {}

  /** The checks of a finished sweep. */
  public static List<Judged> checksOf(SweepTables source) {
    return source.manifest().findings().domains().stream()
        .map(domain -> new Judged(domain.method(), source.spec().criterion(domain.criterion())))
        .toList();
  }

  /** Reads some checks. Only limits need the statistics, which take most of the space. */
  public static Verdicts read(SweepTables source, List<Judged> checks, boolean statistics)
      throws IOException {
    return new Verdicts(source, checks, VerdictReader.read(source, checks, statistics));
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
    return checks.get(check).criterion().isTarget() ? map.count(check, VerdictMap.UNSTABLE) : 0;
  }

  /** False if the method gave no verdict at all, although some points were fit to run. */
  boolean applies(int check) {
    return judged(check) > 0 || map.count(check, VerdictMap.NONE) == 0;
  }

  /** What every table of a check starts with. */
  String caption(int check) {
    String start =
        checks.get(check).method() + " under " + checks.get(check).criterion().name() + ": ";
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
        + (source.hasFresh() ? " (fresh ones included)" : "")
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
    add.accept(
        "where the method does not apply or has no reference", map.count(check, VerdictMap.NONE));
    return parts.isEmpty() || !applies(check)
        ? Optional.empty()
        : Optional.of("Not counted: " + String.join(", ", parts) + ".");
  }

  /** The caption and that sentence, for a check that has no table. */
  LocatedTable inALine(int check) {
    return LocatedTable.saying(
        caption(check)
            + uncounted(check).map(" "::concat).orElse("")
            + source.caveats().stream().map(" "::concat).collect(Collectors.joining()));
  }

  /** The caveats of a box or limit: on what lies between its points, and on measured samples. */
  Optional<String> caveat(boolean isFull) {
    String between =
        source.spec().isSampled() ? SAMPLED : isFull || !source.mayHaveHoles() ? "" : HOLES;
    String all = (between + " " + String.join(" ", source.caveats())).strip();
    return all.isEmpty() ? Optional.empty() : Optional.of(all);
  }

  /** The same for a limit that was tested between its points. */
  Optional<String> caveatOfVerified() {
    List<String> caveats = new ArrayList<>(source.caveats());
    source
        .manifest()
        .spec()
        .find("where")
        .filter(where -> !where.toString().isEmpty())
        .ifPresent(
            where -> caveats.add(0, "A row's region has only the points where " + where + "."));
    return caveats.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", caveats));
  }

  /**
   * A row of {@code domains} or {@code limits}, with the cells that both have. An infinite end
   * stays so, and a missing one is null.
   */
  TableRow row(List<Column> columns, int check, Box box, long valid, IntPredicate hasEnds) {
    TableRow row =
        new TableRow(columns)
            .set(Columns.METHOD, checks.get(check).method())
            .set(Columns.CRITERION, checks.get(check).criterion().name())
            .set(Columns.SHARE, (double) box.points() / Math.max(1, valid));
    for (int axis : source.varying()) {
      if (hasEnds.test(axis)) {
        Column column = source.axisColumns().get(axis);
        row.setCell(Table.least(column), cell(axis, box.min()[axis]))
            .setCell(Table.greatest(column), cell(axis, box.max()[axis]));
      }
    }
    return row;
  }

  private Object cell(int axis, int rank) {
    AxisValues scale = source.axes().get(axis);
    return scale.isNumeric()
        ? Objects.requireNonNullElse(
            source.axisColumns().get(axis).cell(scale.number(rank)), Double.POSITIVE_INFINITY)
        : scale.text(rank);
  }
}
