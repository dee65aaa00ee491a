package org.qsweep.internal.engine.domain;

import java.util.Arrays;
import java.util.List;

/**
 * The evaluated points with their verdicts: all that boxes and refinement need, in a few bytes a
 * point. A check is one method under one criterion.
 */
public final class VerdictMap {
  /** The code of a check that gave no verdict at a point. */
  public static final byte NONE = 0;

  public static final byte VALID = 1;
  public static final byte INVALID = 2;
  public static final byte UNDECIDED = 3;

  /** The point failed, and so was not judged. */
  public static final byte FAILED = 4;

  /** The point has no steady state. */
  public static final byte UNSTABLE = 5;

  /** The point's parameters are at odds. */
  public static final byte IMPOSSIBLE = 6;

  private final int[] sizes;
  private final int[][] ranks;
  private final byte[][] codes;
  private final double[][] statistics;
  private int count;

  /** An empty map over axes with these numbers of ranks. */
  public VerdictMap(int[] sizes, int checks) {
    this(sizes, checks, 0);
  }

  /** The same, with room for so many points before it has to grow. */
  public VerdictMap(int[] sizes, int checks, int room) {
    this.sizes = sizes.clone();
    this.ranks = new int[sizes.length][Math.max(16, room)];
    this.codes = new byte[checks][Math.max(16, room)];
    this.statistics = new double[checks][0];
  }

  /** Adds a point, with a code for each check from {@code verdicts[offset]} on. */
  public void add(int[] point, byte[] verdicts, int offset) {
    int room = (int) Math.min(Integer.MAX_VALUE - 8, count * 3L / 2);
    for (int a = 0; a < ranks.length; a++) {
      ranks[a] = count < ranks[a].length ? ranks[a] : Arrays.copyOf(ranks[a], room);
      ranks[a][count] = point[a];
    }
    for (int c = 0; c < codes.length; c++) {
      codes[c] = count < codes[c].length ? codes[c] : Arrays.copyOf(codes[c], room);
      codes[c][count] = verdicts[offset + c];
    }
    count++;
  }

  /** Changes a point's code. */
  public void set(int check, int point, byte code) {
    codes[check][point] = code;
  }

  /** Keeps what a test measured, once all points have been added. */
  public void setStatistic(int check, int point, double statistic) {
    if (statistics[check].length == 0) {
      statistics[check] = new double[count];
      Arrays.fill(statistics[check], Double.NaN);
    }
    statistics[check][point] = statistic;
  }

  double statistic(int check, int point) {
    return statistics[check].length == 0 ? Double.NaN : statistics[check][point];
  }

  public int rank(int axis, int point) {
    return ranks[axis][point];
  }

  public int size() {
    return count;
  }

  public int[] ranks(int point) {
    int[] own = new int[ranks.length];
    for (int a = 0; a < own.length; a++) {
      own[a] = ranks[a][point];
    }
    return own;
  }

  public byte code(int check, int point) {
    return codes[check][point];
  }

  boolean isJudged(int check, int point) {
    byte code = codes[check][point];
    return code == VALID || code == INVALID || code == UNDECIDED;
  }

  /** How many points have this code. */
  public long count(int check, byte code) {
    int found = 0;
    for (int point = 0; point < count; point++) {
      found += codes[check][point] == code ? 1 : 0;
    }
    return found;
  }

  /** The boxes of a check; see {@link BoxCover#of}. */
  public List<Box> boxes(int check, boolean tight) {
    return BoxCover.of(ranks, count, point -> codes[check][point] == VALID, sizes, tight);
  }

  int axisSize(int axis) {
    return sizes[axis];
  }
}
