package org.qsweep.internal.run.spark;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.engine.sweep.TableLayout;
import org.qsweep.internal.engine.sweep.TableRow;
import org.qsweep.internal.engine.verify.Verification;
import org.qsweep.internal.present.answer.Answers;
import org.qsweep.internal.present.answer.BoxTable;
import org.qsweep.internal.present.answer.FileScanner;
import org.qsweep.internal.present.answer.LimitTable;
import org.qsweep.internal.present.answer.LocatedTable;
import org.qsweep.internal.present.answer.Proofs;
import org.qsweep.internal.present.answer.Summary;
import org.qsweep.internal.present.answer.SweepTables;
import org.qsweep.internal.present.answer.Validity;
import org.qsweep.internal.present.answer.Verdicts;
import org.qsweep.internal.present.report.Report;
import org.qsweep.internal.run.store.DomainSummary;
import org.qsweep.internal.run.store.Location;
import org.qsweep.internal.run.store.Manifest;
import org.qsweep.internal.run.store.ResultFolder;
import org.qsweep.internal.run.store.RowBatches;
import org.qsweep.internal.run.store.RunResults;
import org.qsweep.internal.run.store.TableReader;
import org.qsweep.internal.run.store.TableWriter;

/**
 * The tables of a run before they are published. Those that sum up many points are derived from the
 * others, just as {@code table} and {@code summary} do it, but with the executors reading the
 * files.
 */
final class StagedTables {
  private final Sweep sweep;
  private final Manifest manifest;
  private final Location staging;
  private final Map<Table, List<Location>> files = new EnumMap<>(Table.class);
  private final Map<Table, Long> rows = new EnumMap<>(Table.class);
  private final SweepTables source;
  private final Validity verdicts;
  private final List<DomainSummary> domains;
  private final List<LocatedTable> validity;

  /** Derives the missing tables. */
  StagedTables(
      Sweep sweep,
      Manifest manifest,
      Location staging,
      TableAssembly.Staged staged,
      FileScanner scanner,
      List<Verification.Outcome> verified)
      throws IOException {
    this.sweep = sweep;
    this.manifest = manifest;
    this.staging = staging;
    files.putAll(staged.files());
    rows.putAll(staged.rows());
    for (Table table : staged.files().keySet()) {
      // An empty table has one file, so that readers find its columns.
      if (!rows.containsKey(table)) {
        write(table, List.of(), sink -> {});
      }
    }
    source =
        new SweepTables(
            manifest, sizes(), table -> new TableReader(requireNonNull(files.get(table))), scanner);
    write(Table.SUMMARY, List.of(), Summary.of(source, List.of(), (method, metric) -> true)::write);
    boolean hasLimits = sweep.tables().contains(Table.LIMITS);
    verdicts =
        new Validity(
            source,
            sweep.checks().stream()
                .map(
                    check ->
                        new Verdicts.Judged(
                            check.method(), source.spec().criterion(check.criterion())))
                .toList(),
            hasLimits);
    Validity.Tables boxes = verdicts.findBoxes(hasLimits ? 0 : BoxTable.USUAL_ROWS);
    write(Table.DOMAINS, source.varyingColumns(), boxes.rows());
    domains = boxes.summaries();
    if (hasLimits) {
      Validity.Tables limits =
          verdicts.limits(
              LimitTable.layout(source, source.spec().table().orElseThrow()),
              Proofs.of(source, verified));
      write(Table.LIMITS, source.varyingColumns(), limits.rows());
      validity = limits.located();
    } else {
      validity = boxes.located();
    }
  }

  /** Writes the report and keeps the answers, once the tables are in their folder. */
  void present(ResultFolder folder, Manifest complete) throws IOException {
    SweepTables published = source.publishedIn(folder, complete);
    Answers answers = Answers.of(published, verdicts, validity);
    folder.keepAnswers(complete.runId(), answers.text(complete, folder.root().toString()));
    Report.write(published, answers, folder.report());
  }

  private void write(Table table, List<Column> varying, Consumer<Consumer<TableRow>> own)
      throws IOException {
    Location file = staging.child(table.folder());
    TableLayout layout = new TableLayout(sweep, table, varying);
    try (TableWriter writer = new TableWriter(file, layout.columns(), manifest.spec())) {
      RowBatches batches = new RowBatches(layout, writer::write);
      batches.share(layout.sharedCells(null));
      own.accept(row -> batches.add(row.cells()));
      batches.flush();
      rows.put(table, writer.rows());
    }
    files.put(table, List.of(file));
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
