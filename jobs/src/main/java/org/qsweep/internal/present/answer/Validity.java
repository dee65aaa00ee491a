package org.qsweep.internal.present.answer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.engine.domain.LimitLayout;
import org.qsweep.internal.engine.sweep.TableRow;
import org.qsweep.internal.present.print.TextTable;
import org.qsweep.internal.run.store.DomainSummary;

/**
 * Where each of some checks is valid, as limits or as boxes. A check that was verified comes first,
 * and rests on the fresh points too: none of its limits or boxes takes in one that is not valid.
 */
public final class Validity {
  private final SweepTables source;
  private final List<Verdicts> parts = new ArrayList<>();

  /** Reads the verdicts. Only limits need their statistics. */
  public Validity(SweepTables source, List<Verdicts.Judged> checks, boolean statistics)
      throws IOException {
    this.source = source;
    List<Verdicts.Judged> verified = checks.stream().filter(this::isVerified).toList();
    List<Verdicts.Judged> others = checks.stream().filter(check -> !isVerified(check)).toList();
    if (!verified.isEmpty()) {
      parts.add(Verdicts.read(source.withFresh(), verified, statistics));
    }
    if (!others.isEmpty() || verified.isEmpty()) {
      parts.add(Verdicts.read(source, others, statistics));
    }
  }

  private boolean isVerified(Verdicts.Judged check) {
    return source.verify().filter(verify -> verify.covers(check.criterion().name())).isPresent();
  }

  /** The verdicts of all the checks without the fresh points. The tables may have moved. */
  Verdicts ofGrid(SweepTables tables) throws IOException {
    return source.verify().isEmpty()
        ? parts.get(0)
        : Verdicts.read(
            tables, parts.stream().flatMap(part -> part.checks().stream()).toList(), false);
  }

  /** Tables of limits or boxes, and the same as the rows of a stored table. */
  public record Tables(
      List<LocatedTable> located,
      Consumer<Consumer<TableRow>> rows,
      List<DomainSummary> summaries) {
    public List<TextTable> exhibits() {
      return LocatedTable.exhibits(located);
    }
  }

  /**
   * The limits of a layout; no table if no point lies in any band.
   *
   * @param proofs if the layout is the one that was verified, what came of that
   */
  public Tables limits(LimitLayout layout, @Nullable Proofs proofs) {
    List<LimitTable> tables = new ArrayList<>();
    List<LocatedTable> located = new ArrayList<>();
    for (Verdicts part : parts) {
      LimitTable table = new LimitTable(part, layout, part.source().hasFresh() ? proofs : null);
      tables.add(table);
      table.located().forEach(each -> located.add(each.on(part.source(), source)));
    }
    return new Tables(
        tables.stream().allMatch(LimitTable::isEmpty) && proofs == null ? List.of() : located,
        sink -> tables.forEach(table -> table.rows(sink)),
        List.of());
  }

  /** The stored boxes, at most so many for each check. */
  public Tables boxes(int most) throws IOException {
    List<BoxTable> tables = new ArrayList<>();
    for (Verdicts part : parts) {
      tables.add(BoxTable.read(part));
    }
    return new Tables(
        located(tables, most), sink -> tables.forEach(table -> table.rows(most, sink)), List.of());
  }

  /** All boxes, found anew, with tables of the first so many if any are wanted. */
  public Tables findBoxes(int shown) {
    List<BoxTable> tables = parts.stream().map(BoxTable::find).toList();
    return new Tables(
        shown == 0 ? List.of() : located(tables, shown),
        sink -> tables.forEach(table -> table.rows(Integer.MAX_VALUE, sink)),
        tables.stream().flatMap(table -> table.summaries().stream()).toList());
  }

  private List<LocatedTable> located(List<BoxTable> tables, int most) {
    List<LocatedTable> located = new ArrayList<>();
    for (int p = 0; p < parts.size(); p++) {
      SweepTables own = parts.get(p).source();
      tables.get(p).located(most).forEach(each -> located.add(each.on(own, source)));
    }
    return located;
  }
}
