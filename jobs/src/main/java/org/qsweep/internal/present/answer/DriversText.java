package org.qsweep.internal.present.answer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.qsweep.internal.engine.domain.AxisEffects;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Columns;
import org.qsweep.internal.engine.sweep.TableRow;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.present.print.Amounts;
import org.qsweep.internal.present.print.TextTable;

/** {@link Drivers} for people, as a table for each metric, and as the rows of a CSV file. */
public final class DriversText {
  private static final Column.Text AXIS = new Column.Text("axis", "");
  private static final Column.Real FIRST_ORDER = new Column.Real("first_order", "");
  private static final Column.Real TOTAL = new Column.Real("total", "");
  private static final List<Column> COLUMNS =
      List.of(Columns.METHOD, Columns.NODE, Columns.METRIC, AXIS, FIRST_ORDER, TOTAL);

  private final SweepTables source;
  private final List<Drivers> all;
  private final List<AxisWords> words;

  public DriversText(SweepTables source, List<Drivers> all) {
    this.source = source;
    this.all = all;
    this.words = AxisWords.of(source);
  }

  public static List<String> header() {
    return COLUMNS.stream().map(Column::name).toList();
  }

  /** Gives the rows under {@link #header}. */
  public void rows(Consumer<TableRow> sink) {
    for (Drivers each : all) {
      for (Drivers.Driver driver : each.axes()) {
        sink.accept(
            new TableRow(COLUMNS)
                .set(Columns.METHOD, each.method())
                .set(Columns.NODE, each.node())
                .set(Columns.METRIC, each.metric())
                .set(AXIS, words.get(driver.axis()).name())
                .set(FIRST_ORDER, driver.firstOrder())
                .set(TOTAL, driver.total()));
      }
    }
  }

  public List<TextTable> tables() {
    Map<String, List<Drivers>> byMetric = new LinkedHashMap<>();
    all.forEach(
        each -> byMetric.computeIfAbsent(each.metric(), unseen -> new ArrayList<>()).add(each));
    return byMetric.values().stream().map(this::table).toList();
  }

  private TextTable table(List<Drivers> ofMetric) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "method", "node", "axis", "alone", "total", "lowest mean", "highest mean", "points"));
    for (Drivers each : ofMetric) {
      for (Drivers.Driver driver : each.axes()) {
        Comparator<AxisEffects.Step> byMean = Comparator.comparingDouble(AxisEffects.Step::mean);
        rows.add(
            List.of(
                each.method(),
                each.node(),
                words.get(driver.axis()).name(),
                percent(driver.firstOrder()),
                percent(driver.total()),
                meanAt(driver.axis(), Collections.min(driver.means(), byMean)),
                meanAt(driver.axis(), Collections.max(driver.means(), byMean)),
                Numbers.count(each.points())));
      }
    }
    List<String> notes = new ArrayList<>();
    notes.add(
        "Alone: the share of the signed error's variance that the axis explains by itself."
            + (rows.stream().skip(1).anyMatch(row -> !row.get(4).isEmpty())
                ? " Total: with its interactions."
                : ""));
    notes.addAll(caveats(ofMetric));
    return new TextTable(
            "What drives the relative error in " + ofMetric.get(0).metric() + ".",
            rows,
            ofMetric.stream().allMatch(each -> each.node().isEmpty()) ? 2 : 3,
            notes)
        .withoutEmptyColumns();
  }

  /** What to know before relying on the shares of some series. */
  public List<String> caveats(List<Drivers> shown) {
    List<String> caveats = new ArrayList<>();
    if (shown.stream().anyMatch(each -> !each.isExact())) {
      caveats.add(
          "Where the points with an error do not form a full grid, the shares are estimates and have no total. Axes that vary together then share their effects.");
    }
    if (shown.stream()
        .flatMap(each -> each.axes().stream())
        .anyMatch(driver -> Double.isNaN(driver.firstOrder()))) {
      caveats.add("A share is blank if the error does not vary, or the points are too few.");
    }
    if (!source.refined().isEmpty()) {
      caveats.add("The points that refinement added are left out.");
    }
    caveats.addAll(source.caveats());
    return caveats;
  }

  private String meanAt(int axis, AxisEffects.Step step) {
    return Amounts.signedShare(step.mean())
        + " at "
        + words.get(axis).range(step.firstRank(), step.lastRank());
  }

  private static String percent(double share) {
    return Double.isNaN(share) ? "" : String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }
}
