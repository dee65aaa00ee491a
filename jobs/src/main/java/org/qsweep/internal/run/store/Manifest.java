package org.qsweep.internal.run.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.grid.Rows;
import org.qsweep.internal.engine.inspection.SampleError;
import org.qsweep.internal.engine.measure.Measured;
import org.qsweep.internal.engine.sweep.SimulationSettings;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.present.print.Json;
import org.qsweep.model.Model;
import org.qsweep.model.Simulator;

/**
 * The {@code manifest.json} of a result folder. {@link ManifestJson} makes its keys from the names
 * of the components here, so those names are part of the stored format.
 *
 * @param command what repeats or resumes the run
 * @param spec with its defaults written out
 * @param caveats sentences that belong beside every answer
 * @param axes the columns that are axes
 * @param outcome null while the sweep is not finished
 */
public record Manifest(
    long formatVersion,
    String productVersion,
    String runId,
    String command,
    Value spec,
    long modelRevision,
    Map<String, String> sampleDigests,
    List<SampleError> sampleErrors,
    List<String> caveats,
    List<String> axes,
    @Nullable RunResults outcome) {
  /** The version of the folder's layout, the manifest and the stored work. */
  public static final int FORMAT_VERSION = 3;

  /** The manifest of a run that has begun. */
  public static Manifest begun(Sweep sweep, String runId, String command) {
    Map<String, String> digests = new LinkedHashMap<>();
    sweep
        .spec()
        .samples()
        .forEach((name, values) -> digests.put(name, values.sample().fingerprint().digest()));
    List<String> axes =
        IntStream.range(0, sweep.grid().axes().size())
            .mapToObj(a -> sweep.points().axisColumn(a).name())
            .toList();
    return new Manifest(
        FORMAT_VERSION,
        Release.version(),
        runId,
        command,
        resolved(sweep),
        sweep.model().revision(),
        digests,
        SampleError.of(sweep.spec().samples().values()),
        caveats(sweep),
        axes,
        null);
  }

  private static List<String> caveats(Sweep sweep) {
    List<String> caveats = new ArrayList<>();
    sweep.measured().flatMap(Measured::caveat).ifPresent(caveats::add);
    Rows rows = sweep.spec().rows();
    if (rows != null && sweep.measured().filter(file -> file.points() < rows.size()).isPresent()) {
      caveats.add(
          "Only the measured points are judged against the measurements, and not those between or beyond them.");
    }
    return caveats;
  }

  /** The spec with its defaults written out. */
  public static Value resolved(Sweep sweep) {
    SimulationSettings settings = sweep.settings();
    Value document = sweep.spec().document();
    Map<String, Object> simulation =
        Json.object(
            "jobs",
            settings.jobs(),
            "replications",
            settings.replications(),
            "warmup",
            settings.warmup() < 0 ? "auto" : settings.warmup(),
            "common_random_numbers",
            settings.commonRandomNumbers(),
            "estimator",
            settings.controlled() ? SimulationSettings.CONTROLLED : SimulationSettings.PLAIN);
    document
        .find("simulation")
        .filter(Value::isMap)
        .flatMap(given -> given.find("precision"))
        .ifPresent(precision -> simulation.put("precision", precision));
    Map<String, Object> spec =
        Json.object("model", sweep.model().name(), "name", sweep.name(), "seed", settings.seed());
    document.entries().forEach(spec::putIfAbsent);
    spec.putAll(Json.object("methods", sweep.methodNames(), "simulation", simulation));
    sweep
        .measured()
        .ifPresent(
            measured -> {
              Value given = document.get("measured");
              Map<String, Object> file =
                  new LinkedHashMap<>(given.isMap() ? given.entries() : Map.of("file", given));
              file.put("columns", measured.columns());
              spec.put("measured", file);
            });
    return Value.parse(Json.compact(spec), "manifest.json");
  }

  /** This manifest for a finished run. */
  public Manifest completed(RunResults found) {
    return new Manifest(
        formatVersion,
        productVersion,
        runId,
        command,
        spec,
        modelRevision,
        sampleDigests,
        sampleErrors,
        caveats,
        axes,
        found);
  }

  /** What to say beside the intervals of a sweep that read measured times or results. */
  public Optional<String> sampleCaveat() {
    List<String> all = new ArrayList<>(caveats);
    if (!sampleDigests.isEmpty()) {
      all.add(SampleError.statement(sampleErrors));
    }
    return all.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", all));
  }

  public boolean isComplete() {
    return outcome != null;
  }

  /** What a complete run found. */
  public RunResults findings() {
    return requireNonNull(outcome, "the sweep is not finished");
  }

  /** That of the estimates. Those of a release that had no other are plain. */
  public String estimator() {
    return spec.get("simulation")
        .find("estimator")
        .map(Value::text)
        .orElse(SimulationSettings.PLAIN);
  }

  /** Why a sweep cannot use the work that is stored under this manifest, if it cannot. */
  public Optional<String> whyComputedAgain(Sweep sweep) {
    Model<Object> model = sweep.model();
    if (modelRevision != model.revision()) {
      return Optional.of(
          "the stored work is of revision "
              + modelRevision
              + " of "
              + model.name()
              + ", and is computed again: "
              + (modelRevision < model.revision()
                  ? model.revisionReason()
                  : "this qsweep has an earlier one"));
    }
    Optional<String> corrected = Corrections.since(this);
    if (corrected.isPresent()) {
      return corrected.map(why -> "the simulation is computed again where it was wrong: " + why);
    }
    boolean controls =
        sweep.settings().usesControls()
            && sweep.methods().stream()
                .anyMatch(
                    method ->
                        method instanceof Simulator<Object> simulator && simulator.givesControls());
    return controls && estimator().equals(SimulationSettings.PLAIN)
        ? Optional.of(
            "replications that were stored without the current control variates are computed again")
        : Optional.empty();
  }

  /** The settings that all stored work rests on, by their keys in the spec. */
  Map<String, String> basis() {
    Map<String, String> basis = new LinkedHashMap<>();
    for (String key : List.of("model", "seed")) {
      basis.put(key, spec.get(key).text());
    }
    for (String key : List.of("jobs", "warmup", "common_random_numbers")) {
      basis.put("simulation." + key, spec.get("simulation").get(key).text());
    }
    return basis;
  }
}
