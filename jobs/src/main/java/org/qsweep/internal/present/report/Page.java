package org.qsweep.internal.present.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Joins the markup, the styles, the scripts and the data into one file. */
final class Page {
  private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/";
  private static final List<String> SCRIPTS =
      List.of(
          "text",
          "theme",
          "data",
          "slice",
          "spots",
          "address",
          "paints",
          "geometry",
          "field",
          "map",
          "charts",
          "tables",
          "answers",
          "save",
          "controls",
          "main");

  private Page() {}

  /** The JSON must hold no {@code <}, as that of {@link Json} does not. */
  static String of(String json, String numbers) throws IOException {
    StringBuilder script = new StringBuilder("'use strict';\n");
    for (String name : SCRIPTS) {
      script.append(resource(name + ".js"));
    }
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
            "script", script.toString());
    // One pass, so that nothing in a user's text is taken for a place to fill.
    return Pattern.compile("@(\\w+)@")
        .matcher(resource("page.html"))
        .replaceAll(
            place -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(place.group(1)))));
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
