package org.qsweep.internal.present.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.present.answer.AxisWords;
import org.qsweep.internal.present.answer.SweepTables;
import org.qsweep.internal.present.print.Amounts;
import org.qsweep.internal.present.print.Json;

/**
 * The messages of points: why one is not ok, or which methods declined it. Remarks that differ only
 * in their numbers are of one kind, and the page gives each kind one row.
 */
final class PointMessages {
  private static final int MOST_KINDS = 100;
  private static final int MOST_NUMBERED = 1000;
  private static final int LONGEST = 400;

  /** A point's remarks are joined, and each but that on precision starts with its method. */
  private static final Pattern JOINT =
      Pattern.compile("; (?=[^\\s;]+( declined| failed)?: |precision was )");

  private static final Pattern NUMBER =
      Pattern.compile("(?<![\\w'])\\d++([.,]\\d++)*+(e-?\\d++)?+");

  private final SweepTables source;
  private final List<AxisWords> words;
  private final List<Integer> varying;
  private final Map<String, Long> counts = new TreeMap<>();
  private final Map<String, Map<String, Kind>> kinds = new TreeMap<>();
  private final Set<String> cut = new HashSet<>();
  private final Map<String, Integer> numbers = new LinkedHashMap<>();

  /** Splitting is slow, and most points repeat the message before theirs. */
  private List<String> lastKey = List.of();

  private final List<Kind> lastKinds = new ArrayList<>();

  private final class Kind {
    private final String example;
    private final List<BitSet> ranks = varying.stream().map(axis -> new BitSet()).toList();
    private boolean varies;
    private long points;

    Kind(String example) {
      this.example = example;
    }

    void add(@Nullable Object[] row) {
      points++;
      for (int v = 0; v < ranks.size(); v++) {
        ranks.get(v).set(source.axes().get(varying.get(v)).rank(row[v]));
      }
    }

    /** An axis is named only if these points lack some of its values. */
    List<String> cells() {
      String where =
          IntStream.range(0, ranks.size())
              .filter(v -> ranks.get(v).cardinality() < source.axes().get(varying.get(v)).size())
              .mapToObj(
                  v ->
                      words.get(varying.get(v)).name()
                          + " = "
                          + words.get(varying.get(v)).values(ranks.get(v)))
              .collect(Collectors.joining(" · "));
      return List.of(
          Numbers.count(points),
          (varies ? "such as: " : "") + Amounts.cut(example, LONGEST),
          where.isEmpty() ? "every value of each axis" : Amounts.cut(where, LONGEST));
    }
  }

  PointMessages(SweepTables source, List<AxisWords> words) {
    this.source = source;
    this.words = words;
    varying = source.varying();
  }

  /** Counts a point whose row starts with the axes. */
  void list(String status, String message, @Nullable Object[] row) {
    counts.merge(status, 1L, Long::sum);
    if (!lastKey.equals(List.of(status, message))) {
      lastKey = List.of(status, message);
      lastKinds.clear();
      JOINT.splitAsStream(message).forEach(remark -> classify(status, remark));
    }
    lastKinds.forEach(kind -> kind.add(row));
  }

  private void classify(String status, String remark) {
    Map<String, Kind> known = kinds.computeIfAbsent(status, unseen -> new LinkedHashMap<>());
    Kind kind =
        known.computeIfAbsent(
            NUMBER.matcher(remark).replaceAll("#"),
            unseen -> known.size() < MOST_KINDS ? new Kind(remark) : null);
    if (kind == null) {
      cut.add(status);
    } else if (!lastKinds.contains(kind)) {
      kind.varies |= !kind.example.equals(remark);
      lastKinds.add(kind);
    }
  }

  /** The number by which a cell names a message or a warning; null once there are too many. */
  @Nullable Integer number(String message) {
    if (numbers.size() < MOST_NUMBERED) {
      numbers.putIfAbsent(message, numbers.size());
    }
    return numbers.get(message);
  }

  Map<String, Object> describe() {
    Map<String, Object> statuses = new LinkedHashMap<>();
    counts.forEach(
        (status, points) ->
            statuses.put(
                status,
                Json.object(
                    "points", points,
                    "isCut", cut.contains(status),
                    "rows",
                        kinds.getOrDefault(status, Map.of()).values().stream()
                            .map(Kind::cells)
                            .toList())));
    return Json.object(
        "statuses",
        statuses,
        "messages",
        numbers.keySet().stream().map(text -> Amounts.cut(text, LONGEST)).toList());
  }
}
