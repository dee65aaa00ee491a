package org.qsweep.internal.present.report;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The messages of some points, by their kind: why a point is not ok, or which methods declined it.
 * Remarks that differ only in their numbers are of one kind.
 */
final class MessageKinds implements Serializable {
  /** The kinds that are held for a status. The page shows far fewer. */
  private static final int MOST_KINDS = 10_000;

  /** A point's remarks are joined, and each but that on precision starts with its method. */
  private static final Pattern JOINT =
      Pattern.compile("; (?=[^\\s;]+( declined| failed)?: |precision was )");

  private static final Pattern NUMBER =
      Pattern.compile("(?<![\\w'])\\d++([.,]\\d++)*+(e-?\\d++)?+");

  /** The points that have one kind of remark. */
  static final class Kind implements Serializable {
    final String example;

    /** For each axis, the ranks that the points have. */
    final List<BitSet> ranks;

    boolean varies;
    long points;

    Kind(String example, int axes) {
      this.example = example;
      ranks = Stream.generate(BitSet::new).limit(axes).toList();
    }
  }

  /** The points that have a message, by their status. */
  final Map<String, Long> counts = new TreeMap<>();

  /** By the status, and then by the remark without its numbers. */
  final Map<String, Map<String, Kind>> kinds = new TreeMap<>();

  /** Splitting is slow, and most points repeat the message before theirs. */
  private List<String> lastKey = List.of();

  private final List<Kind> lastKinds = new ArrayList<>();

  /** Counts a point with these ranks. */
  void add(String status, String message, int[] ranks) {
    counts.merge(status, 1L, Long::sum);
    if (!lastKey.equals(List.of(status, message))) {
      lastKey = List.of(status, message);
      lastKinds.clear();
      JOINT
          .splitAsStream(message)
          .forEach(
              remark -> {
                Kind kind =
                    kind(status, NUMBER.matcher(remark).replaceAll("#"), remark, ranks.length);
                if (kind != null && !lastKinds.contains(kind)) {
                  kind.varies |= !kind.example.equals(remark);
                  lastKinds.add(kind);
                }
              });
    }
    for (Kind kind : lastKinds) {
      kind.points++;
      for (int a = 0; a < ranks.length; a++) {
        kind.ranks.get(a).set(ranks[a]);
      }
    }
  }

  private @Nullable Kind kind(String status, String pattern, String example, int axes) {
    Map<String, Kind> known = kinds.computeIfAbsent(status, unseen -> new LinkedHashMap<>());
    return known.computeIfAbsent(
        pattern, unseen -> known.size() < MOST_KINDS ? new Kind(example, axes) : null);
  }

  /** Counts the points that follow these. */
  void addAll(MessageKinds next) {
    next.counts.forEach((status, points) -> counts.merge(status, points, Long::sum));
    next.kinds.forEach(
        (status, others) ->
            others.forEach(
                (pattern, other) -> {
                  Kind kind = kind(status, pattern, other.example, other.ranks.size());
                  if (kind != null) {
                    kind.varies |= other.varies || !kind.example.equals(other.example);
                    kind.points += other.points;
                    IntStream.range(0, kind.ranks.size())
                        .forEach(a -> kind.ranks.get(a).or(other.ranks.get(a)));
                  }
                }));
  }
}
