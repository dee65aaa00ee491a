/** Arithmetic typed by users. It gives the same bits everywhere, and can run no code. */
@NullMarked
package org.qsweep.internal.engine.expression;

import org.jspecify.annotations.NullMarked;
