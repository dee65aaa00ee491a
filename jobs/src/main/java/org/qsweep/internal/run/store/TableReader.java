package org.qsweep.internal.run.store;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.ParquetDecodingException;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Table;

/** Streams the rows of a stored table, in their order, as Longs, Doubles, Strings and nulls. */
public final class TableReader {
  private final List<Location> parts;
  private final List<Column> columns;
  private final Map<String, String> metadata;

  /** Opens a table of a finished sweep, and checks it against the manifest. */
  public TableReader(ResultFolder folder, Manifest manifest, Table table) throws IOException {
    this(parts(folder, manifest, table));
  }

  private static List<Location> parts(ResultFolder folder, Manifest manifest, Table table)
      throws IOException {
    String remedy =
        switch (table) {
          case DISTRIBUTIONS -> "ask for it with distributions: true in the spec";
          case LIMITS -> "give the spec criteria and a table, or use qsweep table --format csv";
          default -> "run the sweep's command again, or use qsweep summary --format csv";
        };
    RunResults.Size stored =
        manifest
            .findings()
            .size(table)
            .orElseThrow(
                () ->
                    new InputException(
                        folder.root().toString(),
                        "this sweep has no table " + table.folder() + "; " + remedy));
    List<Location> parts = Publication.parts(folder.table(table));
    if (parts.size() != stored.files()) {
      throw new InputException(
          folder.table(table).toString(),
          "this table should have "
              + stored.files()
              + " files, but has "
              + parts.size()
              + "; restore it with: "
              + manifest.command());
    }
    return parts;
  }

  /** Opens files with the same columns as one table. */
  public TableReader(List<Location> parts) throws IOException {
    this.parts = parts;
    try (ParquetFileReader reader = open(parts.get(0))) {
      metadata = new TreeMap<>(reader.getFileMetaData().getKeyValueMetaData());
      metadata.keySet().removeIf(key -> !key.equals(TableWriter.SPEC));
      columns =
          reader.getFileMetaData().getSchema().getFields().stream()
              .map(TableReader::column)
              .toList();
    }
  }

  /** The columns of a folder's points, finished or not; none if they cannot be read. */
  public static List<Column> storedColumns(ResultFolder folder) throws IOException {
    List<Location> parts = Publication.parts(folder.table(Table.POINTS));
    try {
      return parts.isEmpty() ? List.of() : new TableReader(parts).columns();
    } catch (InputException damaged) {
      return List.of();
    }
  }

  public List<Location> files() {
    return parts;
  }

  public List<Column> columns() {
    return columns;
  }

  Map<String, String> metadata() {
    return metadata;
  }

  public List<String> names() {
    return columns.stream().map(Column::name).toList();
  }

  /** Gives these columns of every row. The array is used again for the next row. */
  public void read(List<String> names, Consumer<@Nullable Object[]> sink) throws IOException {
    read(names, Long.MAX_VALUE, sink);
  }

  /** The same for the first rows only. */
  public void read(List<String> names, long limit, Consumer<@Nullable Object[]> sink)
      throws IOException {
    long left = limit;
    for (int p = 0; p < parts.size() && left > 0; p++) {
      try (ParquetFileReader reader = open(parts.get(p))) {
        left -= read(reader, names, left, sink);
      } catch (ParquetDecodingException e) {
        throw damaged(parts.get(p));
      } catch (IOException e) {
        // Parquet reports a page header that it cannot parse like a fault of the file system.
        if (String.valueOf(e.getMessage()).contains("PageHeader")) {
          throw damaged(parts.get(p));
        }
        throw e;
      }
    }
  }

  private static long read(
      ParquetFileReader file, List<String> names, long limit, Consumer<@Nullable Object[]> sink)
      throws IOException {
    MessageType all = file.getFileMetaData().getSchema();
    MessageType wanted =
        new MessageType(all.getName(), names.stream().map(name -> all.getType(name)).toList());
    file.setRequestedSchema(wanted);
    RowBuffer buffer = new RowBuffer(wanted);
    long done = 0;
    for (int g = 0; g < file.getRowGroups().size() && done < limit; g++) {
      PageReadStore group = file.readNextRowGroup();
      ColumnReadStoreImpl store =
          new ColumnReadStoreImpl(group, buffer, wanted, file.getFileMetaData().getCreatedBy());
      ColumnReader[] readers =
          wanted.getColumns().stream().map(store::getColumnReader).toArray(ColumnReader[]::new);
      for (long end = Math.min(limit, done + group.getRowCount()); done < end; done++) {
        sink.accept(buffer.next(readers));
      }
    }
    return done;
  }

  private static Column column(Type field) {
    return switch (field.asPrimitiveType().getPrimitiveTypeName()) {
      case DOUBLE -> new Column.Real(field.getName(), "");
      case INT64 -> new Column.Whole(field.getName(), "");
      default -> new Column.Text(field.getName(), "");
    };
  }

  private static ParquetFileReader open(Location part) throws IOException {
    try {
      return ParquetFileReader.open(
          ParquetFiles.input(part),
          HadoopReadOptions.builder(new Configuration(false))
              .usePageChecksumVerification()
              .build());
    } catch (RuntimeException e) {
      throw damaged(part);
    }
  }

  private static InputException damaged(Location part) {
    return new InputException(
        part.toString(), "this file is damaged; run the sweep's command again to restore it");
  }
}
