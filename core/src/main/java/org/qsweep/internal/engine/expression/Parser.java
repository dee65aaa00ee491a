package org.qsweep.internal.engine.expression;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qsweep.distribution.Distribution;
import org.qsweep.input.InputException;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.expression.Expression.Node;
import org.qsweep.internal.foundation.text.Names;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.foundation.text.Quantity;

/**
 * Reads an expression by recursive descent. From the loosest to the tightest bind {@code or},
 * {@code and}, {@code not}, comparisons, {@code + -}, {@code * /}, a sign, and {@code ^}.
 */
final class Parser {
  private static final int LONGEST = 4000;
  private static final int DEEPEST = 64;
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<number>(\\d[\\d_]*\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?)|(?<name>\\$?\\p{L}[\\p{L}\\d_]*(\\.\\p{L}[\\p{L}\\d_]*)?)|[<>=!]=|\\S");
  private static final Map<String, String> SPELLINGS =
      Map.of("−", "-", "×", "*", "·", "*", "≤", "<=", "≥", ">=", "≠", "!=");
  private static final Map<String, String> HINTS =
      Map.of(
          "=",
          "; write == to compare",
          "&",
          "; write and",
          "|",
          "; write or",
          "!",
          "; write not",
          ",",
          "; use a decimal point",
          "*",
          "; write ^ for a power");
  private static final Set<String> WORDS = Set.of("and", "or", "not");

  private static final Map<String, DoubleBinaryOperator> COMPARISONS =
      Map.of(
          "<",
          (a, b) -> a < b ? 1 : 0,
          "<=",
          (a, b) -> a <= b ? 1 : 0,
          ">",
          (a, b) -> a > b ? 1 : 0,
          ">=",
          (a, b) -> a >= b ? 1 : 0,
          "==",
          (a, b) -> a == b ? 1 : 0,
          "!=",
          (a, b) -> a != b ? 1 : 0);

  /** One side that settles the answer is enough, so that it can guard the other. */
  private static final Map<String, DoubleBinaryOperator> OR =
      Map.of("or", (a, b) -> Math.abs(a) > 0 || Math.abs(b) > 0 ? 1 : Math.abs(a + b));

  private static final Map<String, DoubleBinaryOperator> AND =
      Map.of("and", (a, b) -> a == 0 || b == 0 ? 0 : Math.abs(Math.signum(a) * Math.signum(b)));
  private static final Map<String, DoubleBinaryOperator> SUMS =
      Map.of("+", (a, b) -> a + b, "-", (a, b) -> a - b);
  private static final Map<String, DoubleBinaryOperator> PRODUCTS =
      Map.of("*", (a, b) -> a * b, "/", (a, b) -> a / b);

  private final Value source;
  private final Matcher matcher;
  private final List<Expression.Name> names = new ArrayList<>();

  /** The next token; empty at the end. */
  private String token = "";

  private int start;
  private int depth;

  /** The counters of the sums and products around the next token, from the outermost. */
  private final List<String> counters = new ArrayList<>();

  private int mostCounters;

  Parser(Value source) {
    this.source = source;
    this.matcher = TOKEN.matcher(source.toString());
  }

  Expression parse() {
    if (source.toString().length() > LONGEST) {
      throw source.error(
          "this expression is longer than the maximum of "
              + Numbers.count(LONGEST)
              + " characters; name its parts under define");
    }
    advance();
    Node root = or();
    if (!token.isEmpty()) {
      throw expected("an operator");
    }
    return new Expression(source, root, List.copyOf(names), mostCounters);
  }

  private void advance() {
    boolean found = matcher.find();
    start = found ? matcher.start() : source.toString().length();
    token = found ? SPELLINGS.getOrDefault(matcher.group(), matcher.group()) : "";
  }

  private boolean take(String wanted) {
    boolean found = token.equals(wanted);
    if (found) {
      advance();
    }
    return found;
  }

  private InputException expected(String what) {
    return Expression.error(
        source,
        start,
        "expected "
            + what
            + ", but "
            + (token.isEmpty()
                ? "the expression ends; inside {braces}, put an expression that has a comma in quotes"
                : "found '" + token + "'" + HINTS.getOrDefault(token, "")));
  }

  private Node nested(Supplier<Node> part) {
    if (++depth > DEEPEST) {
      throw Expression.error(
          source, start, "this is nested deeper than the maximum of " + DEEPEST + " levels");
    }
    Node node = part.get();
    depth--;
    return node;
  }

  private Node chain(Map<String, DoubleBinaryOperator> operators, Supplier<Node> operand) {
    Node node = operand.get();
    while (operators.containsKey(token)) {
      DoubleBinaryOperator operator = operators.get(token);
      advance();
      Node left = node;
      Node right = operand.get();
      node = values -> operator.applyAsDouble(left.at(values), right.at(values));
    }
    return node;
  }

  private Node or() {
    return chain(OR, () -> chain(AND, this::not));
  }

  private Node not() {
    if (!take("not")) {
      return comparison();
    }
    Node operand = nested(this::not);
    return values -> 1 - Math.abs(Math.signum(operand.at(values)));
  }

  private Node comparison() {
    Node left = sum();
    DoubleBinaryOperator operator = COMPARISONS.get(token);
    if (operator == null) {
      return left;
    }
    advance();
    Node right = sum();
    if (COMPARISONS.containsKey(token)) {
      throw Expression.error(source, start, "comparisons do not chain; write a < b and b < c");
    }
    return values -> {
      double a = left.at(values);
      double b = right.at(values);
      return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : operator.applyAsDouble(a, b);
    };
  }

  private Node sum() {
    return chain(SUMS, () -> chain(PRODUCTS, this::signed));
  }

  private Node signed() {
    if (take("+")) {
      return nested(this::signed);
    } else if (take("-")) {
      Node operand = nested(this::signed);
      return values -> -operand.at(values);
    }
    Node base = atom();
    if (!take("^")) {
      return base;
    }
    Node exponent = nested(this::signed);
    return values -> StrictMath.pow(base.at(values), exponent.at(values));
  }

  private Node atom() {
    if (take("(")) {
      Node inner = nested(this::or);
      if (!take(")")) {
        throw expected("an operator or ')'");
      }
      return inner;
    }
    String typed = token;
    int at = start;
    if (typed.equals("inf") || (!typed.isEmpty() && matcher.group("number") != null)) {
      return number();
    }
    if (typed.isEmpty() || matcher.group("name") == null || WORDS.contains(typed)) {
      throw expected("a number, a name or '('");
    }
    advance();
    String name = Expression.nameOf(typed.replace("$", ""));
    if (take("(")) {
      return Series.NAMES.contains(name)
          ? series(name)
          : Expression.isOfDistribution(name) ? ofDistribution(name, at, typed) : call(name, at);
    }
    if (Expression.isOfDistribution(name)) {
      throw expected("'(', as " + name + " is a function");
    }
    int counter = counters.lastIndexOf(name);
    if (counter >= 0) {
      return values -> values.counters[counter];
    }
    int index = names.size();
    names.add(new Expression.Name(name, at, at + typed.length()));
    return values -> values.names[index];
  }

  private Node series(String kind) {
    String usage = ", as in " + kind + "(j, 1, n, 1 / j)";
    if (!token.matches("\\p{L}[\\p{L}\\d_]*") || WORDS.contains(token) || token.equals("inf")) {
      throw expected("the name of a counter" + usage);
    }
    String counter = Expression.nameOf(token);
    advance();
    Node from = argument(usage);
    Node to = argument(usage);
    counters.add(counter);
    mostCounters = Math.max(mostCounters, counters.size());
    Node term = argument(usage);
    counters.remove(counters.size() - 1);
    if (!take(")")) {
      throw expected("an operator or ')'" + usage);
    }
    return new Series(kind.equals("product"), counters.size(), from, to, term);
  }

  private Node argument(String usage) {
    if (!take(",")) {
      throw expected("','" + usage);
    }
    return nested(this::or);
  }

  /** Its name stands among the others, so that linking checks it. */
  private Node ofDistribution(String name, int at, String typed) {
    names.add(new Expression.Name(name, at, at + typed.length()));
    Node argument = nested(this::or);
    if (!take(")")) {
      throw expected("an operator or ')'");
    }
    String owner = name.substring(0, name.indexOf('.'));
    ToDoubleBiFunction<Distribution, Double> function =
        requireNonNull(Functions.OF_DISTRIBUTION.get(name.substring(owner.length() + 1)));
    return values -> {
      Distribution distribution = values.distributions.apply(owner);
      return distribution == null
          ? Double.NaN
          : function.applyAsDouble(distribution, argument.at(values));
    };
  }

  /** A unit that follows it without a space, as in {@code 20ms}, makes it seconds. */
  private Node number() {
    String digits = token;
    int end = matcher.end();
    double bare = Numbers.parse(digits);
    if (Double.isNaN(bare)) {
      throw expected("a number below 1e308");
    }
    advance();
    if (start != end || Quantity.of(digits + token) == null) {
      return values -> bare;
    }
    double seconds = Quantity.parse(digits + token);
    advance();
    return values -> seconds;
  }

  private Node call(String name, int at) {
    Functions.Signature function = Functions.ALL.get(name);
    if (function == null) {
      String owner = name.substring(0, name.indexOf('.') + 1);
      Stream<String> known =
          owner.isEmpty()
              ? Stream.concat(Functions.ALL.keySet().stream(), Series.NAMES.stream())
              : Expression.ofDistribution().stream().map(owner::concat);
      throw Expression.error(source, at, Names.unknown("function", name, known.toList()));
    }
    List<Node> arguments = new ArrayList<>();
    do {
      arguments.add(nested(this::or));
    } while (take(","));
    if (!take(")")) {
      throw expected("an operator, ',' or ')'");
    }
    if (arguments.size() < function.least() || arguments.size() > function.most()) {
      throw Expression.error(
          source,
          at,
          name
              + " takes "
              + function.least()
              + (function.most() > function.least() ? " to " + function.most() : "")
              + (function.most() == 1 ? " argument" : " arguments")
              + ", not "
              + arguments.size());
    }
    return values -> {
      double[] given = new double[arguments.size()];
      Arrays.setAll(given, i -> arguments.get(i).at(values));
      return function.body().applyAsDouble(given);
    };
  }
}
