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
          "point_id",
          "A hash of the model and the point's parameters. It is the same in every sweep.");
  public static final Text POINT_KEY =
      new Text(
          "point_key",
          "The point's unique key in the sweep, for joins. It is `point_id`, plus a suffix if several points may describe the same system.");
  public static final Text SWEEP =
      new Text("sweep", "The spec's `name`, or else its file name without the extension.");
  public static final Text MODEL = new Text("model", "The model's name.");
  public static final Text METHOD = new Text("method", "The method's name.");
  public static final Text NODE =
      new Text("node", "The node's name, or null for the whole system.");
  public static final Text METRIC = new Text("metric", "The metric's name.");
  public static final Text CRITERION = new Text("criterion", "The criterion's name.");
  public static final Text WARNING =
      new Text(
          "warning",
          "Why the confidence interval cannot be trusted, and what to change. Null if there is no warning.");
  public static final Whole PERIOD =
      new Whole(
          "period",
          "The period's number, from 1. Null for the whole schedule, and for a model with no schedule.");
  public static final Text PERIOD_LABEL =
      new Text("period_label", "Your name for the period, or null if it has none.");

  // points
  public static final Text STATUS =
      new Text(
          "status",
          "`ok`, `unstable` (overloaded), `invalid` (impossible parameters) or `failed`.");
  public static final Text MESSAGE =
      new Text(
          "message",
          "Why the point is not `ok`, or which methods declined it and why, or a method's note on its results. Otherwise null.");
  public static final Text ORIGIN =
      new Text("origin", "What added the point: `grid`, `refine` or `verify`.");

  // estimates
  public static final Real ESTIMATE =
      new Real("value", "The method's estimate of the metric. Null where the metric is undefined.");
  public static final Real STD_ERROR =
      new Real(
          "std_error",
          "The estimate's standard error. Null for a formula, a solver or a single replication.");
  public static final Real ESTIMATE_LOW =
      new Real(
          "ci_low", "The lower end of the 95% confidence interval. Null if `std_error` is null.");
  public static final Real ESTIMATE_HIGH = new Real("ci_high", "The upper end of that interval.");
  public static final Whole REPLICATION_COUNT =
      new Whole(
          "replications",
          "The number of replications that were run. Null for a formula or a solver.");

  // replications
  public static final Whole REPLICATION =
      new Whole("replication", "The replication's number, from 0.");
  public static final Text SEED =
      new Text(
          "seed",
          "The 64-bit seed of the replication's random streams, in hexadecimal. For a program it is the `$seed`, and for a measurement it is null.");
  public static final Real REPLICATION_VALUE =
      new Real("value", "The value of the metric in this replication alone.");

  // accuracy
  public static final Real APPROXIMATION = new Real("value", "The value that the method gives.");
  public static final Text REFERENCE_METHOD =
      new Text(
          "reference_method", "The method that is the reference for this metric at this point.");
  public static final Real REFERENCE =
      new Real("reference", "The value that the reference method gives.");
  public static final Real ERROR =
      new Real(
          "error",
          "The relative error, (value - reference) / reference. Null if the reference is 0 and the value is not.");
  public static final Real ERROR_LOW =
      new Real(
          "ci_low",
          "The lower end of the error's 95% confidence interval. It equals the error if neither value is random.");
  public static final Real ERROR_HIGH =
      new Real(
          "ci_high",
          "The upper end of that interval. Both ends are null if there is no finite interval.");

  // validity
  public static final Real STATISTIC =
      new Real(
          "statistic",
          "The number that the criterion's test computed, such as the absolute error for `tolerance`.");
  public static final Real THRESHOLD =
      new Real("threshold", "The value that `statistic` is compared with.");
  public static final Real P_VALUE =
      new Real(
          "p_value", "The p-value of the tests `pearson` and `calibrated`. Null for other tests.");
  public static final Real REJECTION_RATE =
      new Real(
          "rejection_rate",
          "The share of the replications that reject the method, each taken alone. Null for tests of an error.");
  public static final Text VERDICT = new Text("verdict", "`valid`, `invalid` or `undecided`.");

  // domains and limits
  public static final Whole BOX =
      new Whole("box", "The box's number, from 1. The largest box comes first.");
  public static final Whole BOX_POINTS =
      new Whole("points", "The number of evaluated points in the box. All of them are valid.");
  public static final Whole LIMIT =
      new Whole("box", "The limit's number, from 1, counted group by group.");
  public static final Whole LIMIT_POINTS =
      new Whole(
          "points",
          "The number of evaluated points within the limit. All of them are valid. It is 0 for a group with no limit.");
  public static final Real SHARE =
      new Real("share", "`points` as a share of all the valid points.");
  public static final Real WORST =
      new Real(
          "worst",
          "The largest `statistic` within the limit, or the smallest if the criterion has `at_least`.");
  public static final Text CAVEAT =
      new Text(
          "caveat", "What you should know before you rely on this row. Null if there is nothing.");
  public static final Whole VERIFIED =
      new Whole(
          "verified", "The number of fresh points at which the limit held. Null without `verify`.");
  public static final Real VERIFIED_SHARE =
      new Real(
          "verified_share",
          "With 95% confidence, the limit holds in at least this share of its region. It is 1 if every point of the region was evaluated.");
  public static final Whole UNDECIDED =
      new Whole("undecided", "The number of undecided fresh points that made the limit shrink.");

  // summary
  public static final Whole ERROR_POINTS =
      new Whole(
          "points",
          "The number of points that have an error with no warning. If it is 0, the statistics are null.");
  public static final Real ERROR_MEAN = new Real("error_mean", "The mean of the signed errors.");
  public static final Real ERROR_MEDIAN =
      new Real("error_median", "The median of the absolute errors.");
  public static final Real ERROR_P95 =
      new Real("error_p95", "The 95th percentile of the absolute errors.");
  public static final Real ERROR_WORST =
      new Real("error_worst", "The error with the largest absolute value, with its sign.");
  public static final Text WORST_POINT_ID =
      new Text("worst_point_id", "The `point_id` of the worst error.");
  public static final Real WITHIN_1 =
      new Real("within_1pct", "The share of the points whose absolute error is at most 1%.");
  public static final Real WITHIN_5 =
      new Real("within_5pct", "The share of the points whose absolute error is at most 5%.");
  public static final Real WITHIN_10 =
      new Real("within_10pct", "The share of the points whose absolute error is at most 10%.");
  public static final Real NOISE =
      new Real(
          "noise",
          "The median half-width of the errors' confidence intervals. It is 0 if nothing is random.");
  public static final Text WORST_POINT_KEY =
      new Text("worst_point_key", "The `point_key` of the worst error.");
  public static final Whole WARNED =
      new Whole(
          "warned",
          "The number of errors that were left out because their confidence interval has a warning.");

  // distributions
  public static final Text QUANTITY =
      new Text("quantity", "The random quantity, such as `sync_wait`.");
  public static final Real X = new Real("x", "A value of the quantity.");
  public static final Real CDF =
      new Real("cdf", "The probability that the quantity is at most `x`.");

  private Columns() {}
}
