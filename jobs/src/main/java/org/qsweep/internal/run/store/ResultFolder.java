package org.qsweep.internal.run.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.qsweep.input.InputException;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.foundation.text.Digest;

/**
 * The folder of a sweep. All but the manifest, the tables, the report and the log is under {@code
 * _work}.
 *
 * @param attempt names what one start of a driver writes; empty for a reader
 */
public record ResultFolder(Location root, String attempt) {
  public static ResultFolder at(String name, Configuration settings) {
    if (name.isBlank()) {
      throw new InputException("", "the name of the result folder is empty");
    }
    return new ResultFolder(Location.of(name, settings), "");
  }

  /** This folder as one attempt writes to it. */
  public ResultFolder during(String own) {
    return new ResultFolder(root, own);
  }

  public Location table(Table table) {
    return root.child(table.folder());
  }

  public Location report() {
    return root.child("report.html");
  }

  /** The file that {@code --out} names, which must leave these results as they are. */
  public Location fileForUser(String name, Configuration settings) throws IOException {
    Location file = Location.of(name, settings);
    if (name.endsWith("/") || file.status().filter(FileStatus::isDirectory).isPresent()) {
      throw new InputException("--out", file + " is a folder; give the name of a file");
    }
    if (Stream.concat(
            Stream.of(root.child("manifest.json"), work()),
            Stream.of(Table.values()).map(this::table))
        .anyMatch(ours -> (file.url() + "/").startsWith(ours.url() + "/"))) {
      throw new InputException("--out", file + " is part of the results; give another place");
    }
    return file;
  }

  public Location log() {
    return root.child("spark.log");
  }

  /** Where this attempt's files wait until they are moved into place. */
  public Location staging() {
    return stagings().child(attempt);
  }

  private Location stagings() {
    return work().child("staging");
  }

  /** Where a driver that starts on another machine finds its jar and spec. */
  public Location shipped() {
    return work().child("shipped");
  }

  Location claims() {
    return work().child("claims");
  }

  Location revocations() {
    return work().child("revoked");
  }

  private Location work() {
    return root.child("_work");
  }

  private Location journals() {
    return work().child("journal");
  }

  /** The stored work that a sweep can use. Work on another basis is in another folder. */
  public Location journal(Manifest manifest) {
    return journals().child(Digest.hex(manifest.basis().toString()));
  }

  /** The manifest, if the folder has one of ours. */
  public Optional<Manifest> manifest() throws IOException {
    for (Location file : List.of(root.child("manifest.json"), work().child("manifest.next"))) {
      if (file.status()
          .filter(status -> status.isFile() && status.getLen() < 1 << 28)
          .isPresent()) {
        String text = new String(file.read(), UTF_8);
        return file.name().endsWith(".json") || text.endsWith("\n}\n")
            ? ManifestJson.read(text, file.toString())
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** The manifest of a finished sweep; anything else is bad input. */
  public Manifest finished() throws IOException {
    String missing =
        root.exists()
            ? "this is not a qsweep result folder: it has no manifest.json written by qsweep"
            : "there is no such folder";
    Manifest manifest = manifest().orElseThrow(() -> new InputException(root.toString(), missing));
    if (!manifest.isComplete()) {
      throw new InputException(
          root.toString(),
          "this sweep is not finished; if it is not running, resume it with: "
              + manifest.command());
    }
    return manifest;
  }

  /**
   * Keeps what a run prints of its answers, so that its client need not read the tables for them.
   */
  public void keepAnswers(String runId, String text) throws IOException {
    work().child("answers.txt").write((runId + "\n" + text).getBytes(UTF_8));
  }

  /** What {@link #keepAnswers} kept for this run, if it did. */
  public Optional<String> answers(String runId) throws IOException {
    Location file = work().child("answers.txt");
    String text = file.exists() ? new String(file.read(), UTF_8) : "";
    return text.startsWith(runId + "\n")
        ? Optional.of(text.substring(runId.length() + 1))
        : Optional.empty();
  }

  /** The manifest, if this very run has finished. */
  public Optional<Manifest> finishedBy(String runId) throws IOException {
    return manifest().filter(stored -> stored.isComplete() && stored.runId().equals(runId));
  }

  /** Replaces the manifest, unless the claim is lost. */
  public void write(Manifest manifest, Claim claim) throws IOException {
    Location next = work().child("manifest.next");
    claim.check();
    next.write(ManifestJson.write(manifest).getBytes(UTF_8));
    claim.check();
    next.moveTo(root.child("manifest.json"));
  }

  /** Refuses, changing nothing, a folder that is not ours or whose work rests on other settings. */
  public void checkFor(Manifest wanted, boolean overwrite) throws IOException {
    if (root.status().filter(FileStatus::isFile).isPresent()) {
      throw new InputException(root.toString(), "this is a file; --out takes a folder");
    }
    Manifest stored = manifest().orElse(null);
    if (stored == null) {
      for (Location entry : root.children()) {
        if (!entry.equals(work())
            || !(claims().exists()
                || shipped().exists()
                || revocations().exists()
                || work().list().isEmpty())) {
          throw new InputException(
              root.toString(),
              "this folder holds "
                  + entry.name()
                  + " and is not a qsweep result folder; give a new or empty one");
        }
      }
      return;
    }
    List<String> differences = new ArrayList<>();
    stored
        .basis()
        .forEach(
            (key, value) -> {
              if (!value.equals(wanted.basis().get(key))) {
                differences.add(
                    key + " is " + value + " there and " + wanted.basis().get(key) + " here");
              }
            });
    if (!differences.isEmpty() && !overwrite) {
      throw new InputException(
          root.toString(),
          "the stored results conflict with this spec: "
              + String.join(", ", differences)
              + "; give another folder, or --overwrite to discard them");
    }
  }

  /**
   * Marks the sweep as running. Earlier tables stay until the new ones are ready, unless
   * overwritten.
   */
  public void begin(Manifest manifest, boolean overwrite, Claim claim) throws IOException {
    Manifest last = manifest().orElse(manifest);
    if (!last.isComplete() && !last.runId().equals(manifest.runId())) {
      // Its cluster may yet start it again, over the results of this run.
      Claim.revoke(this, last.runId());
    }
    write(manifest, claim);
    // An earlier driver that still lives has then nothing to move into place.
    stagings().delete();
    if (overwrite) {
      Publication.withdraw(this, claim);
      for (Location journal : journals().children()) {
        claim.check();
        Journal.discard(journal, manifest.runId());
      }
    }
  }
}
