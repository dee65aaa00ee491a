package org.qsweep.internal.engine.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A box as people are shown it: by the values that its points really have. An axis of words or
 * distributions has no order, so there it takes in every value at which the rest of it is valid.
 *
 * @param values for each axis, the ranks that its points have
 */
public record Region(List<BitSet> values, BitSet points) {
  /** The region of a box. It grows along the axes that are sets. */
  public static Region of(Box box, VerdictMap map, int check, IntPredicate isSet) {
    List<BitSet> allowed = new ArrayList<>();
    for (int a = 0; a < box.min().length; a++) {
      allowed.add(new BitSet());
      allowed.get(a).set(box.min()[a], box.max()[a] + 1);
    }
    for (int a = 0; a < allowed.size(); a++) {
      if (isSet.test(a)) {
        int axis = a;
        BitSet members = allowed.get(a);
        members.set(0, map.axisSize(a));
        inside(allowed, map).stream()
            .filter(point -> map.code(check, point) != VerdictMap.VALID)
            .forEach(point -> members.clear(map.rank(axis, point)));
      }
    }
    BitSet points = inside(allowed, map);
    List<BitSet> values = new ArrayList<>();
    for (int a = 0; a < allowed.size(); a++) {
      BitSet ranks = new BitSet();
      for (int point = points.nextSetBit(0); point >= 0; point = points.nextSetBit(point + 1)) {
        ranks.set(map.rank(a, point));
      }
      values.add(ranks);
    }
    return new Region(values, points);
  }

  private static BitSet inside(List<BitSet> allowed, VerdictMap map) {
    long[] words = new long[(map.size() + 63) / 64];
    Arrays.fill(words, -1);
    for (int a = 0; a < allowed.size(); a++) {
      long[] ranks = Arrays.copyOf(allowed.get(a).toLongArray(), map.axisSize(a) / 64 + 1);
      for (int w = 0; w < words.length; w++) {
        long word = 0;
        // Points that an earlier axis has ruled out are skipped, 64 at a time.
        for (int bit = 0, end = words[w] == 0 ? 0 : Math.min(64, map.size() - 64 * w);
            bit < end;
            bit++) {
          int rank = map.rank(a, 64 * w + bit);
          word |= ((ranks[rank >>> 6] >>> rank) & 1) << bit;
        }
        words[w] &= word;
      }
    }
    return BitSet.valueOf(words).get(0, map.size());
  }
}
