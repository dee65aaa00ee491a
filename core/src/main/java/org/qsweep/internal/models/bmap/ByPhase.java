package org.qsweep.internal.models.bmap;

import java.util.ArrayList;
import java.util.List;
import org.qsweep.distribution.Distribution;
import org.qsweep.model.Metric;
import org.qsweep.model.Result;
import org.qsweep.model.Tail;

/** The number in system in each phase of the arrivals. A phase is a node of the tables. */
final class ByPhase {
  /**
   * More phases than this have no results of their own, which bounds the memory of their
   * distributions.
   */
  static final int MOST = 20;

  static final Metric TIME_SHARE =
      Metric.ratio("phase_probability", "share of the time that the arrivals spend in this phase")
          .within(0, 1);
  static final Metric DEPARTURE_SHARE =
      Metric.ratio("phase_departure_share", "share of the departures that fall in this phase")
          .within(0, 1);
  static final Metric MEAN =
      Metric.ratio(
          "phase_in_system_mean", "mean number in system while the arrivals are in this phase");
  static final List<Metric> METRICS = List.of(MEAN, TIME_SHARE, DEPARTURE_SHARE);

  private ByPhase() {}

  /** The phases that have results: none if there is only one, or if there are too many. */
  static int count(Arrivals arrivals) {
    return arrivals.phases() == 1 || arrivals.phases() > MOST ? 0 : arrivals.phases();
  }

  static String node(int phase) {
    return "phase_" + (phase + 1);
  }

  /** The stays in each phase, which make up its shares. */
  static List<Tail> stays(Arrivals arrivals) {
    List<Tail> stays = new ArrayList<>();
    for (int phase = 0; phase < count(arrivals); phase++) {
      double leaving = 1 - arrivals.phaseStep()[phase][phase];
      double perJob = arrivals.stationary()[phase] * leaving / arrivals.jobsPerTick();
      stays.add(
          new Tail(
              node(phase),
              Distribution.exponential(1),
              perJob,
              1,
              1 / leaving,
              List.of(TIME_SHARE, DEPARTURE_SHARE)));
    }
    return stays;
  }

  private static String given(String quantity, int phase) {
    return quantity + "_given_" + node(phase);
  }

  /** Reports Denisova's vectors: each level's probabilities, at any time and after a departure. */
  static void put(Result result, Chain chain, Means means, Levels anyTime, Levels departures) {
    BmapQueue station = chain.station();
    double[] inTime = station.arrivals().stationary();
    for (int phase = 0; phase < count(station.arrivals()); phase++) {
      Result own = result.node(node(phase));
      own.put(TIME_SHARE, inTime[phase]);
      own.put(DEPARTURE_SHARE, means.departurePhases()[phase]);
      Metrics.putMean(own, station, MEAN, means.inSystem()[phase] / inTime[phase]);
      result.putLaw(given(Metrics.IN_SYSTEM, phase), anyTime.given(phase, inTime[phase]));
      if (means.departurePhases()[phase] > 0) {
        result.putLaw(
            given(Metrics.DEPARTURE_IN_SYSTEM, phase),
            departures.given(phase, means.departurePhases()[phase]));
      }
    }
  }

  /** Reports what a run saw in each phase. */
  static void put(
      Result result, BmapQueue station, List<Occupancy> anyTime, List<Occupancy> departures) {
    double time = anyTime.stream().mapToDouble(Occupancy::total).reduce(0, Double::sum);
    double departed = departures.stream().mapToDouble(Occupancy::total).reduce(0, Double::sum);
    for (int phase = 0; phase < count(station.arrivals()); phase++) {
      Result own = result.node(node(phase));
      Occupancy spent = anyTime.get(phase);
      own.putMoments(TIME_SHARE, spent.total(), time);
      own.putMoments(DEPARTURE_SHARE, departures.get(phase).total(), departed);
      if (station.hasMeans()) {
        own.putMoments(MEAN, spent.inSystem(), spent.total());
      }
      result.putCounts(given(Metrics.IN_SYSTEM, phase), spent.weights());
      result.putCounts(given(Metrics.DEPARTURE_IN_SYSTEM, phase), departures.get(phase).weights());
    }
  }
}
