package org.qsweep.internal.theory.workload;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.qsweep.distribution.Distribution;

/**
 * The response time of an acyclic network if each node took the finishing times of its predecessors
 * as independent, of each other and from job to job. It is stochastically larger than the true one
 * (Baccelli, Massey and Towsley, "Acyclic Fork-Join Queueing Networks").
 */
public final class IndependentNodes {
  /** Nodes that are equal in this have the same distribution, which is found once. */
  private record Kind(Distribution service, List<Integer> after) {}

  private record GridNode(GridTime service, GridQueue queue) {}

  private final Distribution gap;
  private final List<Kind> kinds = new ArrayList<>();
  private final Map<Kind, Integer> numbers = new HashMap<>();
  private final List<Integer> kindOfNode = new ArrayList<>();

  /** A network without nodes, into which jobs come at these intervals. */
  public IndependentNodes(Distribution gap) {
    this.gap = gap;
  }

  /** Adds the next node, which follows some of the earlier ones; they are numbered from 0. */
  public void add(Distribution service, List<Integer> after) {
    Kind kind = new Kind(service, kindsOf(after));
    if (numbers.putIfAbsent(kind, kinds.size()) == null) {
      kinds.add(kind);
    }
    kindOfNode.add(numbers.get(kind));
  }

  private List<Integer> kindsOf(List<Integer> nodes) {
    return nodes.stream().map(kindOfNode::get).sorted().toList();
  }

  /** The number of distributions that must be found. */
  public int unlikeNodes() {
    return kinds.size();
  }

  /** The rough nanoseconds that {@link #lastOf} takes. */
  public double cost() {
    return kinds.size() * Extrapolation.COST;
  }

  /** The time at which the last of these nodes has finished a job. */
  public SolvedTime lastOf(List<Integer> nodes) {
    double shortest = kinds.stream().mapToDouble(kind -> kind.service().mean()).min().orElseThrow();
    PointMasses gaps = PointMasses.of(gap, shortest);
    Map<Distribution, GridNode> stations = new HashMap<>();
    SolvedTime time =
        Extrapolation.of(
            points -> {
              List<GridTime> finishes = new ArrayList<>();
              for (Kind kind : kinds) {
                GridNode station =
                    stations.computeIfAbsent(
                        kind.service(), distribution -> station(gaps, distribution));
                PointMasses ready = last(finishes, kind.after()).atoms();
                finishes.add(station.queue().delay(ready, points).plus(station.service()));
              }
              return last(finishes, kindsOf(nodes));
            });
    return LatticeTime.of(
        time, Stream.concat(Stream.of(gap), kinds.stream().map(Kind::service)).toList());
  }

  private static GridNode station(PointMasses gaps, Distribution distribution) {
    GridTime service = GridTime.of(distribution);
    return new GridNode(service, new GridQueue(gaps, service.atoms()));
  }

  private static GridTime last(List<GridTime> finishes, List<Integer> kinds) {
    Map<Integer, Integer> counts = new TreeMap<>();
    kinds.forEach(kind -> counts.merge(kind, 1, Integer::sum));
    List<GridTime> times = new ArrayList<>();
    counts.forEach(
        (kind, count) -> times.add(finishes.get(kind).distorted(new OrderStatistic(count, count))));
    return GridTime.max(times);
  }
}
