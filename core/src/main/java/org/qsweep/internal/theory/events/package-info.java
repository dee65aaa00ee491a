/**
 * An event simulator of requests that take steps at stations.
 *
 * <p>A {@link ServiceSystem} describes what to simulate, and an {@link EventSimulation} runs it.
 * The parts of a run are the {@code EventList}, an {@code Instance} for each queue with its
 * discipline, a {@code Dispatcher} for each station, and an {@code Action} for each feature of a
 * step.
 */
@NullMarked
package org.qsweep.internal.theory.events;

import org.jspecify.annotations.NullMarked;
