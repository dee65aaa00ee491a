package org.qsweep.internal.engine.measure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;
import org.qsweep.internal.engine.statistics.Interval;
import org.qsweep.internal.engine.statistics.UnseenTail;
import org.qsweep.model.Metric;
import org.qsweep.model.Period;
import org.qsweep.model.Simulator;
import org.qsweep.model.Tail;

/**
 * How far the intervals of one simulator at one point can be trusted.
 *
 * <p>A queue's averages are skewed: a run that lacks its share of long excursions comes out low,
 * and with a small spread too. So the sample cannot tell when it misleads, and most of the evidence
 * is what the model knows beforehand. A mild skew lengthens the interval; a strong one is a {@link
 * Warning}. The thresholds and the factors come from the coverage study.
 */
public final class IntervalDiagnostics {
  /** The relaxation times that all replications together must span, for a mean. */
  private static final double LEAST_SPANS = 100;

  /** Those that they must spend beyond a percentile, together and each. */
  private static final double LEAST_BEYOND = 10;

  private static final double LEAST_BEYOND_EACH = 0.5;

  /** The most for {@link UnseenTail#share}. */
  private static final double MOST_UNSEEN = 1.2;

  /**
   * The most for {@link UnseenTail#overhang}, if the controls are to be used. It is less for a time
   * that weighs on no mean, since all that the regression makes of its long draws is then wrong.
   */
  private static final double MOST_OVERHANG = 1.5;

  private static final double MOST_WEIGHTLESS_OVERHANG = 0.8;

  /** The share by which a side is lengthened for each unit of scatter, and of the unseen. */
  private static final double SKEW_OF_SCATTER = 6;

  private static final double SKEW_OF_UNSEEN = 0.5;

  /** So much of that share is left out, and an ordinary interval is Student's. */
  private static final double HARMLESS_SKEW = 0.15;

  /**
   * The standard error of a positive mean, as a share of it, if it rests on 25 events, and on 6.
   */
  private static final double FEW_EVENTS = 0.2;

  private static final double MOST_SCATTER = 0.4;

  /** The largest bias from the empty start, in standard errors. */
  private static final double MOST_BIAS = 0.3;

  /** After so many relaxation times, nothing of the start is left to warn of. */
  private static final double FORGOTTEN = 10;

  private final long jobs;
  private final int replications;
  private final boolean coversTraces;
  private final BooleanSupplier trustsControls;
  private final double relaxation;
  private final double numericalError;
  private final ToDoubleBiFunction<String, Metric> ifEveryJob;

  /** What the empty start takes from a mean, as a share of it. */
  private final double startBias;

  /** By node and metric; that of the whole system sums the nodes'. */
  private final Map<Key, UnseenTail> unseen;

  private final List<Period> periods;

  /** The mean number of jobs in all the periods. */
  private final double perSchedule;

  /**
   * The relaxation time, the warm-up and the length of a replication are in jobs.
   *
   * @param toCoverTraces the replications that would read all of the replayed traces; else 0
   */
  public <S> IntervalDiagnostics(
      Simulator<S> simulator,
      S system,
      double relaxation,
      long warmup,
      long jobs,
      int replications,
      int toCoverTraces) {
    this.unseen = new HashMap<>();
    this.periods = List.of();
    this.perSchedule = 0;
    this.jobs = jobs;
    this.coversTraces = replications >= toCoverTraces;
    this.replications = replications;
    this.relaxation = Math.max(1, relaxation);
    this.numericalError = simulator.numericalError(system);
    this.ifEveryJob = (node, metric) -> simulator.ifEveryJob(system, node, metric);
    // From empty, M/M/1 falls short by its mean wait for a quarter of a relaxation time in all.
    this.startBias =
        warmup >= FORGOTTEN * relaxation
            ? 0
            : relaxation / 4 / jobs * FastMath.exp(-warmup / relaxation);
    List<Tail> tails = simulator.tails(system);
    this.trustsControls =
        () ->
            tails.stream()
                .allMatch(
                    tail ->
                        UnseenTail.overhang(tail, (double) jobs * replications)
                            <= (tail.metrics().isEmpty()
                                ? MOST_WEIGHTLESS_OVERHANG
                                : MOST_OVERHANG));
    for (Tail tail : tails) {
      if (tail.metrics().isEmpty()) {
        continue;
      }
      UnseenTail part = UnseenTail.of(tail, (double) jobs * replications);
      for (String name :
          tail.metrics().stream().map(IntervalDiagnostics::nameOf).distinct().toList()) {
        unseen.merge(Key.whole(name), part, UnseenTail::plus);
        if (!tail.node().isEmpty()) {
          unseen.merge(new Key(tail.node(), name), part, UnseenTail::plus);
        }
      }
    }
  }

  private IntervalDiagnostics(
      IntervalDiagnostics same,
      List<Period> periods,
      double perSchedule,
      long jobs,
      double relaxation) {
    this.periods = periods;
    this.perSchedule = perSchedule;
    this.jobs = jobs;
    this.relaxation = relaxation;
    numericalError = same.numericalError;
    replications = same.replications;
    coversTraces = same.coversTraces;
    trustsControls = same.trustsControls;
    ifEveryJob = same.ifEveryJob;
    startBias = same.startBias;
    unseen = same.unseen;
  }

  /** These diagnostics for replications that are made of whole schedules, if there are periods. */
  public IntervalDiagnostics over(List<Period> schedule) {
    double each = schedule.stream().mapToDouble(Period::arrivals).sum();
    return each == 0
        ? this
        : new IntervalDiagnostics(
            this, schedule, each, (long) Math.ceil(Math.ceil(jobs / each) * each), relaxation);
  }

  /**
   * Those of one period. It has only its share of the run's independent stretches, but at least one
   * in each schedule that outlasts the relaxation.
   */
  IntervalDiagnostics in(int period) {
    if (period == Key.WHOLE || periods.isEmpty()) {
      return this;
    }
    double share =
        Math.min(1, Math.max(periods.get(period - 1).arrivals(), relaxation) / perSchedule);
    return new IntervalDiagnostics(this, periods, perSchedule, jobs, relaxation / share);
  }

  double relaxation() {
    return relaxation;
  }

  /** All percentiles of a quantity go by one name, so that those which a spec adds are covered. */
  private static String nameOf(Metric metric) {
    return metric.source() instanceof Metric.Percentile percentile
        ? "@" + percentile.quantity()
        : metric.name();
  }

  long jobs() {
    return jobs;
  }

  /**
   * Whether the controls may correct the means. They have the mean 0 only over runs that meet every
   * distribution's long times. In a run that does not, the regression would extrapolate. This
   * searches for quantiles, so ask only if there are controls.
   */
  boolean trustsControls() {
    return trustsControls.getAsBoolean();
  }

  /** For a percentile, the share of the jobs that are held up by times which a run may not meet. */
  double heldUp(Metric metric) {
    return unseen.getOrDefault(Key.whole(nameOf(metric)), UnseenTail.NOTHING).sum()
        / jobs
        / replications;
  }

  /**
   * The interval as it is to be reported.
   *
   * @param values the metric in each replication
   * @param observations those behind a percentile, which are fewer than the jobs for a rare class
   */
  Interval adjust(
      String node, Metric metric, Interval found, double[] values, double observations) {
    if (Metrics.isAdded(metric) && Double.isNaN(found.value())) {
      return found.warned(Warning.THIN_PERCENTILE.text());
    }
    if (!metric.isComparable() || Double.isNaN(found.value())) {
      return found;
    }
    Interval checked = coversTraces ? found : found.warned(Warning.PART_OF_TRACE.text());
    return (replications < 2 ? checked : widened(node, metric, checked, values, observations))
        .within(metric.least(), metric.most());
  }

  private Interval widened(
      String node, Metric metric, Interval found, double[] values, double observations) {
    // A probability near 1 rests on rare events as one near 0 does, and is skewed the other way.
    boolean nearTop = metric.least() == 0 && found.value() > metric.most() / 2;
    double size = nearTop ? metric.most() - found.value() : found.value();
    boolean oneSided =
        size > 0
            && DoubleStream.of(values)
                .allMatch(value -> nearTop ? value <= metric.most() : value >= 0);
    double scale = oneSided ? size : Double.POSITIVE_INFINITY;
    if (oneSided
        && found.standardError() > 0
        && startBias * size > MOST_BIAS * found.standardError()) {
      return found.warned(Warning.SHORT_WARMUP.text());
    }
    return metric.source() instanceof Metric.Percentile percentile
        ? percentile(
            found,
            Math.min(percentile.level(), 1 - percentile.level()),
            heldUp(metric),
            observations)
        : mean(node, metric, found, values, scale, nearTop);
  }

  private Interval percentile(Interval found, double beyond, double heldUp, double observations) {
    double each = Math.min(jobs * beyond / relaxation, observations * beyond / replications);
    if (each < LEAST_BEYOND_EACH || each * replications < LEAST_BEYOND) {
      return found.warned(Warning.THIN_PERCENTILE.text());
    }
    return heldUp > beyond / 2 ? found.warned(Warning.HEAVY_TAIL.text()) : found;
  }

  /** The scale is the distance from the value to the end of its range that it cannot pass. */
  private Interval mean(
      String node, Metric metric, Interval found, double[] values, double scale, boolean nearTop) {
    double scatter = found.standardError() / scale;
    // What a long time does at one node reaches the others.
    // A tail is treated as a percentile is: by the share of the jobs that such times hold up.
    double missed = metric.isTail() ? 0 : Math.max(unseen("", metric), unseen(node, metric));
    // Controls take out the noise of excursions but not its skew, which may then lean either way.
    double controlled =
        scatter > 0 ? Math.max(0, Interval.ofMean(values).standardError() / scale - scatter) : 0;
    double skew = SKEW_OF_SCATTER * controlled + SKEW_OF_UNSEEN * Math.min(missed, MOST_UNSEEN);
    double near = lengthening(skew);
    double far = lengthening(skew + SKEW_OF_SCATTER * scatter);
    Interval widened =
        (nearTop ? found.stretched(far, near) : found.stretched(near, far)).blurred(numericalError);
    double spans = (double) jobs * replications / relaxation;
    double heldUp = metric.isTail() ? heldUp(metric) : 0;
    widened = heldUp > 0 ? widened.reaching(widened.above() + heldUp) : widened;
    if (missed > MOST_UNSEEN || heldUp > Math.max(found.value(), 1 / spans) / 2) {
      return widened.warned(Warning.HEAVY_TAIL.text());
    }
    boolean rare = scatter > FEW_EVENTS || areOftenEqual(values);
    double size = rare ? ifEveryJob.applyAsDouble(node, metric) : 0;
    if (spans < LEAST_SPANS && (found.standardError() > 0 || size != 0)) {
      return widened.warned(Warning.SHORT_RUN.text());
    }
    if (size != 0) {
      // The rule of three, with a trial for each relaxation time. In overload the event is the
      // rule, and its absence is what is rare, so a probability reaches away from its nearer end.
      double reach = 3 * size / spans;
      return widened.reaching(
          Double.isFinite(metric.most()) ? Math.copySign(reach, nearTop ? -1 : 1) : reach);
    }
    return scatter > MOST_SCATTER ? widened.warned(Warning.RARE_EVENT.text()) : widened;
  }

  private static double lengthening(double skew) {
    return 1 + Math.max(0, skew - HARMLESS_SKEW);
  }

  /** The replications that meet no event all give the same value. */
  private static boolean areOftenEqual(double[] values) {
    return DoubleStream.of(values).distinct().count() <= 0.8 * values.length;
  }

  private double unseen(String node, Metric metric) {
    return unseen.getOrDefault(new Key(node, metric.name()), UnseenTail.NOTHING).share();
  }
}
