package org.qsweep.internal.engine.sweep;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.expression.Definitions;
import org.qsweep.internal.engine.expression.Expression;
import org.qsweep.internal.engine.grid.Axis;
import org.qsweep.internal.engine.grid.RankCache;
import org.qsweep.internal.foundation.cache.BoundedCache;
import org.qsweep.internal.foundation.text.Names;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.model.Model;
import org.qsweep.model.Parameter;
import org.qsweep.model.Parameters;

/** A model's parameters as a spec gives them, with the places that axes fill in. */
final class ParameterTemplate {

  private static final String NOT_FINITE = "nan";

  /** One parameter. Reading may be slow, so the last few values read are remembered. */
  private record Slot(
      Value pattern, boolean varies, BoundedCache<String, Object> read, RankCache<Value> filled) {}

  /** A value that is an expression, and whether it rests on an axis. */
  private record Computed(ToDoubleFunction<int[]> function, boolean varies) {}

  private final Map<Parameter<?>, Slot> slots = new HashMap<>();
  private final Map<String, Integer> axisIndex = new HashMap<>();
  private final Map<String, Parameter<?>> bound = new HashMap<>();
  private final List<Axis> axes;
  private final Map<String, Value> samples;
  private final Value section;
  private final Definitions definitions;
  private final AxisExpressions arithmetic;
  private final IdentityHashMap<Value, Computed> computed = new IdentityHashMap<>();

  /** The last argument has the names that the spec's {@code where} and formulas rest on. */
  ParameterTemplate(
      Model<?> model,
      Spec spec,
      List<Axis> axes,
      Definitions definitions,
      Set<String> usedElsewhere) {
    this.axes = axes;
    this.samples = spec.samples();
    this.section = Sweep.section(spec.document(), "parameters");
    this.definitions = definitions;
    this.arithmetic = new AxisExpressions(model, axes, definitions, this::axisValue);
    Map<Parameter<?>, Value> given = new HashMap<>();
    section
        .entries()
        .forEach(
            (key, value) -> {
              Parameter<?> parameter =
                  named(model, key)
                      .orElseThrow(
                          () -> value.error(Names.unknown("parameter", key, names(model))));
              if (given.put(parameter, value) != null) {
                throw value.error("this parameter is given twice, under two of its names");
              }
            });
    for (Axis axis : axes) {
      axisIndex.put(axis.name(), axisIndex.size());
      named(model, axis.name())
          .filter(
              parameter ->
                  !parameter.isLate() || given.containsKey(parameter) || !mentions(section, axis))
          .ifPresent(parameter -> bind(parameter, axis, given));
    }
    Set<String> used = new HashSet<>(usedElsewhere);
    for (Parameter<?> parameter : model.parameters()) {
      Value pattern = given.getOrDefault(parameter, parameter.defaultValue().orElse(null));
      if (pattern != null) {
        Set<String> own = new HashSet<>();
        boolean varies = collectAxes(pattern, own);
        used.addAll(own);
        int[] restsOn =
            IntStream.range(0, axes.size()).filter(a -> own.contains(axes.get(a).name())).toArray();
        slots.put(
            parameter,
            new Slot(
                varies ? pattern : fill(pattern, new int[0]),
                varies,
                new BoundedCache<>(256),
                new RankCache<>(restsOn, ranks -> fill(pattern, ranks))));
      }
    }
    for (int a = 0; a < axes.size(); a++) {
      String name = axes.get(a).name();
      if (!used.contains(name)) {
        Optional<Value> text = scalarsWith(section, axes.get(a)).findFirst();
        if (text.isPresent()) {
          throw text.get()
              .error(
                  "'"
                      + text.get()
                      + "' is read as text, since it does not start with an axis or a definition and an operator; so the axis "
                      + name
                      + " is unused");
        }
        throw new InputException(
            axes.get(a).place().toString(),
            "this axis is unused: it is not a parameter"
                + Names.nearest(name, names(model))
                    .map(near -> " (did you mean '" + near + "'?)")
                    .orElse("")
                + ", and no parameter uses $"
                + name);
      }
    }
    for (Parameter<?> parameter : model.parameters()) {
      if (parameter.isRequired() && !slots.containsKey(parameter)) {
        throw section.error(
            "'"
                + String.join("' or '", parameter.names())
                + "' is missing: "
                + parameter.description());
      }
    }
  }

  private boolean mentions(Value value, Axis axis) {
    return scalarsWith(value, axis)
        .anyMatch(text -> isReference(text) || arithmetic.isComputed(text));
  }

  /** The scalars within a value that hold an axis as {@code $name}, whether or not they use it. */
  private static Stream<Value> scalarsWith(Value value, Axis axis) {
    if (!value.isScalar()) {
      return value.children().stream().flatMap(child -> scalarsWith(child, axis));
    }
    return Stream.of(value.toString().toLowerCase(Locale.ROOT).split("[^\\w$]"))
            .anyMatch(("$" + axis.name())::equals)
        ? Stream.of(value)
        : Stream.empty();
  }

  /** The parameter that an axis sets by having its name. */
  Optional<Parameter<?>> boundTo(Axis axis) {
    return Optional.ofNullable(bound.get(axis.name()));
  }

  private void bind(Parameter<?> parameter, Axis axis, Map<Parameter<?>, Value> given) {
    bound.put(axis.name(), parameter);
    Value earlier = given.put(parameter, Value.scalar("$" + axis.name(), axis.place()));
    if (earlier != null && !Objects.equals(axisOf(earlier), axisIndex.get(axis.name()))) {
      throw earlier.error(
          "this parameter is also an axis (" + axis.place() + "); keep one of the two");
    }
  }

  /** The parameter that a key or an axis is named like. */
  static Optional<Parameter<?>> named(Model<?> model, String name) {
    String spelled = Names.spelledOut(name);
    return model.parameters().stream()
        .filter(parameter -> parameter.names().contains(spelled))
        .findFirst();
  }

  private static List<String> names(Model<?> model) {
    return model.parameters().stream().flatMap(parameter -> parameter.names().stream()).toList();
  }

  private static boolean isReference(Value value) {
    return value.isScalar()
        && value.toString().startsWith("$")
        && !value.toString().startsWith("$$");
  }

  private @Nullable Integer axisOf(Value value) {
    return isReference(value)
        ? axisIndex.get(Names.spelledOut(value.toString().substring(1)).toLowerCase(Locale.ROOT))
        : null;
  }

  AxisExpressions arithmetic() {
    return arithmetic;
  }

  private boolean collectAxes(Value value, Set<String> used) {
    Integer axis = axisOf(value);
    if (axis != null) {
      used.add(axes.get(axis).name());
      return true;
    }
    String name = isReference(value) ? Expression.nameOf(value.toString().substring(1)) : "";
    if (isReference(value)
        && value.toString().matches("\\$[\\p{L}\\d_]*")
        && !definitions.all().containsKey(name)) {
      Set<String> known = new TreeSet<>(axisIndex.keySet());
      known.addAll(definitions.all().keySet());
      throw value.error(Names.unknown("axis", value.toString().substring(1), known));
    }
    if (isReference(value) || arithmetic.isComputed(value)) {
      Set<String> own = new HashSet<>();
      ToDoubleFunction<int[]> function = arithmetic.read(value, own);
      computed.put(value, new Computed(function, !own.isEmpty()));
      used.addAll(own);
      return !own.isEmpty();
    }
    boolean any = false;
    for (Value child : value.children()) {
      any |= collectAxes(child, used);
    }
    return any;
  }

  /** Whether an axis is the whole value of some parameter of this type. */
  boolean sets(int axis, Parameter.Type type) {
    return slots.entrySet().stream()
        .anyMatch(
            entry ->
                entry.getKey().type() == type
                    && Objects.equals(axisOf(entry.getValue().pattern()), axis));
  }

  /**
   * Whether an axis's value stands in some parameter unchanged. That of an expression does not, nor
   * does a file's name, which gives way to the file's times.
   */
  boolean holdsAsItIs(int axis) {
    return axes.get(axis).candidates().noneMatch(ParameterTemplate::readsFile)
        && slots.values().stream().anyMatch(slot -> holds(slot.pattern(), axis));
  }

  private static boolean readsFile(Value value) {
    return Spec.namesSamples(value)
        || value.children().stream().anyMatch(ParameterTemplate::readsFile);
  }

  private boolean holds(Value pattern, int axis) {
    return Objects.equals(axisOf(pattern), axis)
        || (!Spec.namesSamples(pattern)
            && pattern.children().stream().anyMatch(child -> holds(child, axis)));
  }

  /** What a parameter may be, as far as {@link Axis#candidates} tells. */
  Stream<Value> candidates(Parameter<?> parameter) {
    Slot slot = slots.get(parameter);
    Integer axis = slot == null ? null : axisOf(slot.pattern());
    return axis != null ? axes.get(axis).candidates() : Stream.ofNullable(slot).map(Slot::pattern);
  }

  /** The value of an axis at a point, with the samples of any file that it names. */
  Value axisValue(int axis, int[] ranks) {
    Value value = axes.get(axis).value(ranks[axis]);
    return value.isScalar() || samples.isEmpty()
        ? value
        : Spec.withSamples(value, samples).varying();
  }

  private Value fill(Value pattern, int[] ranks) {
    Integer axis = axisOf(pattern);
    if (axis != null) {
      return axisValue(axis, ranks);
    }
    Computed expression = computed.get(pattern);
    if (expression != null) {
      double number = expression.function().applyAsDouble(ranks);
      Value value =
          Value.scalar(
              Double.isFinite(number) ? Numbers.exact(number) : NOT_FINITE, pattern.place());
      return expression.varies() ? value.varying() : value;
    }
    if (pattern.isScalar()) {
      return pattern.toString().startsWith("$$")
          ? Value.scalar(pattern.toString().substring(1), pattern.place())
          : pattern;
    }
    Value filled = pattern.transform(child -> fill(child, ranks));
    return Spec.namesSamples(filled) ? Spec.withSamples(filled, samples) : filled;
  }

  /** What an expression gives may be wrong at one point and right at the next. */
  private <T> T read(Parameter<T> parameter, Value value) {
    try {
      return parameter.read(value);
    } catch (InputException e) {
      for (Value typed : computed.keySet()) {
        if (String.valueOf(e.getMessage()).startsWith(typed.place() + ": ") && !e.isClash()) {
          throw value.clash(
              typed
                  + (e.reason().endsWith("not " + NOT_FINITE)
                      ? " is not finite here"
                      : " " + e.reason()));
        }
      }
      throw e;
    }
  }

  /** The parameters at a point. Each is read when it is first asked for. */
  Filled at(int[] ranks) {
    Map<Parameter<?>, Value> values = new HashMap<>();
    slots.forEach(
        (parameter, slot) ->
            values.put(parameter, slot.varies() ? slot.filled().at(ranks) : slot.pattern()));
    return new Filled(values);
  }

  /** The values at one point. */
  final class Filled implements Parameters {
    private final Map<Parameter<?>, Value> values;

    private Filled(Map<Parameter<?>, Value> values) {
      this.values = values;
    }

    @Nullable Value given(Parameter<?> parameter) {
      return values.get(parameter);
    }

    @Override
    @SuppressWarnings("unchecked") // A slot holds only what its own parameter read.
    public <T> Optional<T> find(Parameter<T> parameter) {
      Value value = values.get(parameter);
      if (value == null) {
        return Optional.empty();
      }
      BoundedCache<String, Object> known = requireNonNull(slots.get(parameter)).read();
      return Optional.of((T) known.get(value.canonical(), () -> read(parameter, value)));
    }

    @Override
    public Value source(Parameter<?> parameter) {
      return values.getOrDefault(parameter, section);
    }
  }
}
