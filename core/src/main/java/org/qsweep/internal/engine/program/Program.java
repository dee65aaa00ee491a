package org.qsweep.internal.engine.program;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.text.Digest;
import org.qsweep.model.Method;
import org.qsweep.model.Replication;
import org.qsweep.model.Result;
import org.qsweep.model.Simulator;
import org.qsweep.model.Solver;
import org.qsweep.model.Streams;

/**
 * An entry of a spec's {@code programs}: a command that is a method. It needs the point's values
 * and not the model's system, so it is run by a {@link ProgramFolder} and not through the methods
 * of {@link Solver} and {@link Simulator}.
 */
public abstract sealed class Program {
  private static final double USUAL_TIMEOUT = 3600;
  private static final Map<String, Method.Kind> KINDS =
      new TreeMap<>(
          Map.of(
              "simulation", Method.Kind.SIMULATION,
              "exact", Method.Kind.EXACT,
              "approximation", Method.Kind.APPROXIMATION,
              "upper-bound", Method.Kind.UPPER_BOUND,
              "lower-bound", Method.Kind.LOWER_BOUND));

  private final String name;
  private final Method.Kind kind;
  private final List<Value> command;
  private final Map<String, ShippedFile> files = new TreeMap<>();
  private final double timeout;
  private final String digest;

  private Program(Value entry, Map<String, ShippedFile> shipped) {
    name = entry.get("name").text();
    kind = kindOf(entry);
    command = commandOf(entry);
    timeout = entry.find("timeout").map(time -> time.asTime().positive()).orElse(USUAL_TIMEOUT);
    for (Value file : filesOf(entry)) {
      ShippedFile content = shipped.get(file.text());
      if (content != null && files.put(content.path(), content) != null) {
        throw file.error("two of the program's files would be shipped as " + content.path());
      }
    }
    Digest all = new Digest().add(kind == Method.Kind.SIMULATION ? "random" : "once");
    files.forEach((path, file) -> all.add("\0" + path + "\0" + file.digest()));
    digest = all.hex();
  }

  /** The entries of a spec's list. */
  public static List<Value> entries(Value document) {
    List<Value> entries =
        document
            .find("programs")
            .filter(list -> !list.toString().isEmpty())
            .map(Value::items)
            .orElse(List.of());
    entries.forEach(entry -> entry.allowKeys("name", "command", "files", "kind", "timeout"));
    return entries;
  }

  /** Reads an entry. The map has the contents of its files, by their names as typed. */
  public static Method<Object> read(Value entry, Map<String, ShippedFile> shipped) {
    return kindOf(entry) == Method.Kind.SIMULATION
        ? new Replicated(entry, shipped)
        : new Once(entry, shipped);
  }

  private static Method.Kind kindOf(Value entry) {
    return entry
        .find("kind")
        .map(word -> KINDS.get(word.oneOf(KINDS.keySet())))
        .orElse(Method.Kind.SIMULATION);
  }

  /** The words of an entry's command, as typed. */
  public static List<Value> commandOf(Value entry) {
    Value command = entry.get("command");
    if (!command.isList() || command.items().isEmpty()) {
      throw command.mustBe(
          "a list of words, such as [python3, sim.py, $seed], since no shell splits it");
    }
    for (Value word : command.items()) {
      if (!word.isScalar()) {
        throw word.mustBe("one word of the command; put it in quotation marks");
      }
    }
    Value executable = command.items().get(0);
    if (executable.toString().isEmpty()) {
      throw executable.mustBe("the name of a program");
    }
    return command.items();
  }

  /** The names of an entry's files, as typed. */
  public static List<Value> filesOf(Value entry) {
    return entry
        .find("files")
        .filter(files -> !files.toString().isEmpty())
        .map(files -> files.isList() ? files.items() : List.of(files))
        .orElse(List.of());
  }

  public String name() {
    return name;
  }

  public Method.Kind kind() {
    return kind;
  }

  public String description() {
    return "a program defined in the spec";
  }

  /** The words of its command, as typed. */
  public List<Value> command() {
    return command;
  }

  /** What its results rest on besides the words of its command: above all, its files. */
  public String digest() {
    return digest;
  }

  Collection<ShippedFile> files() {
    return files.values();
  }

  /** In seconds, for one run. */
  double timeout() {
    return timeout;
  }

  /**
   * The {@code $seed} of a replication in a family of streams. It is a keyed permutation of the
   * numbers below 2³¹, so no two replications of a point have the same.
   */
  public static int seed(Streams family, int replication) {
    int bits = replication;
    for (int round = 0; round < 3; round++) {
      bits = ((bits ^ (int) family.child(round).seed()) * 0x2c1b3c6d) & Integer.MAX_VALUE;
      bits ^= bits >>> 15;
    }
    return bits;
  }

  /** A program that runs once at a point. */
  private static final class Once extends Program implements Solver<Object> {
    Once(Value entry, Map<String, ShippedFile> shipped) {
      super(entry, shipped);
    }

    @Override
    public void solve(Object system, Result result) {
      throw new UnsupportedOperationException("a program needs the point's values");
    }
  }

  /** A program that runs once for each replication. */
  private static final class Replicated extends Program implements Simulator<Object> {
    Replicated(Value entry, Map<String, ShippedFile> shipped) {
      super(entry, shipped);
    }

    @Override
    public void simulate(Replication<Object> replication) {
      throw new UnsupportedOperationException("a program needs the point's values");
    }

    /** Unknown until it has run. */
    @Override
    public double cost(Object system) {
      return 0;
    }

    @Override
    public double relaxation(Object system) {
      return 0;
    }
  }
}
