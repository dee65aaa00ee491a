package org.qsweep.internal.run.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FileStatus;
import org.qsweep.input.InputException;
import org.qsweep.internal.foundation.text.Digest;

/**
 * Keeps a second run out of a folder, with no atomic step that an object store lacks: a run writes
 * its own claim and then looks for others, so of two that start together at least one sees the
 * other. A claim is dead when its process on this machine is, or when its heartbeat has stopped.
 *
 * <p>Deleting a claim does not end it, since a heartbeat that hung may land later and put it back.
 * So whoever takes over first leaves a revocation, which is never removed. One that bears a run's
 * id ends all claims of that run, present and future.
 */
public final class Claim implements Closeable {
  private static final long BEAT_MILLIS = 2_000;
  private static final long DEAD_MILLIS = 30_000;

  /** The folder is no longer this driver's, which must not be started again. */
  public static final class Lost extends IOException {
    private Lost() {
      super("this run was stopped, or another driver has taken over its folder");
    }
  }

  private final ResultFolder folder;
  private final Location own;
  private volatile boolean lost;
  private volatile Runnable onLoss = () -> {};
  private final ScheduledExecutorService heart =
      Executors.newSingleThreadScheduledExecutor(
          beat -> {
            Thread thread = new Thread(beat, "qsweep-claim");
            thread.setDaemon(true);
            return thread;
          });

  private Claim(ResultFolder folder, String runId) {
    String holder = machine() + "_" + process(ProcessHandle.current());
    this.folder = folder;
    this.own = folder.claims().child(holder + "_" + runId + "-" + UUID.randomUUID());
  }

  /**
   * Claims a folder, or refuses because it is in use. A driver that the cluster has started again
   * takes over from the earlier one of its run at once, even if that still lives.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // A beat handles its own faults.
  public static Claim take(ResultFolder folder, String runId, Consumer<String> notices)
      throws IOException {
    Claim claim = new Claim(folder, runId);
    try {
      claim.own.write(new byte[1]);
    } catch (IOException e) {
      throw new InputException(
          folder.root().toString(), "cannot write to this folder: " + e.getMessage());
    }
    claim.heart.scheduleWithFixedDelay(
        claim::beat, BEAT_MILLIS, BEAT_MILLIS, TimeUnit.MILLISECONDS);
    try {
      claim.check();
      for (Location other : folder.claims().children()) {
        if (!other.equals(claim.own)) {
          claim.clear(other, notices);
        }
      }
    } catch (IOException | RuntimeException e) {
      claim.close();
      throw e;
    }
    return claim;
  }

  /** Ends a run: its driver stops within seconds, and the folder is free at once. */
  public static void revoke(ResultFolder folder, String runId) throws IOException {
    folder.revocations().child(runId).write(new byte[0]);
  }

  private boolean isRevoked(Location claim) throws IOException {
    return folder.revocations().children().stream()
        .map(Location::name)
        .anyMatch(name -> name.equals(claim.name()) || name.equals(runOf(claim)));
  }

  private static String runOf(Location claim) {
    return claim.name().replaceAll(".*_|-.*", "");
  }

  private void clear(Location other, Consumer<String> notices) throws IOException {
    String[] parts = other.name().split("_", -1);
    boolean here =
        parts.length == 4
            && !machine().isEmpty()
            && parts[0].equals(machine())
            && parts[1].matches("\\d{1,18}");
    // A process that has ended but has not been reaped has no command.
    boolean ended =
        here
            && ProcessHandle.of(Long.parseLong(parts[1]))
                .filter(
                    handle -> handle.info().commandLine().isPresent() && isSame(handle, parts[2]))
                .isEmpty();
    if (ended || isRevoked(other)) {
      other.delete();
      return;
    }
    if (!runOf(other).equals(runOf(own)) && (here || beats(other, notices))) {
      throw new InputException(
          folder.root().toString(),
          "this folder is in use by another run ("
              + (here ? "process " + parts[1] : "on another machine")
              + "); wait for it to end, or give another folder");
    }
    folder.revocations().child(other.name()).write(new byte[0]);
    other.delete();
  }

  /** Only the store's own clock is read, so the machines' clocks need not agree. */
  private boolean beats(Location other, Consumer<String> notices) throws IOException {
    long first = touched(other);
    long start = touched(own);
    for (long waited = 0; first != 0 && start + waited - first < DEAD_MILLIS; waited += 250) {
      if (waited == 2 * BEAT_MILLIS) {
        notices.accept(
            "waiting up to "
                + DEAD_MILLIS / 1000
                + " s for an earlier run's lock on the folder to expire");
      }
      try {
        Thread.sleep(250);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IOException("interrupted", e);
      }
      long now = touched(other);
      if (now != first) {
        return now != 0;
      }
    }
    return false;
  }

  private static long touched(Location file) throws IOException {
    return file.status().map(FileStatus::getModificationTime).orElse(0L);
  }

  private static String process(ProcessHandle handle) {
    return handle.pid() + "_" + started(handle);
  }

  private static long started(ProcessHandle handle) {
    return handle.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
  }

  /**
   * The start time tells a reused id apart. It is derived from the boot time, which drifts a
   * little.
   */
  private static boolean isSame(ProcessHandle handle, String started) {
    return started.matches("\\d{1,18}") && Math.abs(started(handle) - Long.parseLong(started)) <= 5;
  }

  /** Names the space in which process ids hold: this boot and container. Empty where unknown. */
  private static String machine() {
    try {
      return Digest.hex(
          Files.readString(Path.of("/proc/sys/kernel/random/boot_id"))
              + Files.readSymbolicLink(Path.of("/proc/self/ns/pid")));
    } catch (IOException | RuntimeException e) {
      return "";
    }
  }

  private void beat() {
    try {
      if (isLost()) {
        onLoss.run();
      } else if (!heart.isShutdown()) {
        own.write(new byte[1]);
        if (heart.isShutdown()) {
          own.delete();
        }
      }
    } catch (IOException | RuntimeException e) {
      // The next beat tries again; if none gets through, the checks while publishing tell.
    }
  }

  /** Has something done at each heartbeat that finds the claim lost. */
  public void whenLost(Runnable action) {
    onLoss = action;
  }

  /** Whether the claim is known to be lost; a store that does not answer leaves that open. */
  public boolean isLost() {
    try {
      check();
      return false;
    } catch (IOException e) {
      return lost;
    }
  }

  /** Fails if the run was stopped, or another has taken this one for dead. */
  public void check() throws IOException {
    // A run of format 1 leaves no revocation, and neither does a user who deletes the folder.
    if (lost || isRevoked(own) || !own.exists()) {
      lost = true;
      throw new Lost();
    }
  }

  @Override
  public void close() throws IOException {
    heart.shutdown();
    try {
      // A beat under way would put the claim back for a moment; one that hangs is not waited for.
      heart.awaitTermination(BEAT_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    own.delete();
  }
}
