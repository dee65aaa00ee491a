package org.qsweep.internal.present.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.engine.verdict.Criterion;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.present.answer.Answers;
import org.qsweep.internal.present.answer.AxisWords;
import org.qsweep.internal.present.answer.SweepTables;
import org.qsweep.internal.present.plot.Palette;
import org.qsweep.internal.present.print.Amounts;
import org.qsweep.internal.present.print.Json;
import org.qsweep.internal.present.print.Yaml;
import org.qsweep.internal.run.store.Location;
import org.qsweep.internal.run.store.Manifest;
import org.qsweep.internal.run.store.ResultFolder;

/** Writes the report of a finished sweep. It reads the tables in a stream, and needs no Spark. */
public final class Report {
  private static final int MOST_BYTES = 9_800_000;

  /** More would make the page slow to redraw. */
  private static final int MOST_CELLS = 50_000;

  /** More points of a sample would hide each other. */
  private static final int MOST_DOTS = 10_000;

  private static final int SURVEYED_ROWS = 20_000;
  private static final int LONGEST_SPEC = 100_000;

  private Report() {}

  /** Writes the page to a file, which appears whole or not at all. */
  public static void write(ResultFolder folder, Manifest manifest, Location file)
      throws IOException {
    SweepTables source = new SweepTables(folder, manifest);
    write(source, Answers.of(source), file);
  }

  /** The same, with answers that have been worked out already. */
  public static void write(SweepTables source, Answers answers, Location file) throws IOException {
    byte[] page = page(source, answers);
    file.replace(draft -> draft.write(page));
  }

  /** The page with as many cells as fit, which the first rows suggest and only the last prove. */
  private static byte[] page(SweepTables source, Answers answers) throws IOException {
    List<AxisWords> words = AxisWords.of(source);
    List<PageAxis> axes = PageAxis.of(source, words);
    int limit = source.spec().isSampled() ? MOST_DOTS : MOST_CELLS;
    Set<String> nodes = new HashSet<>();
    source.spec().criteria().stream()
        .map(Criterion::node)
        .filter(node -> !node.isEmpty())
        .forEach(nodes::add);
    if (source.rows(Table.ESTIMATES) > 5 * SURVEYED_ROWS) {
      PageContent survey = new PageContent(source, words, axes, limit, SURVEYED_ROWS, nodes);
      limit = Math.min(limit, survey.room());
      nodes = survey.nodes();
    }
    Map<String, Object> sweep = describe(source);
    sweep.put("drivers", DriversPanel.describe(source, words));
    Opening opening = new Opening(source, answers);
    while (true) {
      PageContent content = new PageContent(source, words, axes, limit, Long.MAX_VALUE, nodes);
      int cells = content.cells().count();
      if (!content.fits()) {
        limit = Math.min(cells - 1, content.room());
        continue;
      }
      Payload payload = new Payload();
      Map<String, Object> data = content.describe(payload);
      data.putAll(sweep);
      data.put("answers", opening.describe(content.cells()));
      byte[] page = Page.of(Json.compact(data), payload.toBase64()).getBytes(UTF_8);
      if (page.length <= MOST_BYTES || cells == 1) {
        return page;
      }
      limit = Math.max(1, (int) (0.85 * cells * MOST_BYTES / page.length));
    }
  }

  private static Map<String, Object> describe(SweepTables source) {
    Manifest manifest = source.manifest();
    String spec = Yaml.of(manifest.spec());
    String model = source.spec().model();
    return Json.object(
        "model",
        model,
        "name",
        manifest.spec().find("name").map(Value::toString).orElse(model),
        "palette",
        Palette.describe(),
        "meanings",
        Glossary.of(source),
        "methods",
        source.spec().methods(),
        "criteria",
        source.spec().criteria().stream().map(Report::describe).toList(),
        "checks",
        manifest.findings().domains().stream()
            .limit(Layers.MOST_SERIES)
            .map(check -> List.of(check.method(), check.criterion()))
            .toList(),
        "sampled",
        source.spec().isSampled(),
        "listed",
        source.spec().isListed(),
        "mappedPoints",
        source.points(),
        "statuses",
        manifest.findings().points(),
        "command",
        manifest.command(),
        "spec",
        Amounts.cut(spec, LONGEST_SPEC),
        "specIsCut",
        spec.length() > LONGEST_SPEC,
        "version",
        manifest.productVersion(),
        "finished",
        manifest.findings().timings().finished());
  }

  /**
   * A criterion for the page's scripts, which go by its basis and statistic and know no test by
   * name.
   */
  private static Map<String, Object> describe(Criterion criterion) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    criterion
        .typed()
        .entries()
        .forEach(
            (key, value) -> {
              if (value.isNumber()) {
                numbers.put(key, Numbers.parse(value.withoutUnit().toString()));
              }
            });
    return Json.object(
        "name", criterion.name(),
        "about", criterion.about(),
        "basis", criterion.test().basis().name(),
        "statistic", criterion.test().statistic().name(),
        "metric", criterion.metric(),
        "node", criterion.node(),
        "numbers", numbers);
  }
}
