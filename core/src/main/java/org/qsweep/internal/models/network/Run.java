package org.qsweep.internal.models.network;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.foundation.events.Agenda;
import org.qsweep.internal.theory.renewal.Flow;
import org.qsweep.model.Streams;

/**
 * One replication. Under FIFO a job's departure is known when it arrives, so a visit is one event:
 * the job leaves a node, joins the next, and is put down for the time at which it leaves that.
 */
final class Run {
  /** Where a job goes when it leaves the network. */
  static final int OUTSIDE = -1;

  private static final int MOST_SLOTS = 1 << 23;

  /** In an empty network the clock is reset after this many of the shortest mean service. */
  private static final double HORIZON = 1e6;

  private final NodeState[] stations;
  private final DoubleSupplier[] sources;
  private final double horizon;
  private final Bottleneck[] bottlenecks;

  /** The first slots are the sources' next arrivals, and the others are jobs. */
  private final Agenda agenda;

  /** By slot: the node that the job is at, and the one that it goes to. */
  private int[] at;

  private int[] next;

  /** A stack of the slots that hold no job. */
  private int[] vacant;

  private int vacancies;
  private double now;
  private double elapsed;

  Run(OpenNetwork network, Streams streams, Bottleneck... bottlenecks) {
    this.bottlenecks = bottlenecks;
    stations = new NodeState[network.nodes().size()];
    Arrays.setAll(stations, i -> new NodeState(network, i, streams.child(i)));
    int[] entries = network.visited().filter(i -> network.node(i).arrival().isPresent()).toArray();
    sources = new DoubleSupplier[entries.length];
    agenda = new Agenda(entries.length + 1);
    at = new int[0];
    next = entries;
    vacant = new int[0];
    addSlots(entries.length);
    for (int s = 0; s < entries.length; s++) {
      Distribution distribution = network.node(entries[s]).arrival().orElseThrow();
      UniformRandomProvider random = streams.child(entries[s]).stream(NodeState.ENTRY_STREAM);
      agenda.set(s, Flow.residual(distribution, random));
      sources[s] = distribution.sampler(random);
    }
    horizon =
        HORIZON
            * network
                .visited()
                .mapToDouble(i -> network.node(i).service().mean())
                .min()
                .orElseThrow();
  }

  /** Runs until so many more jobs have entered and the next is about to. */
  void admit(long jobs) {
    for (long left = jobs; left >= 0; ) {
      left = advance(left, Math.max(2048, 16 * (agenda.slots() + stations.length)));
      resetClock();
    }
  }

  /** Discards what was measured so far. */
  void forget() {
    elapsed = 0;
    for (NodeState station : stations) {
      station.forget();
    }
  }

  double elapsed() {
    return elapsed;
  }

  NodeState.Totals totals(int node) {
    return stations[node].totals();
  }

  /** Handles at most so many events. Gives the jobs yet to enter, or −1 if the run is over. */
  private long advance(long jobs, int events) {
    long left = jobs;
    for (int event = 0; event < events; event++) {
      int slot = agenda.first();
      now = agenda.time(slot);
      int to = next[slot];
      if (slot < sources.length) {
        if (--left < 0) {
          break;
        }
        slot = enter(slot);
      } else {
        stations[at[slot]].depart(now);
        if (to == OUTSIDE) {
          agenda.set(slot, Agenda.NEVER);
          vacant[vacancies++] = slot;
          continue;
        }
      }
      NodeState station = stations[to];
      agenda.set(slot, station.arrive(now));
      at[slot] = to;
      next[slot] = station.route();
      for (Bottleneck each : bottlenecks) {
        each.visit(to, now, station.service(), next[slot]);
      }
    }
    return left;
  }

  /** Puts down a source's next arrival, and gives a slot for this one. */
  private int enter(int source) {
    if (now > horizon && vacancies + sources.length == agenda.slots()) {
      resetClock();
    }
    double gap = sources[source].getAsDouble();
    agenda.set(source, now + gap);
    for (Bottleneck each : bottlenecks) {
      each.enter(next[source], now, gap);
    }
    if (vacancies == 0) {
      int known = agenda.slots();
      if (known >= MOST_SLOTS) {
        throw new IllegalStateException("over eight million jobs are in the network at once");
      }
      agenda.grow();
      addSlots(known);
    }
    return vacant[--vacancies];
  }

  private void addSlots(int from) {
    at = Arrays.copyOf(at, agenda.slots());
    next = Arrays.copyOf(next, agenda.slots());
    vacant = new int[agenda.slots()];
    for (int slot = agenda.slots() - 1; slot >= from; slot--) {
      vacant[vacancies++] = slot;
    }
  }

  private void resetClock() {
    agenda.shift(now);
    for (NodeState station : stations) {
      station.shift(now);
    }
    for (Bottleneck each : bottlenecks) {
      each.shift(now);
    }
    elapsed += now;
    now = 0;
  }
}
