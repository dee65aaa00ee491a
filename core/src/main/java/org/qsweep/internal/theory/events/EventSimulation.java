package org.qsweep.internal.theory.events;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.qsweep.distribution.Distribution;
import org.qsweep.model.Streams;

/** One run of a {@link ServiceSystem} from an empty start. It measures nothing but its stations. */
public final class EventSimulation {
  /** The clock is reset after this many of the shortest mean time, so that it keeps its digits. */
  private static final double HORIZON = 1e6;

  /** The run holds too much to go on. */
  public static final class FullException extends RuntimeException {
    FullException() {
      super("over a million requests, steps and tasks are under way at once", null, false, false);
    }
  }

  /** That of a frame which only holds a timer. */
  private static final Action ALARM =
      new Action() {
        @Override
        Outcome start(Frame parent) {
          throw new IllegalStateException("an alarm is no step");
        }
      };

  final Frames frames;
  final StationState[] stations;
  final RequestObserver observer;
  private final EventList events;

  private final RequestSource[] sources;
  private final double horizon;

  /** A power of ten: responses are rounded to whole multiples of its inverse. */
  private final double resolution;

  Bottleneck[] bottlenecks = {};

  private long started;
  private double earlierTime;

  /** Each station, class and step has its own streams, so common random numbers stay aligned. */
  public EventSimulation(ServiceSystem system, Streams streams, RequestObserver observer) {
    this(system, streams, observer, station -> {});
  }

  /** The same, where a station's instances may be replaced before any step knows them. */
  EventSimulation(
      ServiceSystem system,
      Streams streams,
      RequestObserver observer,
      Consumer<StationState> setUp) {
    this.observer = observer;
    double shortest =
        system.times().mapToDouble(Distribution::mean).filter(mean -> mean > 0).min().orElse(1);
    horizon = HORIZON * shortest;
    resolution = StrictMath.pow(10, 7 - Math.floor(StrictMath.log10(shortest)));
    events = new EventList(system.stations().stream().mapToInt(Station::instances).sum());
    frames = new Frames(events);
    stations = new StationState[system.stations().size()];
    for (int s = 0, slot = 0; s < stations.length; s++) {
      stations[s] =
          new StationState(system.stations().get(s), events, slot, streams.child(0).stream(s));
      setUp.accept(stations[s]);
      slot += stations[s].instances.length;
    }
    sources = new RequestSource[system.classes().size()];
    Arrays.setAll(
        sources, c -> new RequestSource(this, system.classes().get(c), c, streams.child(1L + c)));
  }

  /**
   * Runs until so many more requests have started.
   *
   * @throws FullException if the run outgrows its memory
   */
  public void advance(long requests) {
    long until = started + requests;
    while (started < until) {
      Frame frame = events.next();
      frames.propagate(frame, frame.action.timerRang(frame));
    }
  }

  /**
   * Runs for a time.
   *
   * @throws FullException if the run outgrows its memory
   */
  public void runFor(double time) {
    Frame alarm = frames.open(ALARM, null);
    events.setTimer(alarm, time);
    for (Frame frame = events.next(); frame != alarm; frame = events.next()) {
      frames.propagate(frame, frame.action.timerRang(frame));
    }
    frames.cancel(alarm);
  }

  /** Gives a class with Poisson arrivals another rate from now on, which may be 0. */
  public void setRate(int requestClass, double rate) {
    sources[requestClass].setRate(rate);
  }

  /**
   * Follows the work of a station for its controls. Call it before the run begins.
   *
   * @param demands by class, roughly the service that one request needs there
   */
  public void control(int station, double[] demands) {
    Bottleneck added = new Bottleneck(stations[station].description.allServers(), demands);
    stations[station].bottleneck = added;
    bottlenecks = Arrays.copyOf(bottlenecks, bottlenecks.length + 1);
    bottlenecks[bottlenecks.length - 1] = added;
  }

  /** Ends a batch of so many requests, and gives the means of all controls over it. */
  public double[] endBatch(long requests) {
    return Stream.of(bottlenecks)
        .flatMapToDouble(each -> DoubleStream.of(each.endBatch(events.now, requests)))
        .toArray();
  }

  /** Starts so many extra requests of a class now. */
  public void burst(int requestClass, int requests) {
    for (int i = 0; i < requests; i++) {
      sources[requestClass].request(false);
    }
  }

  /** The requests that have started, of all classes. */
  public long started() {
    return started;
  }

  /** The time since the start of the run. */
  public double time() {
    return earlierTime + events.now;
  }

  public StationState station(int index) {
    return stations[index];
  }

  /** The requests of a class that have started and not ended. */
  public int underWay(int requestClass) {
    return sources[requestClass].underWay;
  }

  /** A measure of all that is under way: requests, steps, tasks, and what is left of attempts. */
  public int size() {
    return frames.inUse();
  }

  void beforeRequest() {
    started++;
    if (events.now > horizon) {
      frames.shift(events.now);
      for (StationState station : stations) {
        station.resetClock();
      }
      for (Bottleneck each : bottlenecks) {
        each.shift(events.now);
      }
      earlierTime += events.now;
      events.resetClock();
    }
  }

  /** Without the clock's rounding, so that a constant service gives one and the same response. */
  double timeSince(double instant) {
    return Math.rint((events.now - instant) * resolution) / resolution;
  }
}
