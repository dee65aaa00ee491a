/** Tests limits between the points of the grid, and shrinks them until they hold. */
@NullMarked
package org.qsweep.internal.engine.verify;

import org.jspecify.annotations.NullMarked;
