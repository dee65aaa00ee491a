package org.qsweep.internal.present.report;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.qsweep.internal.engine.domain.AxisEffects;
import org.qsweep.internal.present.answer.AxisWords;
import org.qsweep.internal.present.answer.Drivers;
import org.qsweep.internal.present.answer.DriversText;
import org.qsweep.internal.present.answer.Summary;
import org.qsweep.internal.present.answer.SweepTables;
import org.qsweep.internal.present.print.Json;

/** The page's ranking of the axes, for the errors that the summary above it has. */
final class DriversPanel {
  private static final int MOST_SERIES = 100;

  /** An axis of words may have any number of values, and a small plot has room for few. */
  private static final int MOST_MEANS = 200;

  private DriversPanel() {}

  static List<Map<String, Object>> describe(SweepTables source, List<AxisWords> words)
      throws IOException {
    if (source.varying().isEmpty()) {
      return List.of();
    }
    Summary judged = Summary.of(source, List.of(), (method, metric) -> true).judged();
    List<Drivers> all = judged.rows().isEmpty() ? List.of() : Drivers.of(judged, false);
    DriversText text = new DriversText(source, all);
    return all.stream()
        .limit(MOST_SERIES)
        .map(
            each ->
                Json.object(
                    "key", List.of(each.method(), each.node(), each.metric()),
                    "caveats", text.caveats(List.of(each)),
                    "axes",
                        each.axes().stream()
                            .map(driver -> describe(driver, source, words.get(driver.axis())))
                            .toList()))
        .toList();
  }

  private static Map<String, Object> describe(
      Drivers.Driver driver, SweepTables source, AxisWords words) {
    return Json.object(
        "name", words.name(),
        "numeric", source.axes().get(driver.axis()).isNumeric(),
        "share", Double.isNaN(driver.firstOrder()) ? -1 : driver.firstOrder(),
        "means",
            driver.means().stream()
                .sorted((a, b) -> words.order().compare(a.firstRank(), b.firstRank()))
                .limit(MOST_MEANS)
                .map(step -> List.of(label(words, step), step.mean()))
                .toList());
  }

  private static String label(AxisWords words, AxisEffects.Step step) {
    String first = PageAxis.cut(words.value(step.firstRank()));
    return step.firstRank() == step.lastRank()
        ? first
        : first + " to " + words.value(step.lastRank());
  }
}
