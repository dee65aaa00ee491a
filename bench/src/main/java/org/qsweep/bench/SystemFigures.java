package org.qsweep.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;

/** The event simulator against that of {@code network}, and how it grows with the instances. */
public final class SystemFigures {
  private SystemFigures() {}

  public static void main(String[] arguments) {
    for (boolean controls : List.of(false, true)) {
      String line = "line of 20, " + (controls ? "controlled" : "plain");
      double network = nanos("network", controls) / SystemBenchmark.STATIONS;
      double system = nanos("line", controls) / SystemBenchmark.STATIONS;
      Timings.figure(line + ", network", network, "ns a visit");
      Timings.figure(line + ", system", system, "ns a visit");
      Timings.atMost(line + ", system over network", system / network, 2);
    }
    Timings.figure("M/M/1", nanos("1", true), "ns a request");
    double few = nanos("10", true);
    double many = nanos("1000", true);
    Timings.figure("ps and shortest-queue, 10 instances", few, "ns a request");
    Timings.figure("ps and shortest-queue, 1,000 instances", many, "ns a request");
    Timings.atMost("1,000 instances over 10", many / few, 2.5);

    // A run allocates as it starts and ends, so what counts is how much more a longer one does.
    SystemBenchmark line = new SystemBenchmark();
    line.controls = true;
    line.read();
    allocated(line, 1000);
    double more = allocated(line, 1_100_000) - allocated(line, 100_000);
    Timings.atMost("bytes allocated a request", Math.max(0, more) / 1e6, 0.1);
  }

  private static double nanos(String shape, boolean controls) {
    return Timings.nanos(
        SystemBenchmark.class, "replication", "shape=" + shape, "controls=" + controls);
  }

  private static double allocated(SystemBenchmark benchmark, long jobs) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    benchmark.run(jobs);
    return (double) (threads.getCurrentThreadAllocatedBytes() - before);
  }
}
