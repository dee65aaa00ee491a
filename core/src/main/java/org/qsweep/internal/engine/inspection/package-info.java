/**
 * What can be said of measured times before they are used: their drift, and the distributions that
 * fit.
 */
@NullMarked
package org.qsweep.internal.engine.inspection;

import org.jspecify.annotations.NullMarked;
