package org.qsweep.internal.read.sample;

import java.nio.file.Path;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.sample.Sample;
import org.qsweep.internal.read.spec.InputFile;

/** Reads a file as a distribution with some keys would. */
final class Logs {
  private Logs() {}

  static Sample read(Path file, String keys) {
    return measured(file, keys).sample();
  }

  static MeasuredTimes measured(Path file, String keys) {
    ReadOptions reading =
        ReadOptions.of(Value.parse("{type: empirical, file: F, " + keys + "}", "law"));
    return SampleFile.open(InputFile.of(file), "", reading, SampleFile::read);
  }
}
