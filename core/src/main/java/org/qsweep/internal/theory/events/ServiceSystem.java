package org.qsweep.internal.theory.events;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.schedule.Schedule;
import org.qsweep.internal.theory.tails.TailAt;

/**
 * Stations, and the classes of requests that visit them.
 *
 * @param classes from the highest priority to the lowest
 * @param tailAt beyond which the responses are counted
 */
public record ServiceSystem(List<Station> stations, List<RequestClass> classes, TailAt tailAt) {
  /** The first schedule of a class. Any others have the same periods and the same start. */
  public Optional<Schedule> schedule() {
    return classes.stream().flatMap(each -> Stream.ofNullable(each.schedule())).findFirst();
  }

  /** Every step of every class, at any depth. */
  public Stream<Step> steps() {
    return classes.stream().flatMap(each -> each.step().withDescendants());
  }

  /** The visits that any class may pay to a station. */
  public Stream<Step.Visit> visitsTo(int station) {
    return classes.stream()
        .flatMap(each -> each.step().visits())
        .filter(v -> v.station() == station);
  }

  /** Every distribution from which a run draws. */
  public Stream<Distribution> times() {
    return Stream.concat(classes.stream().map(RequestClass::pause), steps().flatMap(Step::times));
  }
}
