/** Tail probabilities: the parameter that asks for them, and importance sampling of rare ones. */
@NullMarked
package org.qsweep.internal.theory.tails;

import org.jspecify.annotations.NullMarked;
