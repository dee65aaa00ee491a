package org.qsweep.testing;

import java.util.List;
import org.qsweep.internal.present.print.Json;

/** A small network sweep in which everything that a user can name is awkward. */
public final class OddNames {
  public static final List<String> NAMES =
      List.of("<script>alert(1)</script>", "=1+1", "a|b", "50%_x", "it's \"é\"; @data@ {a|b}");

  public static final String FOLDER = "résultats [1] {a,b} *?%20 #x'";

  private OddNames() {}

  /** One node and one criterion for each name; at the highest load, the first node is unstable. */
  public static String spec() {
    StringBuilder spec = new StringBuilder("model: network\nparameters:\n  nodes:\n");
    for (String name : NAMES) {
      spec.append("    - {name: ")
          .append(Json.compact(name))
          .append(", arrival: {type: exponential, mean: 1}, service: ")
          .append(name.equals(NAMES.get(0)) ? "{type: exponential, mean: $load}" : "$law")
          .append("}\n");
    }
    spec.append(
        """
        grid:
          load: [0.25, 0.5, 1.5]
          law: [{type: exponential, mean: 0.5}, {type: deterministic, mean: 0.5}]
        methods: [two-moment, simulation]
        simulation: {jobs: 20000, replications: 4}
        criteria:
        """);
    for (String name : NAMES) {
      spec.append(
          "  - {name: N, node: N, test: tolerance, metric: wait_mean, within: 0.5}\n"
              .replace("N", Json.compact(name)));
    }
    return spec.toString();
  }
}
