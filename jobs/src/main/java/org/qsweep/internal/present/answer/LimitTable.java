package org.qsweep.internal.present.answer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.domain.Box;
import org.qsweep.internal.engine.domain.Limit;
import org.qsweep.internal.engine.domain.LimitLayout;
import org.qsweep.internal.engine.domain.Limits;
import org.qsweep.internal.engine.domain.Proof;
import org.qsweep.internal.engine.domain.VerdictMap;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Columns;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.engine.sweep.TableRow;
import org.qsweep.internal.engine.verdict.CriterionTest;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.present.print.Amounts;
import org.qsweep.internal.present.print.TextTable;
import org.qsweep.model.Parameter;

/** The limits of a sweep: up to where, or from where on, each method can be trusted. */
public final class LimitTable {
  private static final int MOST_NAMED = 8;

  private final Verdicts verdicts;
  private final LimitLayout layout;
  private final List<AxisWords> words;
  private final LimitEnds ends;
  private final List<List<Limit>> limits;

  /**
   * The verdicts must have been read with their statistics. Without proofs, the limits are found
   * anew.
   */
  LimitTable(Verdicts verdicts, LimitLayout layout, @Nullable Proofs proofs) {
    this.verdicts = verdicts;
    this.layout = layout;
    this.words = AxisWords.of(verdicts.source());
    this.ends = new LimitEnds(verdicts, layout, words);
    Limits finder = new Limits(verdicts.map(), verdicts.source().axes(), layout);
    this.limits =
        IntStream.range(0, verdicts.checks().size())
            .mapToObj(
                c -> {
                  Verdicts.Judged check = verdicts.checks().get(c);
                  boolean lowIsBad = check.criterion().lowIsBad();
                  return proofs == null
                      ? finder.of(c, lowIsBad)
                      : finder.of(c, lowIsBad, proofs.of(check));
                })
            .toList();
  }

  /** Reads the keys of {@code table} against the axes of a sweep. */
  public static LimitLayout layout(SweepTables source, Value table) {
    return LimitLayout.read(
        table, source::axis, axis -> source.axisColumns().get(axis).type() != Parameter.Type.TEXT);
  }

  /** Whether no point lies in any band. */
  public boolean isEmpty() {
    return limits.stream().allMatch(List::isEmpty);
  }

  /** Gives the rows of {@code limits}. */
  public void rows(Consumer<TableRow> sink) {
    List<Column> columns = Table.LIMITS.columns(verdicts.source().varyingColumns());
    for (int c = 0; c < limits.size(); c++) {
      long valid = verdicts.valid(c);
      long number = 0;
      for (Limit limit : limits.get(c)) {
        List<String> caveats = new ArrayList<>(ends.caveats(limit));
        caveat(limit).ifPresent(caveats::add);
        caveats.add(Proofs.statement(limit));
        Proof proof = limit.proof();
        IntPredicate hasEnds = axis -> limit.box().points() > 0 || layout.by().contains(axis);
        sink.accept(
            verdicts
                .row(columns, c, limit.box(), valid, hasEnds)
                .set(Columns.LIMIT, ++number)
                .set(Columns.LIMIT_POINTS, limit.box().points())
                .set(Columns.WORST, limit.worst())
                .set(Columns.CAVEAT, String.join(" ", caveats).strip())
                .setCell(Columns.VERIFIED, proof == null ? null : (long) proof.points())
                .setCell(
                    Columns.VERIFIED_SHARE,
                    proof == null || Double.isNaN(proof.share()) ? null : proof.share())
                .setCell(Columns.UNDECIDED, proof == null ? null : (long) proof.undecided()));
      }
    }
  }

  /** A table for each check; but one for all the methods of a criterion that sizes a system. */
  List<LocatedTable> located() {
    List<LocatedTable> exhibits = new ArrayList<>();
    Set<String> sized = new HashSet<>();
    for (int c = 0; c < limits.size(); c++) {
      Verdicts.Judged check = verdicts.checks().get(c);
      if (!check.criterion().isTarget() || ends.all().size() != 1) {
        exhibits.add(exhibit(c));
      } else if (sized.add(check.criterion().name())) {
        exhibits.add(sideBySide(check.criterion().name()));
      }
    }
    return exhibits;
  }

  private LocatedTable exhibit(int check) {
    List<Limit> own = inOrder(check).stream().filter(Limit::applies).toList();
    if (own.isEmpty() || verdicts.judged(check) == 0) {
      return verdicts.inALine(check);
    }
    CriterionTest test = verdicts.checks().get(check).criterion().test();
    List<String> notes = notes(own);
    verdicts
        .uncounted(check)
        .map(line -> line + withoutRows(check) + abbreviation(own))
        .ifPresent(notes::add);
    test.limitNote().ifPresent(notes::add);
    boolean stopped = own.stream().anyMatch(limit -> !ends.stops(limit, true).isEmpty());
    List<String> header =
        groupCells(axis -> words.get(axis).name(), String.join(", ", names(layout.by())));
    int keys = header.size();
    ends.all().forEach(end -> header.add(ends.name(end)));
    header.addAll(
        List.of(
            "points",
            test.statistic() == CriterionTest.Statistic.ERROR_SIZE
                ? "worst error"
                : "worst statistic"));
    boolean verified = own.stream().anyMatch(limit -> !Proofs.cell(limit.proof()).isEmpty());
    header.addAll(verified ? List.of("verified") : List.of());
    header.addAll(stopped ? List.of("stopped by") : List.of());
    List<List<String>> rows = new ArrayList<>(List.of(header));
    List<LocatedTable.Spot> spots = new ArrayList<>();
    for (Limit limit : own) {
      spots.add(spot(rows.size(), LocatedTable.WHOLE_ROW, check, limit.box()));
      List<String> row = group(limit.box());
      ends.all().forEach(end -> row.add(ends.value(limit, end)));
      row.add(Numbers.count(limit.box().points()));
      row.add(
          Double.isNaN(limit.worst())
              ? ""
              : test.statistic() != CriterionTest.Statistic.NUMBER
                  ? Amounts.share(limit.worst())
                  : Numbers.rounded(limit.worst(), 3));
      row.addAll(verified ? List.of(Proofs.cell(limit.proof())) : List.of());
      row.addAll(stopped ? List.of(ends.stops(limit, true)) : List.of());
      rows.add(row);
    }
    return new LocatedTable(new TextTable(verdicts.caption(check), rows, keys, notes), spots);
  }

  /** Names the groups that have no row, since the method applies nowhere in them. */
  private String withoutRows(int check) {
    List<String> groups =
        inOrder(check).stream()
            .filter(limit -> !limit.applies())
            .map(limit -> String.join(", ", group(limit.box())))
            .toList();
    if (groups.isEmpty()) {
      return "";
    }
    return " So there is no row for "
        + (groups.size() > MOST_NAMED
            ? Amounts.of(groups.size(), "group")
            : String.join(", ", names(layout.by())) + " = " + String.join("; ", groups))
        + ".";
  }

  private static String abbreviation(List<Limit> shown) {
    return shown.stream()
            .flatMap(limit -> limit.stops().stream())
            .anyMatch(stop -> stop.code() == VerdictMap.NONE)
        ? " Such a point is marked " + LimitEnds.NOT_APPLICABLE + "."
        : "";
  }

  private LocatedTable sideBySide(String criterion) {
    Map<Boolean, List<Integer>> byApplying =
        IntStream.range(0, limits.size())
            .filter(c -> verdicts.checks().get(c).criterion().name().equals(criterion))
            .boxed()
            .collect(Collectors.partitioningBy(verdicts::applies));
    List<Integer> checks = byApplying.getOrDefault(true, List.of());
    List<String> absent =
        byApplying.getOrDefault(false, List.of()).stream()
            .map(c -> verdicts.checks().get(c).method())
            .toList();
    String nowhere =
        String.join(", ", absent)
            + (absent.size() == 1 ? " does" : " do")
            + " not apply at any point.";
    if (checks.isEmpty()) {
      return LocatedTable.saying(criterion + ": " + nowhere);
    }
    List<String> header =
        groupCells(axis -> words.get(axis).name(), String.join(", ", names(layout.by())));
    int keys = header.size();
    List<List<String>> rows = new ArrayList<>(List.of(header));
    inOrder(checks.get(0)).forEach(limit -> rows.add(group(limit.box())));
    List<Limit> all = new ArrayList<>();
    List<LocatedTable.Spot> spots = new ArrayList<>();
    for (int check : checks) {
      header.add(verdicts.checks().get(check).method());
      // With one end, each group has one limit.
      int r = 1;
      for (Limit limit : inOrder(check)) {
        spots.add(spot(r, header.size() - 1, check, limit.box()));
        String stops =
            Stream.of(ends.stops(limit, false), Proofs.cell(limit.proof()))
                .filter(remark -> !remark.isEmpty())
                .collect(Collectors.joining("; "));
        rows.get(r++)
            .add(
                limit.applies()
                    ? ends.value(limit, 0) + (stops.isEmpty() ? "" : " (" + stops + ")")
                    : LimitEnds.NOT_APPLICABLE);
        all.add(limit);
      }
    }
    List<String> notes = notes(all);
    if (rows.stream()
        .skip(1)
        .flatMap(row -> row.stream().skip(keys))
        .anyMatch(cell -> cell.contains(LimitEnds.NOT_APPLICABLE))) {
      notes.add(LimitEnds.NOT_APPLICABLE + ": the method does not apply there.");
    }
    if (!absent.isEmpty()) {
      notes.add(nowhere);
    }
    return new LocatedTable(
        new TextTable(
            criterion + ": the values of " + ends.name(0) + " that meet it, by each method.",
            rows,
            keys,
            notes),
        spots);
  }

  private LocatedTable.Spot spot(int row, int column, int check, Box box) {
    return new LocatedTable.Spot(
        row,
        column,
        verdicts.checks().get(check),
        box.points(),
        axis -> {
          BitSet ranks = new BitSet();
          if (box.points() > 0 || layout.by().contains(axis)) {
            ranks.set(box.min()[axis], box.max()[axis] + 1);
          } else {
            ranks.set(0, verdicts.source().axes().get(axis).size());
          }
          return ranks;
        });
  }

  /**
   * Groups of words or distributions are stored in the order of their text, which is not a
   * reader's.
   */
  private List<Limit> inOrder(int check) {
    return limits.get(check).stream()
        .sorted(
            Comparator.comparing(
                limit -> layout.by().stream().map(axis -> limit.box().min()[axis]).toList(),
                AxisWords.order(words, layout.by())))
        .toList();
  }

  private List<String> names(List<Integer> axes) {
    return axes.stream().map(axis -> words.get(axis).name()).toList();
  }

  /** A cell for each {@code by} axis, or one for their band. */
  private List<String> groupCells(Function<Integer, String> ofAxis, String ofBand) {
    return new ArrayList<>(
        layout.bands().isEmpty() ? layout.by().stream().map(ofAxis).toList() : List.of(ofBand));
  }

  private List<String> group(Box box) {
    Function<Integer, String> range =
        axis -> words.get(axis).range(box.min()[axis], box.max()[axis]);
    List<String> ranges = layout.by().stream().map(range).toList();
    return groupCells(
        range, Set.copyOf(ranges).size() == 1 ? ranges.get(0) : String.join(", ", ranges));
  }

  private Optional<String> caveat(Limit limit) {
    return limit.box().points() == 0
        ? Optional.empty()
        : limit.proof() == null ? verdicts.caveat(limit.isFull()) : verdicts.caveatOfVerified();
  }

  /**
   * Whether a limit lacks values at a side where its row names no end, and so seems to have all.
   */
  private boolean isNarrow(Limit limit) {
    return limit.box().points() > 0
        && verdicts.source().varying().stream()
            .filter(axis -> !layout.by().contains(axis))
            .anyMatch(
                axis ->
                    (!layout.from().contains(axis) && limit.box().min()[axis] > 0)
                        || (!layout.upTo().contains(axis)
                            && limit.box().max()[axis]
                                < verdicts.source().axes().get(axis).size() - 1));
  }

  private List<String> notes(List<Limit> shown) {
    List<String> notes = new ArrayList<>();
    if (shown.stream()
        .anyMatch(limit -> ends.all().stream().anyMatch(end -> ends.isEdge(limit, end)))) {
      notes.add(LimitEnds.EDGE + " " + ends.edge() + ", so the limit may lie beyond.");
    }
    Map<String, List<String>> tried = new LinkedHashMap<>();
    for (int axis : verdicts.source().varying()) {
      boolean spanned = !layout.by().contains(axis) && !layout.free().contains(axis);
      boolean skips =
          layout.by().contains(axis)
              && shown.stream()
                  .anyMatch(
                      limit ->
                          words.get(axis).skips(limit.box().min()[axis], limit.box().max()[axis]));
      if (spanned || skips) {
        tried
            .computeIfAbsent(
                words.get(axis).values(0, verdicts.source().axes().get(axis).size() - 1),
                unseen -> new ArrayList<>())
            .add(words.get(axis).name());
      }
    }
    tried.forEach(
        (values, names) ->
            notes.add("Tried at " + String.join(", ", names) + " = " + values + "."));
    if (!verdicts.source().spec().isSampled()
        && (verdicts.source().spec().mayHaveHoles() || verdicts.source().isSubset())
        && shown.stream().anyMatch(this::isNarrow)) {
      notes.add(
          "A row may have been tried at only part of an axis; qsweep table --format csv gives its ranges.");
    }
    shown.stream().flatMap(limit -> caveat(limit).stream()).distinct().forEach(notes::add);
    notes.addAll(Proofs.notes(shown));
    return notes;
  }
}
