package org.qsweep.internal.run.store;

import com.github.luben.zstd.Zstd;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.apache.hadoop.fs.FileStatus;
import org.qsweep.internal.engine.work.Segment;
import org.qsweep.internal.foundation.codec.Decoder;
import org.qsweep.internal.foundation.codec.Encoder;

/**
 * Finished work, in one chunk file for each work unit. A chunk is a series of blocks. Each has its
 * length and a checksum, so a chunk needs no rename: what a crash or a full disk cut short is read
 * up to the cut. A segment that is there twice, after a retry, has the same bits twice.
 *
 * <p>A block with a negative length holds many segments, compressed with Zstandard. Formats 1 and 2
 * have one plain segment in each block.
 *
 * <p>A chunk is {@code ATTEMPT.SHELF/TASK.chunk}. Each start of a driver is an attempt of its own,
 * so no name is used twice. Format 1 has its chunks in the journal's folder itself.
 */
public final class Journal {
  private static final String SUFFIX = ".chunk";
  private static final int HEADER = 2 * Integer.BYTES;

  /** The most chunks in a folder; HDFS allows 2^20 entries. */
  static final long SHELF = 100_000;

  /** The bytes of segments after which a block ends. Larger blocks compress little better. */
  private static final int BLOCK = 1 << 17;

  private static final int COMPRESSION_LEVEL = 1;

  private static final int READS_AT_ONCE = 4;
  private static final int LISTINGS_AT_ONCE = 16;

  private Journal() {}

  /**
   * A chunk as it was listed. An attempt that Spark has given up may still be writing to it, and a
   * retried task must read what the first one did, so nothing past this length is read.
   */
  public record Chunk(String name, long length) {}

  /** The chunks that hold anything. HDFS lists one that a dead writer left open as empty. */
  public static List<Chunk> list(Location journal) throws IOException {
    Queue<Chunk> chunks = new ConcurrentLinkedQueue<>();
    List<String> shelves = new ArrayList<>();
    for (FileStatus entry : journal.list()) {
      if (entry.isDirectory()) {
        shelves.add(entry.getPath().getName() + "/");
      } else {
        chunks.add(new Chunk(entry.getPath().getName(), entry.getLen()));
      }
    }
    Concurrently.forEach(
        shelves,
        LISTINGS_AT_ONCE,
        shelf -> {
          for (FileStatus file : journal.child(shelf).list()) {
            chunks.add(new Chunk(shelf + file.getPath().getName(), file.getLen()));
          }
        });
    return chunks.stream()
        .filter(chunk -> chunk.name().endsWith(SUFFIX) && chunk.length() > 0)
        .sorted(Comparator.comparing(Chunk::name))
        .toList();
  }

  /** Deletes all work but that of one run, which keeps its own when its driver starts again. */
  static void discard(Location journal, String runId) throws IOException {
    List<Location> all = journal.children();
    List<Location> others =
        all.stream().filter(each -> !each.name().startsWith(runId + "-")).toList();
    for (Location entry : others.size() == all.size() ? List.of(journal) : others) {
      entry.delete();
    }
  }

  /**
   * Gives the segments of chunks, from several threads. Failures of other attempts are left out, so
   * that they are tried again.
   */
  public static void read(
      Location journal, List<Chunk> chunks, String attempt, Consumer<Segment> sink)
      throws IOException {
    Concurrently.forEach(chunks, READS_AT_ONCE, chunk -> read(journal, chunk, attempt, sink));
  }

  private static void read(Location journal, Chunk chunk, String attempt, Consumer<Segment> sink)
      throws IOException {
    boolean own = chunk.name().startsWith(attempt + ".");
    try (DataInputStream in =
        new DataInputStream(
            new BufferedInputStream(journal.child(chunk.name()).open(chunk.length()), 1 << 16))) {
      for (long left = chunk.length() - HEADER; left > 0; ) {
        int signed = in.readInt();
        int checksum = in.readInt();
        int length = Math.abs(signed);
        if (length <= 0 || length > left) {
          return;
        }
        byte[] block = in.readNBytes(length);
        if (checksum != checksum(block)) {
          return;
        }
        left -= HEADER + (long) length;
        for (byte[] record : signed > 0 ? List.of(block) : records(block)) {
          Segment segment = Segment.fromBytes(record);
          if (own || segment.failure().isEmpty()) {
            sink.accept(segment);
          }
        }
      }
    }
  }

  private static List<byte[]> records(byte[] block) {
    Decoder packed = new Decoder(block);
    int size = packed.size();
    List<byte[]> records = new ArrayList<>();
    for (Decoder in = new Decoder(Zstd.decompress(packed.bytes(), size)); in.hasMore(); ) {
      records.add(in.bytes());
    }
    return records;
  }

  private static int checksum(byte[] record) {
    CRC32 crc = new CRC32();
    crc.update(record);
    return (int) crc.getValue();
  }

  /** Writes one chunk. */
  public static final class Writer implements Consumer<Segment>, Closeable {
    private final DataOutputStream out;
    private Encoder waiting = new Encoder();

    /** {@code task} must be unique within the attempt. */
    public Writer(Location journal, String attempt, long task) throws IOException {
      Location file = journal.child(attempt + "." + task / SHELF).child(task + SUFFIX);
      out = new DataOutputStream(new BufferedOutputStream(file.createNew(), 1 << 16));
    }

    @Override
    public void accept(Segment segment) {
      if (waiting.bytes(segment.toBytes()).length() >= BLOCK) {
        endBlock();
      }
    }

    private void endBlock() {
      byte[] records = waiting.toBytes();
      waiting = new Encoder(records.length);
      byte[] block =
          new Encoder()
              .count(records.length)
              .bytes(Zstd.compress(records, COMPRESSION_LEVEL))
              .toBytes();
      try {
        out.writeInt(-block.length);
        out.writeInt(checksum(block));
        out.write(block);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public void close() throws IOException {
      try (out) {
        if (waiting.length() > 0) {
          endBlock();
        }
      }
    }
  }
}
