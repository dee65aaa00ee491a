package org.qsweep.internal.theory.queueing;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;
import org.qsweep.distribution.Distribution;
import org.qsweep.model.Metric;
import org.qsweep.model.Parameter;
import org.qsweep.model.Tail;

/**
 * What is known of a FIFO station before it is simulated: whether its mean wait is finite, how long
 * it takes to settle, and what its rare long services do. Every model asks here.
 *
 * @param servers {@link Parameter#INFINITE} for a pure delay
 * @param offered the mean number of busy servers, if no job were lost
 * @param gapScv the squared coefficient of variation of the time between arrivals
 */
public record FifoStation(Distribution service, int servers, double offered, double gapScv) {
  /** Why a mean has no value, for a point's message. */
  public static final String INFINITE_WAIT =
      "the mean wait is infinite, as the service time has infinite variance";

  /** From so many means on, the services that add most to the waits are a scale of their own. */
  private static final double LONG = 30;

  /** A share of the mean stay that no interval would show. */
  private static final double NEGLIGIBLE = 1e-4;

  /** The station behind a renewal stream of arrivals. */
  public static FifoStation of(Distribution gap, Distribution service, int servers) {
    return new FifoStation(service, servers, service.mean() / gap.mean(), gap.scv());
  }

  /** The offered work over the servers' time; 0 in a delay. */
  public double load() {
    return servers == Parameter.INFINITE ? 0 : offered / servers;
  }

  /** The servers that long services must hold before the rest are overloaded. */
  public double spareServers() {
    return Math.max(1, servers - Math.floor(offered));
  }

  /**
   * The order from which the wait has no moments. A service tail of index α gives a single server's
   * wait one of index α − 1. A long wait takes a long service on each spare server, and the indices
   * add (Scheller-Wolf and Vesilo).
   */
  public double waitTailIndex() {
    return servers == Parameter.INFINITE
        ? Double.POSITIVE_INFINITY
        : (service.tailIndex() - 1) * spareServers();
  }

  /** Whether the mean wait is finite, if the station is stable and serves every job. */
  public boolean hasMeanWait() {
    return waitTailIndex() > 1;
  }

  /** The arrivals over which the station forgets its state by a factor of e. */
  public double relaxation() {
    return queueRelaxation() + filling();
  }

  /**
   * That of the waiting line alone; infinite in overload. It settles as a random walk does, unless
   * working off one rare long service takes longer.
   */
  public double queueRelaxation() {
    double load = load();
    return load < 1
        ? Math.max(
            SingleServer.relaxation(load, gapScv, service.scv()),
            LongService.length(service) * load / (1 - load))
        : Double.POSITIVE_INFINITY;
  }

  /** The arrivals that fill the servers, the longest services included. */
  public double filling() {
    return offered * Math.max(SingleServer.burstiness(service.scv()), LongService.length(service));
  }

  /** How the long services weigh on the means of the waits and stays, each by itself. */
  public Tail longServices(String node, double perJob, List<Metric> means) {
    double power = Math.max(1, LongService.power(service, spareServers()));
    return new Tail(node, service, perJob, power, weight(1), means);
  }

  /**
   * How they weigh when they hold all the spare servers at once, if that matters. A run that meets
   * many long services may still never meet this. It lasts until the first of them ends.
   */
  public Optional<Tail> coincidences(String node, double perJob, List<Metric> means) {
    double length = LongService.length(service);
    double spare = spareServers();
    if (servers == Parameter.INFINITE || spare < 2 || length < LONG) {
      return Optional.empty();
    }
    double isLong = Math.E * service.survival(length * service.mean());
    double held = offered * isLong * length;
    double chance = isLong * FastMath.exp((spare - 1) * FastMath.log(held) - Gamma.logGamma(spare));
    double weight = weight(length / spare);
    return chance * weight > NEGLIGIBLE * weight(1)
        ? Optional.of(
            new Tail(node, Distribution.exponential(1), perJob * chance, 2, weight, means))
        : Optional.empty();
  }

  /** How many jobs a long service pushes beyond the percentiles and tails among these metrics. */
  public Tail holdsUp(double perJob, List<Metric> metrics) {
    List<Metric> percentiles =
        metrics.stream()
            .filter(metric -> metric.source() instanceof Metric.Percentile || metric.isTail())
            .toList();
    return new Tail("", service, perJob, 1, load() / (1 - load()), percentiles);
  }

  private double weight(double means) {
    return LongService.weight(means * service.mean(), load() / service.mean(), load());
  }

  /** Whether a job can ever find all servers busy, if all jobs come at these intervals. */
  public boolean canWaitBehind(Distribution gap) {
    return servers != Parameter.INFINITE && service.survival(servers * gap.quantile(1e-9)) > 0;
  }
}
