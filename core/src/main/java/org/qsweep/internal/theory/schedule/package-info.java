/** Arrival rates that change from period to period. */
@NullMarked
package org.qsweep.internal.theory.schedule;

import org.jspecify.annotations.NullMarked;
