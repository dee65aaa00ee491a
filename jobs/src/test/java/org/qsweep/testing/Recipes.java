package org.qsweep.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;

/** The page of the manual that is about results. */
public final class Recipes {
  private Recipes() {}

  /** The text below a heading, up to the next. */
  public static String section(String heading) throws IOException {
    String page = Files.readString(Cli.HOME.resolve("docs/reference/results.md"));
    assertThat(page).contains("# " + heading + "\n");
    return page.split("# " + heading + "\n", -1)[1].split("\n##", -1)[0];
  }

  /** The query below a heading, for this folder. */
  public static String sql(String heading, String folder) throws IOException {
    return section(heading).split("```(sql)?", -1)[1].replace("out/smoke", folder);
  }
}
