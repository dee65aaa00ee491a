package org.qsweep.internal.theory.events;

import org.jspecify.annotations.Nullable;

/**
 * The state of one {@link Action} under way, as a stack frame is that of a call. The frames of a
 * request form a tree. They are all of one class so that one pool recycles them, and a run
 * allocates nothing once the pool has grown.
 */
@SuppressWarnings("NullAway.Init") // A frame gets its action, and a task its instance, on each use.
final class Frame {
  static final int NO_TIMER = -1;
  private static final int[] NONE_USED = {};

  Action action;
  @Nullable Frame parent;
  @Nullable Frame firstChild;
  @Nullable Frame nextSibling;
  @Nullable Frame previousSibling;

  /** Whether it has given its outcome. It stays in the tree until its children have gone. */
  boolean ended;

  /** Its slot in the event list. */
  int timer = NO_TIMER;

  /** The steps, attempts or copies that it has begun. */
  int begun;

  // Of a request: when it started, and what the observer marked it with.
  double since;
  int mark;

  // Of copies and branches: how many have succeeded, cannot succeed, and have reached a server.
  int succeeded;
  int lost;
  int served;

  /** The instances to which its copies went. */
  int[] used = NONE_USED;

  // The rest is of a task.
  Instance instance;

  /** The service that it needed when it last began to wait. */
  double work;

  int priority;

  /** Its number among the arrivals at its instance, which breaks ties. */
  long ticket;

  boolean waiting;

  /** Whether its service is over, and it keeps its server for its calls. */
  boolean calling;

  /** Whether its parent has yet to be told that it has reached a server. */
  boolean announcesStart;

  /** Whether its server has left the schedule, and only finishes this task. */
  boolean overtime;

  int heapIndex;
  @Nullable Frame ahead;
  @Nullable Frame behind;
}
