package org.qsweep.internal.engine.sweep;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.domain.Refinement;
import org.qsweep.internal.engine.formula.Formula;
import org.qsweep.internal.engine.grid.Grid;
import org.qsweep.internal.engine.verdict.Check;
import org.qsweep.internal.foundation.text.Digest;
import org.qsweep.model.Method;
import org.qsweep.model.Model;
import org.qsweep.model.Simulator;
import org.qsweep.model.Streams;

/**
 * A spec that has been read. It is immutable, and each JVM makes its own from the {@link Spec}.
 *
 * @param name for the column {@code sweep}
 * @param methods those that run, in the model's order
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
    boolean distributions) {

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

  /** Why a method does not run at a point, if it does not. */
  public Optional<String> declines(Method<Object> method, Point point) {
    if (method.kind() == Method.Kind.EXACT && point.replay().lap() > 0) {
      return Optional.of("it needs independent times, and a trace is replayed");
    }
    Optional<String> reason = method.declines(requireNonNull(point.system()));
    if (reason.isEmpty()
        && settings.warmup() < 0
        && method instanceof Simulator<Object> simulator
        && settings.warmupOf(simulator, point) > SimulationSettings.MAX_AUTOMATIC_WARMUP) {
      return Optional.of(
          "the warm-up would take more than 1e10 jobs; the point is too near to overload");
    }
    return reason;
  }

  /** The family of streams whose children are a method's replications at a point. */
  public Streams streams(Point point, Method<?> method) {
    String where = settings.commonRandomNumbers() ? model.name() : point.streamKey();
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

  /**
   * All the columns of a table. An axis keeps its name, and a column of ours gives way.
   *
   * @param varying the axes that have more than one value
   */
  public List<Column> columns(Table table, List<Column> varying) {
    Set<String> taken = new HashSet<>();
    points.columns().forEach(column -> taken.add(column.name()));
    List<Column> columns = new ArrayList<>(table.isOfPoints() ? points.columns() : List.of());
    List<Column> own = table.columns(varying);
    Stream.of(
            own.subList(0, own.size() - table.added().size()),
            table == Table.POINTS ? points.captions() : List.<Column>of(),
            table.isOfPoints() ? points.descriptions() : List.<Column>of(),
            Table.ORIGIN,
            table.added())
        .flatMap(List::stream)
        .forEach(
            column ->
                columns.add(
                    column.name().matches(".*_(min|max)") ? column : column.apartFrom(taken)));
    return columns;
  }

  /** The cells of {@link Table#ORIGIN}. */
  public List<String> origin() {
    return List.of(name, model.name());
  }
}
