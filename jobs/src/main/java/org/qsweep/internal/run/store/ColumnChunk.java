package org.qsweep.internal.run.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.api.Binary;
import org.qsweep.internal.engine.sweep.Column;
import org.xerial.snappy.Snappy;

/**
 * One column of a row group, as compressed Parquet pages of version 1. Values go through a
 * dictionary until a page shows that most of them are new; from then on they are written plainly.
 */
@SuppressWarnings("deprecation") // Spark 3.5's Parquet has only these forms.
final class ColumnChunk {
  /** The values of a page must take so many bytes to show whether a dictionary pays. */
  private static final int LEAST_JUDGED = 4096;

  private record Page(
      int rows, int size, byte[] compressed, Statistics<?> statistics, Encoding encoding) {}

  private final Column column;
  private final ColumnDescriptor descriptor;
  private final List<Page> pages = new ArrayList<>();
  private final Map<Object, Integer> indices = new HashMap<>();
  private final PlainValues dictionary = new PlainValues();
  private final HybridRuns defined = new HybridRuns();
  private final HybridRuns indexRuns = new HybridRuns();

  /**
   * Leading batches of nulls wait, since a chunk's dictionary pages must precede its plain ones.
   */
  private final List<Runnable> waiting = new ArrayList<>();

  private boolean plain;
  private long pageBytes;

  ColumnChunk(Column column, ColumnDescriptor descriptor) {
    this.column = column;
    this.descriptor = descriptor;
  }

  /** What it would take in the file, about. */
  long bytes() {
    return pageBytes + dictionary.buffer.position();
  }

  /** Adds a page from the {@link ColumnRuns} of so many rows. */
  void add(byte[] runs, int rows) {
    int before = dictionary.buffer.position();
    PageValues values = new PageValues(runs);
    if (!plain && indices.isEmpty()) {
      defined.clear();
      waiting.add(() -> addPage(new PageValues(runs), rows));
      return;
    }
    boolean mostlyNew =
        !plain
            && values.plainBytes >= LEAST_JUDGED
            && 3L * (dictionary.buffer.position() - before) > 2 * values.plainBytes;
    if (pages.isEmpty() && (mostlyNew || !waiting.isEmpty())) {
      defined.clear();
      indexRuns.clear();
      if (mostlyNew) {
        plain = true;
        indices.clear();
        dictionary.buffer.clear();
      }
      addWaiting();
      values = new PageValues(runs);
    }
    addPage(values, rows);
    plain |= mostlyNew;
  }

  private void addWaiting() {
    waiting.forEach(Runnable::run);
    waiting.clear();
  }

  private void addPage(PageValues values, int rows) {
    ByteBuffer page =
        littleEndian(
            defined.mostBytes() + indexRuns.mostBytes() + values.written.buffer.position());
    defined.moveTo(page.position(Integer.BYTES), 1);
    page.putInt(0, page.position() - Integer.BYTES);
    if (plain) {
      page.put(values.written.buffer.flip());
    } else {
      int width = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(indices.size() - 1));
      indexRuns.moveTo(page.put((byte) width), width);
    }
    byte[] compressed = compress(page);
    pageBytes += compressed.length;
    pages.add(
        new Page(
            rows,
            page.position(),
            compressed,
            values.statistics,
            plain ? Encoding.PLAIN : Encoding.PLAIN_DICTIONARY));
  }

  private static byte[] compress(ByteBuffer bytes) {
    try {
      byte[] room = new byte[Snappy.maxCompressedLength(bytes.position())];
      return Arrays.copyOf(
          room, Snappy.compress(bytes.array(), bytes.arrayOffset(), bytes.position(), room, 0));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ByteBuffer littleEndian(int room) {
    return ByteBuffer.allocate(room).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Writes the chunk. The file's writer makes the page indexes from each page's statistics. */
  void writeTo(ParquetFileWriter file, long rows) throws IOException {
    plain |= indices.isEmpty();
    addWaiting();
    file.startColumn(descriptor, rows, CompressionCodecName.SNAPPY);
    if (!indices.isEmpty()) {
      file.writeDictionaryPage(
          new DictionaryPage(
              BytesInput.from(compress(dictionary.buffer)),
              dictionary.buffer.position(),
              indices.size(),
              Encoding.PLAIN_DICTIONARY));
    }
    for (Page page : pages) {
      file.writeDataPage(
          page.rows(),
          page.size(),
          BytesInput.from(page.compressed()),
          page.statistics(),
          page.rows(),
          Encoding.RLE,
          Encoding.RLE,
          page.encoding());
    }
    file.endColumn();
  }

  /** Values in Parquet's plain encoding. */
  private static final class PlainValues {
    private ByteBuffer buffer = littleEndian(0);

    void add(long bits) {
      reserve(Long.BYTES).putLong(bits);
    }

    void add(byte[] text) {
      reserve(Integer.BYTES + text.length).putInt(text.length).put(text);
    }

    ByteBuffer reserve(int more) {
      if (buffer.remaining() < more) {
        buffer = littleEndian(2 * buffer.capacity() + more).put(buffer.flip());
      }
      return buffer;
    }
  }

  /** Reads the runs of one page into the null marks, and into the indices or the plain values. */
  private final class PageValues implements ColumnRuns.Sink {
    private final Statistics<?> statistics = Statistics.createStats(descriptor.getPrimitiveType());
    private final PlainValues written = new PlainValues();

    /** For each distinct text of the batch, its index in the dictionary. */
    private final List<Integer> textIndices = new ArrayList<>();

    /** What the values take, or would take, without a dictionary. */
    private long plainBytes;

    PageValues(byte[] runs) {
      written.reserve(plain ? runs.length : 0);
      ColumnRuns.read(runs, column, this);
    }

    @Override
    public void nulls(int length) {
      defined.add(0, length);
      statistics.incrementNumNulls(length);
    }

    @Override
    public void number(long bits, int length) {
      defined.add(1, length);
      plainBytes += (long) Long.BYTES * length;
      if (column instanceof Column.Real) {
        statistics.updateStats(Double.longBitsToDouble(bits));
      } else {
        statistics.updateStats(bits);
      }
      for (int i = 0; plain && i < length; i++) {
        written.add(bits);
      }
      if (!plain) {
        Integer index = indices.putIfAbsent(bits, indices.size());
        if (index == null) {
          dictionary.add(bits);
        }
        indexRuns.add(index == null ? indices.size() - 1 : index, length);
      }
    }

    @Override
    public void text(int index, byte[] utf8, int length) {
      defined.add(1, length);
      plainBytes += (long) (Integer.BYTES + utf8.length) * length;
      if (index == textIndices.size()) {
        statistics.updateStats(Binary.fromConstantByteArray(utf8));
        textIndices.add(plain ? 0 : indexOf(utf8));
      }
      for (int i = 0; plain && i < length; i++) {
        written.add(utf8);
      }
      if (!plain) {
        indexRuns.add(textIndices.get(index), length);
      }
    }

    private int indexOf(byte[] utf8) {
      // Each byte is one character of the key, which is quick to make and to hash.
      Integer index =
          indices.putIfAbsent(new String(utf8, StandardCharsets.ISO_8859_1), indices.size());
      if (index == null) {
        dictionary.add(utf8);
      }
      return index == null ? indices.size() - 1 : index;
    }
  }
}
