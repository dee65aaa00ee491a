package org.qsweep.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.qsweep.input.Value;
import org.qsweep.model.Method;
import org.qsweep.model.Metric;
import org.qsweep.model.Model;
import org.qsweep.model.Parameter;
import org.qsweep.model.Parameters;
import org.qsweep.model.Replication;
import org.qsweep.model.Result;
import org.qsweep.model.Simulator;
import org.qsweep.model.Solver;

/** A model whose solver throws at level 2 and whose simulator throws at 3, until it is mended. */
public final class Fragile implements Model<Double> {
  public static final AtomicBoolean MENDED = new AtomicBoolean();
  private static final Parameter<Double> X = Parameter.real("level", "any number", Value::positive);
  private static final Metric Y = Metric.of("y", "the same number");

  /** A jar that registers this model, as a user would make it. */
  public static Path jar(Path folder) throws Exception {
    Path jar = folder.resolve("fragile.jar");
    Path classes =
        Path.of(Fragile.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Cli.write(
        folder.resolve("plug/META-INF/services/org.qsweep.model.Model"), Fragile.class.getName());
    Launch.run(
            folder,
            Map.of(),
            "jar",
            "cf",
            jar,
            "-C",
            classes,
            "org/qsweep/testing",
            "-C",
            "plug",
            "META-INF")
        .succeeded();
    return jar;
  }

  private static void put(double x, double fatal, Result result) {
    if (x == fatal && !MENDED.get()) {
      throw new ArithmeticException("no convergence at " + x);
    }
    result.put(Y, x);
  }

  private record Formula(String name, Kind kind, String description) implements Solver<Double> {
    @Override
    public void solve(Double x, Result result) {
      put(x, 2, result);
    }
  }

  private record Trial(String name, Kind kind, String description) implements Simulator<Double> {
    @Override
    public void simulate(Replication<Double> run) {
      put(run.system(), 3, run.result());
    }

    @Override
    public double relaxation(Double x) {
      return 1;
    }

    @Override
    public double cost(Double x) {
      return 1;
    }
  }

  @Override
  public String name() {
    return "fragile";
  }

  @Override
  public String description() {
    return "fails on purpose";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(X);
  }

  @Override
  public List<Metric> metrics() {
    return List.of(Y);
  }

  @Override
  public List<Method<Double>> methods() {
    return List.of(
        new Formula("formula", Method.Kind.APPROXIMATION, "x"),
        new Trial("simulation", Method.Kind.SIMULATION, "x"));
  }

  @Override
  public Double system(Parameters parameters) {
    return parameters.get(X);
  }
}
