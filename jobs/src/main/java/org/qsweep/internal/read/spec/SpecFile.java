package org.qsweep.internal.read.spec;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.grid.Axis;
import org.qsweep.internal.engine.grid.Rows;
import org.qsweep.internal.engine.program.ShippedFile;
import org.qsweep.internal.engine.sweep.Models;
import org.qsweep.internal.engine.sweep.Spec;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.read.schedule.ScheduleFile;
import org.qsweep.internal.read.sheet.Sheet;
import org.qsweep.internal.read.sheet.Sheets;
import org.qsweep.internal.read.sheet.TextFile;
import org.qsweep.model.Model;

/** Reads a spec, and the files that it names, which are looked for beside it. */
public final class SpecFile {
  private static final int SPEC_MEGABYTES = 16;

  private final InputFile origin;
  private final Value document;
  private final Notices notices;
  private final Samples samples;

  private SpecFile(InputFile origin, Value document, Notices notices) {
    this.notices = notices;
    this.samples = new Samples(origin, notices);
    this.origin = origin;
    this.document = withSchedules(document);
  }

  /** Puts the lists of each schedule's sheet in place of its name. */
  private Value withSchedules(Value value) {
    if (!ScheduleFile.isSchedule(value)) {
      return descendants(value).anyMatch(ScheduleFile::isSchedule)
          ? value.transform(this::withSchedules)
          : value;
    }
    Value name = value.get("file");
    if (name.text().startsWith("$")) {
      throw name.error("an axis cannot choose the sheet; make the whole schedule the axis");
    }
    return Sheets.read(
        origin.beside(name),
        name.place().toString(),
        sheets -> {
          ScheduleFile file = new ScheduleFile(sheets, value);
          Value schedule = file.schedule();
          notices.read().add(file.description());
          notices.warnings().addAll(file.warnings());
          return schedule;
        });
  }

  /** Reads a file of YAML or JSON, with these {@code KEY=VALUE} changes. */
  public static Spec read(Path file, List<String> overrides) {
    return read(InputFile.of(file), overrides, new Notices());
  }

  /** The same for a path or a URL, adding to what the user is to be told. */
  public static Spec read(InputFile file, List<String> overrides, Notices notices) {
    Value document =
        TextFile.legible(Value.parse(TextFile.read(file, "", SPEC_MEGABYTES), file.toString()));
    if (!document.isMap()) {
      throw document.mustBe("a spec: a map that starts with 'model: NAME'");
    }
    for (String assignment : overrides) {
      document = Overrides.apply(document, assignment);
    }
    return new SpecFile(file, document, notices).load();
  }

  /** A document with the files that it names, relative to a folder. */
  public static Spec withFiles(Value document, Path folder, Notices notices) {
    return new SpecFile(InputFile.of(folder.resolve("spec")), document, notices).load();
  }

  private Spec load() {
    warnOfShares();
    Map<String, ShippedFile> files = ProgramFiles.read(document, origin, notices);
    if (document.find("measured").isPresent()) {
      Model<?> model = Models.of(document);
      MeasuredFile.Contents file =
          new MeasuredFile(document, model, notices).read(origin, axisNames(model));
      return withSamples(file.rows()).with(file.measured(), files);
    }
    return withSamples(
            document
                .find("points")
                .map(
                    points ->
                        warnOfRepeats(
                            points.isScalar() ? points(points) : Rows.read(points), points))
                .orElse(null))
        .with(null, files);
  }

  private Rows warnOfRepeats(Rows rows, Value points) {
    if (rows.added() > rows.size()) {
      notices
          .warnings()
          .add(
              points.place()
                  + ": "
                  + Numbers.count(rows.added())
                  + " rows became "
                  + Numbers.count(rows.size())
                  + (rows.size() == 1 ? " point" : " points")
                  + ", since rows that are equal on every axis count once");
    }
    return rows;
  }

  private Spec withSamples(@Nullable Rows rows) {
    List<Axis> listed = rows == null ? List.of() : rows.axes(Value::toString);
    List<Value> roots = new ArrayList<>(List.of(document));
    listed.stream().filter(axis -> !axis.isNumeric()).forEach(axis -> roots.addAll(values(axis)));
    List<Value> distributions =
        roots.stream().flatMap(SpecFile::descendants).filter(Spec::namesSamples).toList();
    List<Axis> axes = new ArrayList<>(listed);
    document
        .find("grid")
        .filter(grid -> grid.isMap() && !distributions.isEmpty())
        .ifPresent(
            grid ->
                grid.entries()
                    .forEach((name, values) -> axes.add(Axis.read(name, values, Axis.Open.REAL))));
    return new Spec(document, rows, samples.read(distributions, axes));
  }

  /** {@code within: 10} is more often meant as 10% than as a factor of 11. */
  private void warnOfShares() {
    Stream<Value> precision =
        document
            .find("simulation")
            .filter(Value::isMap)
            .flatMap(map -> map.find("precision"))
            .stream();
    Stream.concat(
            document.find("criteria").stream().flatMap(list -> list.children().stream()), precision)
        .flatMap(value -> value.isMap() ? value.find("within").stream() : Stream.of(value))
        .filter(share -> share.isNumber() && !share.text().endsWith("%") && share.number() >= 1)
        .forEach(
            share ->
                notices
                    .warnings()
                    .add(
                        share.place()
                            + ": "
                            + share
                            + " is "
                            + Numbers.count(Math.round(100 * share.number()))
                            + "%; for "
                            + share
                            + " percent write "
                            + share
                            + "%"));
  }

  /** The names that a column of a file may have to be an axis. */
  private Set<String> axisNames(Model<?> model) {
    Set<String> wanted = new LinkedHashSet<>();
    model.parameters().forEach(parameter -> wanted.addAll(parameter.names()));
    Spec.mentions(document).forEach(word -> wanted.add(Sheet.name(word)));
    if (document.find("measured").isPresent()) {
      document
          .find("grid")
          .filter(Value::isMap)
          .ifPresent(grid -> grid.entries().keySet().forEach(axis -> wanted.add(Sheet.name(axis))));
    }
    // A program's command mentions these, and no axis can have their names.
    wanted.removeAll(Set.of("seed", "replication"));
    return wanted;
  }

  private Rows points(Value name) {
    Model<?> model = Models.of(document);
    return Sheets.read(
        origin.beside(name),
        name.place().toString(),
        sheets -> {
          PointsFile file = new PointsFile(sheets, axisNames(model), model, column -> false);
          return file.all(
              file.isExported()
                  ? new ExportedPoints(file, document, model, this::withSamples).axes()
                  : file.named(),
              notices);
        });
  }

  private static List<Value> values(Axis axis) {
    return IntStream.range(0, axis.size()).mapToObj(axis::value).toList();
  }

  static Stream<Value> descendants(Value value) {
    return Stream.concat(
        Stream.of(value), value.children().stream().flatMap(SpecFile::descendants));
  }
}
