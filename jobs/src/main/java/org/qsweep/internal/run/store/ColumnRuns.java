package org.qsweep.internal.run.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.foundation.codec.Decoder;
import org.qsweep.internal.foundation.codec.Encoder;

/**
 * The cells of one column in a batch of rows, as runs of equal values. Most columns repeat a value
 * for all the rows of a point, so most of the work is done once for a run and not once for a row.
 *
 * <p>A run is its length, doubled, plus 1 if a value follows. A number is its 64 bits. A text is
 * its index among the batch's distinct texts, followed by the text itself when it is new.
 */
final class ColumnRuns {
  /** Takes runs, in their order. */
  interface Sink {
    void nulls(int length);

    void number(long bits, int length);

    /** Equal texts of a batch have one index. The indices come in ascending order from 0. */
    void text(int index, byte[] utf8, int length);
  }

  private final Map<String, Integer> texts = new HashMap<>();
  private Encoder runs = new Encoder();
  private @Nullable Object cell;
  private int length;

  /** Adds a cell so many times. A Double that is not finite becomes null. */
  void add(@Nullable Object given, int times) {
    Object next = given instanceof Double number && !Double.isFinite(number) ? null : given;
    if (!Objects.equals(next, cell)) {
      endRun();
      cell = next;
    }
    length += times;
  }

  private void endRun() {
    if (length == 0) {
      return;
    }
    runs.count(2L * length + (cell == null ? 0 : 1));
    length = 0;
    if (cell instanceof Double number) {
      runs.bits(Double.doubleToRawLongBits(number));
    } else if (cell instanceof Long number) {
      runs.bits(number);
    } else if (cell instanceof String text) {
      Integer known = texts.get(text);
      runs.count(known == null ? texts.size() : known);
      if (known == null) {
        texts.put(text, texts.size());
        runs.text(text);
      }
    }
  }

  /** The runs so far; the next cell starts a new batch. */
  byte[] take() {
    endRun();
    byte[] bytes = runs.toBytes();
    runs = new Encoder(bytes.length + 64);
    texts.clear();
    return bytes;
  }

  /** Reads what {@link #take} gave. */
  static void read(byte[] bytes, Column column, Sink sink) {
    List<byte[]> known = new ArrayList<>();
    boolean text = column instanceof Column.Text;
    for (Decoder in = new Decoder(bytes); in.hasMore(); ) {
      int head = in.size();
      if (head % 2 == 0) {
        sink.nulls(head / 2);
      } else if (!text) {
        sink.number(in.bits(), head / 2);
      } else {
        int index = in.size();
        if (index == known.size()) {
          known.add(in.bytes());
        }
        sink.text(index, known.get(index), head / 2);
      }
    }
  }
}
