package org.qsweep.internal.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.qsweep.input.InputException;

/** What the name that {@code --out} gives a file promises of its format. */
final class OutputName {
  /** Extensions that name a format. Any other, such as {@code .dat} or a date, promises nothing. */
  private static final Set<String> FORMATS =
      Set.of(
          ("csv parquet xlsx html htm txt tsv tab xls xlsm xlsb ods numbers json jsonl ndjson yaml"
                  + " yml xml orc avro arrow feather h5 hdf5 mat npy npz rds pkl db sqlite duckdb sql"
                  + " gz bz2 xz zst zip tar tgz 7z pdf svg png jpg jpeg gif webp bmp tif tiff eps ps"
                  + " tex md markdown rtf doc docx odt ppt pptx ipynb")
              .split(" ", -1));

  /** The other extensions under which a format of ours is usual. */
  private static final Map<String, List<String>> ALSO =
      Map.of("html", List.of("htm"), "csv", List.of("txt"));

  private OutputName() {}

  /** In lower case and without the dot; empty if there is none. */
  static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot > name.lastIndexOf('/') ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
  }

  /** Refuses, with a remedy, a name that promises another format than the one to be written. */
  static void check(String name, String format, String remedy) {
    String extension = extension(name);
    if (FORMATS.contains(extension)
        && !extension.equals(format)
        && !ALSO.getOrDefault(format, List.of()).contains(extension)) {
      throw new InputException("--out", "this command writes no ." + extension + " file" + remedy);
    }
  }
}
