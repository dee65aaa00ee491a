package org.qsweep.internal.models.system;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.qsweep.distribution.Distribution;

/**
 * M/G/1 with the shortest remaining service first (Schrage and Miller). A task of size x waits
 * M(x)/((1 − ρ(x−))(1 − ρ(x))), and then takes ∫₀ˣ dt/(1 − ρ(t)). Here ρ(x) is the load of the
 * tasks up to that size, and M(x) = λ ∫₀ˣ t P(S &gt; t) dt.
 *
 * <p>A distribution may have atoms and has no density to ask for. So the means are sums over cells
 * of sizes, in which each atom is a cell of its own. They are extrapolated from two widths.
 */
final class ShortestRemaining {
  /** The cells for each factor of e in the size. */
  private static final int CELLS = 100;

  /** The least number of cells between all the breakpoints together. */
  private static final int AROUND_BREAKS = 2000;

  private final double[] rates;
  private final Distribution[] services;
  private final double[] edges;

  ShortestRemaining(double[] rates, Distribution[] services) {
    this.rates = rates;
    this.services = services;
    edges =
        Stream.of(services)
            .flatMapToDouble(ShortestRemaining::edges)
            .filter(x -> x > 0)
            .sorted()
            .distinct()
            .toArray();
  }

  private static DoubleStream edges(Distribution service) {
    double far = 2 * service.mean();
    while (service.excess(far) > 1e-13 * service.mean() && far < 1e100 * service.mean()) {
      far *= 2;
    }
    return DoubleStream.concat(
        DoubleStream.of(1e-9 * service.mean(), far),
        DoubleStream.of(service.breakpoints())
            .flatMap(x -> DoubleStream.of(x * (1 - 1e-12), x * (1 + 1e-12))));
  }

  /** By class. */
  double[] meanResponses() {
    double[] coarse = new Sweep(1).responses;
    double[] fine = new Sweep(2).responses;
    Arrays.setAll(fine, c -> fine[c] + (fine[c] - coarse[c]) / 3);
    return fine;
  }

  /** One pass over the sizes, from 0 up. */
  private final class Sweep {
    final double[] responses = new double[services.length];
    private final double[] survivals =
        Stream.of(services).mapToDouble(s -> s.survival(0)).toArray();
    private final double[] excesses = Stream.of(services).mapToDouble(Distribution::mean).toArray();
    private double size;
    private double idle = 1;
    private double work;

    Sweep(int refinement) {
      advance(edges[0]);
      for (int e = 1; e < edges.length; e++) {
        double span = FastMath.log(edges[e] / edges[e - 1]);
        int least = span < 1e-11 ? 1 : AROUND_BREAKS / edges.length;
        int cells = span < 1e-11 ? 1 : refinement * (int) Math.max(least, Math.ceil(CELLS * span));
        for (int i = 1; i < cells; i++) {
          advance(edges[e - 1] * FastMath.exp(span * i / cells));
        }
        advance(edges[e]);
      }
    }

    private void advance(double to) {
      double[] shares = new double[services.length];
      double[] times = new double[services.length];
      double idleAfter = 1;
      double workAfter = work;
      for (int c = 0; c < services.length; c++) {
        double survival = services[c].survival(to);
        double excess = services[c].excess(to);
        shares[c] = survivals[c] - survival;
        times[c] = excesses[c] - excess;
        survivals[c] = survival;
        excesses[c] = excess;
        idleAfter -= rates[c] * (services[c].mean() - excess - to * survival);
        workAfter += rates[c] * times[c] * (size + to) / 2;
      }
      double wait = (work + workAfter) / 2 / (idle * idleAfter);
      for (int c = 0; c < services.length; c++) {
        responses[c] += shares[c] * wait + times[c] * 2 / (idle + idleAfter);
      }
      size = to;
      idle = idleAfter;
      work = workAfter;
    }
  }
}
