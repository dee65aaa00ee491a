/** Measured times, held once however many distributions and points use them. */
@NullMarked
package org.qsweep.internal.foundation.sample;

import org.jspecify.annotations.NullMarked;
