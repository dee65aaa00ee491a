package org.qsweep.internal.read.spec;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.program.Program;
import org.qsweep.internal.engine.program.ShippedFile;
import org.qsweep.internal.engine.sweep.ProgramArguments;
import org.qsweep.internal.run.store.Stores;
import org.qsweep.model.Simulator;

/** Reads the {@code files} of a spec's programs, and warns of the usual slips in their commands. */
final class ProgramFiles {
  private static final int MOST_MEGABYTES = 64;

  private ProgramFiles() {}

  /** The contents of all the files, by their names as typed. */
  static Map<String, ShippedFile> read(Value document, InputFile origin, Notices notices) {
    Map<String, ShippedFile> files = new HashMap<>();
    int room = MOST_MEGABYTES << 20;
    for (Value entry : Program.entries(document)) {
      Set<String> paths = new HashSet<>();
      for (Value name : Program.filesOf(entry)) {
        ShippedFile file = files.get(name.text());
        if (file == null) {
          file = ShippedFile.of(name.text(), bytes(origin.beside(name), name, room));
          files.put(name.text(), file);
          room -= file.bytes().length;
        }
        paths.add(file.path());
      }
      warn(entry, paths, origin, notices);
    }
    return files;
  }

  private static byte[] bytes(InputFile file, Value name, int room) {
    try (InputStream in = file.open()) {
      byte[] bytes = in.readNBytes(room + 1);
      if (bytes.length > room) {
        throw name.error(
            "the programs' files exceed the maximum of "
                + MOST_MEGABYTES
                + " MB; install large ones on the executors, and name them by their full paths");
      }
      return bytes;
    } catch (IOException e) {
      throw name.error("cannot read " + file + ": " + file.cause(e));
    }
  }

  private static void warn(Value entry, Set<String> shipped, InputFile origin, Notices notices) {
    List<Value> command = Program.commandOf(entry);
    for (Value word : command) {
      String path = word.toString().replaceFirst("^\\./", "");
      if (path.matches("[\\w.][\\w./-]*")
          && !shipped.contains(path)
          && !Stores.isUrl(origin.toString())
          && Files.isRegularFile(Path.of(origin.beside(word).toString()))) {
        notices
            .warnings()
            .add(
                word.place()
                    + ": the program will not find "
                    + path
                    + ", since it starts in a folder that holds only its 'files'");
      }
    }
    if (Program.read(entry, Map.of()) instanceof Simulator
        && ProgramArguments.names(command).noneMatch(Set.of("seed", "replication")::contains)) {
      notices
          .warnings()
          .add(
              entry.get("command").place()
                  + ": a simulation that gets no $seed cannot be repeated, or gives the same in every"
                  + " replication; if it is not random, set its kind to exact or approximation");
    }
  }
}
