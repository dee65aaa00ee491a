package org.qsweep.internal.run.spark;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.qsweep.internal.present.print.Amounts;

/**
 * Shows the phase of a run and the time left: as a bar on a terminal, else as a line now and then.
 */
public final class Progress implements AutoCloseable {
  private static final int BAR = 24;
  private static final double SECONDS_BETWEEN_LINES = 10;

  private final PrintStream out;
  private final boolean terminal;
  private final Thread ticker = new Thread(this::tick, "qsweep-progress");
  private final List<String> notices = new ArrayList<>();
  private String label = "";
  private DoubleSupplier share = () -> Double.NaN;
  private long started = System.nanoTime();
  private long printed = started;
  private double lastShare;
  private double expectedSeconds = Double.NaN;

  /** Progress on a stream; none is shown until the first phase. */
  public Progress(PrintStream out, boolean terminal) {
    this.out = out;
    this.terminal = terminal;
    ticker.setDaemon(true);
  }

  /** Starts a phase of unknown length. */
  public void phase(String name) {
    phase(name, () -> Double.NaN);
  }

  /** Starts a phase whose finished share can be asked for. */
  public synchronized void phase(String name, DoubleSupplier finished) {
    if (!terminal && lastShare < 1 && share.getAsDouble() > 0.999) {
      show();
    }
    label = name;
    share = finished;
    started = System.nanoTime();
    lastShare = 0;
    expectedSeconds = Double.NaN;
    if (ticker.getState() == Thread.State.NEW) {
      ticker.start();
    }
  }

  /** Prints a line of its own. */
  public synchronized void notice(String text) {
    notices.add(text);
    out.println((terminal ? "\r\033[K" : "") + text);
  }

  /** How far a run has come; the share is NaN in a phase of unknown length. */
  public record State(String phase, double share, List<String> notices) {}

  public synchronized State state() {
    return new State(label, share.getAsDouble(), List.copyOf(notices));
  }

  private void tick() {
    try {
      while (true) {
        Thread.sleep(200);
        update();
      }
    } catch (InterruptedException e) {
      // The run is over.
    }
  }

  private synchronized void update() {
    double now = share.getAsDouble();
    if (now > lastShare) {
      lastShare = Math.min(now, 0.999);
      expectedSeconds = secondsSince(started) / now;
    }
    if (!label.isEmpty() && (terminal || secondsSince(printed) >= SECONDS_BETWEEN_LINES)) {
      show();
    }
  }

  private void show() {
    double now = Math.min(1, share.getAsDouble() + 1e-9);
    double elapsed = secondsSince(started);
    String line = label;
    if (now >= 0) {
      line +=
          " ["
              + "#".repeat((int) (now * BAR))
              + "-".repeat(BAR - (int) (now * BAR))
              + "] "
              + (int) (100 * now)
              + "%";
    }
    line += ", " + Amounts.duration(Math.rint(elapsed));
    if (now < 1 && expectedSeconds > 0) {
      line +=
          ", about "
              + Amounts.duration(Math.ceil(Math.max(1, expectedSeconds - elapsed)))
              + " left";
    }
    out.print(terminal ? "\r" + line + "\033[K" : line + "\n");
    out.flush();
    printed = System.nanoTime();
  }

  private static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }

  @Override
  public synchronized void close() {
    ticker.interrupt();
    if (terminal && !label.isEmpty()) {
      out.print("\r\033[K");
      out.flush();
    }
    label = "";
  }
}
