package org.qsweep.internal.run.spark;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.present.answer.BoxTable;
import org.qsweep.internal.present.answer.LimitTable;
import org.qsweep.internal.present.answer.Summary;
import org.qsweep.internal.present.answer.SweepTables;
import org.qsweep.internal.present.answer.Verdicts;
import org.qsweep.internal.run.store.DomainSummary;
import org.qsweep.internal.run.store.Location;
import org.qsweep.internal.run.store.Manifest;
import org.qsweep.internal.run.store.ResultFolder;
import org.qsweep.internal.run.store.RunResults;
import org.qsweep.internal.run.store.TableReader;
import org.qsweep.internal.run.store.TableWriter;

/**
 * The tables of a run before they are published. The driver reads back what the tasks wrote, and
 * derives the tables that sum up many points just as {@code table} and {@code summary} do.
 */
final class StagedTables {
  private final Sweep sweep;
  private final Manifest manifest;
  private final Function<Table, Location> ownFile;
  private final Map<Table, List<Location>> files = new EnumMap<>(Table.class);
  private final Map<Table, Long> rows = new EnumMap<>(Table.class);
  private final List<DomainSummary> domains;

  /**
   * Derives the missing tables.
   *
   * @param suffix the end of the names of the driver's own files
   */
  StagedTables(
      Sweep sweep,
      Manifest manifest,
      ResultFolder folder,
      List<TableAssembly.Part> parts,
      String suffix)
      throws IOException {
    this.sweep = sweep;
    this.manifest = manifest;
    this.ownFile = table -> TableAssembly.staged(folder, table, suffix);
    for (Table table : sweep.tables().stream().filter(Table::isOfPoints).toList()) {
      List<TableAssembly.Part> filled =
          parts.stream().filter(part -> part.rows(table) > 0).toList();
      // An empty table keeps one file, so that readers find its columns.
      files.put(
          table,
          (filled.isEmpty() ? parts.subList(0, 1) : filled)
              .stream().map(part -> TableAssembly.staged(folder, table, part.suffix)).toList());
      rows.put(table, parts.stream().mapToLong(part -> part.rows(table)).sum());
    }
    SweepTables source =
        new SweepTables(
            manifest, sizes(files), table -> new TableReader(requireNonNull(files.get(table))));
    write(source, Table.SUMMARY, Summary.of(source, List.of(), (method, metric) -> true).cells());
    boolean limits = sweep.tables().contains(Table.LIMITS);
    Verdicts verdicts =
        Verdicts.read(
            source,
            sweep.checks().stream()
                .map(check -> Verdicts.judged(source, check.method(), check.criterion()))
                .toList(),
            limits);
    BoxTable boxes = BoxTable.find(verdicts);
    write(source, Table.DOMAINS, boxes.rows(Integer.MAX_VALUE));
    domains = boxes.summaries();
    if (limits) {
      write(
          source,
          Table.LIMITS,
          new LimitTable(verdicts, LimitTable.layout(source, manifest.spec().get("table"))).rows());
    }
  }

  private void write(SweepTables source, Table table, List<List<@Nullable Object>> cells)
      throws IOException {
    Location file = ownFile.apply(table);
    List<Column> varying = source.varying().stream().map(source.axisColumns()::get).toList();
    try (TableWriter writer =
        new TableWriter(file, sweep.columns(table, varying), manifest.spec())) {
      for (List<@Nullable Object> row : cells) {
        int added = row.size() - table.added().size();
        writer.write(
            row.subList(0, added), sweep.origin().toArray(), row.subList(added, row.size()));
      }
    }
    files.put(table, List.of(file));
    rows.put(table, (long) cells.size());
  }

  Map<Table, List<Location>> files() {
    return files;
  }

  List<DomainSummary> domains() {
    return domains;
  }

  /** The size of each table, once its rows are in these files. */
  Map<String, RunResults.Size> sizes(Map<Table, List<Location>> joined) {
    Map<String, RunResults.Size> sizes = new LinkedHashMap<>();
    joined.forEach(
        (table, own) ->
            sizes.put(
                table.folder(), new RunResults.Size(rows.getOrDefault(table, 0L), own.size())));
    return sizes;
  }
}
