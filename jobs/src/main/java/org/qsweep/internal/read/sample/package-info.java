/** Finds the measured times in a file, and refuses what could be read in two ways. */
@NullMarked
package org.qsweep.internal.read.sample;

import org.jspecify.annotations.NullMarked;
