package org.qsweep.internal.theory.events;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.distribution.Distribution;

/**
 * One step of a request: what it does, and how it is attempted.
 *
 * @param probability that it is taken; a step that is skipped succeeds
 * @param timeout of one attempt; null if there is none
 * @param backoff the pause before the first retry. Each later one is {@code backoffFactor} times as
 *     long
 */
public record Step(
    Body body,
    double probability,
    @Nullable Distribution timeout,
    int retries,
    Distribution backoff,
    double backoffFactor,
    Cancel cancel) {
  /** What one attempt does. */
  public sealed interface Body {}

  /**
   * Sends tasks to distinct instances of a station, and succeeds when {@code need} have ended.
   *
   * @param station its index in the system
   * @param hedge the time between the copies beyond {@code need}; null if all start at once
   * @param calls what a task does after its service, while it keeps its server; or null
   */
  public record Visit(
      int station,
      Distribution service,
      int copies,
      int need,
      @Nullable Distribution hedge,
      @Nullable Step calls)
      implements Body {}

  /** Lets time pass without a server. */
  public record Delay(Distribution time) implements Body {}

  /** Takes steps in order, until one fails. */
  public record Sequence(List<Step> steps) implements Body {}

  /** Starts all branches at once, and succeeds when {@code need} have. */
  public record Parallel(List<Step> branches, int need) implements Body {}

  /** When the rest of an attempt is removed. */
  public enum Cancel {
    NEVER,
    AT_END,
    AT_START
  }

  /** A step that is always taken, once, with no timeout. */
  public static Step of(Body body) {
    return new Step(body, 1, null, 0, NoTime.INSTANCE, 1, Cancel.NEVER);
  }

  /** The steps directly inside this one. */
  public List<Step> children() {
    if (body instanceof Sequence sequence) {
      return sequence.steps();
    } else if (body instanceof Parallel parallel) {
      return parallel.branches();
    }
    return body instanceof Visit visit && visit.calls() != null
        ? List.of(visit.calls())
        : List.of();
  }

  /** This step and all inside it, in the order in which they are written. */
  public Stream<Step> withDescendants() {
    return Stream.concat(Stream.of(this), children().stream().flatMap(Step::withDescendants));
  }

  /** The visits among {@link #withDescendants}. */
  public Stream<Visit> visits() {
    return withDescendants().map(Step::body).filter(Visit.class::isInstance).map(Visit.class::cast);
  }

  /** Whether an attempt may succeed while some of its copies or branches are still under way. */
  public boolean hasSpares() {
    return body instanceof Visit visit
        ? visit.need() < visit.copies()
        : body instanceof Parallel parallel && parallel.need() < parallel.branches().size();
  }

  /** The most steps and tasks that it can take, with all its copies and retries. */
  public double mostSteps() {
    double inner = 1;
    for (Step child : children()) {
      inner += child.mostSteps();
    }
    return (1 + retries) * (body instanceof Visit visit ? visit.copies() : 1) * inner;
  }

  /** The distributions of this step itself. */
  Stream<Distribution> times() {
    Stream<Distribution> own =
        body instanceof Visit visit
            ? Stream.concat(Stream.of(visit.service()), Stream.ofNullable(visit.hedge()))
            : body instanceof Delay delay ? Stream.of(delay.time()) : Stream.empty();
    return Stream.concat(own, Stream.concat(Stream.of(backoff), Stream.ofNullable(timeout)));
  }
}
