package org.qsweep.internal.present.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.present.answer.Answers;
import org.qsweep.internal.present.answer.BoxTable;
import org.qsweep.internal.present.answer.LimitTable;
import org.qsweep.internal.present.answer.LocatedTable;
import org.qsweep.internal.present.answer.SweepTables;
import org.qsweep.internal.present.print.Amounts;
import org.qsweep.internal.present.print.Json;
import org.qsweep.internal.present.print.TextTable;
import org.qsweep.internal.run.store.Corrections;

/** What the page opens on: the answers that a run prints. */
final class Opening {
  /** The rows that the tables of limits or boxes share. */
  private static final int MOST_ROWS = 3000;

  private static final int MOST_WARNINGS = 20;
  private static final int LONGEST_CELL = 400;

  private final SweepTables source;
  private final List<TextTable> summary;
  private final List<LocatedTable> validity;
  private final List<String> warnings;

  Opening(SweepTables source, Answers answers) {
    this.source = source;
    summary = answers.summary();
    validity = answers.validity();
    warnings = new ArrayList<>(answers.warnings());
    Corrections.notice(source.manifest())
        .ifPresent(notice -> warnings.add(0, "all estimates: " + notice + "."));
  }

  Map<String, Object> describe(PageCells cells) {
    int mostRows = Math.max(BoxTable.USUAL_ROWS, MOST_ROWS / Math.max(1, validity.size()));
    return Json.object(
        "summary",
        summary.stream().map(table -> describe(table, MOST_ROWS)).toList(),
        "hasLimits",
        source.spec().table().isPresent(),
        "isSizing",
        Answers.isSizing(source),
        "ends",
        ends(),
        "validity",
        validity.stream().limit(MOST_ROWS).map(table -> describe(table, mostRows, cells)).toList(),
        "moreTables",
        Math.max(0, validity.size() - MOST_ROWS),
        "sample",
        source.manifest().sampleCaveat().orElse(""),
        "warnings",
        warnings.stream().limit(MOST_WARNINGS).toList(),
        "moreWarnings",
        Math.max(0, warnings.size() - MOST_WARNINGS));
  }

  /** The axes on which the limits end, as indices of those that vary. */
  private List<Integer> ends() {
    return source.spec().table().stream()
        .flatMap(table -> LimitTable.layout(source, table).free().stream())
        .map(source.varying()::indexOf)
        .filter(index -> index >= 0)
        .toList();
  }

  private Map<String, Object> describe(LocatedTable table, int mostRows, PageCells cells) {
    Map<String, Object> described = describe(table.exhibit(), mostRows);
    described.put(
        "spots",
        table.spots().stream()
            .filter(spot -> spot.row() <= mostRows)
            .map(spot -> describe(spot, cells))
            .toList());
    return described;
  }

  private static Map<String, Object> describe(TextTable table, int mostRows) {
    List<String> notes = new ArrayList<>(table.notes());
    int rows = table.rows().size() - 1;
    if (rows > mostRows) {
      notes.add(
          "These are the first "
              + Numbers.count(mostRows)
              + " of "
              + Amounts.of(rows, "row")
              + "; qsweep table prints all.");
    }
    return Json.object(
        "caption", table.caption(),
        "rows", table.rows().stream().limit(1L + mostRows).map(Opening::cut).toList(),
        "keys", table.keys(),
        "notes", cut(notes));
  }

  private static List<String> cut(List<String> texts) {
    return texts.stream().map(text -> Amounts.cut(text, LONGEST_CELL)).toList();
  }

  private Map<String, Object> describe(LocatedTable.Spot spot, PageCells cells) {
    List<Integer> varying = source.varying();
    return Json.object(
        "row", spot.row(),
        "column", spot.column(),
        "method", spot.check().method(),
        "criterion", spot.check().criterion().name(),
        "points", spot.points(),
        "runs",
            IntStream.range(0, varying.size())
                .mapToObj(v -> cells.runsWithin(v, spot.ranks().apply(varying.get(v))))
                .toList());
  }
}
