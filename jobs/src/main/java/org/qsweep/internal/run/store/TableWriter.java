package org.qsweep.internal.run.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.present.print.Json;

/** Writes one Parquet file of flat rows. A Double that is not finite becomes null. */
public final class TableWriter implements Closeable {
  private static final long ROW_GROUP_BYTES = 32 << 20;

  /** The key of the spec, as JSON, in each file's metadata. */
  static final String SPEC = "qsweep.spec";

  private final ParquetWriter<@Nullable Object[]> writer;
  private final @Nullable Object[] row;
  private long rows;

  public TableWriter(Location file, List<Column> columns, Value spec) throws IOException {
    this(file, columns, Map.of(SPEC, Json.compact(spec)));
  }

  private TableWriter(Location file, List<Column> columns, Map<String, String> metadata)
      throws IOException {
    row = new Object[columns.size()];
    writer =
        new Builder(file, new Support(columns, metadata))
            .withConf(new Configuration(false))
            .withCompressionCodec(CompressionCodecName.SNAPPY)
            .withRowGroupSize(ROW_GROUP_BYTES)
            .build();
  }

  /** Writes all rows of a table anew, in full row groups with their page indexes. */
  public static void copy(TableReader table, Location file) throws IOException {
    try (TableWriter writer = new TableWriter(file, table.columns(), table.metadata())) {
      table.read(table.names(), row -> writer.write(List.of(), row, List.of()));
    }
  }

  /** Writes a row of three parts: the cells of its point, its own, and the rest. */
  public void write(
      List<? extends @Nullable Object> start,
      @Nullable Object[] own,
      List<? extends @Nullable Object> end) {
    for (int c = 0; c < start.size(); c++) {
      row[c] = start.get(c);
    }
    int endsAt = row.length - end.size();
    System.arraycopy(own, 0, row, start.size(), endsAt - start.size());
    for (int c = 0; c < end.size(); c++) {
      row[endsAt + c] = end.get(c);
    }
    try {
      writer.write(row);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    rows++;
  }

  public long rows() {
    return rows;
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }

  private static final class Builder extends ParquetWriter.Builder<@Nullable Object[], Builder> {
    private final Support support;

    Builder(Location file, Support support) {
      super(ParquetFiles.output(file));
      this.support = support;
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    @SuppressWarnings("deprecation") // The only form that Spark 3.5's Parquet has.
    protected WriteSupport<@Nullable Object[]> getWriteSupport(Configuration settings) {
      return support;
    }
  }

  private static final class Support extends WriteSupport<@Nullable Object[]> {
    private static final int MOST_ENCODED = 1024;

    private final List<Column> columns;
    private final Map<String, String> metadata;
    private final Map<String, Binary> encoded = new HashMap<>();
    private @Nullable RecordConsumer consumer;

    Support(List<Column> columns, Map<String, String> metadata) {
      this.columns = columns;
      this.metadata = metadata;
    }

    @Override
    @SuppressWarnings("deprecation") // The only form that Spark 3.5's Parquet has.
    public WriteContext init(Configuration settings) {
      Types.MessageTypeBuilder builder = Types.buildMessage();
      for (Column column : columns) {
        builder.addField(
            switch (column.type()) {
              case REAL -> Types.optional(PrimitiveTypeName.DOUBLE).named(column.name());
              case INTEGER -> Types.optional(PrimitiveTypeName.INT64).named(column.name());
              case TEXT, STRUCTURE ->
                  Types.optional(PrimitiveTypeName.BINARY)
                      .as(LogicalTypeAnnotation.stringType())
                      .named(column.name());
            });
      }
      MessageType schema = builder.named("qsweep");
      return new WriteContext(schema, metadata);
    }

    @Override
    public void prepareForWrite(RecordConsumer given) {
      consumer = given;
    }

    @Override
    public void write(@Nullable Object[] row) {
      RecordConsumer out = requireNonNull(consumer);
      out.startMessage();
      for (int c = 0; c < row.length; c++) {
        Object cell = row[c];
        if (cell == null || (cell instanceof Double number && !Double.isFinite(number))) {
          continue;
        }
        out.startField(columns.get(c).name(), c);
        if (cell instanceof Double number) {
          out.addDouble(number);
        } else if (cell instanceof Long number) {
          out.addLong(number);
        } else {
          out.addBinary(
              encoded.computeIfAbsent(
                  (String) cell, text -> Binary.fromConstantByteArray(text.getBytes(UTF_8))));
        }
        out.endField(columns.get(c).name(), c);
      }
      out.endMessage();
      if (encoded.size() > MOST_ENCODED) {
        encoded.clear();
      }
    }
  }
}
