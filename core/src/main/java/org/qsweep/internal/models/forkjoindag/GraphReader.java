package org.qsweep.internal.models.forkjoindag;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.qsweep.distribution.Distribution;
import org.qsweep.input.InputException;
import org.qsweep.input.Value;
import org.qsweep.internal.theory.graph.NodeNames;

/** Reads the nodes, checks their names, and puts each after its predecessors. */
final class GraphReader {
  private static final int MAX_NODES = 10_000;

  /** Of a longer cycle, a message shows this many nodes. */
  private static final int SHOWN = 20;

  private final List<Value> given;
  private final NodeNames names;
  private final Map<String, Distribution> distributions = new HashMap<>();
  private final List<Node> ordered = new ArrayList<>();

  /** The place of each given node among the ordered ones, once it has one. */
  private final int[] numbers;

  private GraphReader(Value list) {
    given = list.items();
    given.forEach(node -> node.allowKeys("name", "service", "after"));
    names = NodeNames.read(list, MAX_NODES);
    numbers = new int[given.size()];
    Arrays.fill(numbers, -1);
  }

  static List<Node> read(Value list) {
    return new GraphReader(list).order();
  }

  private List<Node> order() {
    List<List<Integer>> after = given.stream().map(this::predecessors).toList();
    int[] visited = new int[given.size()];
    BitSet onPath = new BitSet();
    List<Integer> path = new ArrayList<>();
    // Depth first, with a list for a stack, since a chain may be thousands of nodes long.
    for (int start = 0; start < given.size(); start++) {
      if (numbers[start] < 0) {
        path.add(start);
      }
      while (!path.isEmpty()) {
        int node = path.get(path.size() - 1);
        onPath.set(node);
        if (visited[node] == after.get(node).size()) {
          place(node, after.get(node));
          onPath.clear(node);
          path.remove(path.size() - 1);
          continue;
        }
        int before = after.get(node).get(visited[node]++);
        if (onPath.get(before)) {
          throw cycle(path.subList(path.indexOf(before), path.size()));
        }
        if (numbers[before] < 0) {
          path.add(before);
        }
      }
    }
    return List.copyOf(ordered);
  }

  private List<Integer> predecessors(Value node) {
    Set<Integer> found = new LinkedHashSet<>();
    for (Value name :
        node.find("after")
            .map(list -> list.isScalar() ? List.of(list) : list.items())
            .orElse(List.of())) {
      if (!found.add(names.indexOf(name))) {
        throw name.error("the node '" + name.text() + "' is named twice in this list");
      }
    }
    return List.copyOf(found);
  }

  private void place(int index, List<Integer> after) {
    Value service = given.get(index).get("service");
    numbers[index] = ordered.size();
    ordered.add(
        new Node(
            name(index),
            distributions.computeIfAbsent(service.canonical(), form -> Distribution.read(service)),
            after.stream().map(before -> numbers[before]).toList()));
  }

  private String name(int index) {
    return names.all().get(index);
  }

  private InputException cycle(List<Integer> nodes) {
    String chain =
        nodes.stream().limit(SHOWN).map(this::name).collect(Collectors.joining(" after "));
    return given
        .get(nodes.get(0))
        .get("after")
        .error(
            "the nodes form a cycle: "
                + chain
                + (nodes.size() > SHOWN ? " after ..." : "")
                + " after "
                + name(nodes.get(0)));
  }
}
