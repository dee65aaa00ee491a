package org.qsweep.internal.engine.program;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A running program with the processes that it has started. Closing it kills those that live. */
final class ProcessTree implements AutoCloseable {
  private static final Set<ProcessTree> RUNNING = ConcurrentHashMap.newKeySet();
  private static final int MOST_STARTS = 20;
  private static volatile boolean exiting;

  static {
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  exiting = true;
                  RUNNING.forEach(ProcessTree::close);
                }));
  }

  private final Process root;

  /** A process whose parent has ended is nobody's descendant, so those seen are remembered. */
  private final Set<ProcessHandle> seen = ConcurrentHashMap.newKeySet();

  ProcessTree(ProcessBuilder builder) throws IOException, InterruptedException {
    root = start(builder);
    RUNNING.add(this);
  }

  /** A file that was just written is busy while another thread's child still has it open. */
  private static Process start(ProcessBuilder builder) throws IOException, InterruptedException {
    for (int attempt = 1; ; attempt++) {
      try {
        return builder.start();
      } catch (IOException e) {
        if (attempt == MOST_STARTS || !String.valueOf(e.getMessage()).contains("Text file busy")) {
          throw e;
        }
        Thread.sleep(10);
      }
    }
  }

  /** Whether this JVM is shutting down, so that a program's end says nothing of the program. */
  static boolean isExiting() {
    return exiting;
  }

  Process root() {
    return root;
  }

  /** Notes the descendants. It reads the system's whole list of processes, so call it seldom. */
  void look() {
    seen.removeIf(each -> !each.isAlive());
    Stream.concat(Stream.of(root.toHandle()), List.copyOf(seen).stream())
        .filter(each -> each.isAlive() && each.parent().filter(this::holds).isEmpty())
        .flatMap(ProcessHandle::descendants)
        .forEach(seen::add);
  }

  private boolean holds(ProcessHandle process) {
    return process.pid() == root.pid() || seen.contains(process);
  }

  @Override
  public void close() {
    if (root.isAlive() || !seen.isEmpty()) {
      look();
      // The root goes first, so that it starts nothing in place of a child that was killed.
      root.destroyForcibly();
      seen.forEach(ProcessHandle::destroyForcibly);
    }
    RUNNING.remove(this);
  }
}
