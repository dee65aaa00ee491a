package org.qsweep.internal.run.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qsweep.internal.engine.sweep.Table;

/**
 * Moves finished tables into place, file by file, since object stores cannot rename a folder at
 * once. All old tables go before any new one comes. While a table of several files is partly there,
 * it also holds a file that is not Parquet, so that a reader fails and does not see half of it.
 */
public final class Publication {
  private static final String GUARD = "INCOMPLETE.parquet";

  /** On an object store a move is a copy, and the tables are away until the last has ended. */
  private static final int AT_ONCE = 16;

  private Publication() {}

  /**
   * Replaces the tables with these staged files. It stops at the step at which the claim is lost.
   */
  public static void publish(ResultFolder folder, Map<Table, List<Location>> staged, Claim claim)
      throws IOException {
    Map<Location, Location> moves = new LinkedHashMap<>();
    List<Location> guarded = new ArrayList<>();
    staged.forEach(
        (each, files) -> {
          Location table = folder.table(each);
          for (int i = 0; i < files.size(); i++) {
            moves.put(
                files.get(i), table.child(String.format(Locale.ROOT, "part-%05d.parquet", i)));
          }
          if (files.size() > 1) {
            guarded.add(table);
          }
        });
    withdraw(folder, claim);
    each(guarded, claim, Publication::guard);
    each(moves.entrySet(), claim, move -> move.getKey().moveTo(move.getValue()));
    each(guarded, claim, table -> table.child(GUARD).delete());
  }

  /** Removes the report and the tables. */
  static void withdraw(ResultFolder folder, Claim claim) throws IOException {
    Set<String> present =
        folder.root().children().stream().map(Location::name).collect(Collectors.toSet());
    List<Location> tables =
        Stream.of(Table.values())
            .filter(table -> present.contains(table.folder()))
            .map(folder::table)
            .toList();
    List<Location> files = new ArrayList<>(List.of(folder.report()));
    List<Location> guarded = new ArrayList<>();
    for (Location table : tables) {
      List<Location> parts = parts(table);
      files.addAll(parts);
      if (parts.size() > 1) {
        guarded.add(table);
      }
    }
    each(guarded, claim, Publication::guard);
    each(files, claim, Location::delete);
    each(
        tables,
        claim,
        table -> {
          table.child(GUARD).delete();
          if (table.list().isEmpty()) {
            table.delete();
          }
        });
  }

  private static <T> void each(Collection<T> items, Claim claim, Concurrently.Step<T> step)
      throws IOException {
    Concurrently.forEach(
        items,
        AT_ONCE,
        item -> {
          claim.check();
          step.take(item);
        });
  }

  /** The files of a table, in the order of its rows. */
  public static List<Location> parts(Location table) throws IOException {
    return table.children().stream()
        .filter(file -> file.name().matches("part-\\d+\\.parquet"))
        .toList();
  }

  private static void guard(Location table) throws IOException {
    table
        .child(GUARD)
        .write(
            "This table is being replaced. If no run is going on, run the sweep's command again.\n"
                .getBytes(UTF_8));
  }
}
