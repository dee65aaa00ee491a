package org.qsweep.internal.models.system;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qsweep.input.Value;
import org.qsweep.internal.theory.events.Station;
import org.qsweep.internal.theory.events.Step;

/** Finds the stations that steps name, and refuses the steps that do not fit them. */
final class Linker {
  private final StationList list;

  /** For each station, those that its tasks call, with the step of the first such call. */
  private final Map<Integer, Map<Integer, Value>> callees = new HashMap<>();

  /** The station whose calls are being linked, or −1. */
  private int caller = -1;

  Linker(StationList list) {
    this.list = list;
  }

  /** The index of the station of a step with {@code at}. */
  int visit(Value step, int copies) {
    int index = list.names().indexOf(step.get("at"));
    Station station = list.stations().get(index);
    if (copies > station.instances()) {
      throw step.get("copies")
          .clash(
              "each copy goes to another instance, but "
                  + station.label()
                  + " has "
                  + station.instances()
                  + " for these "
                  + copies
                  + " copies",
              withStation(step, index, "instances"));
    }
    if (caller >= 0
        && callees.computeIfAbsent(caller, s -> new LinkedHashMap<>()).putIfAbsent(index, step)
            == null) {
      refuseCycle(step, index);
    }
    return index;
  }

  /** Links the calls that a step makes while it holds a server of a station. */
  Step.Body holding(int index, Value step, StepReader.Unlinked<Step.Body> calls) {
    Station station = list.stations().get(index);
    if (!station.discipline().runsToCompletion()) {
      throw Value.scalar("", step.get("calls").place())
          .clash(
              "a task keeps its server during its calls, so "
                  + station.label()
                  + " must be fifo, lifo or priority, not "
                  + Keys.word(station.discipline()),
              withStation(step, index, "discipline"));
    }
    int outer = caller;
    caller = index;
    Step.Body linked = calls.link(this);
    caller = outer;
    return linked;
  }

  private Value[] withStation(Value step, int index, String key) {
    return Stream.concat(
            Stream.of(step.get("at")), Stream.of(Keys.given(list.typed().get(index), key)))
        .toArray(Value[]::new);
  }

  /** A cycle may be made of the calls of several classes. */
  private void refuseCycle(Value step, int callee) {
    List<Integer> path = new ArrayList<>(List.of(caller));
    if (leadsBack(callee, path, new HashSet<>())) {
      String names = path.stream().map(list.names().all()::get).collect(Collectors.joining(" -> "));
      throw step.get("at")
          .clash(
              "these calls could deadlock, since they lead back to a station whose server they"
                  + " hold: "
                  + names);
    }
  }

  private boolean leadsBack(int station, List<Integer> path, Set<Integer> seen) {
    path.add(station);
    if (station == caller) {
      return true;
    }
    if (seen.add(station)) {
      for (int next : callees.getOrDefault(station, Map.of()).keySet()) {
        if (leadsBack(next, path, seen)) {
          return true;
        }
      }
    }
    path.remove(path.size() - 1);
    return false;
  }
}
