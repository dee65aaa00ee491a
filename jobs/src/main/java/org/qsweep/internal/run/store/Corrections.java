package org.qsweep.internal.run.store;

import java.util.Optional;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.sweep.Models;
import org.qsweep.model.Model;

/** What has been corrected in qsweep since a folder's results were computed. */
public final class Corrections {
  private Corrections() {}

  /** What to tell someone who reads the folder's tables, if their numbers may be wrong. */
  public static Optional<String> notice(Manifest manifest) {
    return since(manifest)
        .map(
            why ->
                "these results are from qsweep %s, and some may be wrong. The model %s has been corrected since: %s. Run the sweep again to correct them"
                    .formatted(manifest.productVersion(), manifest.spec().get("model"), why));
  }

  /** The correction, if one concerns this sweep. */
  static Optional<String> since(Manifest manifest) {
    Model<?> model = Models.all().get(manifest.spec().get("model").text());
    if (model != null && manifest.modelRevision() < model.revision()) {
      return Optional.of(model.revisionReason());
    }
    return manifest.productVersion().equals("0.1.0") && replays(manifest.spec())
        ? Optional.of("its replications now start at different places in a replayed trace")
        : Optional.empty();
  }

  private static boolean replays(Value value) {
    return (value.isMap()
            && value.find("replay").filter(flag -> flag.toString().equals("true")).isPresent())
        || value.children().stream().anyMatch(Corrections::replays);
  }
}
