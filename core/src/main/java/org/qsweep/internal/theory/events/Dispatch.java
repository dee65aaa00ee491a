package org.qsweep.internal.theory.events;

import org.apache.commons.rng.UniformRandomProvider;

/** The rule by which a station picks the instance for a task. */
public enum Dispatch {
  RANDOM,
  ROUND_ROBIN,
  SHORTEST_QUEUE;

  Dispatcher newDispatcher(Station station, UniformRandomProvider random) {
    int instances = station.instances();
    return switch (this) {
      case RANDOM -> new RandomChoices(instances, 1, random);
      case ROUND_ROBIN -> new RoundRobin(instances);
      case SHORTEST_QUEUE ->
          station.choices() < instances
              ? new RandomChoices(instances, station.choices(), random)
              : new ShortestQueue(instances, random);
    };
  }
}
