package org.qsweep.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A queueing system with its parameters, metrics and methods. Implementations are stateless, have a
 * public constructor without arguments, and are found by {@link java.util.ServiceLoader}.
 *
 * @param <S> the system at one point, which the methods work on; immutable
 */
public interface Model<S> {
  /** The name in specs, such as {@code fork-join}. */
  String name();

  /** One line for {@code qsweep models}. */
  String description();

  /** The parameters, in the order of their columns. */
  List<Parameter<?>> parameters();

  /** The metrics, in the order of their rows. The first is the default wherever one is named. */
  List<Metric> metrics();

  /** The methods. Where two could be the reference, the earlier one is. */
  List<Method<S>> methods();

  /**
   * Builds the system at a point. It is called several times for each point, so it should be quick.
   *
   * @throws UnstableException if the system has no steady state
   * @throws org.qsweep.input.InputException from {@link Parameters#clash} if values are at odds
   */
  S system(Parameters parameters);

  /**
   * Values of numeric parameters that follow from others, by name. Giving both of a pair such as
   * rate and load fills both columns, and makes either spelling draw the same random numbers. A
   * distribution that is not read as a plain {@code Distribution}, or that another parameter
   * stretches, gives its moments here as {@code NAME_mean} and {@code NAME_scv}.
   */
  default Map<String, Double> derived(S system) {
    return Map.of();
  }

  /** The names of the nodes that have results of their own. */
  default List<String> nodes(S system) {
    return List.of();
  }

  /**
   * The metrics that a node has. The first is the default wherever a node is named. One that only
   * nodes have need not be in {@link #metrics} too.
   */
  default List<Metric> nodeMetrics() {
    return metrics();
  }

  /**
   * The periods of the system's schedule, if it has one. Each has the metrics of the system and of
   * its nodes. A simulator should run as many whole schedules as it takes to reach a replication's
   * jobs.
   */
  default List<Period> periods(S system) {
    return List.of();
  }

  /** The few metrics that {@code qsweep solve} prints for each period. */
  default List<Metric> periodHeadlines(S system) {
    return metrics().subList(0, 1);
  }

  /**
   * The continuous quantity whose distribution the criteria on distributions test, if there is one.
   */
  default Optional<String> testedQuantity() {
    return Optional.empty();
  }

  /** Raise this when a correction changes results, so that stored work is computed again. */
  default int revision() {
    return 1;
  }

  /**
   * What the latest {@link #revision} changed, for a run to say why it computes stored work again.
   */
  default String revisionReason() {
    return "its results were corrected";
  }
}
