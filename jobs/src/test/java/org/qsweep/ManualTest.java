package org.qsweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Folders;
import org.qsweep.testing.Manual;

/** The manual's links and quotations. {@code ManualIT} runs its examples. */
class ManualTest {
  private static final Pattern LINK =
      Pattern.compile("(?:]\\(|<img src=\")(?!https?:)([^)\"#]*)#?([^)\"]*)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

  static Stream<Path> pages() {
    return Stream.concat(
        Manual.pages().stream(),
        Stream.of("bench", "datasets")
            .flatMap(folder -> Folders.files(Cli.HOME.resolve(folder)).stream())
            .filter(file -> file.toString().endsWith(".md")));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhereAndQuotationsAreTrue(Path page) throws IOException {
    assertThat(brokenLinks(page)).isEmpty();
    for (Manual.Block block : Manual.blocks(page)) {
      if (!block.quoted().isEmpty()) {
        assertThat(Files.readString(Cli.HOME.resolve(block.quoted()))).contains(block.text());
      }
    }
  }

  @Test
  void aMissingPagePictureOrHeadingIsFound(@TempDir Path folder) throws IOException {
    String page =
        """
        # How `fit` works, in short
        [a](#how-fit-works-in-short) [b](page.md) [c](page.md#how) [d](no.md) <img src="no.png">
        """;
    assertThat(brokenLinks(Cli.write(folder.resolve("page.md"), page)))
        .containsExactly("page.md#how", "no.md#", "no.png#");
  }

  @Test
  void aSampleOfOutputMayDifferOnlyInWhatVaries() {
    String printed = "mean   0.468\nworst  12.5%\n\nrun 4f2a: 16 computed, in 1 min 3 s\n";
    assertThat(
            List.of(
                printed,
                "mean 0.468\n...\n",
                "...\nworst 12.5%\n...\n",
                "...\nrun ...: 16 computed, in 15 s\n"))
        .allMatch(sample -> Manual.shows(sample, printed));
    assertThat(
            List.of(
                printed.replace("0.468", "0.469"),
                printed.replace("16", "17"),
                "mean 0.46\n...\n",
                "...\n2.5%\n...\n",
                "mean 0.468\n",
                "worst 12.5%\n...\n",
                "...\nworst 12.5%\n...\nmean 0.468\n...\n"))
        .noneMatch(sample -> Manual.shows(sample, printed));
  }

  private static List<String> brokenLinks(Path page) throws IOException {
    List<String> broken = new ArrayList<>();
    for (MatchResult link : LINK.matcher(Manual.prose(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      String anchor = link.group(2);
      if (!Files.exists(target) || !(anchor.isEmpty() || anchors(target).contains(anchor))) {
        broken.add(link.group(1) + "#" + anchor);
      }
    }
    return broken;
  }

  /** The anchors that GitHub gives to a page's headings. */
  private static List<String> anchors(Path page) throws IOException {
    return HEADING
        .matcher(Manual.prose(page))
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("(?U)[^\\w -]", "").replace(' ', '-'))
        .toList();
  }
}
