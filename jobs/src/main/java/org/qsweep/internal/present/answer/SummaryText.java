package org.qsweep.internal.present.answer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qsweep.internal.engine.statistics.ErrorSummary;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Columns;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.present.print.Amounts;
import org.qsweep.internal.present.print.TextTable;

/** A {@link Summary} for people: a table for each metric. */
public final class SummaryText {
  private static final String NOISY = "≈";

  private static final int FIRST_ROWS = 1000;

  private final Summary summary;
  private final SweepTables source;
  private final List<AxisWords> words;

  /**
   * Each period's label, or an empty text where the points differ in it. Empty without a schedule.
   */
  private final Map<Integer, String> labels = new HashMap<>();

  private SummaryText(Summary summary) {
    this.summary = summary;
    this.source = summary.source();
    this.words = AxisWords.of(source);
  }

  /** The tables, with no more than so many rows in each. */
  public static List<TextTable> of(Summary summary, int mostRows) throws IOException {
    Map<List<String>, List<Summary.Row>> tables = new LinkedHashMap<>();
    for (Summary.Row row : summary.rows()) {
      tables
          .computeIfAbsent(
              List.of(row.metric(), summary.by().isEmpty() ? "" : row.node()),
              unseen -> new ArrayList<>())
          .add(row);
    }
    if (tables.isEmpty()) {
      return List.of();
    }
    SummaryText text = new SummaryText(summary);
    text.findLabels();
    Map<String, String> places = summary.by().isEmpty() ? text.worstPlaces() : Map.of();
    return tables.values().stream()
        .map(
            rows ->
                summary.by().isEmpty()
                    ? text.overall(rows, mostRows, places)
                    : text.sideBySide(rows))
        .toList();
  }

  /**
   * Only a table by period needs them all; the others ask the first rows whether there are periods.
   */
  private void findLabels() throws IOException {
    source
        .first(Table.ACCURACY, summary.by().contains(Summary.PERIOD) ? Long.MAX_VALUE : FIRST_ROWS)
        .rows(
            List.of(Columns.PERIOD, Columns.PERIOD_LABEL),
            row -> {
              if (row.get(Columns.PERIOD) > 0) {
                labels.merge(
                    (int) row.get(Columns.PERIOD),
                    row.get(Columns.PERIOD_LABEL),
                    (one, other) -> one.equals(other) ? one : "");
              }
            });
  }

  /** The axes of each worst point, by its key. */
  private Map<String, String> worstPlaces() throws IOException {
    Set<String> keys = new HashSet<>();
    summary.rows().forEach(row -> keys.add(row.figures().worstPoint()));
    Map<String, String> places = new HashMap<>();
    source.scan(
        Table.POINTS,
        part -> find(part, keys),
        found -> found.forEach((key, ranks) -> places.putIfAbsent(key, place(ranks))));
    return places;
  }

  private static Map<String, int[]> find(TablePart part, Set<String> keys) throws IOException {
    Map<String, int[]> found = new HashMap<>();
    Column.Text key = part.keyColumn();
    part.points(
        List.of(key),
        (ranks, row) -> {
          if (keys.contains(row.get(key))) {
            found.putIfAbsent(row.get(key), ranks.clone());
          }
        });
    return found;
  }

  private String place(int[] ranks) {
    return source.varying().stream()
        .map(axis -> words.get(axis).name() + "=" + words.get(axis).value(ranks[axis]))
        .collect(Collectors.joining(", "));
  }

  private TextTable overall(List<Summary.Row> all, int mostRows, Map<String, String> places) {
    List<Summary.Row> shown =
        all.size() <= mostRows
            ? all
            : all.stream()
                .sorted(Comparator.comparingDouble(row -> -Math.abs(row.figures().worst())))
                .limit(mostRows)
                .toList();
    boolean nodes = shown.stream().anyMatch(row -> !row.node().isEmpty());
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "method",
            "node",
            "points",
            "warned",
            "mean",
            "median",
            "p95",
            "worst",
            "≤1%",
            "≤5%",
            "≤10%",
            "noise",
            "worst at"));
    for (Summary.Row row : shown) {
      ErrorSummary.Figures its = row.figures();
      List<String> cells =
          new ArrayList<>(
              List.of(
                  row.method(),
                  row.node(),
                  Numbers.count(its.points()),
                  its.warned() == 0 ? "" : Numbers.count(its.warned())));
      cells.addAll(
          its.points() == 0
              ? Collections.nCopies(rows.get(0).size() - cells.size(), "")
              : List.of(
                  Amounts.signedShare(its.mean()),
                  size(its.median(), its),
                  size(its.p95(), its),
                  worst(its),
                  part(its.within1(), its),
                  part(its.within5(), its),
                  part(its.within10(), its),
                  noise(its.noise()),
                  places.getOrDefault(its.worstPoint(), "")));
      rows.add(cells);
    }
    List<String> notes = notes(shown);
    if (shown.size() < all.size()) {
      notes.add(
          "These are the worst "
              + shown.size()
              + " of "
              + Amounts.of(all.size(), "row")
              + "; qsweep summary prints all.");
    }
    return new TextTable(
            "Relative error in " + all.get(0).metric() + ".", rows, nodes ? 2 : 1, notes)
        .withoutEmptyColumns();
  }

  private TextTable sideBySide(List<Summary.Row> all) {
    List<Integer> by = summary.by();
    List<String> methods = all.stream().map(Summary.Row::method).distinct().toList();
    Comparator<List<Integer>> order = Comparator.comparingInt(List::size);
    for (int b = 0; b < by.size(); b++) {
      int place = b;
      order =
          by.get(b) == Summary.PERIOD
              ? order.thenComparing(group -> group.get(place))
              : order.thenComparing(
                  group -> List.of(group.get(place)), AxisWords.order(words, List.of(by.get(b))));
    }
    Map<List<Integer>, List<Summary.Row>> groups = new TreeMap<>(order);
    all.forEach(row -> groups.computeIfAbsent(row.group(), unseen -> new ArrayList<>()).add(row));
    List<String> axes =
        by.stream()
            .map(axis -> axis == Summary.PERIOD ? "period" : words.get(axis).name())
            .toList();
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.of(axes, methods, List.of("noise")).flatMap(List::stream).toList());
    groups.forEach(
        (group, own) -> {
          List<String> cells = new ArrayList<>();
          for (int axis : by) {
            int rank = group.get(cells.size());
            cells.add(
                axis == Summary.PERIOD
                    ? (rank + " " + labels.getOrDefault(rank, "")).strip()
                    : words
                        .get(axis)
                        .range(
                            rank,
                            Math.min(
                                    source.axes().get(axis).size(),
                                    rank + Summary.step(source, axis))
                                - 1));
          }
          for (String method : methods) {
            cells.add(
                own.stream()
                    .filter(row -> row.method().equals(method))
                    .map(Summary.Row::figures)
                    .map(SummaryText::cell)
                    .findFirst()
                    .orElse(""));
          }
          cells.add(
              own.stream()
                  .map(Summary.Row::figures)
                  .filter(its -> its.points() > 0)
                  .map(ErrorSummary.Figures::noise)
                  .max(Double::compare)
                  .map(SummaryText::noise)
                  .orElse(""));
          rows.add(cells);
        });
    List<String> notes = notes(all);
    if (groups.values().stream().anyMatch(SummaryText::differInPoints)) {
      notes.add(
          "In some rows the methods were judged on different points, so their figures cannot be compared directly; --common keeps the points that they share.");
    }
    String node = all.get(0).node();
    return new TextTable(
        "Relative error in "
            + all.get(0).metric()
            + (node.isEmpty() ? "" : " at " + node)
            + ": median absolute error / worst error (number of points).",
        rows,
        by.size(),
        notes);
  }

  private static boolean differInPoints(List<Summary.Row> rows) {
    return rows.stream()
            .filter(row -> row.figures().points() > 0)
            .map(Summary.Row::pointsHash)
            .distinct()
            .count()
        > 1;
  }

  /** Such as {@code 1.2% / +5% (12, 3 warned)}. */
  private static String cell(ErrorSummary.Figures its) {
    return (its.points() == 0 ? "" : size(its.median(), its) + " / " + worst(its) + " ")
        + ("(" + Numbers.count(its.points()))
        + (its.warned() == 0 ? ")" : ", " + Numbers.count(its.warned()) + " warned)");
  }

  private static boolean isNoise(double error, ErrorSummary.Figures figures) {
    return figures.noise() > 0 && Math.abs(error) <= figures.noise();
  }

  private static String size(double size, ErrorSummary.Figures figures) {
    return (isNoise(size, figures) ? NOISY : "") + Amounts.share(size);
  }

  private static String worst(ErrorSummary.Figures figures) {
    return (isNoise(figures.worst(), figures) ? NOISY : "") + Amounts.signedShare(figures.worst());
  }

  private static String part(double share, ErrorSummary.Figures figures) {
    return Amounts.percent(Math.round(share * figures.points()), figures.points());
  }

  private static String noise(double noise) {
    return Double.isNaN(noise) ? "unknown" : noise == 0 ? "none" : "±" + Amounts.share(noise);
  }

  private List<String> notes(List<Summary.Row> rows) {
    List<String> notes = new ArrayList<>();
    if (rows.stream().anyMatch(row -> row.figures().warned() > 0)) {
      notes.add(
          "Errors with a warning are left out, since their confidence intervals cannot be trusted.");
    }
    notes.addAll(source.caveats());
    if (!source.refined().isEmpty()) {
      notes.add(
          "All points have equal weight here, and refinement has concentrated them near the boundary.");
    }
    if (rows.stream().map(Summary.Row::figures).anyMatch(its -> isNoise(its.median(), its))) {
      notes.add(
          NOISY
              + (source.manifest().spec().find("measured").isPresent()
                  ? " No larger than the noise, so the real error may be 0. To find out, add measurements."
                  : " No larger than the simulation's noise, so the real error may be 0. To find out, run more jobs."));
    }
    if (!labels.isEmpty() && !summary.by().contains(Summary.PERIOD)) {
      notes.add(
          "These errors are for the whole schedule. In a single period they may be far larger; see summary --by period.");
    }
    return notes;
  }
}
