/** Reads a planner's sheet, which has a row for each period, as a schedule. */
@NullMarked
package org.qsweep.internal.read.schedule;

import org.jspecify.annotations.NullMarked;
