package org.qsweep.internal.present.report;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.present.answer.AxisWords;
import org.qsweep.internal.present.answer.SweepTables;
import org.qsweep.internal.present.print.Amounts;
import org.qsweep.internal.present.print.Json;

/** The messages of points and the warnings on estimates, as the page has them. */
final class PointMessages {
  private static final int MOST_KINDS = 100;
  private static final int MOST_NUMBERED = 1000;
  private static final int LONGEST = 400;

  private final SweepTables source;
  private final List<AxisWords> words;
  private final MessageKinds all = new MessageKinds();
  private final Map<String, Integer> numbers = new LinkedHashMap<>();

  PointMessages(SweepTables source, List<AxisWords> words) {
    this.source = source;
    this.words = words;
  }

  void addAll(MessageKinds next) {
    all.addAll(next);
  }

  /** The number by which a cell names a message or a warning; NaN once there are too many. */
  double number(String message) {
    if (numbers.size() < MOST_NUMBERED) {
      numbers.putIfAbsent(message, numbers.size());
    }
    Integer number = numbers.get(message);
    return number == null ? Double.NaN : number;
  }

  Map<String, Object> describe() {
    Map<String, Object> statuses = new LinkedHashMap<>();
    all.counts.forEach(
        (status, points) -> {
          Collection<MessageKinds.Kind> kinds = all.kinds.getOrDefault(status, Map.of()).values();
          statuses.put(
              status,
              Json.object(
                  "points",
                  points,
                  "isCut",
                  kinds.size() > MOST_KINDS,
                  "rows",
                  kinds.stream().limit(MOST_KINDS).map(this::row).toList()));
        });
    return Json.object(
        "statuses",
        statuses,
        "messages",
        numbers.keySet().stream().map(text -> Amounts.cut(text, LONGEST)).toList());
  }

  /** An axis is named only if these points lack some of its values. */
  private List<String> row(MessageKinds.Kind kind) {
    String where =
        source.varying().stream()
            .filter(axis -> kind.ranks.get(axis).cardinality() < source.axes().get(axis).size())
            .map(
                axis ->
                    words.get(axis).name() + " = " + words.get(axis).values(kind.ranks.get(axis)))
            .collect(Collectors.joining(" · "));
    return List.of(
        Numbers.count(kind.points),
        (kind.varies ? "such as: " : "") + Amounts.cut(kind.example, LONGEST),
        where.isEmpty() ? "every value of each axis" : Amounts.cut(where, LONGEST));
  }
}
