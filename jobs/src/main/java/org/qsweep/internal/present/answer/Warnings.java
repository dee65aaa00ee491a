package org.qsweep.internal.present.answer;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.engine.domain.VerdictMap;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Columns;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.engine.verdict.Criteria;
import org.qsweep.internal.engine.verdict.Criterion;
import org.qsweep.internal.engine.verdict.CriterionTest;
import org.qsweep.internal.present.print.Amounts;
import org.qsweep.model.Model;

/** The warnings on a sweep's intervals: which metrics have each, and which verdicts rest on it. */
final class Warnings implements Serializable {
  /** Where one warning occurs. */
  private static final class Tally implements Serializable {
    long estimates;
    final Set<String> metrics = new LinkedHashSet<>();

    /** For each check, the points at which the warning leaves it undecided. */
    final Map<Integer, BitSet> undecided = new HashMap<>();
  }

  /** Names the rows of one estimate or error at all points. */
  private record Series(String method, String node, String metric) implements Serializable {}

  private static final List<Column> COLUMNS =
      List.of(Columns.METHOD, Columns.NODE, Columns.METRIC, Columns.WARNING);

  private final Map<String, Tally> tallies = new LinkedHashMap<>();

  /** The series that the whole system has. */
  private final Set<Series> ofWhole = new HashSet<>();

  /** The metric of the first estimate, which is the model's first. */
  private String firstMetric = "";

  private Warnings() {}

  /** A line for each warning. */
  static List<String> of(SweepTables source, Verdicts verdicts) throws IOException {
    Warnings warnings = new Warnings();
    source.scan(Table.ESTIMATES, Warnings::count, warnings::addAll);
    if (!warnings.tallies.isEmpty()
        && IntStream.range(0, verdicts.checks().size())
            .anyMatch(check -> verdicts.map().count(check, VerdictMap.UNDECIDED) > 0)) {
      warnings.trace(source, verdicts, Table.ESTIMATES);
      warnings.trace(source, verdicts, Table.ACCURACY);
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

  private static Warnings count(TablePart part) throws IOException {
    Warnings found = new Warnings();
    part.rows(
        COLUMNS,
        row -> {
          String metric = row.get(Columns.METRIC);
          found.firstMetric = found.firstMetric.isEmpty() ? metric : found.firstMetric;
          if (row.get(Columns.NODE).isEmpty()) {
            found.ofWhole.add(new Series(row.get(Columns.METHOD), "", metric));
          }
          if (!row.get(Columns.WARNING).isEmpty()) {
            Tally tally = found.tally(row.get(Columns.WARNING));
            tally.estimates++;
            tally.metrics.add(metric);
          }
        });
    return found;
  }

  private Tally tally(String warning) {
    return tallies.computeIfAbsent(warning, unseen -> new Tally());
  }

  private void addAll(Warnings next) {
    firstMetric = firstMetric.isEmpty() ? next.firstMetric : firstMetric;
    ofWhole.addAll(next.ofWhole);
    next.tallies.forEach(
        (warning, other) -> {
          tally(warning).estimates += other.estimates;
          tally(warning).metrics.addAll(other.metrics);
        });
  }

  /** Finds the undecided verdicts that rest on a warned row of a table. */
  private void trace(SweepTables source, Verdicts verdicts, Table table) throws IOException {
    Map<Series, List<Integer>> ofMetric = new HashMap<>();
    List<Integer> ofDistribution = new ArrayList<>();
    for (int c = 0; c < verdicts.checks().size(); c++) {
      Criterion criterion = verdicts.checks().get(c).criterion();
      CriterionTest.Basis basis = criterion.test().basis();
      if (basis
          == (table == Table.ESTIMATES ? CriterionTest.Basis.VALUE : CriterionTest.Basis.ERROR)) {
        Series series =
            new Series(
                verdicts.checks().get(c).method(),
                criterion.node(),
                metric(criterion, source.model()));
        ofMetric.computeIfAbsent(series, unseen -> new ArrayList<>()).add(c);
      } else if (basis == CriterionTest.Basis.DISTRIBUTION_INTERVALS && table == Table.ESTIMATES) {
        ofDistribution.add(c);
      }
    }
    if (ofMetric.isEmpty() && ofDistribution.isEmpty()) {
      return;
    }
    Dependence dependence =
        new Dependence(
            ofMetric, ofDistribution, ofWhole, firstMetric, List.copyOf(tallies.keySet()));
    List<Tally> numbered = List.copyOf(tallies.values());
    source.scan(
        table,
        dependence,
        VerdictReader.matching(
            verdicts.map(),
            (point, record) -> {
              Tally tally = numbered.get(record.size());
              int check = record.size();
              if (verdicts.map().code(check, point) == VerdictMap.UNDECIDED) {
                tally.undecided.computeIfAbsent(check, unseen -> new BitSet()).set(point);
              }
            }));
  }

  private String metric(Criterion criterion, @Nullable Model<?> model) {
    if (!criterion.metric().isEmpty()) {
      return criterion.metric();
    }
    return model == null ? firstMetric : Criteria.metric(criterion.typed(), model);
  }

  /**
   * Which checks rest on which rows. Its scan gives a record of a warning's number and a check for
   * each warned row that the check rests on.
   *
   * @param ofDistribution the checks that rest on the simulation's first estimate
   */
  private record Dependence(
      Map<Series, List<Integer>> ofMetric,
      List<Integer> ofDistribution,
      Set<Series> ofWhole,
      String firstMetric,
      List<String> warnings)
      implements SweepTables.Scan<byte[]> {
    @Override
    public byte[] of(TablePart part) throws IOException {
      Map<String, Integer> numbers = new HashMap<>();
      warnings.forEach(warning -> numbers.put(warning, numbers.size()));
      Map<Series, List<Integer>> known = new HashMap<>();
      PointRecords records = new PointRecords();
      part.points(
          COLUMNS,
          (ranks, row) -> {
            Integer warning = numbers.get(row.get(Columns.WARNING));
            if (warning != null) {
              Series series =
                  new Series(
                      row.get(Columns.METHOD), row.get(Columns.NODE), row.get(Columns.METRIC));
              for (int check : known.computeIfAbsent(series, this::resting)) {
                records.about(ranks).count(warning).count(check);
              }
            }
          });
      return records.toBytes();
    }

    private List<Integer> resting(Series series) {
      Series whole = new Series(series.method(), "", series.metric());
      List<Integer> checks = new ArrayList<>(ofMetric.getOrDefault(series, List.of()));
      if (!ofWhole.contains(whole)) {
        // A criterion that names no node judges all of them, if only nodes have its metric.
        checks.addAll(ofMetric.getOrDefault(whole, List.of()));
      } else if (series.equals(whole) && series.metric().equals(firstMetric)) {
        checks.addAll(ofDistribution);
      }
      return checks;
    }
  }
}
