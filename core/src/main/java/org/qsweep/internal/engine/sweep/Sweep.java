package org.qsweep.internal.engine.sweep;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.domain.Refinement;
import org.qsweep.internal.engine.formula.Formula;
import org.qsweep.internal.engine.grid.Grid;
import org.qsweep.internal.engine.grid.Origin;
import org.qsweep.internal.engine.measure.Measured;
import org.qsweep.internal.engine.program.Program;
import org.qsweep.internal.engine.verdict.Check;
import org.qsweep.internal.engine.verdict.ReferenceOrder;
import org.qsweep.internal.foundation.text.Digest;
import org.qsweep.model.Method;
import org.qsweep.model.Model;
import org.qsweep.model.Simulator;
import org.qsweep.model.Streams;

/**
 * A spec that has been read. It is immutable, and each JVM makes its own from the {@link Spec}.
 *
 * @param name for the column {@code sweep}
 * @param methods those that run: the model's in its order, then the spec's programs
 * @param formulas the spec's own methods, each after those that it uses
 * @param distributions whether the {@code distributions} table is wanted
 */
public record Sweep(
    Spec spec,
    String name,
    Model<Object> model,
    List<Method<Object>> methods,
    List<Formula> formulas,
    Grid grid,
    Points points,
    SimulationSettings settings,
    List<Check> checks,
    Refinement refinement,
    boolean distributions,
    ReferenceOrder references,
    ProgramArguments arguments) {

  /** Reads a spec and checks its values. */
  public static Sweep checked(Spec spec) {
    Sweep sweep = SweepReader.read(spec);
    ValueCheck.run(sweep);
    return sweep;
  }

  /** Reads a spec whose values are known to be right. */
  public static Sweep of(Spec spec) {
    return SweepReader.read(spec);
  }

  /** A map of the spec; one that is absent or blank is empty. */
  static Value section(Value document, String key) {
    return document
        .find(key)
        .filter(value -> !value.toString().isEmpty())
        .orElse(Value.map(Map.of(), document.place().child(key)));
  }

  /** The method {@code measured}, if the spec has it. It is not among those that run. */
  public Optional<Measured> measured() {
    return Optional.ofNullable(spec.supplements().measured());
  }

  /** The names of the methods that run, and then that of the measurements. */
  public List<String> methodNames() {
    return Stream.concat(methods.stream(), measured().stream()).map(Method::name).toList();
  }

  /** Why a method does not run at a point, if it does not. */
  public Optional<String> declines(Method<Object> method, Point point) {
    if (method.kind() == Method.Kind.EXACT
        && !(method instanceof Program)
        && point.replay().lap() > 0) {
      return Optional.of("it needs independent times, but a trace is replayed");
    }
    if (method instanceof Simulator
        && origin(point) == Origin.VERIFY_EXACTLY
        && !lacksExactMethod(point)) {
      return Optional.of("the verdicts at this fresh point need no simulation");
    }
    Optional<String> reason = method.declines(requireNonNull(point.system()));
    if (reason.isEmpty()
        && settings.warmup() < 0
        && method instanceof Simulator<Object> simulator
        && settings.warmupOf(simulator, point) > SimulationSettings.MAX_AUTOMATIC_WARMUP) {
      return Optional.of(
          "the warm-up would take more than 1e10 jobs; the point is too close to overload");
    }
    return reason;
  }

  /** Whether an exact method of the sweep declines a point, whose status must be {@code ok}. */
  public boolean lacksExactMethod(Point point) {
    return methods.stream()
        .anyMatch(
            method ->
                method.kind() == Method.Kind.EXACT
                    && !(method instanceof Simulator)
                    && declines(method, point).isPresent());
  }

  public Origin origin(Point point) {
    return Origin.of(grid, point.ranks());
  }

  /** How its limits are verified, if they are. */
  public Optional<VerifySettings> verify() {
    return VerifySettings.of(spec.document());
  }

  /** The family of streams whose children are a method's replications at a point. */
  public Streams streams(Point point, Method<?> method) {
    String where = settings.commonRandomNumbers() ? model.name() : point.streamKey().get();
    return new Streams(Digest.bits(settings.seed() + "/" + method.name() + "/" + where));
  }

  /** The tables that it writes. */
  public List<Table> tables() {
    return Stream.of(Table.values())
        .filter(table -> distributions || table != Table.DISTRIBUTIONS)
        .filter(
            table ->
                table != Table.LIMITS
                    || (!checks.isEmpty()
                        && !section(spec.document(), "table").entries().isEmpty()))
        .toList();
  }
}
