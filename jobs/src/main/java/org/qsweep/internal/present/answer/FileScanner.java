package org.qsweep.internal.present.answer;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import org.qsweep.internal.run.store.Location;

/** Works through the files of a table: here, or in a run on the executors. */
public interface FileScanner {
  /** Reads the files one after the other in this JVM. */
  FileScanner LOCAL =
      new FileScanner() {
        @Override
        public <T> void scan(List<Location> files, long rows, Task<T> task, Consumer<T> merge)
            throws IOException {
          for (Location file : files) {
            merge.accept(task.of(file));
          }
        }
      };

  /** Sums up one file. It and its result must be serializable, since they may travel. */
  interface Task<T> extends Serializable {
    T of(Location file) throws IOException;
  }

  /**
   * Gives the results to {@code merge} in the order of the files, which have so many rows in all.
   */
  <T> void scan(List<Location> files, long rows, Task<T> task, Consumer<T> merge)
      throws IOException;
}
