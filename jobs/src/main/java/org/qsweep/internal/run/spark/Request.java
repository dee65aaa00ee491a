package org.qsweep.internal.run.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Spec;
import org.qsweep.internal.run.store.ResultFolder;

/**
 * One run of a sweep, as it travels to the driver and the executors.
 *
 * @param out the result folder
 * @param command what repeats the run
 * @param runId sorts after those of earlier runs
 */
public record Request(Spec spec, String out, boolean overwrite, String command, String runId)
    implements Serializable {
  /** A new run. */
  public static Request of(Spec spec, String out, boolean overwrite, String command) {
    return new Request(spec, out, overwrite, command, newId());
  }

  /** A run that has the same id whenever a cluster starts it again. */
  public Request submittedAt(long millis) {
    return new Request(spec, out, overwrite, command, id(millis, command.hashCode()));
  }

  /** A name for one start of this run's driver, which sorts after those of earlier starts. */
  public String newAttempt() {
    return runId + "-" + newId();
  }

  /** A name that nobody has used, and that sorts after those made before. */
  public static String newId() {
    return id(System.currentTimeMillis(), new SecureRandom().nextInt());
  }

  private static String id(long millis, int salt) {
    return Long.toString(millis, 36) + HexFormat.of().toHexDigits(salt);
  }

  /** The same run, with a folder's estimator and types; see {@link Spec#continuing}. */
  Request continuing(String estimator, List<Column> columns) {
    return new Request(spec.continuing(estimator, columns), out, overwrite, command, runId);
  }

  /** The same run, with its folder named in a way that holds on every machine. */
  public Request at(ResultFolder folder) {
    return new Request(spec, folder.root().url(), overwrite, command, runId);
  }

  public byte[] toBytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream stream = new ObjectOutputStream(bytes)) {
      stream.writeObject(this);
    }
    return bytes.toByteArray();
  }

  /** Reads what {@link #toBytes} made in the same run; no other class than a spec's is loaded. */
  public static Request fromBytes(byte[] bytes) throws IOException {
    try (ObjectInputStream stream = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      stream.setObjectInputFilter(
          java.io.ObjectInputFilter.Config.createFilter(
              "org.qsweep.**;java.util.*;java.lang.*;!*"));
      return (Request) stream.readObject();
    } catch (ClassNotFoundException e) {
      throw new IOException(e);
    }
  }
}
