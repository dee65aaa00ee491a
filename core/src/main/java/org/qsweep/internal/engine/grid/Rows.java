package org.qsweep.internal.engine.grid;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.Value;

/** Listed points, as from a {@code points} file. Each distinct cell is held once. */
public final class Rows implements Serializable {
  /** Repeated rows add nothing to a caption that is this long. */
  private static final int LONGEST_CAPTION = 1000;

  private final List<Value> header;
  private final List<List<Value>> distinct = new ArrayList<>();
  private final List<int[]> codes = new ArrayList<>();
  private final transient List<Map<String, Integer>> known = new ArrayList<>();
  private final List<String> captionNames;
  private final List<String[]> captions = new ArrayList<>();
  private final transient Map<List<Integer>, Integer> seen = new HashMap<>();
  private long added;

  /** No rows yet, under these names of axes and of {@link Captions}. */
  public Rows(List<Value> header, List<String> captionNames) {
    this.captionNames = List.copyOf(captionNames);
    this.header = List.copyOf(header);
    for (int i = 0; i < header.size(); i++) {
      distinct.add(new ArrayList<>());
      known.add(new HashMap<>());
    }
  }

  /** Reads rows written in the spec itself, as a list of maps with the same keys. */
  public static Rows read(Value list) {
    if (list.items().isEmpty()) {
      throw list.error("there is no point in this list");
    }
    Value first = list.items().get(0);
    String[] names = first.entries().keySet().toArray(String[]::new);
    Rows rows =
        new Rows(
            Stream.of(names).map(name -> Value.scalar(name, first.get(name).place())).toList(),
            List.of());
    list.items().forEach(row -> rows.add(Stream.of(names).map(row.allowKeys(names)::get).toList()));
    return rows;
  }

  /** Adds a row; one that is repeated counts once, and has the captions of both. */
  public void add(List<Value> row, String... own) {
    added++;
    int[] code = new int[header.size()];
    for (int i = 0; i < code.length; i++) {
      List<Value> values = distinct.get(i);
      code[i] = known.get(i).computeIfAbsent(row.get(i).canonical(), form -> values.size());
      if (code[i] == values.size()) {
        values.add(row.get(i));
      }
    }
    Integer earlier = seen.putIfAbsent(Arrays.stream(code).boxed().toList(), codes.size());
    if (earlier == null) {
      codes.add(code);
      if (own.length > 0) {
        captions.add(own);
      }
    }
    for (int i = 0; earlier != null && i < own.length; i++) {
      String[] both = captions.get(earlier);
      if (!own[i].isEmpty()
          && both[i].length() < LONGEST_CAPTION
          && !List.of(both[i].split(", ", -1)).contains(own[i])
          && !both[i].equals(own[i])) {
        both[i] = both[i].isEmpty() ? own[i] : both[i] + ", " + own[i];
      }
    }
  }

  /** Adds a point that has no captions. */
  public void addUnnamed(List<Value> row) {
    add(row, captionNames.stream().map(name -> "").toArray(String[]::new));
  }

  List<String> captionNames() {
    return captionNames;
  }

  /** Null for one that is empty. */
  @Nullable String[] captions(int row) {
    return Stream.of(captions.get(row))
        .map(text -> text.isEmpty() ? null : text)
        .toArray(String[]::new);
  }

  /** The rows that were added, with those that repeat an earlier one. */
  public long added() {
    return added;
  }

  public int size() {
    return codes.size();
  }

  /** One axis for each column, named as {@code naming} says. */
  public List<Axis> axes(Function<Value, String> naming) {
    return IntStream.range(0, header.size())
        .mapToObj(i -> Axis.of(naming.apply(header.get(i)), header.get(i).place(), distinct.get(i)))
        .toList();
  }

  /** For each column, the rank on its axis of each row's value. */
  int[][] ranks(List<Axis> axes) {
    int[][] ranks = new int[header.size()][];
    for (int i = 0; i < ranks.length; i++) {
      Map<String, Integer> rankOf = new HashMap<>();
      for (int rank = 0; rank < axes.get(i).size(); rank++) {
        rankOf.put(axes.get(i).value(rank).canonical(), rank);
      }
      int column = i;
      int[] byCode =
          distinct.get(i).stream()
              .mapToInt(value -> requireNonNull(rankOf.get(value.canonical())))
              .toArray();
      ranks[i] = codes.stream().mapToInt(code -> byCode[code[column]]).toArray();
    }
    return ranks;
  }
}
