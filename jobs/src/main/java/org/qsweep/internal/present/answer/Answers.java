package org.qsweep.internal.present.answer;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.qsweep.input.Value;
import org.qsweep.internal.present.print.TextTable;

/** What a run prints, and the report opens on. */
public final class Answers {
  private static final int SUMMARY_ROWS = 20;

  private Answers() {}

  /** The errors in the metrics that the criteria judge. */
  public static List<TextTable> summary(SweepTables source) throws IOException {
    return SummaryText.of(
        Summary.of(source, List.of(), (method, metric) -> true).judged(), SUMMARY_ROWS);
  }

  /** The limits that the spec asks for, or else the boxes. */
  public static List<TextTable> validity(SweepTables source) throws IOException {
    return LocatedTable.exhibits(located(source));
  }

  /** The same, with their places in the grid. */
  public static List<LocatedTable> located(SweepTables source) throws IOException {
    Optional<Value> table = LimitTable.asked(source);
    Verdicts verdicts = Verdicts.read(source, Verdicts.checksOf(source), table.isPresent());
    return table.isPresent()
        ? new LimitTable(verdicts, LimitTable.layout(source, table.get())).located()
        : BoxTable.read(verdicts).located(BoxTable.USUAL_ROWS);
  }
}
