package org.qsweep.internal.engine.sweep;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The result tables, with their own {@link Columns}. {@link TableLayout} adds the point's. */
public enum Table {
  POINTS,
  ESTIMATES,
  REPLICATIONS,
  ACCURACY,
  VALIDITY,
  DOMAINS,
  DISTRIBUTIONS,
  LIMITS,
  SUMMARY;

  /** The name of its folder. */
  public String folder() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether each row belongs to one point. The other tables are derived from these. */
  public boolean isOfPoints() {
    return this != DOMAINS && this != LIMITS && this != SUMMARY;
  }

  /** Its own columns, without those that depend on the axes. */
  public List<Column> columns() {
    return columns(List.of());
  }

  /** Its own columns, with the ends of these axes if its rows are boxes. */
  public List<Column> columns(List<Column> axes) {
    return Stream.concat(leading(axes).stream(), added().stream()).toList();
  }

  /** The own columns that directly follow those of the point. */
  List<Column> leading(List<Column> axes) {
    return switch (this) {
      case POINTS -> List.of(Columns.STATUS, Columns.MESSAGE);
      case ESTIMATES ->
          List.of(
              Columns.METHOD,
              Columns.NODE,
              Columns.METRIC,
              Columns.ESTIMATE,
              Columns.STD_ERROR,
              Columns.ESTIMATE_LOW,
              Columns.ESTIMATE_HIGH,
              Columns.REPLICATION_COUNT,
              Columns.WARNING);
      case REPLICATIONS ->
          List.of(
              Columns.METHOD,
              Columns.REPLICATION,
              Columns.SEED,
              Columns.NODE,
              Columns.METRIC,
              Columns.REPLICATION_VALUE);
      case ACCURACY ->
          List.of(
              Columns.METHOD,
              Columns.NODE,
              Columns.METRIC,
              Columns.APPROXIMATION,
              Columns.REFERENCE_METHOD,
              Columns.REFERENCE,
              Columns.ERROR,
              Columns.ERROR_LOW,
              Columns.ERROR_HIGH,
              Columns.WARNING);
      case VALIDITY ->
          List.of(
              Columns.METHOD,
              Columns.CRITERION,
              Columns.STATISTIC,
              Columns.THRESHOLD,
              Columns.P_VALUE,
              Columns.REJECTION_RATE,
              Columns.VERDICT);
      case DOMAINS -> ofBoxes(Columns.BOX, axes, Columns.BOX_POINTS, Columns.SHARE);
      case LIMITS ->
          ofBoxes(Columns.LIMIT, axes, Columns.LIMIT_POINTS, Columns.SHARE, Columns.WORST);
      case SUMMARY ->
          List.of(
              Columns.METHOD,
              Columns.NODE,
              Columns.METRIC,
              Columns.ERROR_POINTS,
              Columns.ERROR_MEAN,
              Columns.ERROR_MEDIAN,
              Columns.ERROR_P95,
              Columns.ERROR_WORST,
              Columns.WORST_POINT_ID,
              Columns.WITHIN_1,
              Columns.WITHIN_5,
              Columns.WITHIN_10,
              Columns.NOISE);
      case DISTRIBUTIONS -> List.of(Columns.METHOD, Columns.QUANTITY, Columns.X, Columns.CDF);
    };
  }

  /** The own columns that end a row, which older folders lack. A new one goes last here. */
  public List<Column> added() {
    return switch (this) {
      case ESTIMATES, REPLICATIONS, ACCURACY ->
          List.of(Columns.POINT_KEY, Columns.PERIOD, Columns.PERIOD_LABEL);
      case POINTS -> List.of(Columns.POINT_KEY, Columns.ORIGIN);
      case VALIDITY, DISTRIBUTIONS -> List.of(Columns.POINT_KEY);
      case DOMAINS -> List.of(Columns.CAVEAT);
      case LIMITS ->
          List.of(Columns.CAVEAT, Columns.VERIFIED, Columns.VERIFIED_SHARE, Columns.UNDECIDED);
      case SUMMARY -> List.of(Columns.WARNED, Columns.WORST_POINT_KEY);
    };
  }

  private static List<Column> ofBoxes(Column number, List<Column> axes, Column... rest) {
    List<Column> columns = new ArrayList<>(List.of(Columns.METHOD, Columns.CRITERION, number));
    axes.forEach(axis -> columns.addAll(List.of(least(axis), greatest(axis))));
    columns.addAll(List.of(rest));
    return columns;
  }

  /** The names that our columns give way to. The ends of a box on these axes never give way. */
  public static Set<String> taken(Collection<String> names, List<Column> axes) {
    Set<String> taken = new HashSet<>(names);
    axes.forEach(axis -> taken.removeAll(Set.of(least(axis).name(), greatest(axis).name())));
    return taken;
  }

  /** The column of a box's lower end on an axis. */
  public static Column least(Column axis) {
    return Column.of(
        axis.name() + "_min", axis.type(), "The smallest value of the axis in the box.");
  }

  /** The column of a box's upper end on an axis. */
  public static Column greatest(Column axis) {
    return Column.of(
        axis.name() + "_max", axis.type(), "The largest value of the axis in the box.");
  }
}
