package org.qsweep.internal.theory.events;

import static java.util.Objects.requireNonNull;

import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.foundation.events.Agenda;
import org.qsweep.internal.theory.renewal.Flow;
import org.qsweep.model.Streams;

/**
 * The requests of one class. A timer stands for the next arrival of an open class, or for a user
 * who thinks; when it rings, a request starts in a frame of its own.
 */
final class RequestSource extends Action {
  /** So many requests in a row that take no time, nor their users any to think, stop the run. */
  private static final int MOST_INSTANT = 100_000;

  private final EventSimulation run;
  private final Frames frames;
  private final RequestClass description;
  private final int index;
  private final Action steps;
  private final Draws pause;

  /** The requests that have started and not ended. */
  int underWay;

  private int instant;

  /** Of an open class: the frame whose timer is its next arrival, and a factor on its gaps. */
  private @Nullable Frame nextArrival;

  private double stretch = 1;

  RequestSource(EventSimulation run, RequestClass description, int index, Streams streams) {
    this.run = run;
    this.description = description;
    this.index = index;
    frames = run.frames;
    steps =
        new StepCompiler(frames, run.stations, index)
            .compile(description.step(), streams.child(2), true);
    pause = new Draws(description.pause(), streams.stream(0));
    // Each source starts part of the way through a pause, or constant ones would stay in step.
    UniformRandomProvider phase = streams.stream(1);
    if (description.isOpen()) {
      nextArrival = startIn(Flow.residual(description.pause(), phase));
    }
    for (int user = 0; user < description.users(); user++) {
      startIn(phase.nextDouble() * pause.next());
    }
  }

  private Frame startIn(double delay) {
    Frame timer = frames.open(this, null);
    frames.events.setTimer(timer, delay);
    return timer;
  }

  /** Poisson arrivals have no memory, so the next is simply drawn again. */
  void setRate(double rate) {
    stretch = 1 / (rate * pause.mean);
    frames.events.setTimer(
        requireNonNull(nextArrival), rate == 0 ? Agenda.NEVER : stretch * pause.next());
  }

  @Override
  Outcome timerRang(Frame timer) {
    if (description.isOpen()) {
      double gap = stretch * pause.next();
      frames.events.setTimer(timer, gap);
      for (Bottleneck each : run.bottlenecks) {
        each.gapDrawn(frames.events.now, index, gap, pause);
      }
    } else {
      frames.cancel(timer);
    }
    request(true);
    return Outcome.PENDING;
  }

  /** Starts a request. One that is not regular is an extra, after which no user thinks. */
  void request(boolean regular) {
    run.beforeRequest();
    Frame request = frames.open(this, null);
    request.since = frames.events.now;
    request.begun = 1;
    request.served = regular && !description.isOpen() ? 1 : 0;
    request.mark = run.observer.started(index);
    underWay++;
    frames.conclude(request, start(request));
  }

  @Override
  Outcome start(Frame request) {
    Outcome outcome = steps.start(request);
    return outcome == Outcome.PENDING ? outcome : childEnded(request, outcome);
  }

  @Override
  Outcome childEnded(Frame request, Outcome outcome) {
    underWay--;
    double response = run.timeSince(request.since);
    run.observer.ended(index, request.mark, outcome == Outcome.SUCCEEDED, response, request.begun);
    if (request.served > 0) {
      double think = pause.next();
      instant = response + think > 0 ? 0 : instant + 1;
      if (instant > MOST_INSTANT) {
        throw description.standstill();
      }
      startIn(think);
    }
    return outcome;
  }
}
