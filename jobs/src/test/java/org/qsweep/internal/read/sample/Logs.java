package org.qsweep.internal.read.sample;

import java.nio.file.Path;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.sample.Sample;
import org.qsweep.internal.read.sheet.Sheets;
import org.qsweep.internal.read.spec.InputFile;

/** Reads a file as a law with some keys would. */
final class Logs {
  private Logs() {}

  static Sample read(Path file, String keys) {
    ReadOptions reading =
        ReadOptions.of(Value.parse("{type: empirical, file: F, " + keys + "}", "law"));
    return Sheets.read(InputFile.of(file), "", sheets -> new SampleFile(sheets, reading).read())
        .sample();
  }
}
