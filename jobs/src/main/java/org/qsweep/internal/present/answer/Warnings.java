package org.qsweep.internal.present.answer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.domain.VerdictMap;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.engine.verdict.Criteria;
import org.qsweep.internal.present.print.Amounts;
import org.qsweep.model.Model;

/** The warnings on a sweep's intervals: which metrics have each, and which verdicts rest on it. */
public final class Warnings {
  /** Where one warning occurs. */
  private static final class Tally {
    long estimates;
    final Set<String> metrics = new LinkedHashSet<>();

    /** For each check, the points at which the warning leaves it undecided. */
    final Map<Integer, BitSet> undecided = new HashMap<>();
  }

  private final SweepTables source;
  private final Map<String, Tally> tallies = new LinkedHashMap<>();

  /** The metric of the first estimate, which is the model's first. */
  private String firstMetric = "";

  private Warnings(SweepTables source) {
    this.source = source;
  }

  /** A line for each warning. */
  public static List<String> of(SweepTables source) throws IOException {
    Warnings warnings = new Warnings(source);
    warnings.count();
    if (!warnings.tallies.isEmpty()
        && source.manifest().findings().domains().stream()
            .anyMatch(check -> check.undecided() > 0)) {
      Verdicts verdicts = Verdicts.read(source, Verdicts.checksOf(source), false);
      warnings.trace(verdicts, Table.ESTIMATES);
      warnings.trace(verdicts, Table.ACCURACY);
    }
    return warnings.tallies.entrySet().stream()
        .map(each -> line(each.getKey(), each.getValue()))
        .toList();
  }

  private static String line(String warning, Tally tally) {
    long undecided = tally.undecided.values().stream().mapToLong(BitSet::cardinality).sum();
    return Amounts.of(tally.estimates, "estimate")
        + (" of " + String.join(", ", tally.metrics) + ": " + warning + ". ")
        + (undecided == 0
            ? "No verdict is affected."
            : "It leaves " + Amounts.of(undecided, "verdict") + " undecided.");
  }

  private void count() throws IOException {
    Optional<String> column = source.column(Table.ESTIMATES, "warning");
    if (column.isPresent()) {
      source
          .reader(Table.ESTIMATES)
          .read(
              List.of("metric", column.get()),
              row -> {
                firstMetric = firstMetric.isEmpty() ? "" + row[0] : firstMetric;
                if (row[1] instanceof String warning) {
                  Tally tally = tallies.computeIfAbsent(warning, unseen -> new Tally());
                  tally.estimates++;
                  tally.metrics.add("" + row[0]);
                }
              });
    }
  }

  /**
   * Finds the undecided verdicts that rest on a warned row of a table. A {@code limit} rests on the
   * method's own estimate, a {@code tolerance} or {@code bound} on its error, and {@code ks} on the
   * simulation's first estimate.
   */
  private void trace(Verdicts verdicts, Table table) throws IOException {
    Map<List<String>, List<Integer>> checksByRow = new HashMap<>();
    List<Integer> ofDistribution = new ArrayList<>();
    for (int c = 0; c < verdicts.checks().size(); c++) {
      Verdicts.Judged check = verdicts.checks().get(c);
      if (check.test().equals("ks") && table == Table.ESTIMATES) {
        ofDistribution.add(c);
      } else if (Criteria.judgesMetric(check.typed())
          && check.isTarget() == (table == Table.ESTIMATES)) {
        String node = check.typed().find("node").map(Value::text).orElse("");
        checksByRow
            .computeIfAbsent(
                List.of(check.method(), node, metric(check.typed())), unseen -> new ArrayList<>())
            .add(c);
      }
    }
    if (checksByRow.isEmpty() && ofDistribution.isEmpty()) {
      return;
    }
    int first = source.varying().size();
    Set<List<String>> ofWhole = new HashSet<>();
    verdicts.scan(
        table,
        List.of("method", "node", "metric", source.column(table, "warning").orElseThrow()),
        (point, row) -> {
          String node = Objects.toString(row[first + 1], "");
          String metric = String.valueOf(row[first + 2]);
          List<String> whole = List.of(String.valueOf(row[first]), "", metric);
          if (node.isEmpty()) {
            ofWhole.add(whole);
          }
          Tally tally = tallies.get(row[first + 3]);
          if (tally == null) {
            return;
          }
          List<Integer> resting =
              new ArrayList<>(
                  checksByRow.getOrDefault(List.of(whole.get(0), node, metric), List.of()));
          if (!ofWhole.contains(whole)) {
            // A criterion that names no node judges all of them, if only nodes have its metric.
            resting.addAll(checksByRow.getOrDefault(whole, List.of()));
          } else if (node.isEmpty() && metric.equals(firstMetric)) {
            resting.addAll(ofDistribution);
          }
          for (int check : resting) {
            if (verdicts.map().code(check, point) == VerdictMap.UNDECIDED) {
              tally.undecided.computeIfAbsent(check, unseen -> new BitSet()).set(point);
            }
          }
        });
  }

  private String metric(Value criterion) {
    Model<?> model = source.model();
    return criterion
        .find("metric")
        .map(Value::text)
        .orElseGet(() -> model == null ? firstMetric : Criteria.metric(criterion, model));
  }
}
