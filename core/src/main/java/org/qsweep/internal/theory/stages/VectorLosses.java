package org.qsweep.internal.theory.stages;

import static org.qsweep.internal.theory.stages.VectorServers.LANES;
import static org.qsweep.internal.theory.stages.VectorServers.REALS;
import static org.qsweep.internal.theory.stages.VectorServers.load;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import org.qsweep.internal.foundation.lanes.VectorLoop;

/** The vector loops of a {@link LimitedStation} and a {@link JobCounts}. */
final class VectorLosses {
  static final VectorLoop<LimitedStation> SERVE = new VectorLoop<>(VectorLosses::serve);
  static final VectorLoop<JobCounts> COUNT = new VectorLoop<>(VectorLosses::count);
  static final VectorLoop<JobCounts> COUNT_SERVED = new VectorLoop<>(VectorLosses::countServed);

  private VectorLosses() {}

  static void serve(LimitedStation station, double[] waits, int length) {
    double[] gaps = station.gaps.values();
    double[] services = station.services.values();
    double[] patiences = station.patiences.values();
    double[] responses = station.census.responses;
    double[] servers = station.servers;
    double[] places = station.places;
    DoubleVector gapUnit = load(station.gaps.units(), 0);
    DoubleVector serviceUnit = load(station.services.units(), 0);
    DoubleVector patienceUnit = load(station.patiences.units(), 0);
    DoubleVector tie = load(station.census.ties, 0);
    DoubleVector held = load(station.held, 0);
    DoubleVector zero = DoubleVector.zero(REALS);
    DoubleVector none = DoubleVector.broadcast(REALS, JobCounts.NONE);
    for (int j = 0; j < length; j += LANES) {
      DoubleVector gap = load(gaps, j).mul(gapUnit);
      DoubleVector service = load(services, j).mul(serviceUnit);
      DoubleVector patience = load(patiences, j).mul(patienceUnit);
      DoubleVector turn = later(zero, load(servers, 0).sub(gap));
      DoubleVector place = later(zero, load(places, 0).sub(gap));
      VectorMask<Double> busy = tie.lt(turn);
      DoubleVector offered = zero.blend(turn, busy);
      VectorMask<Double> blocked = tie.lt(zero.blend(place, busy));
      VectorMask<Double> leaves = patience.add(tie).lt(offered);
      DoubleVector wait = offered.blend(patience, leaves).blend(none, blocked);
      wait.intoArray(waits, j);
      offered.add(service).blend(none, leaves).blend(none, blocked).intoArray(responses, j);
      hold(servers, gap, turn.add(service).blend(turn, leaves).blend(turn, blocked));
      hold(places, gap, later(place, wait.mul(held)));
    }
  }

  /** The second if it is the greater, else the first. */
  private static DoubleVector later(DoubleVector first, DoubleVector second) {
    return first.blend(second, first.lt(second));
  }

  /** Lets the gap pass, and puts a new free time in its order in place of the first. */
  private static void hold(double[] free, DoubleVector gap, DoubleVector end) {
    int last = free.length - LANES;
    DoubleVector later = end;
    for (int i = 0; i < last; i += LANES) {
      DoubleVector next = load(free, i + LANES).sub(gap);
      VectorMask<Double> sooner = next.lt(end);
      later.blend(next, sooner).intoArray(free, i);
      later = next.blend(end, sooner);
    }
    later.intoArray(free, last);
  }

  static void count(JobCounts census, double[] waits, int length) {
    double[] responses = census.responses;
    DoubleVector target = load(census.targets, 0);
    DoubleVector zero = DoubleVector.zero(REALS);
    DoubleVector one = DoubleVector.broadcast(REALS, 1);
    DoubleVector admitted = zero;
    DoubleVector served = zero;
    DoubleVector waiting = zero;
    DoubleVector inTime = zero;
    DoubleVector waited = zero;
    DoubleVector stayed = zero;
    DoubleVector responded = zero;
    for (int j = 0; j < length; j += LANES) {
      DoubleVector given = load(waits, j);
      DoubleVector response = load(responses, j);
      VectorMask<Double> queued = zero.lt(given);
      VectorMask<Double> lost = response.lt(zero);
      DoubleVector wait = zero.blend(given, queued);
      DoubleVector isServed = one.blend(zero, lost);
      admitted = admitted.add(one.blend(zero, given.lt(zero)));
      served = served.add(isServed);
      waiting = waiting.add(zero.blend(one, queued));
      inTime = inTime.add(isServed.blend(zero, target.lt(wait)));
      waited = waited.add(wait);
      stayed = stayed.add(response.blend(wait, lost));
      responded = responded.add(response.blend(zero, lost));
    }
    addTo(census, JobCounts.ADMITTED, admitted);
    addTo(census, JobCounts.SERVED, served);
    addTo(census, JobCounts.WAITING, waiting);
    addTo(census, JobCounts.IN_TIME, inTime);
    addTo(census, JobCounts.WAITS, waited);
    addTo(census, JobCounts.STAYS, stayed);
    addTo(census, JobCounts.RESPONSES, responded);
  }

  static void countServed(JobCounts census, double[] waits, int length) {
    double[] responses = census.responses;
    double[] services = census.services.values();
    DoubleVector unit = load(census.services.units(), 0);
    DoubleVector tie = load(census.ties, 0);
    DoubleVector target = load(census.targets, 0);
    DoubleVector zero = DoubleVector.zero(REALS);
    DoubleVector one = DoubleVector.broadcast(REALS, 1);
    DoubleVector waiting = zero;
    DoubleVector inTime = zero;
    DoubleVector waited = zero;
    DoubleVector responded = zero;
    for (int j = 0; j < length; j += LANES) {
      DoubleVector response = load(responses, j);
      DoubleVector rough = response.sub(load(services, j).mul(unit));
      VectorMask<Double> queued = tie.lt(rough);
      DoubleVector wait = zero.blend(rough, queued);
      wait.intoArray(waits, j);
      waiting = waiting.add(zero.blend(one, queued));
      inTime = inTime.add(one.blend(zero, target.lt(wait)));
      waited = waited.add(wait);
      responded = responded.add(response);
    }
    DoubleVector all = DoubleVector.broadcast(REALS, (double) length / LANES);
    addTo(census, JobCounts.ADMITTED, all);
    addTo(census, JobCounts.SERVED, all);
    addTo(census, JobCounts.WAITING, waiting);
    addTo(census, JobCounts.IN_TIME, inTime);
    addTo(census, JobCounts.WAITS, waited);
    addTo(census, JobCounts.STAYS, responded);
    addTo(census, JobCounts.RESPONSES, responded);
  }

  private static void addTo(JobCounts census, int count, DoubleVector sum) {
    double[] totals = census.totals[count];
    sum.add(load(totals, 0)).intoArray(totals, 0);
  }
}
