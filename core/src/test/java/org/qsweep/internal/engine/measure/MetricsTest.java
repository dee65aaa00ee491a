package org.qsweep.internal.engine.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.input.Value;
import org.qsweep.model.Method;
import org.qsweep.model.Metric;
import org.qsweep.model.Model;
import org.qsweep.model.Parameter;
import org.qsweep.model.Parameters;
import org.qsweep.model.Result;
import org.qsweep.model.Solver;

class MetricsTest {
  private static final Parameter<Double> LEVEL = Parameter.real("level", "any", Value::positive);
  private static final Metric TOTAL = Metric.of("total", "of the whole system");
  private static final Metric BUSY = Metric.of("busy", "of a node");

  private record Direct(String name, Kind kind, String description) implements Solver<Double> {
    @Override
    public void solve(Double level, Result result) {
      result.put(TOTAL, level);
      result.node("disk").put(BUSY, level / 2);
    }
  }

  /** A plug-in that lists a metric for its nodes alone. */
  public static final class PlugIn implements Model<Double> {
    @Override
    public String name() {
      return "plug-in";
    }

    @Override
    public String description() {
      return "one disk";
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(LEVEL);
    }

    @Override
    public List<Metric> metrics() {
      return List.of(TOTAL);
    }

    @Override
    public List<Metric> nodeMetrics() {
      return List.of(BUSY);
    }

    @Override
    public List<String> nodes(Double level) {
      return List.of("disk");
    }

    @Override
    public List<Method<Double>> methods() {
      return List.of(new Direct("exact", Method.Kind.EXACT, "the level"));
    }

    @Override
    public Double system(Parameters parameters) {
      return parameters.get(LEVEL);
    }
  }

  @Test
  void aMetricThatOnlyNodesListIsEstimatedAndJudged(@TempDir Path jar) throws IOException {
    Path services = Files.createDirectories(jar.resolve("META-INF/services"));
    Files.writeString(services.resolve(Model.class.getName()), PlugIn.class.getName());
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, usual)) {
      thread.setContextClassLoader(loader);
      Evaluation found =
          Evaluation.of(
              """
              model: plug-in
              parameters: {level: 3}
              formulas: [{name: mine, node: disk, metric: busy, value: 1.05 * exact}]
              criteria:
                - {name: sla, test: limit, metric: busy, at_most: 1}
                - {name: close, test: tolerance, node: disk, within: 0.1}
              """);
      assertThat(found.estimate("exact", "disk", "busy").value()).isEqualTo(1.5);
      assertThat(found.verdict("exact", "sla")).isEqualTo("invalid");
      assertThat(found.verdict("mine", "close")).isEqualTo("valid");
    } finally {
      thread.setContextClassLoader(usual);
    }
  }
}
