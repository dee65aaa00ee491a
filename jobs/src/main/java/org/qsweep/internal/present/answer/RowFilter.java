package org.qsweep.internal.present.answer;

import java.io.Serializable;
import java.util.List;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.TableRow;

/** Hides rows of the tables of points from whoever reads them through {@link SweepTables}. */
interface RowFilter extends Serializable {
  /** The columns that it needs of a table; none if it keeps all the rows of that table. */
  List<Column> columns(TablePart table);

  boolean keeps(TableRow row);
}
