package org.qsweep.internal.run.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.qsweep.input.InputException;
import org.qsweep.internal.engine.sweep.Table;

class ManifestJsonTest {
  private static String stored() throws IOException {
    return Files.readString(Path.of("src/test/resources/format-1/manifest.json"));
  }

  @Test
  void aStoredManifestIsReadAndWrittenBackAsItWas() throws IOException {
    Manifest manifest = ManifestJson.read(stored(), "m").orElseThrow();

    assertThat(manifest.findings().rows(Table.ACCURACY)).isEqualTo(28);
    assertThat(manifest.findings().timings().wallSeconds()).isEqualTo(7.55);
    assertThat(ManifestJson.write(manifest)).isEqualTo(stored());
  }

  @Test
  void aDamagedManifestIsRefusedWithItsPlace() throws IOException {
    String damaged = stored().replace("\"rows\": 28", "\"rows\": \"many\"");

    assertThatThrownBy(() -> ManifestJson.read(damaged, "m"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("tables.accuracy.rows");
  }
}
