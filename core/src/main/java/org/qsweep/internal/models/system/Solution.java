package org.qsweep.internal.models.system;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.distribution.Law;
import org.qsweep.internal.theory.events.RequestClass;
import org.qsweep.internal.theory.events.Station;
import org.qsweep.internal.theory.queueing.FifoStation;
import org.qsweep.internal.theory.tails.TailAt;
import org.qsweep.model.Result;

/** What a formula finds for {@link Chains}, from which the metrics follow by Little's law. */
final class Solution {
  private final Chains chains;

  /** By class. That of an open class is its arrival rate. */
  final double[] throughputs;

  /** By class and station: the mean time that a request spends there, in all its visits. */
  final double[][] residences;

  /** The distribution of the response time of every class, if it is known. */
  @Nullable Law response;

  /** Starts as if nothing ever waited. */
  Solution(Chains chains) {
    this.chains = chains;
    throughputs = chains.classes.stream().mapToDouble(RequestClass::arrivalRate).toArray();
    residences = Stream.of(chains.demands).map(double[]::clone).toArray(double[][]::new);
  }

  /** Adds the same wait to each visit to a station. */
  void addWait(int station, double wait) {
    for (int c = 0; c < residences.length; c++) {
      residences[c][station] += chains.visits[c][station] * wait;
    }
  }

  /** The mean response time of a class. */
  double responseOf(int c) {
    double sum = chains.delays[c];
    for (double residence : residences[c]) {
      sum += residence;
    }
    return sum;
  }

  void report(Result result) {
    double throughput = 0;
    double underWay = 0;
    for (int c = 0; c < throughputs.length; c++) {
      report(result.node(chains.classes.get(c).name()), throughputs[c], responseOf(c));
      throughput += throughputs[c];
      underWay += throughputs[c] * responseOf(c);
    }
    report(result, throughput, underWay / throughput);
    for (int s = 0; s < chains.stations.size(); s++) {
      Station station = chains.stations.get(s);
      Result own = result.node(station.name());
      double present = perTime(residences, s);
      double rate = perTime(chains.visits, s);
      if (!station.hasInfiniteServers()) {
        own.put(Metrics.UTILIZATION, perTime(chains.demands, s) / station.allServers());
      }
      own.put(Metrics.IN_SYSTEM_MEAN, finite(present));
      if (rate > 0) {
        own.put(Metrics.SOJOURN_MEAN, finite(present / rate));
      }
    }
    if (Double.isInfinite(underWay)) {
      result.note(FifoStation.INFINITE_WAIT);
    }
    Stability.storm(chains.system()).ifPresent(result::note);
  }

  private void report(Result result, double throughput, double mean) {
    result.put(Metrics.RESPONSE_MEAN, finite(mean));
    result.put(Metrics.THROUGHPUT, throughput);
    if (response != null) {
      result.putLaw(Metrics.RESPONSE, response);
      chains.system().tailAt().put(result, TailAt.RESPONSE, response);
    }
  }

  private double perTime(double[][] perRequest, int station) {
    double sum = 0;
    for (int c = 0; c < throughputs.length; c++) {
      sum += throughputs[c] * perRequest[c][station];
    }
    return sum;
  }

  private static double finite(double value) {
    return Double.isFinite(value) ? value : Double.NaN;
  }
}
