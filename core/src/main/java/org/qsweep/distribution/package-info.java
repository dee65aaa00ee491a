/** Probability distributions: those that methods compute, and the family that specs name. */
@NullMarked
package org.qsweep.distribution;

import org.jspecify.annotations.NullMarked;
