package org.qsweep.internal.engine.work;

import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.engine.measure.Curve;
import org.qsweep.internal.engine.measure.Key;
import org.qsweep.internal.engine.measure.Measured;
import org.qsweep.internal.engine.measure.MethodEstimates;
import org.qsweep.internal.engine.program.Program;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Columns;
import org.qsweep.internal.engine.sweep.Point;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.engine.sweep.TableRow;
import org.qsweep.internal.engine.verdict.Accuracy;
import org.qsweep.internal.engine.verdict.Check;
import org.qsweep.internal.engine.verdict.Verdict;
import org.qsweep.model.Method;
import org.qsweep.model.Period;
import org.qsweep.model.Simulator;
import org.qsweep.model.Streams;

/** Turns what is known of a point into rows. A column that is not set here is null. */
final class PointRows {
  private static final List<List<Column>> COLUMNS =
      Stream.of(Table.values()).map(Table::columns).toList();

  private PointRows() {}

  static void of(PointOutcome outcome, Table table, Consumer<TableRow> sink) {
    TableRow row = blank(outcome.point(), table);
    List<Period> periods = periods(outcome.sweep(), outcome.point());
    switch (table) {
      case POINTS ->
          sink.accept(
              row.set(Columns.STATUS, outcome.status().word())
                  .set(Columns.MESSAGE, outcome.message())
                  .set(Columns.ORIGIN, outcome.sweep().origin(outcome.point()).word()));
      case ESTIMATES -> outcome.findings().forEach(each -> estimates(each, periods, row, sink));
      case REPLICATIONS -> {
        for (MethodEstimates each : outcome.findings()) {
          if (each.method() instanceof Simulator || each.method() instanceof Measured) {
            replications(outcome.sweep(), outcome.point(), each, 0, sink);
          }
        }
      }
      case ACCURACY ->
          outcome.accuracy().forEach(each -> sink.accept(accuracy(each, periods, row)));
      case VALIDITY ->
          outcome
              .verdicts()
              .forEach(
                  (check, verdict) ->
                      sink.accept(validity(outcome.sweep().checks().get(check), verdict, row)));
      case DISTRIBUTIONS -> outcome.findings().forEach(each -> distributions(each, row, sink));
      case DOMAINS, LIMITS, SUMMARY ->
          throw new IllegalArgumentException(table + " belongs to no single point");
    }
  }

  @SuppressWarnings("EnumOrdinal") // The list is made from the same values.
  private static TableRow blank(Point point, Table table) {
    return new TableRow(COLUMNS.get(table.ordinal())).set(Columns.POINT_KEY, point.key());
  }

  private static List<Period> periods(Sweep sweep, Point point) {
    Object system = point.system();
    return system == null ? List.of() : sweep.model().periods(system);
  }

  private static TableRow about(Key key, List<Period> periods, TableRow row) {
    if (!periods.isEmpty()) {
      int period = key.period();
      row.setCell(Columns.PERIOD, period == Key.WHOLE ? null : (long) period)
          .set(Columns.PERIOD_LABEL, period == Key.WHOLE ? "" : periods.get(period - 1).label());
    }
    return row.set(Columns.NODE, key.node()).set(Columns.METRIC, key.name());
  }

  private static void estimates(
      MethodEstimates each, List<Period> periods, TableRow row, Consumer<TableRow> sink) {
    row.set(Columns.METHOD, each.method().name());
    each.estimates()
        .forEach(
            (key, found) -> {
              boolean random = found.isRandom();
              sink.accept(
                  about(key, periods, row)
                      .set(Columns.ESTIMATE, found.value())
                      .setCell(Columns.STD_ERROR, random ? found.standardError() : null)
                      .setCell(Columns.ESTIMATE_LOW, random ? found.low() : null)
                      .setCell(Columns.ESTIMATE_HIGH, random ? found.high() : null)
                      .setCell(
                          Columns.REPLICATION_COUNT, random ? (long) found.replications() : null)
                      .set(Columns.WARNING, random ? found.warning() : ""));
            });
  }

  /** The rows of a simulator's replications, of which the first has this number. */
  static void replications(
      Sweep sweep, Point point, MethodEstimates each, int first, Consumer<TableRow> sink) {
    TableRow row = blank(point, Table.REPLICATIONS).set(Columns.METHOD, each.method().name());
    List<Period> periods = periods(sweep, point);
    List<Key> keys =
        each.estimates().keySet().stream()
            .filter(key -> each.measurements().values(key).length > 0)
            .toList();
    List<double[]> values = keys.stream().map(each.measurements()::values).toList();
    Streams family = sweep.streams(point, each.method());
    for (int r = 0; !keys.isEmpty() && r < values.get(0).length; r++) {
      int number = first + r;
      row.set(Columns.REPLICATION, number)
          .setCell(Columns.SEED, seed(each.method(), family, number));
      for (int k = 0; k < keys.size(); k++) {
        sink.accept(
            about(keys.get(k), periods, row).set(Columns.REPLICATION_VALUE, values.get(k)[r]));
      }
    }
  }

  private static @Nullable String seed(Method<?> method, Streams family, int replication) {
    if (method instanceof Measured) {
      return null;
    }
    // The prefix keeps a spreadsheet from reading the digits as a number.
    return method instanceof Program
        ? Integer.toString(Program.seed(family, replication))
        : "0x" + HexFormat.of().toHexDigits(family.child(replication).seed());
  }

  private static TableRow accuracy(Accuracy found, List<Period> periods, TableRow row) {
    return about(found.key(), periods, row)
        .set(Columns.METHOD, found.method())
        .set(Columns.APPROXIMATION, found.value())
        .set(Columns.REFERENCE_METHOD, found.referenceMethod())
        .set(Columns.REFERENCE, found.reference())
        .set(Columns.ERROR, found.error().error())
        .set(Columns.ERROR_LOW, found.error().low())
        .set(Columns.ERROR_HIGH, found.error().high())
        .set(Columns.WARNING, found.warning());
  }

  private static TableRow validity(Check check, Verdict verdict, TableRow row) {
    return row.set(Columns.METHOD, check.method())
        .set(Columns.CRITERION, check.criterion())
        .set(Columns.STATISTIC, verdict.statistic())
        .set(Columns.THRESHOLD, verdict.threshold())
        .set(Columns.P_VALUE, verdict.pValue())
        .set(Columns.REJECTION_RATE, verdict.rejectionRate())
        .set(Columns.VERDICT, verdict.answer().word());
  }

  private static void distributions(MethodEstimates each, TableRow row, Consumer<TableRow> sink) {
    for (Curve curve : each.measurements().curves()) {
      row.set(Columns.METHOD, each.method().name()).set(Columns.QUANTITY, curve.quantity());
      for (int i = 0; i < curve.x().length; i++) {
        sink.accept(row.set(Columns.X, curve.x()[i]).set(Columns.CDF, curve.cdf()[i]));
      }
    }
  }
}
