package org.qsweep.internal.engine.work;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.engine.measure.Curve;
import org.qsweep.internal.engine.measure.Key;
import org.qsweep.internal.engine.measure.MethodEstimates;
import org.qsweep.internal.engine.measure.Metrics;
import org.qsweep.internal.engine.sweep.Point;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.engine.verdict.Accuracy;
import org.qsweep.internal.engine.verdict.Evidence;
import org.qsweep.internal.engine.verdict.Verdict;
import org.qsweep.model.Metric;
import org.qsweep.model.Simulator;
import org.qsweep.model.Streams;

/**
 * All that is known of a finished point, and its rows. A failed point keeps the estimates of the
 * methods that worked, but is not judged: its reference may be the one that failed.
 */
public record PointOutcome(
    Sweep sweep, Point point, Point.Status status, String message, List<MethodEstimates> findings) {
  /** Takes the cells of a table's own columns. A Double that is not finite stands for null. */
  public interface RowSink {
    void accept(@Nullable Object... cells);
  }

  /** The verdicts, by the index of their check. */
  public SortedMap<Integer, Verdict> verdicts() {
    SortedMap<Integer, Verdict> verdicts = new TreeMap<>();
    Evidence evidence =
        Evidence.atOneOf(sweep.settings().looks(), findings, sweep.settings().jobs());
    for (int c = 0; status == Point.Status.OK && c < sweep.checks().size(); c++) {
      int check = c;
      sweep.checks().get(c).judge(evidence).ifPresent(verdict -> verdicts.put(check, verdict));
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

  /** The errors of the approximations and bounds. */
  public List<Accuracy> accuracy() {
    List<Accuracy> rows = new ArrayList<>();
    Evidence evidence = new Evidence(findings, sweep.settings().jobs());
    List<String> incomparable =
        Metrics.of(sweep.model()).stream()
            .filter(metric -> !metric.isComparable())
            .map(Metric::name)
            .toList();
    for (MethodEstimates each : findings) {
      if (status == Point.Status.OK && each.method().kind().isJudged()) {
        for (Key key : each.estimates().keySet()) {
          if (!incomparable.contains(key.name())) {
            evidence.accuracy(each, key).ifPresent(rows::add);
          }
        }
      }
    }
    return rows;
  }

  /** The cells with which each of its rows ends: labels, laws, the sweep and the model. */
  public List<@Nullable Object> end() {
    List<@Nullable Object> end = new ArrayList<>(point.descriptions().get());
    end.addAll(sweep.origin());
    return end;
  }

  /** Gives the point's rows of a table. */
  public void rows(Table table, RowSink sink) {
    switch (table) {
      case POINTS ->
          sink.accept(
              Stream.concat(
                      Stream.of(status.word(), orNull(message)), point.captions().get().stream())
                  .toArray());
      case ESTIMATES -> findings.forEach(each -> estimates(each, sink));
      case REPLICATIONS ->
          findings.stream()
              .filter(each -> each.method() instanceof Simulator)
              .forEach(each -> replications(each, sink));
      case ACCURACY ->
          accuracy()
              .forEach(
                  row ->
                      sink.accept(
                          row.method(),
                          orNull(row.key().node()),
                          row.key().name(),
                          row.value(),
                          row.referenceMethod(),
                          row.reference(),
                          row.error().error(),
                          row.error().low(),
                          row.error().high(),
                          orNull(row.warning())));
      case VALIDITY -> validity(verdicts(), sink);
      case DISTRIBUTIONS -> findings.forEach(each -> distributions(each, sink));
      case DOMAINS, LIMITS, SUMMARY ->
          throw new IllegalArgumentException(table + " belongs to no single point");
    }
  }

  /** Gives the rows of the {@code validity} table for verdicts that are already known. */
  public void validity(SortedMap<Integer, Verdict> verdicts, RowSink sink) {
    verdicts.forEach(
        (c, verdict) ->
            sink.accept(
                sweep.checks().get(c).method(),
                sweep.checks().get(c).criterion(),
                verdict.statistic(),
                verdict.threshold(),
                verdict.pValue(),
                verdict.rejectionRate(),
                verdict.answer().word()));
  }

  private static void estimates(MethodEstimates each, RowSink sink) {
    each.estimates()
        .forEach(
            (key, found) -> {
              if (found.isRandom()) {
                sink.accept(
                    each.method().name(),
                    orNull(key.node()),
                    key.name(),
                    found.value(),
                    found.standardError(),
                    found.low(),
                    found.high(),
                    (long) found.replications(),
                    orNull(found.warning()));
              } else {
                sink.accept(
                    each.method().name(),
                    orNull(key.node()),
                    key.name(),
                    found.value(),
                    null,
                    null,
                    null,
                    null,
                    null);
              }
            });
  }

  private void replications(MethodEstimates each, RowSink sink) {
    List<Key> keys = List.copyOf(each.estimates().keySet());
    List<double[]> values = keys.stream().map(each.measurements()::values).toList();
    Streams family = sweep.streams(point, each.method());
    for (int r = 0; !keys.isEmpty() && r < values.get(0).length; r++) {
      String seed = seed(family, r);
      for (int k = 0; k < keys.size(); k++) {
        sink.accept(
            each.method().name(),
            (long) r,
            seed,
            orNull(keys.get(k).node()),
            keys.get(k).name(),
            values.get(k)[r]);
      }
    }
  }

  /** The prefix keeps a spreadsheet from reading the digits as a number. */
  static String seed(Streams family, int replication) {
    return "0x" + HexFormat.of().toHexDigits(family.child(replication).seed());
  }

  private static void distributions(MethodEstimates each, RowSink sink) {
    for (Curve curve : each.measurements().curves()) {
      for (int i = 0; i < curve.x().length; i++) {
        sink.accept(each.method().name(), curve.quantity(), curve.x()[i], curve.cdf()[i]);
      }
    }
  }

  private static @Nullable String orNull(String text) {
    return text.isEmpty() ? null : text;
  }
}
