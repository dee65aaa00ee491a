package org.qsweep.internal.models.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.theory.graph.NodeNames;

/** The routing as typed: a matrix, or maps by name. It is checked against the nodes afterwards. */
final class RoutingTable {
  /** A row that misses 1 by less, as thirds typed to 16 digits do, sums to 1. */
  private static final double ROUNDING = 1e-12;

  private static final int MOST_NAMED = 10;

  /** A row's entries by their position in it. Zeros are left out of a row that is a list. */
  private record Row(Value typed, int[] positions, double[] chances, double exit) {}

  private final Value typed;
  private final List<Row> rows;

  private RoutingTable(Value typed, List<Row> rows) {
    this.typed = typed;
    this.rows = rows;
  }

  static RoutingTable read(Value table) {
    if (table.isScalar()) {
      throw table.mustBe("a matrix, like [[0, 1], [0, 0]], or a map, like {a: {b: 1}}");
    }
    return new RoutingTable(table, table.children().stream().map(RoutingTable::row).toList());
  }

  private static Row row(Value row) {
    if (row.isScalar()) {
      throw row.mustBe("a row of probabilities, like [0, 0.5] or {b: 0.5}");
    }
    IntStream.Builder positions = IntStream.builder();
    DoubleStream.Builder chances = DoubleStream.builder();
    // In decimals, so that a small chance of leaving keeps its digits.
    BigDecimal exit = BigDecimal.ONE;
    int position = 0;
    for (Value entry : row.children()) {
      double chance =
          entry.toString().equals("0")
              ? 0
              : entry.number("a probability from 0 to 1", p -> p >= 0 && p <= 1);
      if (chance > 0) {
        positions.add(position);
        chances.add(chance);
        exit =
            exit.subtract(
                Objects.requireNonNull(Numbers.decimal(entry.text())), MathContext.DECIMAL128);
      }
      position++;
    }
    double rest = exit.doubleValue();
    return new Row(
        row,
        positions.build().toArray(),
        chances.build().toArray(),
        Math.abs(rest) < ROUNDING ? 0 : rest);
  }

  /** The routing between these nodes. */
  Routing between(NodeNames names) {
    int n = names.all().size();
    int[] sources = indices(typed, names, "the matrix must have a row");
    Routing.Row[] resolved = new Routing.Row[n];
    Arrays.fill(resolved, new Routing.Row(new int[0], new double[0], 1));
    for (int r = 0; r < sources.length; r++) {
      resolved[sources[r]] = resolve(rows.get(r), names, names.all().get(sources[r]));
    }
    Routing routing = new Routing(resolved);
    int[] trap = routing.trap();
    if (trap.length > 0) {
      Value[] trapped =
          IntStream.range(0, sources.length)
              .filter(r -> Arrays.binarySearch(trap, sources[r]) >= 0)
              .mapToObj(r -> rows.get(r).typed())
              .toArray(Value[]::new);
      throw trapped[0].clash(describe(trap, names), trapped);
    }
    return routing;
  }

  private static Routing.Row resolve(Row row, NodeNames names, String from) {
    String what = "the row of node '" + from + "'";
    int[] columns = indices(row.typed(), names, what + " must have an entry");
    if (row.exit() < 0) {
      throw row.typed()
          .clash(
              what
                  + " sums to "
                  + Numbers.rounded(1 - row.exit(), 13)
                  + ", but must not sum above 1");
    }
    // In the order of the nodes, so that the order of a map's keys changes nothing.
    int[] order =
        IntStream.range(0, row.positions().length)
            .boxed()
            .sorted(Comparator.comparingInt(k -> columns[row.positions()[k]]))
            .mapToInt(Integer::intValue)
            .toArray();
    return new Routing.Row(
        IntStream.of(order).map(k -> columns[row.positions()[k]]).toArray(),
        IntStream.of(order).mapToDouble(k -> row.chances()[k]).toArray(),
        row.exit());
  }

  /** The node that each child of a list or a map stands for. */
  private static int[] indices(Value children, NodeNames names, String demand) {
    if (children.isMap()) {
      return children.entries().entrySet().stream()
          .mapToInt(entry -> names.indexOf(Value.scalar(entry.getKey(), entry.getValue().place())))
          .toArray();
    }
    int n = names.all().size();
    int found = children.items().size();
    if (found != n) {
      throw names.mismatch(children, demand + " for each node: " + n + ", not " + found);
    }
    return IntStream.range(0, n).toArray();
  }

  private static String describe(int[] trap, NodeNames names) {
    return "jobs can never leave "
        + (trap.length == 1 ? "node " : "the nodes ")
        + IntStream.of(trap)
            .limit(MOST_NAMED)
            .mapToObj(node -> "'" + names.all().get(node) + "'")
            .collect(Collectors.joining(", "))
        + (trap.length > MOST_NAMED ? " and " + (trap.length - MOST_NAMED) + " more" : "")
        + "; let a row there sum below 1, or lead to a node that jobs can leave";
  }
}
