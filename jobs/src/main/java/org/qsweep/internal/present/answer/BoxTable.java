package org.qsweep.internal.present.answer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.qsweep.internal.engine.domain.AxisValues;
import org.qsweep.internal.engine.domain.Box;
import org.qsweep.internal.engine.domain.Region;
import org.qsweep.internal.engine.domain.VerdictMap;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Columns;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.engine.sweep.TableRow;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.present.print.Amounts;
import org.qsweep.internal.present.print.TextTable;
import org.qsweep.internal.run.store.DomainSummary;

/** The boxes of a sweep, ranked by their volume. */
public final class BoxTable {
  /** The boxes that are printed, unless more are asked for. */
  public static final int USUAL_ROWS = 8;

  /** A box may add nothing once those before it have grown over a set; so many more are tried. */
  private static final int SPARE = 64;

  private final Verdicts verdicts;
  private final SweepTables source;

  /** The axes on which refinement added values, and whether each is logarithmic. */
  private final Map<Integer, Boolean> refined = new HashMap<>();

  private final List<List<Box>> boxes = new ArrayList<>();

  private BoxTable(Verdicts verdicts) {
    this.verdicts = verdicts;
    this.source = verdicts.source();
    if (!verdicts.checks().isEmpty()) {
      source.refined().forEach((axis, coarse) -> refined.put(axis, coarse.isLogarithmic()));
    }
  }

  /** Finds the boxes. */
  public static BoxTable find(Verdicts verdicts) {
    BoxTable table = new BoxTable(verdicts);
    // Where points are missing, a box could slip far out between them.
    boolean tight =
        table.source.spec().isSampled() || table.source.mayHaveHoles() || !table.refined.isEmpty();
    for (int c = 0; c < verdicts.checks().size(); c++) {
      table.boxes.add(table.ranked(verdicts.map().boxes(c, tight)));
    }
    return table;
  }

  /** Reads the boxes that were stored, unless they are of other points. */
  public static BoxTable read(Verdicts verdicts) throws IOException {
    if (verdicts.source().isSubset()) {
      return find(verdicts);
    }
    BoxTable table = new BoxTable(verdicts);
    SweepTables source = verdicts.source();
    List<Integer> varying = source.varying();
    Map<List<String>, List<Box>> stored = new LinkedHashMap<>();
    verdicts
        .checks()
        .forEach(
            check ->
                stored.put(List.of(check.method(), check.criterion().name()), new ArrayList<>()));
    List<Column> columns = Table.DOMAINS.columns(source.varyingColumns());
    List<Column> least = source.varyingColumns().stream().map(Table::least).toList();
    List<Column> greatest = source.varyingColumns().stream().map(Table::greatest).toList();
    if (source.rows(Table.DOMAINS) > 0) {
      source
          .whole(Table.DOMAINS)
          .rows(
              columns,
              row -> {
                List<Box> own =
                    stored.get(List.of(row.get(Columns.METHOD), row.get(Columns.CRITERION)));
                if (own != null) {
                  Box box =
                      new Box(
                          new int[source.axes().size()],
                          new int[source.axes().size()],
                          (int) row.get(Columns.BOX_POINTS));
                  for (int v = 0; v < varying.size(); v++) {
                    AxisValues scale = source.axes().get(varying.get(v));
                    box.min()[varying.get(v)] = scale.rank(row.cell(least.get(v)));
                    box.max()[varying.get(v)] = scale.rank(row.cell(greatest.get(v)));
                  }
                  own.add(box);
                }
              });
    }
    stored.values().forEach(own -> table.boxes.add(table.ranked(own)));
    return table;
  }

  private List<Box> ranked(List<Box> found) {
    return found.stream()
        .sorted(
            Comparator.comparingDouble(
                box ->
                    -volume(
                        box.points(),
                        a -> box.max()[a] - box.min()[a] + 1,
                        a -> box.min()[a],
                        a -> box.max()[a])))
        .toList();
  }

  private double volume(Region region) {
    List<BitSet> values = region.values();
    return volume(
        region.points().cardinality(),
        a -> values.get(a).cardinality(),
        a -> values.get(a).nextSetBit(0),
        a -> values.get(a).length() - 1);
  }

  /** The points; but where refinement has crowded them at the boundary, the share of the grid. */
  private double volume(
      int points, IntUnaryOperator count, IntUnaryOperator min, IntUnaryOperator max) {
    if (refined.isEmpty()) {
      return points;
    }
    double volume = 1;
    for (int a = 0; a < source.axes().size(); a++) {
      AxisValues scale = source.axes().get(a);
      Boolean log = refined.get(a);
      IntToDoubleFunction place =
          rank ->
              Boolean.TRUE.equals(log) ? StrictMath.log(scale.number(rank)) : scale.number(rank);
      volume *=
          log == null
              ? (double) count.applyAsInt(a) / scale.size()
              : scale.size() == 1
                  ? 1
                  : (place.applyAsDouble(max.applyAsInt(a))
                          - place.applyAsDouble(min.applyAsInt(a)))
                      / (place.applyAsDouble(scale.size() - 1) - place.applyAsDouble(0));
    }
    return volume;
  }

  /** Gives the rows of {@code domains}, at most so many for each check. */
  public void rows(int most, Consumer<TableRow> sink) {
    List<Column> columns = Table.DOMAINS.columns(source.varyingColumns());
    for (int c = 0; c < boxes.size(); c++) {
      long valid = verdicts.valid(c);
      for (int b = 0; b < Math.min(most, boxes.get(c).size()); b++) {
        Box box = boxes.get(c).get(b);
        sink.accept(
            verdicts
                .row(columns, c, box, valid, axis -> true)
                .set(Columns.BOX, b + 1)
                .set(Columns.BOX_POINTS, box.points())
                .set(Columns.CAVEAT, caveat(box).orElse("")));
      }
    }
  }

  private Optional<String> caveat(Box box) {
    return caveat(box.points(), a -> box.max()[a] - box.min()[a] + 1);
  }

  /** The caveat of a box with so many points, and so many values on each axis. */
  private Optional<String> caveat(int points, IntUnaryOperator values) {
    double combinations =
        IntStream.range(0, source.axes().size())
            .map(values)
            .asDoubleStream()
            .reduce(1, (a, b) -> a * b);
    return verdicts.caveat(combinations <= points);
  }

  /** What the manifest keeps of each check. */
  public List<DomainSummary> summaries() {
    List<DomainSummary> summaries = new ArrayList<>();
    VerdictMap map = verdicts.map();
    for (int c = 0; c < boxes.size(); c++) {
      List<DomainSummary.Row> leading = new ArrayList<>();
      BitSet covered = new BitSet();
      for (Box box : boxes.get(c).stream().limit(USUAL_ROWS).toList()) {
        covered.or(Region.of(box, map, c, axis -> false).points());
        leading.add(
            new DomainSummary.Row(
                leading.size() + 1L,
                texts(box.min()),
                texts(box.max()),
                box.points(),
                covered.cardinality()));
      }
      Verdicts.Judged check = verdicts.checks().get(c);
      summaries.add(
          new DomainSummary(
              check.method(),
              check.criterion().name(),
              verdicts.valid(c),
              map.count(c, VerdictMap.INVALID),
              map.count(c, VerdictMap.UNDECIDED),
              source.scales().stream().map(AxisValues::name).toList(),
              boxes.get(c).size(),
              leading,
              verdicts.withoutVerdict(c),
              boxes.get(c).stream().flatMap(box -> caveat(box).stream()).distinct().toList()));
    }
    return summaries;
  }

  private List<String> texts(int[] ranks) {
    return source.varying().stream()
        .map(axis -> source.axes().get(axis).text(ranks[axis]))
        .toList();
  }

  /** A table for each check. */
  List<LocatedTable> located(int most) {
    List<AxisWords> words = AxisWords.of(source);
    return IntStream.range(0, boxes.size()).mapToObj(check -> exhibit(check, most, words)).toList();
  }

  private LocatedTable exhibit(int check, int most, List<AxisWords> words) {
    List<Box> all = boxes.get(check);
    if (all.isEmpty() || source.varying().isEmpty()) {
      return verdicts.inALine(check);
    }
    List<Region> shown = new ArrayList<>();
    BitSet covered = new BitSet();
    for (int b = 0; b < Math.min(all.size(), most + SPARE) && shown.size() < most; b++) {
      Region region =
          Region.of(
              all.get(b), verdicts.map(), check, axis -> !source.axes().get(axis).isNumeric());
      int before = covered.cardinality();
      covered.or(region.points());
      if (covered.cardinality() > before) {
        shown.add(region);
      }
    }
    shown.sort(Comparator.comparingDouble(region -> -volume(region)));
    List<String> header = new ArrayList<>(List.of("box"));
    source.scales().forEach(scale -> header.add(scale.name()));
    header.addAll(List.of("points", refined.isEmpty() ? "covered" : "volume"));
    List<List<String>> rows = new ArrayList<>(List.of(header));
    long valid = verdicts.valid(check);
    covered.clear();
    List<LocatedTable.Spot> spots = new ArrayList<>();
    for (Region region : shown) {
      spots.add(
          new LocatedTable.Spot(
              rows.size(),
              LocatedTable.WHOLE_ROW,
              verdicts.checks().get(check),
              region.points().cardinality(),
              region.values()::get));
      covered.or(region.points());
      List<String> row = new ArrayList<>(List.of(Integer.toString(rows.size())));
      source.varying().forEach(axis -> row.add(words.get(axis).values(region.values().get(axis))));
      row.add(Numbers.count(region.points().cardinality()));
      row.add(
          refined.isEmpty()
              ? Amounts.percent(covered.cardinality(), valid)
              : Amounts.share(volume(region)));
      rows.add(row);
    }
    List<String> notes = new ArrayList<>(verdicts.uncounted(check).stream().toList());
    shown.stream()
        .flatMap(
            region ->
                caveat(region.points().cardinality(), a -> region.values().get(a).cardinality())
                    .stream())
        .distinct()
        .forEach(notes::add);
    String count =
        covered.cardinality() == valid
            ? Amounts.of(shown.size(), "box")
            : shown.size() + " of " + Amounts.of(all.size(), "box");
    return new LocatedTable(
        new TextTable(
            verdicts.caption(check)
                + " "
                + count
                + (shown.size() == 1 ? " covers " : " cover ")
                + Amounts.percent(covered.cardinality(), valid)
                + " of the valid points.",
            rows,
            1,
            notes),
        spots);
  }
}
