package org.qsweep.internal.engine.sweep;

import org.qsweep.internal.engine.sweep.Column.Real;
import org.qsweep.internal.engine.sweep.Column.Text;
import org.qsweep.internal.engine.sweep.Column.Whole;

/**
 * Every column of ours, declared once. {@link Table} puts them in order. Writers and readers name
 * them through these constants, and a test holds the manual's data dictionary to them.
 */
public final class Columns {
  // Of several tables
  public static final Text POINT_ID =
      new Text(
          "point_id", "a hash of the model and the point's parameters; the same in every sweep");
  public static final Text POINT_KEY =
      new Text(
          "point_key",
          "unique in the sweep, so join on it. It is `point_id`, with a suffix if points may share a system");
  public static final Text SWEEP =
      new Text("sweep", "the spec's `name`, else that of its file without the extension");
  public static final Text MODEL = new Text("model", "the model's name");
  public static final Text METHOD = new Text("method", "the method's name");
  public static final Text NODE = new Text("node", "the node's name; null for the whole system");
  public static final Text METRIC = new Text("metric", "the metric's name");
  public static final Text CRITERION = new Text("criterion", "the criterion's name");
  public static final Text WARNING =
      new Text("warning", "why the interval cannot be trusted, and what to change; else null");
  public static final Whole PERIOD =
      new Whole(
          "period", "its number, from 1; null for the whole schedule, and for a model without one");
  public static final Text PERIOD_LABEL =
      new Text("period_label", "the user's name for the period; else null");

  // points
  public static final Text STATUS = new Text("status", "`ok`, `unstable`, `invalid` or `failed`");
  public static final Text MESSAGE =
      new Text(
          "message", "why the point is not `ok`, or which methods declined it and why; else null");
  public static final Text ORIGIN =
      new Text("origin", "what added the point: `grid`, `refine` or `verify`");

  // estimates
  public static final Real ESTIMATE =
      new Real("value", "the estimate; null where the metric is undefined");
  public static final Real STD_ERROR =
      new Real("std_error", "its standard error; null for a solver or a single replication");
  public static final Real ESTIMATE_LOW =
      new Real("ci_low", "the lower end of its 95% interval; null with `std_error`");
  public static final Real ESTIMATE_HIGH = new Real("ci_high", "the upper end");
  public static final Whole REPLICATION_COUNT =
      new Whole("replications", "how many were run; null for a solver");

  // replications
  public static final Whole REPLICATION = new Whole("replication", "its number, from 0");
  public static final Text SEED =
      new Text(
          "seed",
          "the 64 bits that its random streams derive from, in hexadecimal; a program's `$seed`; null if measured");
  public static final Real REPLICATION_VALUE =
      new Real("value", "what this replication alone measured");

  // accuracy
  public static final Real APPROXIMATION =
      new Real("value", "the estimate of the approximation or bound");
  public static final Text REFERENCE_METHOD =
      new Text("reference_method", "the method that is the reference for this metric here");
  public static final Real REFERENCE = new Real("reference", "its estimate");
  public static final Real ERROR =
      new Real("error", "(value - reference) / reference; null if only the reference is 0");
  public static final Real ERROR_LOW =
      new Real(
          "ci_low",
          "the lower end of the error's 95% interval; the error itself if neither side is random");
  public static final Real ERROR_HIGH =
      new Real("ci_high", "the upper end; both are null if there is no bounded interval");

  // validity
  public static final Real STATISTIC = new Real("statistic", "what the test measured");
  public static final Real THRESHOLD = new Real("threshold", "what it is compared with");
  public static final Real P_VALUE =
      new Real("p_value", "of `pearson` and `calibrated`; else null");
  public static final Real REJECTION_RATE =
      new Real(
          "rejection_rate", "the share of single runs that reject; null for tests of an error");
  public static final Text VERDICT = new Text("verdict", "`valid`, `invalid` or `undecided`");

  // domains and limits
  public static final Whole BOX = new Whole("box", "its number, from 1, largest first");
  public static final Whole BOX_POINTS =
      new Whole("points", "the evaluated points inside it, all valid");
  public static final Whole LIMIT = new Whole("box", "its number, from 1, group by group");
  public static final Whole LIMIT_POINTS =
      new Whole("points", "the evaluated points inside it, all valid; 0 for a group with no limit");
  public static final Real SHARE = new Real("share", "of all valid points");
  public static final Real WORST =
      new Real("worst", "the largest `statistic` inside it; the smallest under `at_least`");
  public static final Text CAVEAT =
      new Text("caveat", "what to know before relying on the row; else null");
  public static final Whole VERIFIED =
      new Whole("verified", "the fresh points that the limit passed; null without `verify`");
  public static final Real VERIFIED_SHARE =
      new Real(
          "verified_share",
          "with 95% confidence it holds in at least this share of its region; 1 if all of it was evaluated");
  public static final Whole UNDECIDED =
      new Whole("undecided", "the undecided fresh points for which it shrank");

  // summary
  public static final Whole ERROR_POINTS =
      new Whole("points", "those that have an error with no warning. If 0, the figures are null");
  public static final Real ERROR_MEAN = new Real("error_mean", "the mean of the signed errors");
  public static final Real ERROR_MEDIAN = new Real("error_median", "the median of their sizes");
  public static final Real ERROR_P95 = new Real("error_p95", "the 95th percentile of their sizes");
  public static final Real ERROR_WORST =
      new Real("error_worst", "the largest in size, with its sign");
  public static final Text WORST_POINT_ID = new Text("worst_point_id", "where that is");
  public static final Real WITHIN_1 = new Real("within_1pct", "the share of errors of at most 1%");
  public static final Real WITHIN_5 = new Real("within_5pct", "of at most 5%");
  public static final Real WITHIN_10 = new Real("within_10pct", "of at most 10%");
  public static final Real NOISE =
      new Real("noise", "the median half-width of the errors' intervals; 0 if nothing is random");
  public static final Text WORST_POINT_KEY =
      new Text("worst_point_key", "the `point_key` of the worst error");
  public static final Whole WARNED =
      new Whole("warned", "the errors that were left out because their interval has a warning");

  // distributions
  public static final Text QUANTITY =
      new Text("quantity", "the random quantity, such as `sync_wait`");
  public static final Real X = new Real("x", "a value of it");
  public static final Real CDF = new Real("cdf", "the probability of a value at or below `x`");

  private Columns() {}
}
