package org.qsweep.internal.engine.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.formula.Variables;
import org.qsweep.internal.engine.grid.Axis;
import org.qsweep.internal.engine.grid.Captions;
import org.qsweep.internal.engine.grid.RankCache;
import org.qsweep.internal.foundation.cache.BoundedCache;
import org.qsweep.internal.foundation.text.Digest;
import org.qsweep.internal.foundation.text.Names;
import org.qsweep.model.Model;
import org.qsweep.model.Parameter;
import org.qsweep.model.UnstableException;

/** Builds a sweep's points from their ranks. */
public final class Points {

  private final Model<Object> model;
  private final List<Parameter<?>> parameters;
  private final List<Parameter<?>> byName;
  private final ParameterTemplate template;
  private final List<Axis> axes;
  private final Descriptions descriptions;

  /** The axes whose values a point's id does not tell, in the order of their names. */
  private final List<Integer> indirect;

  private final Captions captions;
  private final List<Column> columns = new ArrayList<>();
  private final List<RankCache<Optional<Object>>> axisCells = new ArrayList<>();
  private final List<Parameter<?>> withOwnColumn = new ArrayList<>();
  private final BoundedCache<String, Replay> replays = new BoundedCache<>(1024);

  Points(
      Model<Object> model,
      ParameterTemplate template,
      List<Axis> axes,
      Captions captions,
      List<Column> stored) {
    this.captions = captions;
    this.model = model;
    this.parameters = model.parameters();
    this.byName = parameters.stream().sorted(Comparator.comparing(Parameter::name)).toList();
    this.template = template;
    this.axes = axes;
    indirect =
        IntStream.range(0, axes.size())
            .filter(a -> !template.holdsAsItIs(a))
            .boxed()
            .sorted(Comparator.comparing(a -> axes.get(a).name()))
            .toList();
    columns.add(Columns.POINT_ID);
    for (int a = 0; a < axes.size(); a++) {
      Axis axis = axes.get(a);
      Optional<Parameter<?>> parameter = template.boundTo(axis);
      String name = parameter.map(Parameter::name).orElse(axis.name());
      // A parameter has one type in every sweep, but a folder keeps the one that its values gave
      // it.
      boolean kept = stored.contains(Column.of(name, typeOf(a), ""));
      Parameter.Type type =
          parameter
              .map(Parameter::type)
              .filter(own -> own != Parameter.Type.STRUCTURE && !kept)
              .orElse(typeOf(a));
      Column column =
          Column.of(name, type, parameter.map(Parameter::description).orElse("an axis"));
      int index = a;
      columns.add(column);
      axisCells.add(
          new RankCache<>(
              new int[] {a}, ranks -> Optional.ofNullable(column.cell(axis.value(ranks[index])))));
    }
    for (Parameter<?> parameter : parameters) {
      if (parameter.type() != Parameter.Type.STRUCTURE
          && !parameter.isLate()
          && columns.stream().noneMatch(column -> column.name().equals(parameter.name()))) {
        columns.add(Column.of(parameter.name(), parameter.type(), parameter.description()));
        withOwnColumn.add(parameter);
      }
    }
    descriptions = new Descriptions(model, template, axes, axisColumns());
  }

  /** The type of an axis that is not a scalar parameter itself. */
  private Parameter.Type typeOf(int axis) {
    if (!axes.get(axis).isNumeric() || template.sets(axis, Parameter.Type.TEXT)) {
      return Parameter.Type.TEXT;
    }
    return template.sets(axis, Parameter.Type.INTEGER)
        ? Parameter.Type.INTEGER
        : Parameter.Type.REAL;
  }

  /**
   * The labels and the distributions, under the names that they have unless a point's column has it
   * too.
   */
  public List<Column> descriptions() {
    return descriptions.columns();
  }

  /** What formulas see of {@link Point#cells}, followed by {@link Point#descriptions}. */
  Variables variables() {
    List<Column> all = Stream.concat(columns.stream(), descriptions().stream()).toList();
    return new Variables(
        all.stream().map(Column::name).toList(),
        all.stream().map(Column::type).toList(),
        columns.size(),
        model);
  }

  /** Those of a points file's {@link Captions}, which only the {@code points} table has. */
  List<Column> captions() {
    return captions.names().stream()
        .<Column>map(name -> new Column.Text(name, "as in the points file"))
        .toList();
  }

  public List<Column> axisColumns() {
    return columns().subList(1, 1 + axes.size());
  }

  /** The index among these columns of the axis that a value names, by any of its names. */
  public static int axisNamed(Value typed, List<String> columns, @Nullable Model<?> model) {
    String name = Names.spelledOut(typed.text()).toLowerCase(Locale.ROOT);
    String column =
        columns.contains(name) || model == null
            ? name
            : ParameterTemplate.named(model, name).map(Parameter::name).orElse(name);
    if (!columns.contains(column)) {
      throw typed.error(Names.unknown("axis", typed.text(), columns));
    }
    return columns.indexOf(column);
  }

  /** The id, then the axes, then the other scalar parameters. */
  public List<Column> columns() {
    return Collections.unmodifiableList(columns);
  }

  /** The column of an axis. */
  public Column axisColumn(int axis) {
    return columns.get(1 + axis);
  }

  /** The cell of an axis at a point. */
  public @Nullable Object axisCell(int axis, int[] ranks) {
    return axisCells.get(axis).at(ranks).orElse(null);
  }

  /** The id of a point, which is quicker to get than the point. */
  public String id(int[] ranks) {
    return Digest.hex(key(template.at(ranks), Map.of()));
  }

  /** The point; whatever is wrong with it is in its status. */
  public Point at(int[] ranks) {
    ParameterTemplate.Filled filled = template.at(ranks);
    Object system = null;
    Replay replay = Replay.NONE;
    Map<String, Double> derived = Map.of();
    Point.Status status = Point.Status.OK;
    String message = "";
    try {
      Object built = build(filled);
      derived = model.derived(built);
      replay = replay(filled);
      system = built;
    } catch (UnstableException e) {
      status = Point.Status.UNSTABLE;
      message = Point.describe(e);
    } catch (InputException e) {
      status = Point.Status.INVALID;
      message = e.reason();
    } catch (RuntimeException e) {
      status = Point.Status.FAILED;
      message = Point.describe(e);
    }
    String id = Digest.hex(key(filled, Map.of()));
    List<@Nullable Object> cells = new ArrayList<>(columns.size());
    cells.add(id);
    for (int a = 0; a < ranks.length; a++) {
      cells.add(axisCell(a, ranks));
    }
    for (Parameter<?> parameter : withOwnColumn) {
      Column column = columns.get(cells.size());
      Value given = filled.given(parameter);
      cells.add(
          given != null
              ? column.cell(given)
              : column.cell(derived.getOrDefault(parameter.name(), Double.NaN)));
    }
    Map<String, Double> implied = derived;
    return new Point(
        id,
        pointKey(id, ranks),
        () -> key(filled, implied),
        cells,
        once(() -> descriptions.cells(ranks, filled, implied)),
        descriptions.distributions(ranks, filled, implied),
        () -> captions.at(ranks),
        status,
        message,
        system,
        replay,
        ranks);
  }

  /** Whether several points may be one system, and so have one id. */
  public boolean mayShareIds() {
    return !indirect.isEmpty();
  }

  /** It rests on values and not on ranks, so a point keeps its key when the grid is widened. */
  private String pointKey(String id, int[] ranks) {
    if (indirect.isEmpty()) {
      return id;
    }
    Digest values = new Digest();
    indirect.forEach(a -> values.add(axes.get(a).value(ranks[a]).canonical() + "\n"));
    return id + "-" + values.hex().substring(0, 16);
  }

  private static <T> Supplier<T> once(Supplier<T> slow) {
    List<T> made = new ArrayList<>(1);
    return () -> {
      if (made.isEmpty()) {
        made.add(slow.get());
      }
      return made.get(0);
    };
  }

  /**
   * The system at a point.
   *
   * @throws InputException if a value is wrong, or values are at odds
   * @throws UnstableException if it is overloaded
   */
  public Object system(int[] ranks) {
    return build(template.at(ranks));
  }

  private Replay replay(ParameterTemplate.Filled filled) {
    Replay all = Replay.NONE;

    for (Parameter<?> parameter : parameters) {
      Value given = filled.given(parameter);
      if (given != null && !given.isScalar()) {
        all = all.and(replays.get(given.canonical(), () -> Replay.within(given)));
      }
    }
    return all;
  }

  private Object build(ParameterTemplate.Filled filled) {
    InputException clash = null;
    for (Parameter<?> parameter : parameters) {
      try {
        filled.find(parameter);
      } catch (InputException e) {
        if (!e.isClash()) {
          throw e;
        }
        clash = clash == null ? e : clash;
      }
    }
    if (clash != null) {
      throw clash;
    }
    return model.system(filled);
  }

  /**
   * What an id rests on; with the model's derived values, what the streams rest on. Defaults are
   * left out, so that a parameter which a later release adds changes neither.
   */
  private String key(ParameterTemplate.Filled filled, Map<String, Double> derived) {
    StringBuilder key = new StringBuilder(128).append(model.name());
    for (Parameter<?> parameter : byName) {
      Value given = filled.given(parameter);
      Double number = derived.get(parameter.name());
      if (number != null && !parameter.isLate()) {
        // Rounded to 32 bits of mantissa, since a rate and its load agree only to the last digits.
        key.append(';')
            .append(parameter.name())
            .append('=')
            .append(Long.toHexString((Double.doubleToLongBits(number) + (1L << 19)) >>> 20));
      } else if (given != null
          && parameter
              .defaultValue()
              .filter(usual -> usual.canonical().equals(given.canonical()))
              .isEmpty()) {
        key.append(';').append(parameter.name()).append('=').append(given.canonical());
      }
    }
    return key.toString();
  }
}
