package org.qsweep.internal.models.bmap;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.theory.queueing.LongService;
import org.qsweep.model.Metric;
import org.qsweep.model.Replication;
import org.qsweep.model.Result;
import org.qsweep.model.Simulator;
import org.qsweep.model.Tail;

/** The queue itself, move by move of the arrivals' phase. */
final class Simulation implements Simulator<BmapQueue> {
  private static final double MOST_MOVES_PER_JOB = 1e5;

  @Override
  public String name() {
    return "simulation";
  }

  @Override
  public Kind kind() {
    return Kind.SIMULATION;
  }

  @Override
  public String description() {
    return "simulates the queue";
  }

  @Override
  public Optional<String> declines(BmapQueue station) {
    double moves = movesPerJob(station.arrivals());
    return moves <= MOST_MOVES_PER_JOB
        ? Optional.empty()
        : Optional.of(
            "the phase changes " + Numbers.rounded(moves, 2) + " times for each job that arrives");
  }

  @Override
  public double cost(BmapQueue station) {
    return 25 + 25 * movesPerJob(station.arrivals());
  }

  private static double movesPerJob(Arrivals arrivals) {
    double moves = 0;
    for (int i = 0; i < arrivals.phases(); i++) {
      moves += arrivals.stationary()[i] * (1 - arrivals.step(0)[i][i]);
    }
    return moves / arrivals.jobsPerTick();
  }

  @Override
  public double relaxation(BmapQueue station) {
    Arrivals arrivals = station.arrivals();
    double walk = station.server(arrivals.dispersion()).queueRelaxation();
    return Math.max(walk, Surge.span(station)) + arrivals.memory() * arrivals.jobsPerTick();
  }

  @Override
  public List<Tail> tails(BmapQueue station) {
    double load = station.load();
    List<Metric> means =
        List.of(Metrics.IN_SYSTEM_MEAN, Metrics.DEPARTURE_MEAN, Metrics.WAIT_MEAN, ByPhase.MEAN);
    List<Tail> tails = new ArrayList<>(ByPhase.stays(station.arrivals()));
    tails.add(Tail.of(station.service(), 1, 1, List.of(Metrics.EMPTY)));
    tails.add(new Tail("", station.service(), 1, 2, LongService.weight(1, load, load), means));
    tails.add(station.server(1).holdsUp(1, Metrics.ALL));
    Surge.of(station).forEach(surge -> tails.add(surge.tail(load, means)));
    return tails;
  }

  @Override
  public double ifEveryJob(BmapQueue station, String node, Metric metric) {
    return metric.equals(Metrics.WAIT_MEAN)
        ? station.service().mean()
        : metric.equals(Metrics.DEPARTURE_MEAN) ? 1 : 0;
  }

  @Override
  public void simulate(Replication<BmapQueue> replication) {
    BmapQueue station = replication.system();
    Result result = replication.result();
    QueueRun run = new QueueRun(station, replication.streams());
    run.admit(replication.warmup(), Occupancy.several(1), Occupancy.several(1));
    List<Occupancy> timeByPhase = Occupancy.several(ByPhase.count(station.arrivals()));
    List<Occupancy> departuresByPhase = Occupancy.several(timeByPhase.size());
    long jobs = run.admit(replication.jobs(), timeByPhase, departuresByPhase);
    Occupancy anyTime = Occupancy.sum(timeByPhase);
    Occupancy departures = Occupancy.sum(departuresByPhase);
    ByPhase.put(result, station, timeByPhase, departuresByPhase);

    result.putMoments(Metrics.EMPTY, anyTime.empty(), anyTime.total());
    if (station.hasMeans()) {
      result.putMoments(Metrics.IN_SYSTEM_MEAN, anyTime.inSystem(), anyTime.total());
      result.putMoments(Metrics.DEPARTURE_MEAN, departures.inSystem(), departures.total());
      result.putMoments(Metrics.WAIT_MEAN, anyTime.waiting(), (double) jobs);
    } else {
      Metrics.putWait(result, station, Double.NaN);
      Metrics.putMean(result, station, Metrics.DEPARTURE_MEAN, Double.NaN);
    }
    result.putCounts(Metrics.IN_SYSTEM, anyTime.weights());
    result.putCounts(Metrics.DEPARTURE_IN_SYSTEM, departures.weights());
    Metrics.putPercentiles(
        result,
        anyTime,
        "the simulation counts queues of at most " + Numbers.count(Occupancy.TOP) + " jobs");
  }
}
