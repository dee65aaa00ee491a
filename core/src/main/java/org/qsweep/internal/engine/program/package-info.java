/** The user's own programs as methods: how a spec names them, and how they are run and read. */
@NullMarked
package org.qsweep.internal.engine.program;

import org.jspecify.annotations.NullMarked;
