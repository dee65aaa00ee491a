package org.qsweep.bench;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How long {@code plan} takes on the largest specs that the limits allow. */
public final class PlanFigures {
  private static final int AXES = 32;

  private PlanFigures() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    String open = "{from: 0.1, to: 2}";
    Map<String, String> specs = new LinkedHashMap<>();
    specs.put("32 axes, Latin design of 10^6 points", design(open, "latin", "1e6"));
    specs.put("the same with 10^7", design(open, "latin", "1e7"));
    specs.put("the same with a where", design(open, "latin", "1e7") + "where: a0 + a1 < a2\n");
    specs.put(
        "32 axes of 100,000 values, Sobol design of 10^7",
        design("{from: 1, to: 2, count: 100000}", "sobol", "1e7"));
    specs.put("a grid of 2 x 10^9 points", grid(2000));
    specs.put(
        "a grid of 2 x 10^8 points with a where", grid(200) + "where: servers * load < mean\n");
    specs.put(
        "the same where only its last point is kept",
        grid(200) + "where: servers * load * mean >= 180000\n");
    try (Commands commands = new Commands()) {
      for (Map.Entry<String, String> spec : specs.entrySet()) {
        Timings.atMost(
            spec.getKey() + ", seconds",
            commands.seconds(
                "", Commands.HOME.resolve("submit/qsweep"), "plan", commands.spec(spec.getValue())),
            5);
      }
    }
  }

  private static String design(String axis, String type, String points) {
    List<String> names = IntStream.range(0, AXES).mapToObj(a -> "a" + a).toList();
    return "model: queue\n"
        + ("parameters: {load: 0.5, service: {type: exponential, mean: $"
            + String.join(" + $", names)
            + "}}\n")
        + names.stream()
            .map(name -> name + ": " + axis)
            .collect(Collectors.joining(", ", "grid: {", "}\n"))
        + ("design: {type: " + type + ", points: " + points + "}\n");
  }

  private static String grid(int servers) {
    return """
        model: queue
        parameters: {service: {type: exponential, mean: $mean}}
        grid:
          servers: {from: 1, to: %s, step: 1}
          load: {from: 0.0009, to: 0.9, step: 0.0009}
          mean: {from: 1, to: 1000, step: 1}
        """
        .formatted(servers);
  }
}
