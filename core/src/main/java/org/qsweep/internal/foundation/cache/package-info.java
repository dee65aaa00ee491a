/** Keeps results that would be slow to compute again. */
@NullMarked
package org.qsweep.internal.foundation.cache;

import org.jspecify.annotations.NullMarked;
