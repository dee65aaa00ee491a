package org.qsweep.internal.models.network;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.qsweep.internal.foundation.events.Agenda;
import org.qsweep.model.Parameter;
import org.qsweep.model.Streams;

/** A node during a run: when its servers come free, its next variates, and its sums. */
final class NodeState {
  /** Of a node's streams, the one for jobs that enter the network there. */
  static final int ENTRY_STREAM = 0;

  private static final int SERVICE_STREAM = 1;
  private static final int ROUTE_STREAM = 2;

  /** Variates are drawn so many at a time, which keeps the calls to a distribution predictable. */
  private static final int BATCH = 64;

  /** Waits that sum to less than this share of the services are the rounding of the clock. */
  private static final double ROUNDING = 1e-11;

  /** The sums of the waits and the services, and {@link Gaps#totals} of both flows. */
  record Totals(double waited, double served, double[] arrivals, double[] departures) {}

  private final DoubleSupplier service;
  private final UniformRandomProvider routing;
  private final int[] targets;
  private final double[] thresholds;
  private final double[] services = new double[BATCH];
  private final int[] routes = new int[BATCH];
  private int drawn = BATCH - 1;

  private final int servers;

  /** When a single server comes free. */
  private double free;

  /** When each of several servers comes free. They are added as they are first needed. */
  private final Agenda pool = new Agenda(1);

  private int used;

  private final Gaps arrivals;
  private final Gaps departures;
  private double waited;
  private double served;
  private double earlierWaited;
  private double earlierServed;

  NodeState(OpenNetwork network, int index, Streams streams) {
    Node node = network.node(index);
    servers = node.servers();
    service = node.service().sampler(streams.stream(SERVICE_STREAM));
    routing = streams.stream(ROUTE_STREAM);
    Routing.Row row = network.routing().from(index);
    int ways = row.targets().length + (row.exit() > 0 ? 1 : 0);
    targets = new int[ways];
    Arrays.setAll(targets, k -> k < row.targets().length ? row.targets()[k] : Run.OUTSIDE);
    // Padded to a power of two, less one, for a binary search of fixed length.
    thresholds = new double[Integer.highestOneBit(2 * ways - 1) - 1];
    Arrays.fill(thresholds, 2);
    for (int k = 0; k < ways - 1; k++) {
      thresholds[k] = (k > 0 ? thresholds[k - 1] : 0) + row.chances()[k];
    }
    Arrays.fill(routes, targets[0]);
    arrivals = new Gaps(network.rate(index));
    departures = new Gaps(network.rate(index));
  }

  /** Takes a job, and gives the time at which it will leave. */
  double arrive(double now) {
    if (++drawn == BATCH) {
      draw();
    }
    double work = services[drawn];
    arrivals.add(now);
    served += work;
    if (servers > 1) {
      return servers == Parameter.INFINITE ? now + work : share(now, work);
    }
    double start = Math.max(now, free);
    waited += start - now;
    free = start + work;
    return free;
  }

  /** The service of the job that arrived last. */
  double service() {
    return services[drawn];
  }

  /** Where the job that arrived last will go. */
  int route() {
    return routes[drawn];
  }

  void depart(double now) {
    departures.add(now);
  }

  private double share(double now, double work) {
    int server = pool.first();
    double start = Math.max(now, pool.time(server));
    if (used < servers && start > now) {
      if (used == pool.slots()) {
        pool.grow();
      }
      server = used++;
      start = now;
    }
    waited += start - now;
    pool.set(server, start + work);
    return start + work;
  }

  private void draw() {
    for (int i = 0; i < BATCH; i++) {
      services[i] = service.getAsDouble();
    }
    for (int i = 0; targets.length > 1 && i < BATCH; i++) {
      double u = routing.nextDouble();
      int way = 0;
      for (int step = (thresholds.length + 1) >> 1; step > 0; step >>= 1) {
        way += step & (int) (Double.doubleToRawLongBits(thresholds[way + step - 1] - u) >> 63);
      }
      routes[i] = targets[way];
    }
    drawn = 0;
  }

  /** Counts time from a new origin, and sets the sums aside so that long runs lose no digits. */
  void shift(double origin) {
    free = Math.max(0, free - origin);
    pool.shift(origin);
    arrivals.shift(origin);
    departures.shift(origin);
    earlierWaited += waited;
    earlierServed += served;
    waited = 0;
    served = 0;
  }

  /** Discards the sums up to the last shift. */
  void forget() {
    arrivals.forget();
    departures.forget();
    earlierWaited = 0;
    earlierServed = 0;
  }

  /** The sums up to the last shift. */
  Totals totals() {
    return new Totals(
        earlierWaited < ROUNDING * earlierServed ? 0 : earlierWaited,
        earlierServed,
        arrivals.totals(),
        departures.totals());
  }
}
