/**
 * The Spark jobs. They use only the RDD API, which Spark 3.5 and 4 share, and shuffle only bytes,
 * so they work under any serializer. Every task can be retried or run twice.
 */
@NullMarked
package org.qsweep.internal.run.spark;

import org.jspecify.annotations.NullMarked;
