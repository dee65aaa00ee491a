package org.qsweep.internal.present.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qsweep.internal.present.print.Json;

/** Joins the markup, the styles, the scripts and the data into one file. */
final class Page {
  private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/";
  private static final Pattern IMPORT = Pattern.compile("from '\\./(\\w+\\.js)';");

  private Page() {}

  /** The JSON must hold no {@code <}, as that of {@link Json} does not. */
  static String of(String json, String numbers) throws IOException {
    Map<String, String> modules = new TreeMap<>();
    addModule("main.js", modules);
    String notices =
        String.join(
            "\n",
            resource(ECHARTS + "NOTICE"),
            resource(ECHARTS + "LICENSE"),
            resource(ECHARTS + "licenses/LICENSE-d3"));
    Map<String, String> parts =
        Map.of(
            "style", resource("page.css"),
            "notices", notices.replace("&", "&amp;").replace("<", "&lt;"),
            "data", json,
            "numbers", numbers,
            "echarts", resource(ECHARTS + "dist/echarts.common.min.js"),
            "modules", Json.compact(Map.of("imports", modules)));
    // One pass, so that nothing in a user's text is taken for a place to fill.
    return Pattern.compile("@(\\w+)@")
        .matcher(resource("page.html"))
        .replaceAll(
            place -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(place.group(1)))));
  }

  /**
   * Adds a JavaScript module and those that it imports to an import map, each as a data URL. Such a
   * URL has no folder, so a relative import becomes a bare name.
   */
  private static void addModule(String name, Map<String, String> modules) throws IOException {
    if (modules.containsKey(name)) {
      return;
    }
    String source = resource(name);
    String linked = IMPORT.matcher(source).replaceAll("from '$1';") + "//# sourceURL=" + name;
    modules.put(
        name,
        "data:text/javascript;base64,"
            + Base64.getEncoder().encodeToString(linked.getBytes(UTF_8)));
    for (MatchResult imported : IMPORT.matcher(source).results().toList()) {
      addModule(imported.group(1), modules);
    }
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IOException("this build of qsweep lacks " + name);
      }
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
