package org.qsweep.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;
import org.qsweep.input.Place;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.domain.LimitLayout;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.present.answer.BoxTable;
import org.qsweep.internal.present.answer.LimitTable;
import org.qsweep.internal.present.answer.Proofs;
import org.qsweep.internal.present.answer.Subset;
import org.qsweep.internal.present.answer.SweepTables;
import org.qsweep.internal.present.answer.Validity;
import org.qsweep.internal.present.answer.Verdicts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Print where each method is valid, as limits (such as load <= 0.7) or as boxes (a range on each axis).",
    footer = {
      "  qsweep table out/table1 --by n_a,n_b --bands 1-2,3-5,6- --up-to psi_a,psi_b",
      "  qsweep table out/table1 --criterion pearson --format latex"
    })
final class TableCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--by",
      split = ",",
      paramLabel = "AXIS",
      description = "print a group of rows for each value of these axes")
  private List<String> by = new ArrayList<>();

  @Option(
      names = "--bands",
      split = ",",
      paramLabel = "BAND",
      description = "group the values of the --by axes into these ranges, like 1-2,3-5,6-")
  private List<String> bands = new ArrayList<>();

  @Option(
      names = "--up-to",
      split = ",",
      paramLabel = "AXIS",
      description = "find the value of these axes up to which the method is valid")
  private List<String> upTo = new ArrayList<>();

  @Option(
      names = "--from",
      split = ",",
      paramLabel = "AXIS",
      description = "find the value of these axes from which the method is valid")
  private List<String> from = new ArrayList<>();

  @Option(names = "--same", description = "use the same upper end for all --up-to axes")
  private boolean same;

  @Option(
      names = "--rows",
      paramLabel = "N",
      description =
          "the maximum number of limits in a group (default: 3), or of boxes (default: 8)")
  private @Nullable String rows;

  @Option(names = "--boxes", description = "print boxes, even if the spec's table asks for limits")
  private boolean boxes;

  @Option(names = "--criterion", paramLabel = "NAME", description = "show only this criterion")
  private @Nullable String criterion;

  @Mixin private final SubsetOptions chosen = new SubsetOptions();
  @Mixin private final TableOptions options = new TableOptions();

  TableCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    options.check();
    Subset subset = chosen.open(terminal);
    SweepTables source = subset.tables();
    List<Verdicts.Judged> checks = Verdicts.checksOf(source);
    if (checks.isEmpty()) {
      throw new InputException(
          chosen.folder,
          "this sweep has no criteria, and so no verdicts; add one to the spec and run it again");
    }
    checks = TableOptions.only(checks, check -> check.criterion().name(), "criterion", criterion);
    checks = subset.only(checks, Verdicts.Judged::method);
    Map<String, Value> keys = keys(source);
    if (keys.keySet().stream().allMatch("rows"::equals)) {
      int most =
          rows == null
              ? BoxTable.USUAL_ROWS
              : (int) TableOptions.flag("--rows", rows).integer(1, LimitLayout.MOST_ROWS);
      Validity.Tables table = new Validity(source, checks, false).boxes(most);
      options.print(terminal, table::exhibits, source.header(Table.DOMAINS), table.rows());
      return 0;
    }
    if (boxes) {
      throw new InputException(
          "--boxes", "this cannot be combined with --by, --bands, --up-to, --from or --same");
    }
    LimitLayout layout = LimitTable.layout(source, Value.map(keys, new Place("", 0, "")));
    // What was verified is the spec's own table, on all the points.
    boolean isVerified =
        source.verify().isPresent()
            && !source.isSubset()
            && LimitTable.layout(source, source.spec().table().orElseThrow()).includes(layout);
    Validity.Tables table =
        new Validity(source, checks, true).limits(layout, isVerified ? Proofs.read(source) : null);
    if (table.located().isEmpty()) {
      throw new InputException("--bands", "no point has all its --by axes in one of these bands");
    }
    options.print(terminal, table::exhibits, source.header(Table.LIMITS), table.rows());
    return 0;
  }

  /** Flags that name an axis replace the spec's table; the others change it. */
  private Map<String, Value> keys(SweepTables source) {
    Map<String, Value> keys = new HashMap<>();
    if (!boxes && by.isEmpty() && upTo.isEmpty() && from.isEmpty()) {
      source.spec().table().ifPresent(table -> keys.putAll(table.entries()));
    }
    Map.of("by", by, "bands", bands, "up_to", upTo, "from", from)
        .forEach(
            (key, items) -> {
              String flag = "--" + key.replace('_', '-');
              if (!items.isEmpty()) {
                keys.put(
                    key,
                    Value.list(
                        items.stream().map(item -> TableOptions.flag(flag, item)).toList(),
                        new Place(flag, 0, "")));
              }
            });
    if (same) {
      keys.put("same", TableOptions.flag("--same", "true"));
    }
    if (rows != null) {
      keys.put("rows", TableOptions.flag("--rows", rows));
    }
    return keys;
  }
}
