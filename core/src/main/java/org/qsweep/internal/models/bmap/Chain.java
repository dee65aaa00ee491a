package org.qsweep.internal.models.bmap;

import java.util.Optional;
import org.qsweep.model.Result;

/**
 * The embedded chain of a station with its matrix G, from which the methods take what they need.
 */
record Chain(BmapQueue station, Uniformization series, FirstPassage passage) {
  static Chain solve(BmapQueue station) {
    Uniformization series = new Uniformization(station);
    return new Chain(station, series, FirstPassage.solve(station.arrivals(), series));
  }

  Means means() {
    return Means.of(station, series, passage);
  }

  Optional<ServiceArrivals> kernel(int levels, Budget budget) {
    return ServiceArrivals.of(station.arrivals(), series, passage, levels, budget);
  }

  /** The distribution of the number in system at an arbitrary time. */
  Levels anyTime() {
    return distribution(Boundary.anyTime(station, passage));
  }

  /** The distribution of the number that a departure leaves behind. */
  Levels departures() {
    return distribution(Boundary.departures(station, passage));
  }

  private Levels distribution(Boundary boundary) {
    return new Levels(
        this,
        boundary,
        CensoredRecursion::new,
        new Budget(Budget.ofDistribution(station.arrivals())));
  }

  /** Reports both distributions, and the percentiles. */
  static void putDistributions(Result result, Levels anyTime, Levels departures) {
    Metrics.putPercentiles(
        result, anyTime, "the recursion would take too long to reach that level");
    result.putLaw(Metrics.IN_SYSTEM, anyTime);
    result.putLaw(Metrics.DEPARTURE_IN_SYSTEM, departures);
  }

  /** Reports how well G was found. */
  void putDiagnostics(Result result) {
    result.put(Metrics.RESIDUAL, passage.residual());
    result.put(Metrics.ERROR, passage.error());
    result.put(Metrics.ITERATIONS, passage.iterations());
  }
}
