package org.qsweep.internal.read.sample;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qsweep.input.Value;
import org.qsweep.internal.read.sheet.DataFile;
import org.qsweep.internal.read.sheet.Sheets;

/** A tool whose logs are known: a row of {@code tools.yaml}, which explains the keys. */
public record Tool(Value row) {
  public static final List<Tool> ALL =
      DataFile.items("tools.yaml").stream().map(Tool::new).toList();

  static Optional<Tool> thatWrote(Sheets file) {
    return ALL.stream()
        .filter(
            tool -> Pattern.compile(tool.row.get("signature").text()).matcher(file.start()).find())
        .findFirst();
  }

  public String name() {
    return row.get("name").text().replace("`", "");
  }

  /** The keys for its {@code times} or its {@code arrivals}, as they stand in a spec. */
  public Optional<String> keys(String purpose) {
    return row.find(purpose).map(Value::text);
  }

  public Collection<Value> warnings() {
    return row.find("warnings").map(Value::children).orElse(List.of());
  }

  /** How to read its log, for the end of a refusal; empty if it is read so already. */
  String advice(ReadOptions reading) {
    if (Stream.of("times", "arrivals").flatMap(key -> keys(key).stream()).anyMatch(reading::has)) {
      return "";
    }
    return "; this looks like a log of "
        + name()
        + ", whose "
        + keys("times").map(keys -> "times are {" + keys + "} and whose ").orElse("")
        + "arrivals are {"
        + keys("arrivals").orElseThrow()
        + "}";
  }
}
