package org.qsweep.internal.present.answer;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.engine.domain.Box;
import org.qsweep.internal.engine.domain.Limit;
import org.qsweep.internal.engine.domain.Proof;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Columns;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.engine.verify.Verification;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.present.print.Amounts;

/** The limits that {@code verify} left, and the words for what it showed of them. */
public final class Proofs {
  private static final String UNVERIFIED =
      "A limit holds at the evaluated points. To test between them, add verify to the spec.";

  private final Map<List<String>, List<Proof.Tested>> byCheck = new HashMap<>();

  private Proofs() {}

  /** Those of a run. */
  public static Proofs of(SweepTables source, List<Verification.Outcome> outcomes) {
    Proofs proofs = new Proofs();
    for (Verification.Outcome each : outcomes) {
      proofs.add(
          each.check().method(), each.check().criterion(), each.on(source.withFresh().axes()));
    }
    return proofs;
  }

  /** Those in the table {@code limits} of a finished sweep. */
  public static Proofs read(SweepTables grid) throws IOException {
    Proofs proofs = new Proofs();
    if (grid.verify().isEmpty()) {
      return proofs;
    }
    SweepTables source = grid.withFresh();
    source
        .whole(Table.LIMITS)
        .rows(
            Table.LIMITS.columns(source.varyingColumns()),
            row -> {
              if (row.cell(Columns.VERIFIED) != null) {
                int[] min = new int[source.axes().size()];
                int[] max = new int[min.length];
                for (int axis : source.varying()) {
                  Column column = source.axisColumns().get(axis);
                  min[axis] = source.axes().get(axis).rank(row.cell(Table.least(column)));
                  max[axis] = source.axes().get(axis).rank(row.cell(Table.greatest(column)));
                }
                proofs.add(
                    row.get(Columns.METHOD),
                    row.get(Columns.CRITERION),
                    new Proof.Tested(
                        new Box(min, max, (int) row.get(Columns.LIMIT_POINTS)),
                        new Proof(
                            (int) row.get(Columns.VERIFIED),
                            row.get(Columns.VERIFIED_SHARE),
                            (int) row.get(Columns.UNDECIDED))));
              }
            });
    return proofs;
  }

  private void add(String method, String criterion, Proof.Tested limit) {
    byCheck.computeIfAbsent(List.of(method, criterion), unseen -> new ArrayList<>()).add(limit);
  }

  List<Proof.Tested> of(Verdicts.Judged check) {
    return byCheck.getOrDefault(List.of(check.method(), check.criterion().name()), List.of());
  }

  /** What a limit shows, as sentences; empty for a group that never had one. */
  static String statement(Limit limit) {
    Proof proof = limit.proof();
    if (proof == null) {
      return limit.box().points() == 0 ? "" : UNVERIFIED;
    }
    String undecided =
        proof.undecided() == 0
            ? ""
            : " It shrank for " + Amounts.of(proof.undecided(), "undecided fresh point") + ".";
    return claim(limit, proof) + undecided;
  }

  private static String claim(Limit limit, Proof proof) {
    if (limit.box().points() == 0) {
      return proof.undecided() > 0 ? "No limit held at fresh points." : "";
    } else if (proof.share() == 1) {
      return "It held at every point of this region, "
          + Numbers.count(proof.points())
          + " of them fresh.";
    } else if (Double.isNaN(proof.share())) {
      return "No fresh point met the spec's where condition, so the limit holds only at the evaluated points.";
    }
    return "It held at "
        + Amounts.of(proof.points(), "fresh point")
        + "; with 95% confidence it holds in at least "
        + percent(proof.share())
        + " of this region.";
  }

  /**
   * The notes below a table: one sentence if it is true of all rows, and else a key to a column.
   */
  static List<String> notes(List<Limit> shown) {
    List<Limit> real = shown.stream().filter(limit -> limit.box().points() > 0).toList();
    List<Proof> proofs = new ArrayList<>();
    shown.forEach(
        limit -> proofs.addAll(limit.proof() == null ? List.of() : List.of(limit.proof())));
    if (proofs.isEmpty()) {
      return real.isEmpty() ? List.of() : List.of(UNVERIFIED);
    }
    List<String> notes = new ArrayList<>();
    for (Limit limit : real) {
      Proof proof = limit.proof();
      String note =
          proof == null || proof.share() == 1
              ? "All: every point of the row's region was evaluated."
              : cell(proof) + ": i" + claim(limit, proof).substring(1);
      note = proof != null && Double.isNaN(proof.share()) ? claim(limit, proof) : note;
      if (!notes.contains(note)) {
        notes.add(note);
      }
    }
    int undecided = proofs.stream().mapToInt(Proof::undecided).sum();
    notes.add(
        undecided == 0
            ? "No fresh point was undecided."
            : "Limits shrank for "
                + Amounts.of(undecided, "undecided fresh point")
                + "; more jobs may widen them.");
    return notes;
  }

  /** The cell of the column "verified". */
  static String cell(@Nullable Proof proof) {
    return proof == null || Double.isNaN(proof.share())
        ? ""
        : proof.share() == 1 ? "all" : percent(proof.share());
  }

  /** Rounded down, with the digits that tell it from 100%. */
  private static String percent(double share) {
    int decimals = Math.max(1, (int) Math.ceil(-Math.log10(100 * (1 - share))));
    return Numbers.text(BigDecimal.valueOf(100 * share).setScale(decimals, RoundingMode.FLOOR))
        + "%";
  }
}
