package org.qsweep.internal.present.answer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.verdict.Criterion;
import org.qsweep.internal.present.print.Screen;
import org.qsweep.internal.present.print.Shell;
import org.qsweep.internal.present.print.TextTable;
import org.qsweep.internal.run.store.DomainSummary;
import org.qsweep.internal.run.store.Manifest;

/**
 * What a run prints, and the report opens on.
 *
 * @param summary the errors in the metrics that the criteria judge
 * @param validity the limits that the spec asks for, or else the boxes
 * @param compared the methods whose errors the summary gives
 */
public record Answers(
    List<TextTable> summary,
    List<LocatedTable> validity,
    List<String> warnings,
    Set<String> compared) {
  private static final int SUMMARY_ROWS = 20;

  private static final String PREDICTION =
      "This is only what the method predicts. The reference shows where the target is really met.";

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
    Summary errors = Summary.of(source, List.of(), (method, metric) -> true).judged();
    return new Answers(
        SummaryText.of(errors, SUMMARY_ROWS),
        validity,
        Warnings.of(source, verdicts.ofGrid(source)),
        errors.rows().stream().map(Summary.Row::method).collect(Collectors.toSet()));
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
    int room = LINES - (int) text.toString().lines().count();
    text.append(Screen.fit(mostUsefulFirst(manifest, room), room, "qsweep table " + typed));
    manifest
        .sampleCaveat()
        .filter(caveat -> text.indexOf(caveat) < 0)
        .ifPresent(caveat -> text.append(caveat).append('\n'));
    warnings.forEach(warning -> text.append("Warning on ").append(warning).append('\n'));
    return text.toString();
  }

  /**
   * Where a formula merely predicts that a target is met comes last, and is marked so. If there is
   * no room for all tables, the method that is valid at the most points comes first.
   */
  private List<TextTable> mostUsefulFirst(Manifest manifest, int room) {
    List<LocatedTable> tables = new ArrayList<>(validity);
    if (!Screen.fits(LocatedTable.exhibits(tables), room)) {
      List<DomainSummary> checks = manifest.findings().domains();
      checks.stream()
          .filter(check -> check.criterion().equals(checks.get(0).criterion()))
          .max(Comparator.comparingLong(DomainSummary::valid))
          .ifPresent(
              best -> tables.sort(Comparator.comparing(table -> !isValidityOf(best, table))));
    }
    tables.sort(Comparator.comparing(this::isPrediction));
    return tables.stream()
        .map(table -> isPrediction(table) ? table.exhibit().withNote(PREDICTION) : table.exhibit())
        .toList();
  }

  private static boolean isValidityOf(DomainSummary best, LocatedTable table) {
    return table.isOnlyOf(
        check ->
            !check.criterion().isTarget()
                && check.method().equals(best.method())
                && check.criterion().name().equals(best.criterion()));
  }

  private boolean isPrediction(LocatedTable table) {
    return table.isOnlyOf(
        check -> check.criterion().isTarget() && compared.contains(check.method()));
  }
}
