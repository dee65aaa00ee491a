package org.qsweep.internal.theory.events;

import org.qsweep.model.Parameter;

/**
 * A pool of identical instances, each with its own queue, behind one dispatcher.
 *
 * @param servers of one instance, or {@link Parameter#INFINITE}
 * @param capacity the most tasks at one instance, waiting or in service, or {@link
 *     Parameter#INFINITE}
 * @param choices the instances that {@code shortest-queue} compares; at most {@code instances}
 */
public record Station(
    String name,
    int instances,
    int servers,
    int capacity,
    Discipline discipline,
    Dispatch dispatch,
    int choices) {
  /** Whether every task finds a server at once. */
  public boolean hasInfiniteServers() {
    return servers == Parameter.INFINITE;
  }

  /** Whether a task can be turned away. */
  public boolean hasCapacity() {
    return capacity != Parameter.INFINITE;
  }

  /** The servers of all instances. */
  public double allServers() {
    return hasInfiniteServers() ? Double.POSITIVE_INFINITY : (double) instances * servers;
  }

  /** How messages name it. */
  public String label() {
    return "station '" + name + "'";
  }
}
