/** The ways in which files spell numbers, times and instants. */
@NullMarked
package org.qsweep.internal.read.cell;

import org.jspecify.annotations.NullMarked;
