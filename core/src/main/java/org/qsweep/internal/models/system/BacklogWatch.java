package org.qsweep.internal.models.system;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.theory.events.EventSimulation;
import org.qsweep.internal.theory.events.ServiceSystem;
import org.qsweep.model.UnstableException;

/**
 * Advances a run, and stops it if its backlog keeps growing. The backlog is the tasks that wait at
 * the stations whose stability is in doubt. Its mean is taken over each doubling of the run: that
 * of an overloaded station doubles too, and that of a stable one levels off.
 */
final class BacklogWatch {
  /** The requests between two readings. */
  private static final int STRIDE = 64;

  /** A doubling counts as growth if the mean backlog rises by this factor. */
  private static final double GROWTH = 1.3;

  /** A backlog that has grown through so many doublings is an overload once it is large. */
  private static final int DOUBLINGS = 3;

  private static final int LARGE = 5000;
  private static final int LARGE_FOR_AN_INSTANCE = 200;

  /** A run that still grows at its end goes on, unmeasured, to at most this many requests. */
  private static final long LONGEST = 1L << 24;

  private final EventSimulation run;
  private final ServiceSystem system;
  private final int[] doubtful;
  private final double large;
  private long doublingEnds = 16 * STRIDE;
  private double sum;
  private long readings;
  private double lastMean;
  private int growths;

  BacklogWatch(EventSimulation run, ServiceSystem system, int[] doubtful) {
    this.run = run;
    this.system = system;
    this.doubtful = doubtful;
    int instances = IntStream.of(doubtful).map(s -> system.stations().get(s).instances()).sum();
    large = LARGE + (double) LARGE_FOR_AN_INSTANCE * instances;
  }

  /**
   * Runs until so many more requests have started.
   *
   * @throws UnstableException if the run diverges
   */
  void advance(long requests) {
    long until = run.started() + requests;
    try {
      while (doubtful.length > 0 && until >= nextReading()) {
        run.advance(nextReading() - run.started());
        read();
      }
      run.advance(until - run.started());
    } catch (EventSimulation.FullException full) {
      throw backlog() > LARGE ? diverged() : full;
    }
  }

  /** Runs on for as long as it is unclear whether the backlog will level off. */
  void settleDoubt() {
    while (run.started() < LONGEST
        && ((growths >= 2 && backlog() > lastMean) || backlog() > 10 * lastMean + 200)) {
      advance(doublingEnds - run.started());
    }
  }

  private long nextReading() {
    return (run.started() / STRIDE + 1) * STRIDE;
  }

  private void read() {
    sum += backlog();
    readings++;
    if (run.started() == doublingEnds) {
      double mean = sum / readings;
      growths = mean > GROWTH * lastMean ? growths + 1 : 0;
      lastMean = mean;
      sum = 0;
      readings = 0;
      doublingEnds *= 2;
      if (growths >= DOUBLINGS && mean > large && backlog() > mean) {
        throw diverged();
      }
    }
  }

  private int backlog() {
    int backlog = 0;
    for (int s : doubtful) {
      backlog += run.station(s).backlog();
    }
    return backlog;
  }

  private UnstableException diverged() {
    int worst =
        IntStream.of(doubtful)
            .boxed()
            .max(Comparator.comparingInt(s -> run.station(s).backlog()))
            .orElseThrow();
    return new UnstableException(
        system.stations().get(worst).label()
            + " is overloaded: its backlog kept growing, to "
            + Numbers.count(run.station(worst).backlog())
            + " tasks after "
            + Numbers.count(run.started())
            + " requests"
            + Stability.storm(system).map(reason -> "; " + reason).orElse(""));
  }
}
