/** One FIFO queue whose arrival rate and servers change from period to period. */
@NullMarked
package org.qsweep.internal.models.varyingqueue;

import org.jspecify.annotations.NullMarked;
