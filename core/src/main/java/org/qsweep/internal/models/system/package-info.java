/**
 * The {@code system} model: a service with load balancers, classes of requests, fan-out, timeouts
 * and retries. Its simulator is {@code theory.events}.
 */
@NullMarked
package org.qsweep.internal.models.system;

import org.jspecify.annotations.NullMarked;
