/**
 * The distributions of waits and sojourns in FIFO queues with any renewal input, and of their
 * maxima.
 */
@NullMarked
package org.qsweep.internal.theory.workload;

import org.jspecify.annotations.NullMarked;
