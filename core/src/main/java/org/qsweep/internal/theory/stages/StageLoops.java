package org.qsweep.internal.theory.stages;

import org.qsweep.internal.foundation.lanes.Exponentials;
import org.qsweep.internal.foundation.lanes.VectorPath;

/** The stages' inner loops. Only the first {@code length} entries of a block are in use. */
public interface StageLoops {
  /** The vector kernel, if {@link VectorPath} is on, else its scalar twin. */
  static StageLoops fastest() {
    return VectorPath.isOn() ? VectorLoops.create() : scalar();
  }

  /** The scalar twin, which has one lane and gives the same bits. */
  static StageLoops scalar() {
    return new ScalarLoops();
  }

  /** The source of variates with as many lanes. */
  Exponentials exponentials();

  /** How many free times {@link #serve} is quickest with, for so many servers. */
  default int slots(int servers) {
    return servers;
  }

  /** Writes times to a block. */
  void copy(DrawnTimes times, double[] out, int length);

  /** Passes jobs through a station. */
  void serve(Station station, int length);

  /** Passes jobs through a station that may lose them. */
  void serveLimited(LimitedStation station, int length);

  /** See {@link JobCounts#add}. */
  void count(JobCounts census, int length);

  /** See {@link JobCounts#addServed}. */
  void countServed(JobCounts census, int length);

  /** Passes jobs through one server: end = max(before, ready, previous end − gap) + service. */
  void serveFrom(Station.Behind behind, double[] ready, int length);

  /** See {@link CancellingServers}. */
  void serveCancelling(CancellingServers servers, int length);

  /** Passes jobs through two single servers. */
  void serveSingles(Station.Pair pair, int length);

  /** Takes one more task's ends into the jobs' first end, last end and sum of ends. */
  void gather(Join join, double[] ends, int length);

  /**
   * {@link #serveSingles}, and {@link #gather} while the loop waits. The ends need not be written
   * unless the join keeps them.
   */
  void serveAndGather(Join.Feed feed, int length);

  /** Writes the later of two times. */
  void later(double[] a, double[] b, double[] out, int length);

  /** Leaves the lesser of two times in {@code low}, and the greater in {@code high}. */
  void order(double[] low, double[] high, int length);

  /** Adds each lane's sum of a block to its total. */
  void sum(double[] totals, double[] block, int length);

  /** See {@link Sums#addPair}. */
  void sumPair(Sums.Pair pair, double[] apart, int length);

  /** Passes jobs through a shadow, and sums its controls. */
  void follow(PooledServer shadow, int length);

  /** Sums the controls of the gaps and of the race, and clears the race's blocks. */
  void lead(DriftControls drift, int length);

  /** Follows the only two shadows, which race, and then does as {@link #lead}. */
  default void followTwo(DriftControls drift, int length) {
    follow(drift.shadows.get(0), length);
    follow(drift.shadows.get(1), length);
    lead(drift, length);
  }
}
