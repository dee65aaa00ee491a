package org.qsweep.internal.theory.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.qsweep.input.InputException;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.text.Names;
import org.qsweep.internal.foundation.text.Numbers;

/** The names in a list of nodes, each a map with a {@code name} that no other has. */
public final class NodeNames {
  private final String kind;
  private final List<Value> typed;
  private final List<String> names;
  private final Map<String, Integer> indices = new HashMap<>();

  private NodeNames(String kind, List<Value> typed) {
    this.kind = kind;
    this.typed = typed;
    this.names = typed.stream().map(Value::text).toList();
    for (int i = 0; i < names.size(); i++) {
      Integer earlier = indices.putIfAbsent(names.get(i), i);
      if (earlier != null) {
        throw typed
            .get(i)
            .clash(
                "two " + plural(kind) + " are named '" + names.get(i) + "'; give each its own name",
                typed.get(earlier));
      }
    }
  }

  /** Reads the names of a list of at least one and at most so many nodes. */
  public static NodeNames read(Value nodes, int most) {
    return read(nodes, most, "node");
  }

  /** The same, where messages call a node by another word, such as {@code station}. */
  public static NodeNames read(Value nodes, int most, String kind) {
    int count = nodes.items().size();
    if (count == 0 || count > most) {
      throw nodes.error(
          "must list 1 to "
              + Numbers.count(most)
              + " "
              + plural(kind)
              + ", not "
              + Numbers.count(count));
    }
    return new NodeNames(kind, nodes.items().stream().map(node -> node.get("name")).toList());
  }

  private static String plural(String kind) {
    return kind + (kind.endsWith("s") ? "es" : "s");
  }

  /** The names, in the order of the list. */
  public List<String> all() {
    return names;
  }

  /** The position of the node that a value names. */
  public int indexOf(Value name) {
    Integer index = indices.get(name.text());
    if (index == null) {
      throw mismatch(name, Names.unknown(kind, name.text(), names));
    }
    return index;
  }

  /**
   * An error for a value that does not fit these nodes. Only an axis that sets the names can make
   * it fit at another point; one that sets some rate or probability cannot, and the spec is
   * refused.
   */
  public InputException mismatch(Value value, String cause) {
    return Value.scalar("", value.place()).clash(cause, typed.toArray(Value[]::new));
  }
}
