package org.qsweep.internal.run.store;

import java.util.Arrays;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.Dictionary;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.Converter;
import org.apache.parquet.io.api.GroupConverter;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.jspecify.annotations.Nullable;

/** Holds one row of a Parquet file. Each entry of a dictionary is decoded only once. */
final class RowBuffer extends GroupConverter {
  private final MessageType schema;
  private final @Nullable Object[] row;

  RowBuffer(MessageType schema) {
    this.schema = schema;
    this.row = new Object[schema.getFieldCount()];
  }

  /** Reads the next row from readers that were made with this buffer. */
  @Nullable Object[] next(ColumnReader[] readers) {
    for (int c = 0; c < readers.length; c++) {
      if (readers[c].getCurrentDefinitionLevel() == 0) {
        row[c] = null;
      } else {
        readers[c].writeCurrentValueToConverter();
      }
      readers[c].consume();
    }
    return row;
  }

  @Override
  public Converter getConverter(int column) {
    PrimitiveTypeName type = schema.getType(column).asPrimitiveType().getPrimitiveTypeName();
    return new PrimitiveConverter() {
      private Object[] known = {};

      @Override
      public boolean hasDictionarySupport() {
        return true;
      }

      @Override
      public void setDictionary(Dictionary dictionary) {
        known = new Object[dictionary.getMaxId() + 1];
        Arrays.setAll(
            known,
            id ->
                switch (type) {
                  case DOUBLE -> dictionary.decodeToDouble(id);
                  case INT64 -> dictionary.decodeToLong(id);
                  default -> dictionary.decodeToBinary(id).toStringUsingUTF8();
                });
      }

      @Override
      public void addValueFromDictionary(int id) {
        row[column] = known[id];
      }

      @Override
      public void addDouble(double value) {
        row[column] = value;
      }

      @Override
      public void addLong(long value) {
        row[column] = value;
      }

      @Override
      public void addBinary(Binary value) {
        row[column] = value.toStringUsingUTF8();
      }
    };
  }

  @Override
  public void start() {}

  @Override
  public void end() {}
}
