/**
 * The result folder, on any Hadoop file system: manifest, claim, stored work and Parquet tables.
 */
@NullMarked
package org.qsweep.internal.run.store;

import org.jspecify.annotations.NullMarked;
