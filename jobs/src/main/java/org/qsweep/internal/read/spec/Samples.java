package org.qsweep.internal.read.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.grid.Axis;
import org.qsweep.internal.engine.sweep.Spec;
import org.qsweep.internal.foundation.sample.EmpiricalKeys;
import org.qsweep.internal.foundation.sample.Sample;
import org.qsweep.internal.foundation.sample.SortedTimes;
import org.qsweep.internal.foundation.text.Names;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.read.sample.MeasuredTimes;
import org.qsweep.internal.read.sample.ReadOptions;
import org.qsweep.internal.read.sample.SampleFile;
import org.qsweep.internal.read.sheet.Sheet;

/**
 * Reads the files of a spec's {@code empirical} distributions, once for each way in which they are
 * read.
 */
final class Samples {
  private static final int MOST_READINGS = 10_000;

  private final InputFile origin;
  private final Notices notices;
  private final Map<String, Value> samples = new LinkedHashMap<>();

  /** By the key of their reading, and then by whether they replay. */
  private final Map<String, Map<Boolean, Value>> distributions = new LinkedHashMap<>();

  Samples(InputFile origin, Notices notices) {
    this.origin = origin;
    this.notices = notices;
  }

  /** Adds a distribution, at each value of the axes that bear on its reading. */
  private void add(Value distribution, List<Axis> axes) {
    List<String> keys = new ArrayList<>(EmpiricalKeys.READING);
    keys.add("replay");
    Value open =
        keys.stream()
            .flatMap(key -> distribution.find(key).stream())
            .flatMap(SpecFile::descendants)
            .filter(each -> !reference(each).isEmpty())
            .findFirst()
            .orElse(null);
    if (open == null) {
      Value plain = unescaped(distribution);
      ReadOptions.of(plain);
      distributions
          .computeIfAbsent(Spec.readingKey(plain), key -> new LinkedHashMap<>())
          .putIfAbsent(Spec.replays(plain), plain);
      if (distributions.size() > MOST_READINGS) {
        throw distribution.error(
            "the spec has more than the maximum of 10,000 combinations of a file and its reading options");
      }
      return;
    }
    String name = reference(open);
    Axis axis =
        axes.stream()
            .filter(each -> Sheet.name(each.name()).equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    open.error(
                        Names.unknown(
                            "axis",
                            open.text().substring(1),
                            axes.stream().map(Axis::name).toList())));
    IntStream.range(0, axis.size())
        .forEach(rank -> add(filled(distribution, name, escaped(axis.value(rank))), axes));
  }

  private static String reference(Value value) {
    String text = value.isScalar() ? value.toString() : "";
    return text.startsWith("$") && !text.startsWith("$$") ? Sheet.name(text.substring(1)) : "";
  }

  private static Value filled(Value pattern, String name, Value value) {
    return reference(pattern).equals(name)
        ? value
        : pattern.transform(child -> filled(child, name, value));
  }

  private static Value escaped(Value value) {
    return value.isScalar() && value.toString().startsWith("$")
        ? Value.scalar("$" + value, value.place())
        : value.transform(Samples::escaped);
  }

  private static Value unescaped(Value value) {
    return value.isScalar() && value.toString().startsWith("$$")
        ? Value.scalar(value.toString().substring(1), value.place())
        : value.transform(Samples::unescaped);
  }

  /** The content of {@link Spec#samples}, with these distributions too. */
  Map<String, Value> read(List<Value> more, List<Axis> axes) {
    more.forEach(distribution -> add(distribution, axes));
    for (Map<Boolean, Value> uses : distributions.values()) {
      if (!uses.values().stream().map(Spec::sampleKey).allMatch(samples::containsKey)) {
        read(uses);
      }
    }
    return samples;
  }

  private void read(Map<Boolean, Value> uses) {
    Value any = uses.values().iterator().next();
    Value file = any.get("file");
    MeasuredTimes measured =
        SampleFile.open(
            origin.beside(file), file.place().toString(), ReadOptions.of(any), SampleFile::read);
    boolean replayed = uses.containsKey(true);
    notices.warnings().addAll(measured.warnings(replayed));
    Sample ordered = measured.sample();
    Sample last = ordered;
    for (Map.Entry<Boolean, Value> use : uses.entrySet()) {
      last =
          use.getKey()
              ? ordered
              : (replayed ? new Sample(ordered.times().clone()) : ordered).withoutOrder();
      samples.put(Spec.sampleKey(use.getValue()), Value.of(last, file.place()));
    }
    SortedTimes all = last.ranked();
    notices
        .read()
        .add(
            measured.what()
                + ": "
                + measured.count()
                + ", mean "
                + measured.amount(all.mean())
                + ", scv "
                + Numbers.rounded(all.variance() / all.mean() / all.mean(), 4)
                + measured.remarks());
  }
}
