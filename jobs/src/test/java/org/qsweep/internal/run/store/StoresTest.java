package org.qsweep.internal.run.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qsweep.testing.Cli;

class StoresTest {
  private static final String KEY = "fs.s3a.endpoint";

  @TempDir Path home;

  @Test
  void aSettingComesBeforeSparksDefaultsAndTheseBeforeTheEnvironment() {
    Map<String, String> environment =
        Map.of("AWS_ENDPOINT_URL", "variable", "SPARK_HOME", home.toString());
    assertThat(Stores.settings(Map.of(), environment).get(KEY)).isEqualTo("variable");

    Cli.write(home.resolve("conf/spark-defaults.conf"), Stores.PREFIX + KEY + "  file \n");
    assertThat(Stores.settings(Map.of(), environment).get(KEY)).isEqualTo("file");
    assertThat(Stores.settings(Map.of(Stores.PREFIX + KEY, "given"), environment).get(KEY))
        .isEqualTo("given");
    assertThat(Stores.settings(Map.of("spark.submit.deployMode", "client"), environment).get(KEY))
        .as("spark-submit has read the file that applies")
        .isEqualTo("variable");
  }
}
