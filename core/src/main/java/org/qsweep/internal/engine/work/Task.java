package org.qsweep.internal.engine.work;

import java.util.ArrayList;
import java.util.List;
import org.qsweep.internal.foundation.codec.Decoder;
import org.qsweep.internal.foundation.codec.Encoder;

/**
 * Some replications of one method at one point; a solver has only replication 0.
 *
 * @param ranks the point
 * @param method an index into the sweep's methods
 * @param to the first replication that is not part of it
 * @param cost in nanoseconds, roughly
 * @param affinity equal for tasks that one solution serves; else empty
 */
public record Task(int[] ranks, int method, int from, int to, double cost, String affinity) {
  /** The widest vector. Tasks are split at its multiples, so that lanes stay full. */
  private static final int LANES = 8;

  /** Parts of about this cost, as far as whole vectors of replications allow. */
  public List<Task> split(double largest) {
    double each = cost / (to - from);
    // One replication that is a work unit by itself is not kept waiting for seven more.
    int vectors = (int) Math.min(to - from, Math.max(1, largest / each / LANES));
    return parts(each > 4 * largest ? 1 : vectors * LANES);
  }

  /** Parts of so many replications. */
  public List<Task> parts(int size) {
    List<Task> parts = new ArrayList<>();
    for (int start = from; start < to; start += size) {
      parts.add(part(start, Math.min(to, start + size)));
    }
    return parts;
  }

  /** Some of its replications. */
  public Task part(int start, int end) {
    return new Task(ranks, method, start, end, cost / (to - from) * (end - start), affinity);
  }

  /** This task with a measured cost for each replication. */
  public Task costing(double each) {
    return new Task(ranks, method, from, to, each * (to - from), affinity);
  }

  /** The form in which it travels. */
  public byte[] toBytes() {
    return new Encoder()
        .counts(ranks)
        .count(method)
        .count(from)
        .count(to)
        .real(cost)
        .text(affinity)
        .toBytes();
  }

  /** Reads what {@link #toBytes} made. */
  public static Task fromBytes(byte[] bytes) {
    Decoder in = new Decoder(bytes);
    return new Task(in.counts(), in.size(), in.size(), in.size(), in.real(), in.text());
  }
}
