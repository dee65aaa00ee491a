package org.qsweep.endtoend;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qsweep.internal.cli.Main;
import org.qsweep.internal.cli.Terminal;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Duck;
import org.qsweep.testing.Folders;
import org.qsweep.testing.Launch;
import org.qsweep.testing.Manual;

/**
 * Runs the manual's commands, specs and queries, and compares what they print with the samples on
 * the pages, by the rule of {@link Manual#shows}. It also runs the specs of {@code conf/}.
 * Simulations are cut short, except in a result folder from which a page shows output.
 */
class ManualIT {
  private static final String LAUNCHER = "submit/qsweep ";
  private static final Pattern RESULTS = Pattern.compile("\\bout/[\\w-]+");

  /** Where a relative path begins, which this JVM would look for in another folder. */
  private static final Pattern PATH =
      Pattern.compile("(?<![\\w/])(?=(out|conf)/)|^(?=[\\w.-]+\\.(yaml|json|csv|parquet|html)$)");

  private static final List<String> SHORT =
      List.of("--set", "simulation.jobs=2000", "--set", "simulation.replications=2");

  /** The spec into which a page's lone {@code stations} or {@code steps} are put to run. */
  private static final String SYSTEM =
      """
      model: system
      parameters:
        stations: [{name: web}, {name: db}, {name: shard, instances: 16}]
        classes:
          - name: page
            arrival: {type: exponential, rate: 10}
            steps: [{at: web, service: 20ms}]
      """;

  private record Run(List<String> command, String printed) {}

  @TempDir static Path folder;
  private static String scripts = "";
  private static final Set<String> shownFolders = new HashSet<>();
  private static final Map<String, Run> lastRuns = new HashMap<>();

  @BeforeAll
  static void layOutAProject() throws IOException {
    for (String name : List.of("conf", "submit")) {
      Files.createSymbolicLink(folder.resolve(name), Cli.HOME.resolve(name));
    }
    for (Path page : pages().toList()) {
      for (Manual.Block block : Manual.blocks(page)) {
        scripts += block.language().equals("sh") ? block.text() : "";
        if (!block.output().isEmpty()) {
          RESULTS.matcher(block.text()).results().forEach(out -> shownFolders.add(out.group()));
        }
      }
    }
  }

  static Stream<Path> pages() {
    // The commands of this page need the user's jar; InstallationIT runs them.
    return Manual.pages().stream().filter(page -> !page.endsWith("library.md"));
  }

  static Stream<String> specsThatNoPageRuns() {
    return Folders.files(Cli.HOME.resolve("conf")).stream()
        .map(file -> "conf/" + file.getFileName())
        .filter(spec -> spec.endsWith(".yaml") && !scripts.contains("run " + spec + " --out out/"));
  }

  @ParameterizedTest
  @MethodSource("specsThatNoPageRuns")
  void anExampleRuns(String spec) {
    qsweep(List.of("run", spec, "--allow-programs", "--out", "out/" + spec));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void aPagesExamplesPrintWhatItShows(Path page) throws Exception {
    SoftAssertions samples = new SoftAssertions();
    for (Manual.Block block : Manual.blocks(page)) {
      String printed = run(block, page);
      samples
          .assertThat(block.output().isEmpty() || Manual.shows(block.output(), printed))
          .withFailMessage(
              "%s%nprints%n%s%nbut the page has%n%s", block.text(), printed, block.output())
          .isTrue();
    }
    samples.assertAll();
  }

  private static String run(Manual.Block block, Path page) throws Exception {
    if (!block.file().isEmpty()) {
      Cli.write(folder.resolve(block.file()), block.text());
    }
    if (block.language().equals("console")) {
      assertThat(page.getFileName().toString())
          .as("only commands that need a cluster or measure speed may be left unrun")
          .matches("run-on-.*|performance.md");
    }
    return switch (block.language()) {
      case "sh" -> shell(block.text());
      // SparkRecipeIT runs the query that is in Spark's dialect.
      case "sql" -> block.text().contains("parquet.`") ? "" : query(block.text());
      // ManualTest checks quotations, and a page runs the specs that it has the reader save.
      case "yaml" -> block.quoted().isEmpty() && block.file().isEmpty() ? spec(block.text()) : "";
      default -> "";
    };
  }

  private static String spec(String text) {
    String key = text.substring(0, text.indexOf(':'));
    String whole =
        text.contains("model:")
            ? text
            : SYSTEM
                .lines()
                .map(
                    line ->
                        line.strip().startsWith(key + ":") ? text.indent(line.indexOf(key)) : line)
                .collect(Collectors.joining("\n"));
    assertThat(whole.strip())
        .as("a whole spec or a quotation: " + text)
        .isNotEqualTo(SYSTEM.strip());
    Cli.write(folder.resolve("unnamed.yaml"), whole);
    lastRuns.remove("out/unnamed");
    return qsweep(List.of("run", "unnamed.yaml", "--out", "out/unnamed", "--overwrite"));
  }

  private static String query(String text) {
    String sql = text.replace("'out/", "'" + folder + "/out/");
    List<Object> header =
        Duck.query(folder, "DESCRIBE " + sql).stream().map(column -> column.get(0)).toList();
    List<List<Object>> rows = Duck.query(folder, sql);
    assertThat(rows).as(text).isNotEmpty();
    return Stream.concat(Stream.of(header), rows.stream())
        .map(row -> row.stream().map(String::valueOf).collect(Collectors.joining("  ")))
        .collect(Collectors.joining("\n"));
  }

  /** Plain qsweep commands run in this JVM, which saves starting Spark's classes for each. */
  private static String shell(String script) throws Exception {
    List<String> lines = script.replace("\\\n", " ").lines().toList();
    if (!lines.stream().allMatch(line -> line.startsWith(LAUNCHER))) {
      return bash("trap 'submit/standalone stop' EXIT; exec 2>&1\n" + script);
    }
    StringBuilder printed = new StringBuilder();
    for (String line : lines) {
      // The shell splits the words, and drops comments.
      printed.append(
          qsweep(bash("printf '%s\\n' " + line.substring(LAUNCHER.length())).lines().toList()));
    }
    return printed.toString();
  }

  private static String bash(String script) throws Exception {
    return Launch.run(
            folder, Map.of("QSWEEP_PORT", 0, "XDG_CACHE_HOME", folder), "bash", "-ec", script)
        .succeeded()
        .out();
  }

  private static String qsweep(List<String> words) {
    if (!words.get(0).equals("run")) {
      return execute(words);
    }
    if (words.contains("--master")) {
      // Only the spec is checked; the tests of clusters run the like.
      return execute(List.of("plan", words.get(1)));
    }
    String out = words.get(words.indexOf("--out") + 1);
    List<String> command = new ArrayList<>(words);
    if (!shownFolders.contains(out)) {
      command.addAll(SHORT);
    }
    // Several pages start with the same sweep.
    if (!lastRuns.containsKey(out) || !lastRuns.get(out).command().equals(command)) {
      lastRuns.put(out, new Run(command, execute(command)));
    }
    return lastRuns.get(out).printed();
  }

  /** Returns both streams as a terminal would show them. */
  private static String execute(List<String> words) {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    PrintStream stream = new PrintStream(screen, true, UTF_8);
    int status =
        Main.run(
            new Terminal(stream, stream, false),
            words.stream()
                .map(word -> PATH.matcher(word).replaceAll(Matcher.quoteReplacement(folder + "/")))
                .toArray(String[]::new));
    String printed = screen.toString(UTF_8).replace(folder + "/", "");
    assertThat(status).as(words + ": " + printed).isZero();
    return printed;
  }
}
