/**
 * A job forks into one task for each of k identical branches, and leaves when enough of them have
 * ended (Xu and Zheng, "Advance in Modelling and Analysis of Fork-Join Queueing Networks").
 */
@NullMarked
package org.qsweep.internal.models.kforkjoin;

import org.jspecify.annotations.NullMarked;
