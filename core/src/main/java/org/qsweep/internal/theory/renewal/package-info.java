/**
 * Renewal flows known by two moments: their fitted distributions, merging, thinning and the queue
 * that they feed. Equation numbers are those of Bakhareva, "Modelling traffic in computer networks
 * by flows of events" (2010).
 */
@NullMarked
package org.qsweep.internal.theory.renewal;

import org.jspecify.annotations.NullMarked;
