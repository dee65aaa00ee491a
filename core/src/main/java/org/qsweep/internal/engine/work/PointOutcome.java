package org.qsweep.internal.engine.work;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.qsweep.internal.engine.measure.MethodEstimates;
import org.qsweep.internal.engine.measure.Metrics;
import org.qsweep.internal.engine.sweep.Point;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.engine.sweep.TableRow;
import org.qsweep.internal.engine.sweep.VerifySettings;
import org.qsweep.internal.engine.verdict.Accuracy;
import org.qsweep.internal.engine.verdict.Evidence;
import org.qsweep.internal.engine.verdict.Verdict;
import org.qsweep.model.Metric;

/**
 * All that is known of a finished point, and its rows. A failed point keeps the estimates of the
 * methods that worked, but is not judged: its reference may be the one that failed.
 */
public record PointOutcome(
    Sweep sweep, Point point, Point.Status status, String message, List<MethodEstimates> findings) {
  private Evidence evidence() {
    return new Evidence(findings, sweep.settings().jobs(), 1, sweep.references());
  }

  /** The verdicts, by the index of their check. A fresh point has only those that it verifies. */
  public SortedMap<Integer, Verdict> verdicts() {
    SortedMap<Integer, Verdict> verdicts = new TreeMap<>();
    Evidence evidence = evidence().forVerdicts(sweep.settings().looks());
    for (int c = 0; status == Point.Status.OK && c < sweep.checks().size(); c++) {
      int check = c;
      sweep.checks().get(c).judge(evidence).ifPresent(verdict -> verdicts.put(check, verdict));
    }
    if (sweep.origin(point).isFresh()) {
      VerifySettings verify = sweep.verify().orElseThrow();
      verdicts.keySet().removeIf(check -> !verify.covers(sweep.checks().get(check).criterion()));
    }
    return verdicts;
  }

  /** Whether no verdict is open. Those on formulas do not count, so a new one simulates nothing. */
  boolean isDecided() {
    return verdicts().entrySet().stream()
        .noneMatch(
            each ->
                each.getValue().answer() == Verdict.Answer.UNDECIDED
                    && sweep.formulas().stream()
                        .noneMatch(
                            formula ->
                                formula.name().equals(sweep.checks().get(each.getKey()).method())));
  }

  /** The errors of the methods that have a reference. */
  public List<Accuracy> accuracy() {
    List<Accuracy> rows = new ArrayList<>();
    Evidence evidence = evidence();
    for (MethodEstimates each : findings) {
      if (status == Point.Status.OK && sweep.references().mayJudge(each.method())) {
        each.estimates().keySet().forEach(key -> evidence.accuracy(each, key).ifPresent(rows::add));
      }
    }
    for (Metric metric : rows.isEmpty() ? List.<Metric>of() : Metrics.of(sweep.model())) {
      if (!metric.isComparable()) {
        rows.removeIf(row -> row.key().name().equals(metric.name()));
      }
    }
    return rows;
  }

  /** Gives the point's rows of a table. */
  public void rows(Table table, Consumer<TableRow> sink) {
    PointRows.of(this, table, sink);
  }
}
