package org.qsweep.internal.run.store;

import java.io.IOException;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.parquet.hadoop.util.HadoopStreams;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.io.SeekableInputStream;

/** Parquet's view of a {@link Location}; its own adapters would open the file system anew. */
final class ParquetFiles {
  private ParquetFiles() {}

  static OutputFile output(Location file) {
    return new OutputFile() {
      @Override
      public PositionOutputStream create(long blockSizeHint) throws IOException {
        FSDataOutputStream out = file.system().create(file.path(), true);
        return HadoopStreams.wrap(out);
      }

      @Override
      public PositionOutputStream createOrOverwrite(long blockSizeHint) throws IOException {
        return create(blockSizeHint);
      }

      @Override
      public boolean supportsBlockSize() {
        return false;
      }

      @Override
      public long defaultBlockSize() {
        return 0;
      }
    };
  }

  static InputFile input(Location file) {
    return new InputFile() {
      @Override
      public long getLength() throws IOException {
        return file.system().getFileStatus(file.path()).getLen();
      }

      @Override
      public SeekableInputStream newStream() throws IOException {
        FSDataInputStream in = file.system().open(file.path());
        return HadoopStreams.wrap(in);
      }

      @Override
      public String toString() {
        return file.toString();
      }
    };
  }
}
