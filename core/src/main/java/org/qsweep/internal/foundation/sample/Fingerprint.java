package org.qsweep.internal.foundation.sample;

import java.io.Serializable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.foundation.text.Digest;
import org.qsweep.internal.foundation.text.Numbers;

/**
 * What identifies a sample. Point ids rest on its times spelled out with spaces between them, a
 * text that is digested in pieces and never held.
 *
 * @param start the text, or its start if it is longer than some thousands of characters
 * @param digest of the text
 * @param sizedDigest of the text after an apostrophe, its length and a colon
 */
public record Fingerprint(String start, String digest, String sizedDigest) implements Serializable {

  private static final int KEPT = 8192;

  /** Any weights follow the times in the text, after the word "weights". */
  static Fingerprint of(double[] times, double @Nullable [] weights) {
    StringBuilder start = new StringBuilder();
    long[] length = {0};
    Digest plain = new Digest();
    spell(
        times,
        weights,
        piece -> {
          start.append(start.length() < KEPT ? piece : "");
          length[0] += piece.length();
          plain.add(piece);
        });
    Digest sized = new Digest().add("'" + length[0] + ":");
    spell(times, weights, sized::add);
    return new Fingerprint(start.toString(), plain.hex(), sized.hex());
  }

  private static void spell(double[] times, double @Nullable [] weights, Consumer<String> sink) {
    spell(times, sink);
    if (weights != null) {
      sink.accept(" weights ");
      spell(weights, sink);
    }
  }

  private static void spell(double[] times, Consumer<String> sink) {
    StringBuilder piece = new StringBuilder();
    String text = "";
    for (int i = 0; i < times.length; i++) {
      text = i > 0 && times[i] == times[i - 1] ? text : Numbers.exact(times[i]);
      piece.append(i == 0 ? "" : " ").append(text);
      if (piece.length() > KEPT) {
        sink.accept(piece.toString());
        piece.setLength(0);
      }
    }
    sink.accept(piece.toString());
  }
}
