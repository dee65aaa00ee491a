package org.qsweep.internal.models.system;

import java.util.List;
import java.util.stream.Stream;
import org.qsweep.distribution.Distribution;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.theory.events.RequestClass;
import org.qsweep.internal.theory.events.ServiceSystem;
import org.qsweep.internal.theory.events.Step;
import org.qsweep.internal.theory.graph.NodeNames;
import org.qsweep.internal.theory.schedule.Schedule;
import org.qsweep.internal.theory.tails.TailAt;

/** The parameter {@code classes}, before its steps are linked to the stations. */
record ClassList(List<StepReader.Unlinked<RequestClass>> classes, Value typed) {
  private static final int MOST_CLASSES = 100;
  private static final int MOST_USERS = 100_000;

  /** The most steps and tasks that one request may cause, with all its copies and retries. */
  private static final double MOST_TASKS = 1e6;

  static ClassList read(Value list) {
    NodeNames.read(list, MOST_CLASSES, "class");
    StepReader reader = new StepReader();
    List<StepReader.Unlinked<RequestClass>> classes =
        list.items().stream().map(map -> requestClass(map, reader)).toList();
    long users = list.items().stream().mapToLong(ClassList::users).sum();
    if (users > MOST_USERS) {
      throw list.clash(
          "the classes have "
              + Numbers.count(users)
              + " users in all; the maximum is "
              + Numbers.count(MOST_USERS));
    }
    checkSchedules(list.items().stream().flatMap(map -> map.find("schedule").stream()).toList());
    return new ClassList(classes, list);
  }

  private static void checkSchedules(List<Value> maps) {
    for (int i = 1; i < maps.size(); i++) {
      Schedule first = Schedule.read(maps.get(0));
      Schedule other = Schedule.read(maps.get(i));
      if (other.size() != first.size()
          || other.length() != first.length()
          || other.isPeriodic() != first.isPeriodic()) {
        throw maps.get(i)
            .clash(
                "the schedules of all classes must have the same number of periods, the same length and the same start",
                maps.get(0));
      }
    }
  }

  private static int users(Value map) {
    return map.find("users").map(n -> (int) n.integer(1, MOST_USERS)).orElse(0);
  }

  private static StepReader.Unlinked<RequestClass> requestClass(Value map, StepReader reader) {
    map.allowKeys(
        Stream.concat(
                Stream.of("name", "arrival", "schedule", "users", "think", "steps"),
                StepReader.ATTEMPT_KEYS.stream())
            .toArray(String[]::new));
    Schedule schedule = map.find("schedule").map(Schedule::read).orElse(null);
    if (schedule != null
        && Stream.of("arrival", "users", "think").anyMatch(key -> map.find(key).isPresent())) {
      throw map.get("schedule")
          .error("a schedule gives the class's arrivals, so leave out arrival, users and think");
    }
    boolean open = schedule != null || map.find("arrival").isPresent();
    if (open == map.find("users").isPresent()) {
      throw map.error(
          "give arrival for an open class or users for a closed one" + (open ? ", not both" : ""));
    } else if (open && map.find("think").isPresent()) {
      throw map.get("think")
          .error("think is only for a class with users, but this class has arrival");
    }
    int users = users(map);
    Distribution pause =
        schedule != null
            ? Distribution.exponential(1 / schedule.meanRate())
            : open ? Keys.positiveTime(map.get("arrival")) : Keys.timeOrZero(map, "think");
    StepReader.Unlinked<Step> steps = reader.ofClass(map);
    return linker -> {
      Step step = steps.link(linker);
      if (step.mostSteps() > MOST_TASKS) {
        throw map.clash(
            "with all its copies and retries, one request could take more than the maximum of a"
                + " million steps");
      } else if (pause.mean() == 0 && !takesTime(step)) {
        throw map.clash(
            "the steps and the think time all take no time; at least one must take some");
      }
      return new RequestClass(map.get("name").text(), users, pause, step, schedule);
    };
  }

  private static boolean takesTime(Step step) {
    return step.probability() > 0
        && ((step.body() instanceof Step.Visit visit && visit.service().mean() > 0)
            || (step.body() instanceof Step.Delay delay && delay.time().mean() > 0)
            || step.children().stream().anyMatch(ClassList::takesTime));
  }

  /** The system of these classes at these stations. */
  ServiceSystem at(StationList stations, TailAt tailAt) {
    for (Value map : typed.items()) {
      Value name = map.get("name");
      if (stations.names().all().contains(name.text())) {
        throw name.clash(
            "a station is named '"
                + name.text()
                + "' too; classes and stations need different names");
      }
    }
    Linker linker = new Linker(stations);
    return new ServiceSystem(
        stations.stations(), classes.stream().map(each -> each.link(linker)).toList(), tailAt);
  }
}
