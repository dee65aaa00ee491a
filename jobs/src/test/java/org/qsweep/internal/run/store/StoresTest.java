package org.qsweep.internal.run.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qsweep.testing.Cli;

class StoresTest {
  private static final String KEY = "fs.s3a.endpoint";
  private static final String PROVIDERS = "fs.s3a.aws.credentials.provider";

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

  @Test
  void podsAreToldTheEndpointAndOfTheirRoleButNoSecret() {
    Map<String, String> environment =
        Map.of("AWS_ENDPOINT_URL", "variable", "AWS_SECRET_ACCESS_KEY", "hidden");
    Map<String, String> told = Stores.forPods(Map.of(), environment);
    assertThat(told)
        .containsOnlyKeys(Stores.PREFIX + KEY, Stores.PREFIX + PROVIDERS)
        .containsEntry(Stores.PREFIX + KEY, "variable");
    assertThat(told.get(Stores.PREFIX + PROVIDERS))
        .contains("SimpleAWS")
        .endsWith(".DefaultCredentialsProvider");

    assertThat(
            Stores.forPods(
                Map.of(Stores.PREFIX + KEY, "given", Stores.PREFIX + PROVIDERS, "given"),
                environment))
        .as("the user's own settings reach them anyway")
        .isEmpty();
  }

  @Test
  void aCommandInAPodWithARoleUsesItUnlessProvidersWereChosen() {
    Map<String, String> pod = Map.of("AWS_WEB_IDENTITY_TOKEN_FILE", "token");
    assertThat(Stores.settings(Map.of(), pod).get(PROVIDERS))
        .contains(".DefaultCredentialsProvider");
    assertThat(Stores.settings(Map.of(), Map.of()).get(PROVIDERS))
        .doesNotContain(".DefaultCredentialsProvider");
    String chosen = "org.apache.hadoop.fs.s3a.auth.IAMInstanceCredentialsProvider";
    assertThat(Stores.settings(Map.of(Stores.PREFIX + PROVIDERS, chosen), pod).get(PROVIDERS))
        .isEqualTo(chosen);
  }
}
