package org.qsweep.internal.engine.sweep;

import static org.qsweep.internal.engine.sweep.Column.integer;
import static org.qsweep.internal.engine.sweep.Column.real;
import static org.qsweep.internal.engine.sweep.Column.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The result tables, with the columns that follow those of the point. */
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

  /** The first column of every table of points. */
  public static final Column POINT_ID =
      text("point_id", "a hash of the model and the point's parameters; the same in every sweep");

  /** The last columns of every table, but for those that were {@link #added} later. */
  public static final List<Column> ORIGIN =
      List.of(
          text("sweep", "the spec's `name`, else that of its file without the extension"),
          text("model", "the model's name"));

  private static final Column METHOD = text("method", "the method's name");
  private static final Column NODE = text("node", "the node's name; null for the whole system");
  private static final Column METRIC = text("metric", "the metric's name");
  private static final Column CRITERION = text("criterion", "the criterion's name");
  private static final Column WARNING =
      text("warning", "why the interval cannot be trusted, and what to change; else null");

  /** The name of its folder. */
  public String folder() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether each row belongs to one point. The other tables are derived from these. */
  public boolean isOfPoints() {
    return this != DOMAINS && this != LIMITS && this != SUMMARY;
  }

  /** Its own columns, with the ends of these axes if its rows are boxes. */
  public List<Column> columns(List<Column> axes) {
    List<Column> columns = new ArrayList<>(columns());
    for (Column axis : this == DOMAINS || this == LIMITS ? axes : List.<Column>of()) {
      int at = columns.stream().map(Column::name).toList().indexOf("points");
      columns.add(at, new Column(axis.name() + "_max", axis.type(), "the greatest"));
      columns.add(at, new Column(axis.name() + "_min", axis.type(), "the least value in the box"));
    }
    return columns;
  }

  /** Its own columns, without those that depend on the axes. */
  public List<Column> columns() {
    return Stream.concat(first().stream(), added().stream()).toList();
  }

  /**
   * The last of its own columns, which folders of earlier releases lack. They are stored after
   * {@link #ORIGIN}, so that every older column keeps its position.
   */
  public List<Column> added() {
    return switch (this) {
      case DOMAINS, LIMITS ->
          List.of(text("caveat", "what to know before relying on the row; else null"));
      case SUMMARY ->
          List.of(
              integer(
                  "warned", "the errors that were left out because their interval has a warning"));
      default -> List.of();
    };
  }

  private List<Column> first() {
    return switch (this) {
      case POINTS ->
          List.of(
              text("status", "`ok`, `unstable`, `invalid` or `failed`"),
              text(
                  "message",
                  "why the point is not `ok`, or which methods declined it and why; else null"));
      case ESTIMATES ->
          List.of(
              METHOD,
              NODE,
              METRIC,
              real("value", "the estimate; null where the metric is undefined"),
              real("std_error", "its standard error; null for a solver or a single replication"),
              real("ci_low", "the lower end of its 95% interval; null with `std_error`"),
              real("ci_high", "the upper end"),
              integer("replications", "how many were run; null for a solver"),
              WARNING);
      case REPLICATIONS ->
          List.of(
              METHOD,
              integer("replication", "its number, from 0"),
              text("seed", "the 64 bits that its random streams derive from, in hexadecimal"),
              NODE,
              METRIC,
              real("value", "what this replication alone measured"));
      case ACCURACY ->
          List.of(
              METHOD,
              NODE,
              METRIC,
              real("value", "the estimate of the approximation or bound"),
              text(
                  "reference_method",
                  "the exact method that has this metric here, else the simulation"),
              real("reference", "its estimate"),
              real("error", "(value - reference) / reference; null if only the reference is 0"),
              real(
                  "ci_low",
                  "the lower end of the error's 95% interval; the error itself if neither side is random"),
              real("ci_high", "the upper end; both are null if there is no bounded interval"),
              WARNING);
      case VALIDITY ->
          List.of(
              METHOD,
              CRITERION,
              real("statistic", "what the test measured"),
              real("threshold", "what it is compared with"),
              real("p_value", "of `pearson` and `calibrated`; else null"),
              real(
                  "rejection_rate",
                  "the share of single runs that reject; null for tests of an error"),
              text("verdict", "`valid`, `invalid` or `undecided`"));
      case DOMAINS ->
          List.of(
              METHOD,
              CRITERION,
              integer("box", "its number, from 1, largest first"),
              integer("points", "the evaluated points inside it, all valid"),
              real("share", "of all valid points"));
      case LIMITS ->
          List.of(
              METHOD,
              CRITERION,
              integer("box", "its number, from 1, group by group"),
              integer(
                  "points",
                  "the evaluated points inside it, all valid; 0 for a group with no limit"),
              real("share", "of all valid points"),
              real("worst", "the largest `statistic` inside it; the smallest under `at_least`"));
      case SUMMARY ->
          List.of(
              METHOD,
              NODE,
              METRIC,
              integer(
                  "points", "those that have an error with no warning. If 0, the figures are null"),
              real("error_mean", "the mean of the signed errors"),
              real("error_median", "the median of their sizes"),
              real("error_p95", "the 95th percentile of their sizes"),
              real("error_worst", "the largest in size, with its sign"),
              text("worst_point_id", "where that is"),
              real("within_1pct", "the share of errors of at most 1%"),
              real("within_5pct", "of at most 5%"),
              real("within_10pct", "of at most 10%"),
              real(
                  "noise",
                  "the median half-width of the errors' intervals; 0 if nothing is random"));
      case DISTRIBUTIONS ->
          List.of(
              METHOD,
              text("quantity", "the random quantity, such as `sync_wait`"),
              real("x", "a value of it"),
              real("cdf", "the probability of a value at or below `x`"));
    };
  }
}
