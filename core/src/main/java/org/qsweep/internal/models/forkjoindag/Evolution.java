package org.qsweep.internal.models.forkjoindag;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.join.Tasks;
import org.qsweep.internal.theory.stages.DrawnTimes;
import org.qsweep.internal.theory.stages.DriftControls;
import org.qsweep.internal.theory.stages.Join;
import org.qsweep.internal.theory.stages.Lanes;
import org.qsweep.internal.theory.stages.PooledServer;
import org.qsweep.internal.theory.stages.StageLoops;
import org.qsweep.internal.theory.stages.Station;
import org.qsweep.internal.theory.stages.Variates;
import org.qsweep.model.Streams;

/** The nodes of a {@link Workflow}, which a block of jobs passes one after another. */
final class Evolution implements Tasks {
  /** The busiest nodes have controls of their own; the rest share the last group. */
  private static final int GROUPS = 4;

  private final StageLoops kernel;
  private final DriftControls drift;
  private final int width;
  private final Join join;
  private final double[] ready;
  private final double[] times;
  private final Variates[] services;
  private final Station[] stations;

  /** Each station behind its last predecessor; null where it has none. */
  private final Station.@Nullable Behind[] behind;

  /** Each node's block of ends. It passes to a later node once its last reader has run. */
  private final double[][] ends;

  private final int[][] after;

  /** The last node that reads each node's ends; 0 for a sink, whose ends go to the join. */
  private final int[] lastReader;

  Evolution(Lanes<Workflow> lanes, DrawnTimes gaps, Function<Workflow, Distribution> arrival) {
    kernel = lanes.kernel();
    width = lanes.width();
    List<Node> nodes = lanes.system(0).nodes();
    int sinks = lanes.system(0).sinks().size();
    join = new Join(kernel, sinks, sinks, Lanes.BLOCK * width);
    ready = lanes.newBlock();
    times = lanes.newBlock();
    ends = new double[nodes.size()][];
    after = new int[nodes.size()][];
    lastReader = new int[nodes.size()];
    for (int node = 0; node < after.length; node++) {
      after[node] = nodes.get(node).after().stream().mapToInt(Integer::intValue).toArray();
      for (int before : after[node]) {
        lastReader[before] = node;
      }
    }
    Deque<double[]> free = new ArrayDeque<>();
    for (int node = 0; node < after.length; node++) {
      ends[node] = free.isEmpty() ? lanes.newBlock() : free.pop();
      for (int before : after[node]) {
        if (lastReader[before] == node) {
          free.push(ends[before]);
        }
      }
      if (lastReader[node] == 0) {
        free.push(ends[node]);
      }
    }
    services = new Variates[nodes.size()];
    Arrays.setAll(
        services,
        node ->
            new Variates(lanes, lanes.each(workflow -> workflow.nodes().get(node).service()), 1));
    stations = new Station[nodes.size()];
    Arrays.setAll(
        stations,
        node ->
            new Station(
                lanes, Collections.nCopies(width, 1), gaps, services[node].in(times), ends[node]));
    behind = new Station.Behind[nodes.size()];
    for (int node = 0; node < after.length; node++) {
      if (after[node].length > 0) {
        behind[node] =
            new Station.Behind(stations[node], ends[after[node][after[node].length - 1]]);
      }
    }
    drift = new DriftControls(lanes, gaps, lanes.each(arrival), Math.min(GROUPS, nodes.size()));
    List<List<Double>> busiest = lanes.each(Evolution::busiest);
    for (int node = 0; node < after.length; node++) {
      int own = node;
      drift.follow(
          services[node].in(times),
          () ->
              IntStream.range(0, width)
                  .mapToObj(lane -> work(lanes.system(lane), own, busiest.get(lane)))
                  .toList(),
          nodes.size() > 1);
    }
  }

  /** The loads that have a group of their own, descending. */
  private static List<Double> busiest(Workflow workflow) {
    return workflow.nodes().stream()
        .map(workflow::load)
        .distinct()
        .sorted(Comparator.reverseOrder())
        .limit(GROUPS - 1)
        .toList();
  }

  /** In a larger graph, nodes with the same load share a group. */
  private static PooledServer.Work work(Workflow workflow, int node, List<Double> busiest) {
    List<Node> nodes = workflow.nodes();
    int rank = nodes.size() <= GROUPS ? node : busiest.indexOf(workflow.load(nodes.get(node)));
    return PooledServer.Work.of(nodes.get(node).service(), 1, rank < 0 ? GROUPS - 1 : rank);
  }

  @Override
  public void empty(int lane) {
    for (Station station : stations) {
      station.empty(lane);
    }
  }

  @Override
  public void seed(int lane, Streams streams) {
    for (int node = 0; node < services.length; node++) {
      services[node].seed(lane, streams, 1 + node);
    }
  }

  @Override
  public Join join() {
    return join;
  }

  @Override
  public double[] pass(int jobs) {
    join.open(jobs * width);
    for (int node = 0; node < after.length; node++) {
      services[node].fill(0, times, jobs);
      drift.take(node, jobs);
      Station.Behind follower = behind[node];
      if (follower == null) {
        stations[node].serve(jobs);
      } else {
        follower.serve(ready(after[node], jobs), jobs);
      }
      if (lastReader[node] == 0) {
        join.take(ends[node]);
      }
    }
    join.close();
    return join.leave();
  }

  /** When these nodes have ended, but for the last of several. */
  private double[] ready(int[] before, int jobs) {
    double[] latest = ends[before[0]];
    for (int i = 1; i < before.length - 1; i++) {
      kernel.later(latest, ends[before[i]], ready, jobs * width);
      latest = ready;
    }
    return latest;
  }
}
