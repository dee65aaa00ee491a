package org.qsweep.internal.foundation.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The leading bits of a text's SHA-256. */
public final class Digest {
  /** Every point needs a few digests, and finding the algorithm takes as long as one. */
  private static final ThreadLocal<MessageDigest> SHARED =
      ThreadLocal.withInitial(Digest::algorithm);

  private final MessageDigest sha256;

  /** Of a text that comes in pieces. */
  public Digest() {
    this(algorithm());
  }

  private Digest(MessageDigest sha256) {
    this.sha256 = sha256;
  }

  private static MessageDigest algorithm() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  public Digest add(String piece) {
    sha256.update(piece.getBytes(UTF_8));
    return this;
  }

  /** 96 bits, so that the chance of any two among a billion texts colliding is below 1e-11. */
  public String hex() {
    return HexFormat.of().formatHex(sha256.digest(), 0, 12);
  }

  public static String hex(String text) {
    return new Digest(SHARED.get()).add(text).hex();
  }

  /** The first 64 bits. */
  public static long bits(String text) {
    return ByteBuffer.wrap(new Digest(SHARED.get()).add(text).sha256.digest()).getLong();
  }
}
