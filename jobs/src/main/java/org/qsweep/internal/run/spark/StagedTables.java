package org.qsweep.internal.run.spark;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.engine.sweep.TableLayout;
import org.qsweep.internal.present.answer.BoxTable;
import org.qsweep.internal.present.answer.LimitTable;
import org.qsweep.internal.present.answer.Summary;
import org.qsweep.internal.present.answer.SweepTables;
import org.qsweep.internal.present.answer.Verdicts;
import org.qsweep.internal.run.store.DomainSummary;
import org.qsweep.internal.run.store.Location;
import org.qsweep.internal.run.store.Manifest;
import org.qsweep.internal.run.store.RowBatches;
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
  private final Location staging;
  private final Map<Table, List<Location>> files = new EnumMap<>(Table.class);
  private final Map<Table, Long> rows = new EnumMap<>(Table.class);
  private final List<DomainSummary> domains;

  /** Derives the missing tables. */
  StagedTables(Sweep sweep, Manifest manifest, Location staging, TableAssembly.Staged staged)
      throws IOException {
    this.sweep = sweep;
    this.manifest = manifest;
    this.staging = staging;
    files.putAll(staged.files());
    rows.putAll(staged.rows());
    for (Table table : staged.files().keySet()) {
      // An empty table has one file, so that readers find its columns.
      if (!rows.containsKey(table)) {
        write(table, List.of(), List.of());
      }
    }
    SweepTables source =
        new SweepTables(
            manifest, sizes(), table -> new TableReader(requireNonNull(files.get(table))));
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
    write(table, source.varying().stream().map(source.axisColumns()::get).toList(), cells);
  }

  private void write(Table table, List<Column> varying, List<List<@Nullable Object>> cells)
      throws IOException {
    Location file = staging.child(table.folder());
    TableLayout layout = new TableLayout(sweep, table, varying);
    try (TableWriter writer = new TableWriter(file, layout.columns(), manifest.spec())) {
      RowBatches batches = new RowBatches(layout, writer::write);
      batches.share(layout.sharedCells(null));
      cells.forEach(batches::add);
      batches.flush();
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

  Map<String, RunResults.Size> sizes() {
    Map<String, RunResults.Size> sizes = new LinkedHashMap<>();
    files.forEach(
        (table, own) ->
            sizes.put(
                table.folder(), new RunResults.Size(rows.getOrDefault(table, 0L), own.size())));
    return sizes;
  }
}
