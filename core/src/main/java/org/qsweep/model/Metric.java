package org.qsweep.model;

import java.util.function.ToDoubleFunction;

/**
 * A number that methods report, for the whole system or for a node.
 *
 * @param source how it follows from what a method puts into its {@link Result}
 * @param least the least value that it can have; no estimate or confidence interval goes below it
 * @param most the greatest value that it can have
 */
public record Metric(String name, String description, Source source, double least, double most) {
  /** A metric that can have any value; a percentile is never negative. */
  public Metric(String name, String description, Source source) {
    this(
        name,
        description,
        source,
        source instanceof Percentile ? 0 : Double.NEGATIVE_INFINITY,
        Double.POSITIVE_INFINITY);
  }

  /** Where a metric's value comes from. */
  public sealed interface Source {}

  /** Given by {@link Result#put}; replications are averaged. */
  public record Direct() implements Source {}

  /** Like {@link Direct}, but about the method, such as a residual: never compared or judged. */
  public record Diagnostic() implements Source {}

  /**
   * Read from the distribution or the pooled tallies of a quantity, unless a solver puts it itself.
   *
   * @param added whether a spec's {@code percentiles} added it. Replications store nothing for it
   */
  public record Percentile(String quantity, double level, boolean added) implements Source {
    /** One of a model's own. */
    public Percentile(String quantity, double level) {
      this(quantity, level, false);
    }
  }

  /**
   * A smooth function of means, such as a ratio or a correlation. Simulators give the means by
   * {@link Result#putMoments}; they are pooled first, so that the bias of a short run averages out.
   */
  public record OfMoments(ToDoubleFunction<double[]> function) implements Source {}

  /** Pearson's χ² of each simulated replication, over an approximation's equiprobable bins. */
  public record ChiSquare(String approximation, int bins) implements Source {}

  /** Pearson's divergence of the exact distribution, over an approximation's equiprobable bins. */
  public record Divergence(String approximation, int bins) implements Source {}

  /** A metric that methods put directly. */
  public static Metric of(String name, String description) {
    return new Metric(name, description, new Direct());
  }

  /** A number about a method's own work; see {@link Diagnostic}. */
  public static Metric diagnostic(String name, String description) {
    return new Metric(name, description, new Diagnostic());
  }

  /** This metric, known to lie in a range, such as 0 to 1 for a probability. */
  public Metric within(double least, double most) {
    return new Metric(name, description, source, least, most);
  }

  /** A metric that methods put directly, and that is never negative. */
  public static Metric nonNegative(String name, String description) {
    return of(name, description).within(0, Double.POSITIVE_INFINITY);
  }

  /** One mean over another, of quantities that are never negative; see {@link OfMoments}. */
  public static Metric ratio(String name, String description) {
    return ofMoments(name, description, means -> means[0] / means[1])
        .within(0, Double.POSITIVE_INFINITY);
  }

  /** Whether it is a property of the system, on which methods can be compared. */
  public boolean isComparable() {
    return source instanceof Direct || source instanceof Percentile || source instanceof OfMoments;
  }

  /**
   * Whether it is the share of the jobs whose time exceeds a limit, named like {@code
   * response_tail}.
   */
  public boolean isTail() {
    return name.endsWith("_tail") && least == 0 && most == 1;
  }

  /** The percentile of a quantity, named like {@code response_p99}. */
  public static Metric percentile(String quantity, int percent, String ofWhat) {
    return new Metric(
        quantity + "_p" + percent,
        percent == 50 ? "median " + ofWhat : percent + "th percentile of the " + ofWhat,
        new Percentile(quantity, percent / 100.0));
  }

  /** A function of means; see {@link OfMoments}. */
  public static Metric ofMoments(
      String name, String description, ToDoubleFunction<double[]> function) {
    return new Metric(name, description, new OfMoments(function));
  }
}
