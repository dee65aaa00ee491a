package org.qsweep.internal.models.system;

import java.util.List;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.theory.events.Discipline;
import org.qsweep.internal.theory.events.Dispatch;
import org.qsweep.internal.theory.events.Station;
import org.qsweep.internal.theory.graph.NodeNames;
import org.qsweep.model.Parameter;

/**
 * The parameter {@code stations}.
 *
 * @param typed the maps from which they were read, for the place of an error
 */
record StationList(NodeNames names, List<Station> stations, List<Value> typed) {
  private static final int MOST_STATIONS = 1000;
  static final int MOST_INSTANCES = 100_000;
  private static final int MOST_SERVERS = 1_000_000;

  static StationList read(Value list) {
    NodeNames names = NodeNames.read(list, MOST_STATIONS, "station");
    List<Station> stations = list.items().stream().map(StationList::station).toList();
    long instances = stations.stream().mapToLong(Station::instances).sum();
    if (instances > MOST_INSTANCES) {
      throw list.clash(
          "the stations have "
              + Numbers.count(instances)
              + " instances in all; the maximum is "
              + Numbers.count(MOST_INSTANCES));
    }
    return new StationList(names, stations, list.items());
  }

  private static Station station(Value map) {
    map.allowKeys("name", "instances", "servers", "capacity", "discipline", "dispatch", "choices");
    int instances = map.find("instances").map(n -> (int) n.integer(1, MOST_INSTANCES)).orElse(1);
    int servers = map.find("servers").map(n -> Keys.limit(n, MOST_SERVERS, "inf")).orElse(1);
    int capacity =
        map.find("capacity")
            .map(n -> Keys.limit(n, MOST_SERVERS, "inf"))
            .orElse(Parameter.INFINITE);
    if (capacity < servers && servers != Parameter.INFINITE) {
      throw map.get("capacity")
          .clash(
              "the capacity counts the tasks in service too, so it must be at least the "
                  + servers
                  + " servers",
              map.get("servers"));
    }
    Discipline discipline = Keys.choice(map, "discipline", Discipline.values());
    Dispatch dispatch = Keys.choice(map, "dispatch", Dispatch.values());
    int choices = choices(map, dispatch, instances);
    return new Station(
        map.get("name").text(), instances, servers, capacity, discipline, dispatch, choices);
  }

  private static int choices(Value map, Dispatch dispatch, int instances) {
    Value given = map.find("choices").orElse(null);
    int choices = given == null ? Parameter.INFINITE : Keys.limit(given, MOST_INSTANCES, "all");
    if (given == null || choices == Parameter.INFINITE) {
      return instances;
    } else if (dispatch != Dispatch.SHORTEST_QUEUE) {
      Keys.refuseUnlessSwept(
          Value.scalar("", given.place())
              .clash(
                  "choices needs dispatch: shortest-queue, not " + Keys.word(dispatch),
                  Keys.given(map, "dispatch")));
      return instances;
    } else if (choices > instances) {
      throw given.clash(
          "choices must be at most the number of instances, " + instances + ", not " + choices,
          Keys.given(map, "instances"));
    }
    return choices;
  }
}
