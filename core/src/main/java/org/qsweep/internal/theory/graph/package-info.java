/** Named nodes, for the models that have them. */
@NullMarked
package org.qsweep.internal.theory.graph;

import org.jspecify.annotations.NullMarked;
