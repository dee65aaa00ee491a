package org.qsweep.internal.engine.sweep;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.expression.Definitions;
import org.qsweep.internal.engine.expression.Expression;
import org.qsweep.internal.engine.formula.Variables;
import org.qsweep.internal.engine.grid.Axis;
import org.qsweep.internal.engine.program.Program;
import org.qsweep.internal.foundation.text.Digest;
import org.qsweep.internal.foundation.text.Names;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.foundation.text.Quantity;
import org.qsweep.model.Method;
import org.qsweep.model.Model;
import org.qsweep.model.Parameter;
import org.qsweep.model.Simulator;

/** Fills the {@code $name}s in the words of a program's command. A value never splits a word. */
public final class ProgramArguments {
  private static final String NAME = "\\p{L}[\\p{L}\\d_]*+";
  private static final Pattern REFERENCE =
      Pattern.compile(
          "\\$\\$|\\$(?<bare>%1$s(?:\\.(?:mean|rate|variance|scv)\\b)?)|\\$\\{(?<braced>%1$s(?:\\.\\w+)?)}"
              .formatted(NAME));

  /** A number that every language reads, and that is passed as it was typed. */
  private static final Pattern PLAIN = Pattern.compile("-?\\d+(\\.\\d+)?");

  /** A piece of a word: text, or a value of the point, or one of the replication. */
  private interface Piece {
    String at(Point point, int replication, int seed);
  }

  private final Model<Object> model;
  private final List<Axis> axes;
  private final ParameterTemplate template;
  private final Variables variables;
  private final Definitions definitions;
  private final SimulationSettings settings;
  private final Map<String, List<List<Piece>>> commands = new HashMap<>();
  private final Set<String> beyondTheId = new HashSet<>();

  ProgramArguments(
      Model<Object> model,
      List<Axis> axes,
      ParameterTemplate template,
      Variables variables,
      Definitions definitions,
      SimulationSettings settings) {
    this.model = model;
    this.axes = axes;
    this.template = template;
    this.variables = variables;
    this.definitions = definitions;
    this.settings = settings;
  }

  /** The names that a command mentions, such as {@code users} and {@code service.mean}. */
  public static Stream<String> names(List<Value> command) {
    List<String> names = new ArrayList<>();
    for (Value word : command) {
      for (Matcher found = REFERENCE.matcher(word.toString()); found.find(); ) {
        Optional.ofNullable(nameIn(found)).map(Expression::nameOf).ifPresent(names::add);
      }
    }
    return names.stream();
  }

  /** The names that a command rests on, with those behind its definitions. */
  static Stream<String> inputs(List<Value> command, Definitions definitions) {
    return names(command).flatMap(name -> inputs(name, definitions));
  }

  private static Stream<String> inputs(String name, Definitions definitions) {
    Expression defined = definitions.all().get(name);
    return defined == null ? Stream.of(name) : definitions.inputs(defined).stream();
  }

  private static @Nullable String nameIn(Matcher found) {
    return found.group("bare") != null ? found.group("bare") : found.group("braced");
  }

  /** Checks the names in a program's command, while the spec is read. */
  void link(Program program) {
    List<List<Piece>> words = new ArrayList<>();
    for (Value word : program.command()) {
      List<Piece> pieces = new ArrayList<>();
      String text = word.toString();
      int end = 0;
      for (Matcher found = REFERENCE.matcher(text); found.find(); end = found.end()) {
        String name = nameIn(found);
        pieces.add(literal(text.substring(end, found.start())));
        pieces.add(name == null ? literal("$") : piece(program, Expression.nameOf(name), word));
      }
      pieces.add(literal(text.substring(end)));
      words.add(pieces);
    }
    commands.put(program.name(), words);
  }

  private static Piece literal(String text) {
    return (point, replication, seed) -> text;
  }

  private Piece piece(Program program, String name, Value word) {
    List<String> ofAxes = axes.stream().map(Axis::name).toList();
    if (inputs(name, definitions)
        .map(input -> ofAxes.indexOf(AxisExpressions.axisOf(input)))
        .anyMatch(axis -> axis >= 0 && !template.holdsAsItIs(axis))) {
      beyondTheId.add(program.name());
    }
    Optional<Parameter<?>> parameter = ParameterTemplate.named(model, name);
    int axis = ofAxes.indexOf(name);
    if (axis >= 0) {
      return (point, replication, seed) -> word(template.axisValue(axis, point.ranks()));
    } else if (parameter.isPresent() || variables.has(name)) {
      return (point, replication, seed) -> {
        Value given = parameter.map(template.at(point.ranks())::given).orElse(null);
        return given != null
            ? word(given)
            : number(
                name, variables.has(name) ? variables.value(name, point.reader()) : Double.NaN);
      };
    } else if (definitions.all().containsKey(name)) {
      ToDoubleFunction<int[]> defined =
          template.arithmetic().read(Value.scalar(name, word.place()), new HashSet<>());
      return (point, replication, seed) -> number(name, defined.applyAsDouble(point.ranks()));
    }
    return switch (name) {
      case "seed" -> (point, replication, seed) -> Integer.toString(seed);
      case "replication" -> (point, replication, seed) -> Integer.toString(replication);
      case "jobs" -> literal(Long.toString(settings.jobs()));
      case "warmup" -> (point, replication, seed) -> Long.toString(warmup(point));
      default -> {
        Set<String> known = new LinkedHashSet<>(ofAxes);
        model.parameters().forEach(each -> known.add(each.name()));
        known.addAll(definitions.all().keySet());
        known.addAll(List.of("seed", "replication", "jobs", "warmup"));
        throw word.error(Names.unknown("name", name, known) + "; write $$ for a dollar sign");
      }
    };
  }

  /** The automatic warm-up is that of the model's own simulation, or else a tenth of the jobs. */
  private long warmup(Point point) {
    for (Method<Object> method : model.methods()) {
      if (method instanceof Simulator<Object> simulator
          && method.kind() == Method.Kind.SIMULATION
          && method.declines(requireNonNull(point.system())).isEmpty()) {
        return settings.warmupOf(simulator, point);
      }
    }
    return settings.warmup() >= 0 ? settings.warmup() : settings.jobs() / 10;
  }

  private static String number(String name, double value) {
    if (Double.isNaN(value)) {
      throw new IllegalArgumentException("$" + name + " has no value here");
    }
    return Double.isInfinite(value) ? (value > 0 ? "inf" : "-inf") : Numbers.exact(value);
  }

  /** Text stays as it is, a time is in seconds, and a list or a map is JSON. */
  private static String word(Value value) {
    if (!value.isScalar()) {
      return json(value);
    }
    String text = value.toString();
    return value.isNumber() && !PLAIN.matcher(text).matches()
        ? number(text, Quantity.parse(text))
        : text;
  }

  private static String json(Value value) {
    if (value.isList()) {
      return value.items().stream()
          .map(ProgramArguments::json)
          .collect(Collectors.joining(",", "[", "]"));
    } else if (Spec.isEmpirical(value)
        && value.find("values").filter(Value::isScalar).isPresent()) {
      throw new IllegalArgumentException(
          "measured times cannot be an argument; list their file under the program's files");
    } else if (value.isMap()) {
      return value.entries().entrySet().stream()
          .map(entry -> quoted(entry.getKey()) + ":" + json(entry.getValue()))
          .collect(Collectors.joining(",", "{", "}"));
    }
    String text = value.toString();
    double number = Quantity.parse(text);
    return Double.isFinite(number)
        ? Numbers.exact(number)
        : text.matches("true|false") ? text : quoted(text);
  }

  private static String quoted(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      json.append(c < ' ' ? "\\u%04x".formatted((int) c) : c == '"' || c == '\\' ? "\\" + c : c);
    }
    return json.append('"').toString();
  }

  /** The words of a program's command for one replication at a point that is {@code ok}. */
  public List<String> of(Program program, Point point, int replication, int seed) {
    return requireNonNull(commands.get(program.name())).stream()
        .map(
            word ->
                word.stream()
                    .map(piece -> piece.at(point, replication, seed))
                    .collect(Collectors.joining()))
        .toList();
  }

  /** What a program's stored work at a point rests on: its words and its files. */
  public String digest(Program program, Point point) {
    return Digest.hex(program.digest() + String.join("\0", of(program, point, -1, -1)));
  }

  /** Whether a method may give different results at two points that have one id. */
  public boolean differsWithinAnId(Method<?> method) {
    return beyondTheId.contains(method.name());
  }
}
