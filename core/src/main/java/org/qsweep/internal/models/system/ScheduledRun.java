package org.qsweep.internal.models.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.theory.events.EventSimulation;
import org.qsweep.internal.theory.events.RequestClass;
import org.qsweep.internal.theory.events.RequestObserver;
import org.qsweep.internal.theory.events.ServiceSystem;
import org.qsweep.internal.theory.events.Station;
import org.qsweep.internal.theory.events.StationState;
import org.qsweep.internal.theory.schedule.Schedule;
import org.qsweep.model.Period;
import org.qsweep.model.Replication;
import org.qsweep.model.Result;
import org.qsweep.model.Tally;
import org.qsweep.model.UnstableException;

/**
 * One replication of a system that has a schedule: a number of whole schedules. A request counts in
 * the period in which it starts, and is followed to its end. The stations are measured over each
 * period's time.
 */
final class ScheduledRun implements RequestObserver {
  /** Why the formulas decline. */
  static final String NOT_STEADY = "it is for steady arrivals, and a class has a schedule";

  /**
   * Where no retries or hedges can feed a backlog, a period's requests count as settling within so
   * many.
   */
  private static final double SETTLING = 1000;

  /**
   * A periodic schedule diverges if its backlog grows over the measured part by this factor, and by
   * so much more.
   */
  private static final double GROWTH = 1.3;

  private static final int LARGE = 5000;

  private final Replication<ServiceSystem> replication;
  private final ServiceSystem system;
  private final Schedule schedule;
  private final Result result;
  private final RequestSums requests;

  /**
   * By period, and then by class with the whole system last. Each is made for its first response.
   */
  private final @Nullable Tally[][] tallies;

  /** By period and station. */
  private final StationState.Totals[][] stations;

  ScheduledRun(Replication<ServiceSystem> replication) {
    this.replication = replication;
    system = replication.system();
    schedule = system.schedule().orElseThrow();
    result = replication.result();
    requests = new RequestSums(system, result, schedule.size());
    tallies = new Tally[schedule.size()][system.classes().size() + 1];
    stations = new StationState.Totals[schedule.size()][system.stations().size()];
    Stream.of(stations).forEach(row -> Arrays.fill(row, new StationState.Totals(0, 0, 0)));
  }

  /** Whether the system runs for ever, and so must not be overloaded on average. */
  static boolean repeats(ServiceSystem system) {
    return system.schedule().map(Schedule::isPeriodic).orElse(true);
  }

  /** With the arrivals of all open classes; none if there is no schedule. */
  static List<Period> periods(ServiceSystem system) {
    Schedule first = system.schedule().orElse(null);
    List<Period> periods = new ArrayList<>();
    for (int i = 0; first != null && i < first.size(); i++) {
      double rate = 0;
      for (RequestClass each : system.classes()) {
        rate += each.schedule() == null ? each.arrivalRate() : each.schedule().rate(i);
      }
      periods.add(new Period(first.periods().get(i).label(), rate * first.length()));
    }
    return periods;
  }

  /**
   * Such a run is not watched. If a storm can last through a period, that period is taken as a
   * single trial.
   */
  static double leastRelaxation(ServiceSystem system) {
    double busiest = periods(system).stream().mapToDouble(Period::arrivals).max().orElse(0);
    return busiest <= SETTLING || new Stability(system).mayStorm() ? busiest : SETTLING;
  }

  @Override
  public int started(int requestClass) {
    return requests.started(requestClass);
  }

  @Override
  public void ended(int c, int period, boolean succeeded, double response, int attempts) {
    requests.ended(c, period, succeeded, response, attempts);
    if (succeeded && period != RequestSums.UNMEASURED) {
      tally(period, c).add(response);
      tally(period, system.classes().size()).add(response);
    }
  }

  private Tally tally(int period, int c) {
    Tally tally = tallies[period][c];
    if (tally == null) {
      Result own = result.period(period + 1);
      tally =
          (c < system.classes().size() ? own.node(system.classes().get(c).name()) : own)
              .tally(Metrics.RESPONSE);
      tallies[period][c] = tally;
    }
    return tally;
  }

  void run() {
    double arrivals = periods(system).stream().mapToDouble(Period::arrivals).sum();
    long rounds = (long) Math.ceil(replication.jobs() / arrivals);
    if (schedule.isPeriodic()) {
      // Nothing watches how fast the system settles, so a warm-up is at least half the run.
      long warmup =
          replication.warmup() == 0
              ? 0
              : Math.max((long) Math.ceil(replication.warmup() / arrivals), rounds / 2);
      repeat(warmup, rounds);
    } else {
      for (long round = 0; round < rounds; round++) {
        EventSimulation run = new EventSimulation(system, replication.streams().child(round), this);
        runSchedule(run, true);
        follow(run);
      }
    }
    IntStream.range(0, system.classes().size()).forEach(requests::flush);
    Prospects prospects = new Prospects(system);
    report(result, 0, schedule.size(), rounds, prospects);
    for (int i = 0; i < schedule.size(); i++) {
      report(result.period(i + 1), i, i + 1, rounds, prospects);
    }
  }

  private void repeat(long warmup, long rounds) {
    EventSimulation run = new EventSimulation(system, replication.streams(), this);
    try {
      LongStream.range(0, warmup).forEach(round -> runSchedule(run, false));
      int before = run.size();
      LongStream.range(0, rounds).forEach(round -> runSchedule(run, true));
      if (warmup > 0 && run.size() > GROWTH * before + LARGE) {
        throw diverges();
      }
      follow(run);
    } catch (EventSimulation.FullException e) {
      throw diverges();
    }
    Stability.storm(system)
        .ifPresent(
            cause -> {
              result.note(cause);
              result.warn(Stability.CALM_ONLY);
            });
  }

  private static UnstableException diverges() {
    return new UnstableException(
        "the backlog grows from one repetition of the schedule to the next; use start: empty to see a single one");
  }

  private void runSchedule(EventSimulation run, boolean measured) {
    for (int i = 0; i < schedule.size(); i++) {
      requests.batch = measured ? i : RequestSums.UNMEASURED;
      List<StationState.Totals> before =
          IntStream.range(0, stations[i].length).mapToObj(s -> run.station(s).totals()).toList();
      runPeriod(run, i);
      for (int s = 0; measured && s < stations[i].length; s++) {
        stations[i][s] = stations[i][s].plus(run.station(s).totals().since(before.get(s)));
      }
    }
    requests.batch = RequestSums.UNMEASURED;
  }

  private void runPeriod(EventSimulation run, int period) {
    for (int c = 0; c < system.classes().size(); c++) {
      Schedule own = system.classes().get(c).schedule();
      if (own != null) {
        run.setRate(c, own.rate(period));
      }
    }
    run.runFor(schedule.length());
  }

  /**
   * Goes on until the measured requests have ended. After a schedule that runs once, no open class
   * has arrivals.
   */
  private void follow(EventSimulation run) {
    long limit = run.started() + Math.max(SystemRun.FOLLOWED, 10 * replication.jobs());
    for (int i = 0;
        requests.outstanding > 0 && run.started() < limit;
        i = (i + 1) % schedule.size()) {
      if (schedule.isPeriodic()) {
        runPeriod(run, i);
      } else {
        IntStream.range(0, system.classes().size())
            .filter(c -> system.classes().get(c).isOpen())
            .forEach(c -> run.setRate(c, 0));
        run.runFor(schedule.length());
      }
    }
    if (requests.outstanding > 0) {
      result.warn(SystemRun.UNFINISHED);
      requests.outstanding = 0;
    }
  }

  /** Reports a range of periods. */
  private void report(Result target, int from, int to, long rounds, Prospects prospects) {
    double time = rounds * schedule.length() * (to - from);
    RequestSums.Sum total = new RequestSums.Sum();
    boolean anyArrives = false;
    for (int c = 0; c < system.classes().size(); c++) {
      Schedule own = system.classes().get(c).schedule();
      if (own == null || IntStream.range(from, to).anyMatch(i -> own.rate(i) > 0)) {
        RequestSums.Sum sum = requests.of(c, from, to);
        sum.responses = prospects.hasMeanResponse(c) ? sum.responses : Double.NaN;
        total.add(sum);
        anyArrives = true;
        SystemRun.report(system, target.node(system.classes().get(c).name()), sum, 1, time, true);
      }
    }
    if (anyArrives) {
      SystemRun.report(system, target, total, 1, time, true);
    }
    for (int s = 0; s < system.stations().size(); s++) {
      Station station = system.stations().get(s);
      StationState.Totals totals = stations[from][s];
      for (int i = from + 1; i < to; i++) {
        totals = totals.plus(stations[i][s]);
      }
      Result own = target.node(station.name());
      double taskTime = prospects.hasMeanWait(s) ? totals.taskTime() : Double.NaN;
      own.putMoments(Metrics.IN_SYSTEM_MEAN, taskTime, time);
      // Little's law gives the sojourn only over whole repetitions.
      if (schedule.isPeriodic() && to - from == schedule.size()) {
        own.putMoments(Metrics.SOJOURN_MEAN, taskTime, totals.admitted());
      }
      if (!station.hasInfiniteServers()) {
        own.putMoments(
            Metrics.UTILIZATION, Math.min(time, totals.busyTime() / station.allServers()), time);
      }
    }
  }
}
