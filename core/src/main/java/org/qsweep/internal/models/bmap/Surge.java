package org.qsweep.internal.models.bmap;

import java.util.ArrayList;
import java.util.List;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.foundation.numeric.Matrices;
import org.qsweep.internal.theory.queueing.LongService;
import org.qsweep.model.Metric;
import org.qsweep.model.Tail;

/**
 * A way in which the arrivals pile up work: a batch, or a stay in a phase. Times are in services.
 *
 * @param node the phase; empty for a batch
 * @param distribution of its size, to any scale
 * @param jobs the mean number that it brings
 * @param backlog the work that they leave
 * @param power with which its size adds to the waits
 */
record Surge(
    String node,
    Distribution distribution,
    double perJob,
    double jobs,
    double backlog,
    double power) {
  static List<Surge> of(BmapQueue station) {
    Arrivals arrivals = station.arrivals();
    double[] stationary = arrivals.stationary();
    List<Surge> surges = new ArrayList<>();
    for (int size : arrivals.sizes()) {
      double perTick = Matrices.sum(Matrices.times(stationary, arrivals.step(size)));
      if (size > 1) {
        surges.add(
            new Surge(
                "",
                Distribution.deterministic(1),
                perTick / arrivals.jobsPerTick(),
                size,
                size,
                2));
      }
    }
    for (int i = 0; arrivals.phases() > 1 && i < arrivals.phases(); i++) {
      double leaving = 1 - arrivals.phaseStep()[i][i];
      double perTick = Matrices.sum(arrivals.jobStep()[i]);
      double load = station.load() * perTick / arrivals.jobsPerTick();
      double jobs = perTick / leaving;
      double walk = Math.min(Math.sqrt(jobs), load / Math.abs(1 - load));
      if (leaving > 0) {
        surges.add(
            new Surge(
                ByPhase.node(i),
                Distribution.exponential(1),
                stationary[i] * leaving / arrivals.jobsPerTick(),
                jobs,
                walk + (load > 1 ? jobs * (1 - 1 / load) : 0),
                load > 1 ? 2 : 1));
      }
    }
    return surges;
  }

  /** The arrivals until the queue has worked off the surges that add most to the mean wait. */
  static double span(BmapQueue station) {
    double load = station.load();
    double waits = LongService.weight(1, load, load);
    double backlogs = 0;
    for (Surge surge : of(station)) {
      waits += surge.perJob * surge.weight(load);
      backlogs += surge.perJob * surge.weight(load) * surge.backlog;
    }
    return backlogs / waits * load / (3 * (1 - load));
  }

  Tail tail(double load, List<Metric> metrics) {
    return new Tail(node, distribution, perJob, power, weight(load), metrics);
  }

  private double weight(double load) {
    return jobs * backlog / 2 + LongService.weight(backlog, load, load);
  }
}
