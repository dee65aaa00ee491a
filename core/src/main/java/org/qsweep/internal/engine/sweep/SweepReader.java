package org.qsweep.internal.engine.sweep;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qsweep.input.InputException;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.domain.LimitLayout;
import org.qsweep.internal.engine.domain.Refinement;
import org.qsweep.internal.engine.expression.Definitions;
import org.qsweep.internal.engine.expression.Expression;
import org.qsweep.internal.engine.formula.Formula;
import org.qsweep.internal.engine.formula.Formulas;
import org.qsweep.internal.engine.grid.Axis;
import org.qsweep.internal.engine.grid.Captions;
import org.qsweep.internal.engine.grid.Design;
import org.qsweep.internal.engine.grid.Grid;
import org.qsweep.internal.engine.grid.Rows;
import org.qsweep.internal.engine.measure.Measured;
import org.qsweep.internal.engine.program.Program;
import org.qsweep.internal.engine.verdict.Check;
import org.qsweep.internal.engine.verdict.Criteria;
import org.qsweep.internal.engine.verdict.ReferenceOrder;
import org.qsweep.internal.foundation.text.Names;
import org.qsweep.model.Method;
import org.qsweep.model.Model;
import org.qsweep.model.Parameter;

/** Reads the structure of a spec. */
final class SweepReader {
  private static final Pattern AXIS_NAME = Pattern.compile("[a-z][a-z0-9_]{0,63}");
  private static final int MAX_AXES = 32;

  /** The columns that no axis may be named like. Any other column gives way to an axis. */
  private static final Set<String> RESERVED =
      Set.of(
          ("point_id status message method node metric value std_error ci_low ci_high replications"
                  + " replication seed reference_method reference error criterion statistic threshold"
                  + " p_value rejection_rate verdict box points share quantity x cdf")
              .split(" ", -1));

  private SweepReader() {}

  static Sweep read(Spec spec) {
    Value document = spec.document();
    if (!document.isMap()) {
      throw document.mustBe("a map that starts with 'model: NAME'");
    }
    document.allowKeys(
        "model",
        "name",
        "seed",
        "parameters",
        "grid",
        "points",
        "design",
        "where",
        "define",
        "methods",
        "metrics",
        "measured",
        "programs",
        "reference",
        "formulas",
        "simulation",
        "criteria",
        "refine",
        "table",
        "verify",
        "distributions",
        "percentiles");
    Model<Object> model = WithPercentiles.of(model(spec), document);
    List<Method<Object>> programs = spec.supplements().programs(document, model);
    Measured measured = spec.supplements().measured();
    if (measured == null && document.find("measured").isPresent()) {
      throw document.get("measured").error("no file can be read here; use qsweep run or solve");
    }
    SimulationSettings settings = SimulationSettings.read(document, model);
    Definitions definitions = Definitions.NONE.and(Sweep.section(document, "define"));
    Optional<Value> where = document.find("where").filter(text -> !text.toString().isEmpty());
    Set<String> used =
        Stream.of(
                where.stream().flatMap(text -> definitions.inputs(Expression.parse(text)).stream()),
                Program.entries(document).stream()
                    .flatMap(
                        entry -> ProgramArguments.inputs(Program.commandOf(entry), definitions)),
                Formulas.entries(document).stream()
                    .flatMap(entry -> Formulas.inputs(entry, definitions)))
            .flatMap(names -> names)
            .map(AxisExpressions::axisOf)
            .collect(Collectors.toSet());
    Function<Grid, ParameterTemplate> templates =
        axes -> new ParameterTemplate(model, spec, axes.axes(), definitions, used);
    Grid coarse = grid(spec, settings.seed(), axis -> false);
    ParameterTemplate template = templates.apply(coarse);
    if (document.find("design").isPresent()) {
      coarse = grid(spec, settings.seed(), axis -> template.sets(axis, Parameter.Type.INTEGER));
    }
    List<Method<Object>> brought = new ArrayList<>(programs);
    Optional.ofNullable(measured).ifPresent(brought::add);
    ReferenceOrder references = MethodChoice.references(document, model, brought, measured);
    List<Method<Object>> listed = MethodChoice.listed(document, model, brought, references.named());
    List<Formula> formulas =
        Formulas.read(
            document,
            definitions,
            new Points(
                    model,
                    template,
                    coarse.axes(),
                    new Captions(null, coarse.axes()),
                    spec.stored())
                .variables(),
            model,
            Stream.concat(listed.stream(), brought.stream()).toList());
    List<Method<Object>> methods =
        Stream.concat(
                model.methods().stream()
                    .filter(method -> MethodChoice.isNeeded(method.name(), listed, formulas)),
                programs.stream())
            .toList();
    List<Method<Object>> all = new ArrayList<>(methods);
    Optional.ofNullable(measured).ifPresent(all::add);
    all.addAll(formulas);
    if (all.isEmpty() && model instanceof CustomModel) {
      throw document
          .get("model")
          .error("custom has no methods of its own; add measured, programs or formulas");
    }
    List<Check> checks =
        document
            .find("criteria")
            .map(list -> Criteria.read(list, model, all, references))
            .orElse(List.of());
    Optional<Value> refine = document.find("refine");
    Refinement refinement =
        refine.isPresent()
            ? RefineReader.read(
                refine.get(), coarse, template, checks, model instanceof CustomModel)
            : Refinement.NONE;
    if (refinement.rounds() > 0 && document.find("design").isPresent()) {
      throw document
          .get("refine")
          .error(
              "refinement halves the cells of a grid, and a design has no cells; give the design more points instead");
    }
    Grid fine = coarse.refined(refinement.axes(), refinement.rounds());
    ParameterTemplate filled = templates.apply(fine);
    Grid grid =
        fine.thinned(
            where
                .map(text -> filled.arithmetic().read(text, new HashSet<>()))
                .<Predicate<int[]>>map(test -> ranks -> Math.abs(test.applyAsDouble(ranks)) > 0)
                .orElse(null),
            where.orElse(document));
    if (settings.precision() != null && settings.precision().decided() && checks.isEmpty()) {
      throw document
          .get("simulation")
          .get("precision")
          .error("decided needs a criterion, and the spec has none");
    }
    Points points =
        new Points(
            model, filled, grid.axes(), new Captions(spec.rows(), grid.axes()), spec.stored());
    VerifySettings.check(document, checks);
    Value table = Sweep.section(document, "table");
    if (!table.entries().isEmpty()) {
      List<Column> axes = points.axisColumns();
      LimitLayout.read(
          table,
          name -> Points.axisNamed(name, axes.stream().map(Column::name).toList(), model),
          axis -> axes.get(axis).type() != Parameter.Type.TEXT);
    }
    ProgramArguments arguments =
        new ProgramArguments(model, grid.axes(), filled, points.variables(), definitions, settings);
    programs.forEach(program -> arguments.link((Program) program));
    return new Sweep(
        spec,
        name(document),
        model,
        methods,
        formulas,
        grid,
        points,
        settings,
        checks,
        refinement,
        document.find("distributions").map(Value::flag).orElse(false),
        references,
        arguments);
  }

  private static Model<Object> model(Spec spec) {
    Value document = spec.document();
    Model<Object> model = Models.named(document.get("model"));
    if (model instanceof CustomModel) {
      return CustomModel.read(document, grid(spec, 0, axis -> false).axes());
    } else if (document.find("metrics").isPresent()) {
      throw document
          .get("metrics")
          .error(model.name() + " has its own metrics; only 'model: custom' takes a list");
    }
    return model;
  }

  private static String name(Value document) {
    String file =
        document.place().source().replaceAll(".*[/\\\\]", "").replaceAll("(?<=.)\\.[^.]*$", "");
    return document.find("name").map(Value::text).orElse(file.isEmpty() ? "unnamed" : file);
  }

  private static Grid grid(Spec spec, long seed, IntPredicate isWhole) {
    Optional<Value> design = spec.document().find("design");
    Rows rows =
        spec.rows() != null
            ? spec.rows()
            : spec.document().find("points").map(Rows::read).orElse(null);
    List<Axis> axes =
        new ArrayList<>(rows == null ? List.of() : rows.axes(name -> axisName(name.text(), name)));
    // The rows of a measured file include the grid's points on the axes that both have.
    Map<String, Value> crossed =
        new LinkedHashMap<>(Sweep.section(spec.document(), "grid").entries());
    Measured measured = spec.supplements().measured();
    crossed
        .keySet()
        .removeIf(name -> measured != null && measured.axes().contains(Expression.nameOf(name)));
    crossed.forEach(
        (name, values) ->
            axes.add(
                Axis.read(
                    axisName(name, values),
                    values,
                    design.isEmpty()
                        ? Axis.Open.REFUSED
                        : isWhole.test(axes.size()) ? Axis.Open.WHOLE : Axis.Open.REAL)));
    Set<String> names = new HashSet<>();
    for (Axis axis : axes) {
      if (!names.add(axis.name()) || names.size() > MAX_AXES) {
        throw new InputException(
            axis.place().toString(),
            names.size() > MAX_AXES
                ? "more than the maximum of " + MAX_AXES + " axes"
                : "two axes are named '" + axis.name() + "'");
      }
    }
    Sweep.section(spec.document(), "define")
        .entries()
        .forEach(
            (name, text) -> {
              if (names.contains(Expression.nameOf(name))) {
                throw text.error("an axis has this name too; give the definition another name");
              }
            });
    int sampled = Sweep.section(spec.document(), "grid").entries().size();
    return Grid.of(axes, rows, design.map(value -> new Design(value, sampled, seed)).orElse(null));
  }

  static String axisName(String typed, Value at) {
    return columnName(typed, at, "axis");
  }

  /** The name of the column of an axis, or of a custom parameter. */
  static String columnName(String typed, Value at, String what) {
    String name = Names.spelledOut(typed).toLowerCase(Locale.ROOT);
    if (!AXIS_NAME.matcher(name).matches()) {
      throw at.error(
          (what.equals("axis") ? "an " : "a ")
              + what
              + " becomes a column, so its name must be a letter followed by letters, digits or _");
    }
    if (RESERVED.contains(name)) {
      throw at.error(
          "'" + name + "' is a column of the result tables; give the " + what + " another name");
    }
    return name;
  }

  static List<Value> oneOrMore(Value value) {
    if (value.isList() && value.items().isEmpty()) {
      throw value.error("this list is empty; name at least one, or leave the key out");
    }
    return value.isList() ? value.items() : List.of(value);
  }
}
