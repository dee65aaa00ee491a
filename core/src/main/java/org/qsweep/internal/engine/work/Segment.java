package org.qsweep.internal.engine.work;

import java.util.ArrayList;
import java.util.List;
import org.qsweep.internal.foundation.codec.Decoder;
import org.qsweep.internal.foundation.codec.Encoder;

/**
 * A finished task, as it is stored.
 *
 * @param contents the model's revision and what was measured beyond the metrics
 * @param failure why the method gave nothing, or empty
 * @param payload the {@link Measurements}
 */
public record Segment(
    String pointId,
    String method,
    int from,
    int to,
    List<String> contents,
    String failure,
    byte[] payload) {
  /** The stored form. */
  public byte[] toBytes() {
    Encoder out =
        new Encoder(payload.length + 128)
            .text(pointId)
            .text(method)
            .count(from)
            .count(to)
            .count(contents.size());
    contents.forEach(out::text);
    return out.text(failure).bytes(payload).toBytes();
  }

  /** Reads what {@link #toBytes} made. */
  public static Segment fromBytes(byte[] bytes) {
    Decoder in = new Decoder(bytes);
    String pointId = in.text();
    String method = in.text();
    int from = in.size();
    int to = in.size();
    List<String> contents = new ArrayList<>();
    for (int left = in.size(); left > 0; left--) {
      contents.add(in.text());
    }
    return new Segment(pointId, method, from, to, contents, in.text(), in.bytes());
  }

  /** The point's id in what {@link #toBytes} made. */
  public static String pointIdOf(byte[] bytes) {
    return new Decoder(bytes).text();
  }

  /** This segment without its measurements, which is enough to tell what is missing. */
  public Segment header() {
    return new Segment(pointId, method, from, to, contents, failure, new byte[0]);
  }
}
