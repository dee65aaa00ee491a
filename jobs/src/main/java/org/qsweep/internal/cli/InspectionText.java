package org.qsweep.internal.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qsweep.distribution.Distribution;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.inspection.DistributionFit;
import org.qsweep.internal.engine.inspection.Trend;
import org.qsweep.internal.engine.sweep.Spec;
import org.qsweep.internal.foundation.sample.Sample;
import org.qsweep.internal.foundation.sample.SortedTimes;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.present.print.Amounts;
import org.qsweep.internal.present.print.Json;
import org.qsweep.internal.present.print.Markup;
import org.qsweep.internal.present.print.Shell;
import org.qsweep.internal.read.sample.MeasuredTimes;
import org.qsweep.internal.read.sample.SampleFile;
import org.qsweep.internal.read.sample.SheetColumn;
import org.qsweep.internal.read.sample.Tool;
import org.qsweep.internal.read.sheet.LeftOut;

/** What {@code qsweep inspect} says of a file. */
final class InspectionText {
  private final MeasuredTimes measured;
  private final Sample sample;
  private final SortedTimes ranked;
  private final List<String> warnings;
  private final Optional<String> dailyCurve;

  /** Stretches the times, if their distribution has a mean or a rate. */
  InspectionText(MeasuredTimes read) {
    Value distribution = read.reading().distribution();
    this.warnings = read.warnings(Spec.replays(distribution));
    this.dailyCurve = read.dailyCurve();
    double factor = 1;
    Map<String, Value> scale = new LinkedHashMap<>(distribution.entries());
    scale.keySet().retainAll(List.of("mean", "rate"));
    if (!scale.isEmpty()) {
      scale.put("type", Value.scalar("deterministic", distribution.place()));
      factor =
          Distribution.read(Value.map(scale, distribution.place())).mean()
              / read.sample().ranked().mean();
    }
    this.sample = factor == 1 ? read.sample() : read.sample().stretched(factor);
    this.measured =
        new MeasuredTimes(
            read.source(),
            read.reading(),
            read.column(),
            sample,
            read.seconds() && scale.isEmpty(),
            read.earliest(),
            read.leftOut(),
            read.doubts());
    this.ranked = sample.ranked();
  }

  /** The columns, and how each reads. */
  static String columns(SampleFile file) {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("", "column", "reads as", "first cells")));
    for (SheetColumn each : file.columns()) {
      rows.add(
          List.of(
              Integer.toString(each.index() + 1),
              Amounts.cut(each.header(), 30),
              each.look().words(),
              Amounts.cut(
                  each.cells().stream().limit(3).collect(Collectors.joining(" | ")).strip(), 66)));
    }
    return Markup.TEXT.table("", rows);
  }

  /** The flags for a known tool's times and arrivals, and what to beware of in its log. */
  static String tool(Tool tool) {
    List<List<String>> rows = new ArrayList<>();
    for (String purpose : List.of("times", "arrivals")) {
      tool.keys(purpose)
          .ifPresent(keys -> rows.add(List.of(purpose, flags(Value.parse("{" + keys + "}", "")))));
    }
    tool.warnings()
        .forEach(
            each ->
                rows.add(
                    List.of("beware", "column " + each.get("column") + ": " + each.get("says"))));
    return Markup.TEXT.table("This looks like a log of " + tool.name() + ":", rows);
  }

  /** The keys of a distribution as flags of {@code inspect}. */
  static String flags(Value keys) {
    StringJoiner flags = new StringJoiner(" ");
    keys.entries()
        .forEach(
            (key, value) -> {
              if (key.equals("minus") && value.isMap()) {
                flags.add(
                    "--minus "
                        + Shell.quote(value.get("column").text())
                        + " --minus-unit "
                        + value.get("unit"));
              } else if (value.isMap()) {
                value
                    .entries()
                    .forEach(
                        (name, cell) ->
                            flags.add("--" + key + " " + Shell.quote(name + "=" + cell)));
              } else if (!List.of("type", "file").contains(key)) {
                flags.add(
                    "--" + key + (key.equals("timestamps") ? "" : " " + Shell.quote(value.text())));
              }
            });
    return flags.toString();
  }

  List<String> warnings() {
    return warnings;
  }

  private double scv() {
    return ranked.variance() / ranked.mean() / ranked.mean();
  }

  String json() {
    SheetColumn column = measured.column();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("column", column.header().isEmpty() ? (Object) (column.index() + 1) : column.key());
    json.put("count", sample.size());
    json.put("mean", ranked.mean());
    json.put("scv", scv());
    json.put("min", ranked.quantile(0));
    json.put("max", ranked.quantile(1));
    json.put("lag1", sample.lag1());
    json.put("standard_error", sample.standardError());
    json.put(
        "left_out", Stream.of(LeftOut.Reason.values()).mapToLong(measured.leftOut()::count).sum());
    return Json.pretty(json);
  }

  String text() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "mean",
            measured.amount(ranked.mean())
                + " (rate "
                + Numbers.rounded(1 / ranked.mean(), 6)
                + ")"
                + (Double.isNaN(sample.standardError())
                    ? ""
                    : ", with a standard error of " + Numbers.rounded(sample.standardError(), 3))));
    rows.add(
        List.of(
            "scv",
            Numbers.rounded(scv(), 4)
                + " (sd "
                + measured.amount(Math.sqrt(ranked.variance()))
                + ")"));
    rows.add(
        List.of(
            "min, max",
            measured.amount(ranked.quantile(0)) + ", " + measured.amount(ranked.quantile(1))));
    rows.add(
        List.of(
            "percentiles",
            IntStream.of(50, 90, 95, 99)
                .mapToObj(p -> "p" + p + " " + measured.amount(ranked.quantile(p / 100.0)))
                .collect(Collectors.joining(", "))));
    rows.add(List.of("neighbours", neighbours()));
    rows.add(
        List.of(
            "drift",
            dailyCurve
                .or(() -> Trend.of(sample).map(InspectionText::drift))
                .orElse("unknown: there are too few times, or they are sorted")));
    List<DistributionFit> fits = DistributionFit.all(ranked);
    if (!fits.isEmpty()) {
      DistributionFit best = fits.get(0);
      rows.add(List.of("best fit", best.yaml()));
      rows.add(
          List.of(
              "",
              "its distribution function differs from the data's by up to "
                  + Numbers.rounded(best.distance(), 2)
                  + (best.isPoorFor(sample.isWeighted() ? Integer.MAX_VALUE : sample.size())
                      ? ", which is more than chance explains; use the measured times instead"
                      : "")));
    }
    Map<String, Object> keys =
        measured.column().header().isEmpty() ? Map.of() : Map.of("column", measured.column().key());
    String distribution = measured.reading().with(keys);
    boolean addsReplay =
        measured.isCorrelated() && measured.reading().distribution().find("replay").isEmpty();
    rows.add(
        List.of(
            "as measured",
            addsReplay
                ? distribution.substring(0, distribution.length() - 1) + ", replay: true}"
                : distribution));
    return Markup.TEXT.table(measured.what() + ": " + measured.count() + measured.remarks(), rows);
  }

  private String neighbours() {
    if (!measured.reading().weights().isEmpty()) {
      return "unknown: a frequency table has no order";
    } else if (Double.isNaN(sample.lag1())) {
      return "all equal";
    }
    return "correlation "
        + Numbers.rounded(sample.lag1(), 3)
        + (sample.isSorted()
            ? ", but the times are sorted"
            : measured.isCorrelated() ? ": the order matters" : ": no clear dependence");
  }

  private static String drift(Trend drift) {
    return (drift.isClear() ? "the rate drifts, so no single steady state fits" : "no clear drift")
        + "; the rate in each fifth of the data is "
        + DoubleStream.of(drift.means())
            .mapToObj(mean -> Numbers.rounded(1 / mean, 3))
            .collect(Collectors.joining(", "));
  }
}
