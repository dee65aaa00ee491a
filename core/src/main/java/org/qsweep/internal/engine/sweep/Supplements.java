package org.qsweep.internal.engine.sweep;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.measure.Measured;
import org.qsweep.internal.engine.program.Program;
import org.qsweep.internal.engine.program.ShippedFile;
import org.qsweep.model.Method;
import org.qsweep.model.Model;

/**
 * What a spec's {@code measured} and {@code programs} need besides its text.
 *
 * @param files those of the programs, by their names as typed
 * @param programsAllowed whether the user has agreed to run them; no spec can set it
 */
public record Supplements(
    @Nullable Measured measured, Map<String, ShippedFile> files, boolean programsAllowed)
    implements Serializable {
  /** The flag by which the user agrees. */
  public static final String ALLOW = "--allow-programs";

  static final Supplements NONE = new Supplements(null, Map.of(), false);

  /** The programs of a spec, as methods. None may have a name that is taken. */
  List<Method<Object>> programs(Value document, Model<?> model) {
    Set<String> taken = new HashSet<>(Set.of(Measured.NAME));
    model.methods().forEach(method -> taken.add(method.name()));
    List<Method<Object>> programs = new ArrayList<>();
    for (Value entry : Program.entries(document)) {
      Value name = entry.get("name");
      if (!taken.add(name.text())) {
        throw name.error("another method is named '" + name + "'; give the program another name");
      }
      programs.add(Program.read(entry, files));
    }
    return programs;
  }

  /** Refuses a spec that has programs, and shows their commands, unless they are allowed. */
  public void checkAllowed(Value document) {
    List<Value> entries = Program.entries(document);
    if (!programsAllowed && !entries.isEmpty()) {
      throw document
          .get("programs")
          .error(
              "this spec would run "
                  + entries.stream().map(Supplements::shown).collect(Collectors.joining(" and "))
                  + ". If you trust the spec and its files, add "
                  + ALLOW);
    }
  }

  /** Characters that could hide a part of the command on a terminal are spelled out. */
  private static String shown(Value entry) {
    String command =
        Program.commandOf(entry).stream()
            .map(Value::toString)
            .map(word -> word.matches("[^\\s'\"]+") ? word : "'" + word + "'")
            .collect(Collectors.joining(" ", "`", "`"));
    return Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]")
        .matcher(command)
        .replaceAll(
            found ->
                found.group().equals("\n")
                    ? "\\\\n"
                    : "\\\\u%04x".formatted(found.group().codePointAt(0)));
  }
}
