/** The ways in which files spell numbers, times and timestamps. */
@NullMarked
package org.qsweep.internal.read.cell;

import org.jspecify.annotations.NullMarked;
