package org.qsweep.internal.run.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Types;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.foundation.codec.Decoder;
import org.qsweep.internal.present.print.Json;

/**
 * Writes one Parquet file from {@link RowBatches}. The pages are encoded here, by runs, since
 * Parquet's record interface spends most of a run's time on cells that repeat. Parquet itself
 * writes the page headers, checksums, page indexes and the footer.
 */
public final class TableWriter implements Closeable {
  private static final long ROW_GROUP_BYTES = 32 << 20;

  /** The key of the spec, as JSON, in each file's metadata. */
  static final String SPEC = "qsweep.spec";

  private final List<Column> columns;
  private final MessageType schema;
  private final Map<String, String> metadata;
  private final ParquetFileWriter file;
  private List<ColumnChunk> group;
  private long groupRows;
  private long rows;

  public TableWriter(Location file, List<Column> columns, Value spec) throws IOException {
    this(file, columns, Map.of(SPEC, Json.compact(spec)));
  }

  private TableWriter(Location target, List<Column> columns, Map<String, String> metadata)
      throws IOException {
    this.columns = columns;
    this.metadata = metadata;
    Types.MessageTypeBuilder fields = Types.buildMessage();
    for (Column column : columns) {
      fields.addField(
          switch (column.type()) {
            case REAL -> Types.optional(PrimitiveTypeName.DOUBLE).named(column.name());
            case INTEGER -> Types.optional(PrimitiveTypeName.INT64).named(column.name());
            case TEXT, STRUCTURE ->
                Types.optional(PrimitiveTypeName.BINARY)
                    .as(LogicalTypeAnnotation.stringType())
                    .named(column.name());
          });
    }
    schema = fields.named("qsweep");
    group = emptyGroup();
    file =
        new ParquetFileWriter(
            ParquetFiles.output(target),
            schema,
            ParquetFileWriter.Mode.OVERWRITE,
            ROW_GROUP_BYTES,
            /* maxPaddingSize= */ 0,
            ParquetProperties.DEFAULT_COLUMN_INDEX_TRUNCATE_LENGTH,
            ParquetProperties.DEFAULT_STATISTICS_TRUNCATE_LENGTH,
            /* pageWriteChecksumEnabled= */ true);
    file.start();
  }

  /** Writes all rows of a table as one file. */
  public static void copy(TableReader table, Location file) throws IOException {
    try (TableWriter writer = new TableWriter(file, table.columns(), table.metadata())) {
      RowBatches batches = new RowBatches(table.columns().size(), writer::write);
      table.read(table.names(), row -> batches.add(Arrays.asList(row)));
      batches.flush();
    }
  }

  private List<ColumnChunk> emptyGroup() {
    List<ColumnChunk> chunks = new ArrayList<>();
    schema
        .getColumns()
        .forEach(each -> chunks.add(new ColumnChunk(columns.get(chunks.size()), each)));
    return chunks;
  }

  /** Appends a batch of rows. */
  public void write(byte[] batch) {
    Decoder in = new Decoder(batch);
    int count = in.size();
    group.forEach(chunk -> chunk.add(in.bytes(), count));
    groupRows += count;
    rows += count;
    if (group.stream().mapToLong(ColumnChunk::bytes).sum() >= ROW_GROUP_BYTES) {
      try {
        endGroup();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private void endGroup() throws IOException {
    List<ColumnChunk> full = group;
    long count = groupRows;
    group = emptyGroup();
    groupRows = 0;
    if (count > 0) {
      file.startBlock(count);
      for (ColumnChunk chunk : full) {
        chunk.writeTo(file, count);
      }
      file.endBlock();
    }
  }

  public long rows() {
    return rows;
  }

  @Override
  public void close() throws IOException {
    endGroup();
    file.end(metadata);
  }

  /** What the file would take if it ended here, about. */
  public long bytes() throws IOException {
    return file.getPos() + group.stream().mapToLong(ColumnChunk::bytes).sum();
  }
}
