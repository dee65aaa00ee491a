package org.qsweep.internal.present.answer;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.verdict.Criterion;
import org.qsweep.internal.present.print.Screen;
import org.qsweep.internal.present.print.Shell;
import org.qsweep.internal.present.print.TextTable;
import org.qsweep.internal.run.store.Manifest;

/**
 * What a run prints, and the report opens on.
 *
 * @param summary the errors in the metrics that the criteria judge
 * @param validity the limits that the spec asks for, or else the boxes
 */
public record Answers(List<TextTable> summary, List<LocatedTable> validity, List<String> warnings) {
  private static final int SUMMARY_ROWS = 20;

  /** The lines that a run prints of all tables, and of the summary among them. */
  private static final int LINES = 48;

  private static final int SUMMARY_LINES = 26;

  /** Works them out from the tables of a finished sweep. */
  public static Answers of(SweepTables source) throws IOException {
    Optional<Value> table = source.spec().table();
    Validity verdicts = new Validity(source, Verdicts.checksOf(source), table.isPresent());
    return of(
        source,
        verdicts,
        table.isPresent()
            ? verdicts.limits(LimitTable.layout(source, table.get()), Proofs.read(source)).located()
            : verdicts.boxes(BoxTable.USUAL_ROWS).located());
  }

  /** The same for a run, which has the verdicts and their tables at hand. */
  public static Answers of(SweepTables source, Validity verdicts, List<LocatedTable> validity)
      throws IOException {
    return new Answers(
        SummaryText.of(
            Summary.of(source, List.of(), (method, metric) -> true).judged(), SUMMARY_ROWS),
        validity,
        Warnings.of(source, verdicts.ofGrid(source)));
  }

  /** Whether a sweep mainly asks where a target is met, and not how good a formula is. */
  public static boolean isSizing(SweepTables source) {
    List<Criterion> criteria = source.spec().criteria();
    return criteria.stream().anyMatch(Criterion::isTarget)
        && (criteria.get(0).isTarget()
            || source.spec().table().flatMap(table -> table.find("from")).isPresent());
  }

  /** About a screen of them, with the commands that print the rest from a folder. */
  public String text(Manifest manifest, String folder) {
    String typed = Shell.quote(folder);
    StringBuilder text =
        new StringBuilder(
            Screen.fit(
                summary, validity.isEmpty() ? LINES : SUMMARY_LINES, "qsweep summary " + typed));
    text.append(
        Screen.fit(
            LocatedTable.exhibits(validity),
            LINES - (int) text.toString().lines().count(),
            "qsweep table " + typed));
    manifest
        .sampleCaveat()
        .filter(caveat -> text.indexOf(caveat) < 0)
        .ifPresent(caveat -> text.append(caveat).append('\n'));
    warnings.forEach(warning -> text.append("Warning on ").append(warning).append('\n'));
    return text.toString();
  }
}
