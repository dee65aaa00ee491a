package org.qsweep.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Folders;
import org.qsweep.testing.Launch;
import org.qsweep.testing.Manual;

/** Runs the manual's commands and specs and those of {@code conf/}, with short simulations. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ManualIT {
  private static final String LAUNCHER = "submit/qsweep ";
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)");
  private static final List<String> SHORT =
      List.of("--set", "simulation.jobs=2000", "--set", "simulation.replications=2");

  @TempDir static Path folder;

  @BeforeAll
  static void layOutAProject() throws IOException {
    Files.createSymbolicLink(folder.resolve("conf"), Cli.HOME.resolve("conf"));
  }

  static Stream<Path> pages() {
    // The commands of this page need the user's jar; InstallationIT runs them.
    return Manual.pages().stream().filter(page -> !page.endsWith("library.md"));
  }

  static Stream<Path> specs() {
    return Folders.files(Cli.HOME.resolve("conf")).stream()
        .filter(file -> file.toString().endsWith(".yaml"));
  }

  @ParameterizedTest
  @MethodSource("specs")
  @Order(1)
  void anExampleRuns(Path spec) {
    run(
        List.of(
            "run",
            spec.toString(),
            "--allow-programs",
            "--out",
            "out/" + spec.getFileName().toString().replace(".yaml", "")));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void aPagesLinksCommandsAndSpecsWork(Path page) throws Exception {
    assertThat(
            LINK.matcher(Files.readString(page))
                .results()
                .map(link -> page.resolveSibling(link.group(1))))
        .allMatch(Files::exists);
    for (Manual.Block block : Manual.blocks(page)) {
      if (!block.file().isEmpty()) {
        Cli.write(folder.resolve(block.file()), block.text());
      } else if (block.language().equals("yaml") && block.text().contains("model:")) {
        run(
            List.of(
                "run",
                Cli.write(folder.resolve("unnamed.yaml"), block.text()).toString(),
                "--out",
                "out/unnamed",
                "--overwrite"));
      }
      for (String line :
          block.language().equals("sh")
              ? block.text().replace("\\\n", " ").lines().toList()
              : List.<String>of()) {
        if (line.startsWith(LAUNCHER)) {
          // The shell splits the words, and drops comments.
          run(
              List.of(
                  Launch.run(
                          folder,
                          Map.of(),
                          "bash",
                          "-c",
                          "printf '%s\\n' "
                              + line.substring(LAUNCHER.length()).replaceAll(" [>|] .*", ""))
                      .succeeded()
                      .out()
                      .split("\n")));
        }
      }
    }
  }

  /** Of a command for a cluster only the spec is checked; ClusterIT runs the like. */
  private static void run(List<String> words) {
    List<String> command =
        new ArrayList<>(words.contains("--master") ? List.of("plan", words.get(1)) : words);
    command.replaceAll(
        word ->
            word.matches("(out|conf)/.*|[\\w./-]+\\.(yaml|json|csv|parquet|html)")
                ? folder.resolve(word).toString()
                : word);
    if (command.get(0).equals("run")) {
      command.addAll(SHORT);
    }
    Cli done = Cli.run(command.toArray());
    assertThat(done.status()).as(words + ": " + done.err()).isZero();
  }
}
