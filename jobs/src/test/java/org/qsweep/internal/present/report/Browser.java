package org.qsweep.internal.present.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;

/** Headless Chromium, driven over WebDriver by the {@code chromedriver} on the PATH. */
final class Browser {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern STARTED = Pattern.compile("started successfully on port (\\d+)");
  private static final Object PRESS = Map.of("type", "pointerDown", "button", 0);
  private static final Object RELEASE = Map.of("type", "pointerUp", "button", 0);

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Process driver;
  private final Path downloads;
  private String address;

  Browser(Path folder) throws Exception {
    downloads = Files.createDirectories(folder.resolve("downloads"));
    Path log = folder.resolve("chromedriver.log");
    driver =
        new ProcessBuilder("chromedriver", "--port=0")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      await(() -> STARTED.matcher(Files.readString(log)).find());
      address =
          "http://127.0.0.1:"
              + STARTED.matcher(Files.readString(log)).results().findFirst().orElseThrow().group(1)
              + "/session";
      List<String> arguments =
          List.of(
              "--headless",
              "--no-sandbox",
              "--disable-gpu",
              "--disable-dev-shm-usage",
              "--disable-background-networking",
              "--host-resolver-rules=MAP * ~NOTFOUND",
              "--window-size=1400,1000");
      Map<String, Object> preferences =
          Map.of(
              "download.default_directory",
              downloads.toString(),
              "profile.default_content_setting_values.automatic_downloads",
              1);
      Map<String, Object> wanted =
          Map.of(
              "goog:loggingPrefs", Map.of("browser", "WARNING"),
              "goog:chromeOptions", Map.of("args", arguments, "prefs", preferences));
      address +=
          "/"
              + post("", Map.of("capabilities", Map.of("alwaysMatch", wanted)))
                  .get("sessionId")
                  .asText();
      post("/timeouts", Map.of("script", 300_000));
    } catch (Exception | AssertionError e) {
      end();
      throw e;
    }
  }

  private static void await(Callable<Boolean> condition) throws Exception {
    Instant deadline = Instant.now().plusSeconds(120);
    while (!condition.call()) {
      assertThat(Instant.now()).as("waiting for the browser").isBefore(deadline);
      Thread.sleep(50);
    }
  }

  private JsonNode post(String path, Map<String, ?> body) throws Exception {
    HttpResponse<String> response =
        client.send(
            HttpRequest.newBuilder(URI.create(address + path))
                .POST(HttpRequest.BodyPublishers.ofString(JSON.writeValueAsString(body)))
                .build(),
            HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return JSON.readTree(response.body()).get("value");
  }

  /** Opens a URL afresh, as someone would who was sent it. */
  void visit(String url) throws Exception {
    post("/url", Map.of("url", "about:blank"));
    post("/url", Map.of("url", url));
  }

  /** Gives the page a screen of this width, and the reader's choice of light or dark. */
  void emulate(int width, String scheme) throws Exception {
    post(
        "/goog/cdp/execute",
        Map.of(
            "cmd",
            "Emulation.setDeviceMetricsOverride",
            "params",
            Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false)));
    post(
        "/goog/cdp/execute",
        Map.of(
            "cmd",
            "Emulation.setEmulatedMedia",
            "params",
            Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme)))));
  }

  JsonNode run(String script, Object... arguments) throws Exception {
    return post("/execute/sync", Map.of("script", script, "args", arguments));
  }

  /** The text of each element that a selector finds. */
  List<String> texts(String selector) throws Exception {
    List<String> texts = new ArrayList<>();
    run("return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector)
        .forEach(text -> texts.add(text.asText()));
    return texts;
  }

  /** What a reader sees of an element. */
  String shown(String selector) throws Exception {
    return run(
            "const e = document.querySelector(arguments[0]); return e.checkVisibility() ? e.innerText : ''",
            selector)
        .asText();
  }

  private JsonNode element(String selector, int index) throws Exception {
    return run(
        "const e = document.querySelectorAll(arguments[0])[arguments[1]];"
            + " e.scrollIntoView({block: 'center'}); return e",
        selector,
        index);
  }

  private String path(String selector, int index) throws Exception {
    return "/element/" + element(selector, index).elements().next().asText();
  }

  void click(String selector, int index) throws Exception {
    post(path(selector, index) + "/click", Map.of());
  }

  void type(String selector, String keys) throws Exception {
    post(path(selector, 0) + "/value", Map.of("text", keys));
  }

  void choose(String name, String option) throws Exception {
    String options = "select[name='" + name + "'] option";
    assertThat(texts(options)).contains(option);
    click(options, texts(options).indexOf(option));
  }

  /** Moves the mouse to the middle of an element, and perhaps clicks there. */
  void point(String selector, int index, boolean click) throws Exception {
    Object move = moveTo(selector, index);
    List<Object> steps = click ? List.of(move, PRESS, RELEASE) : List.of(move);
    perform("mouse", steps);
  }

  /** Touches the middle of an element with a finger. */
  void tap(String selector, int index) throws Exception {
    perform("touch", List.of(moveTo(selector, index), PRESS, RELEASE));
  }

  /** Drags the mouse from one of some elements to another. */
  void drag(String selector, int from, int to) throws Exception {
    perform("mouse", List.of(moveTo(selector, from), PRESS, moveTo(selector, to), RELEASE));
  }

  private Object moveTo(String selector, int index) throws Exception {
    return Map.of("type", "pointerMove", "origin", element(selector, index), "x", 0, "y", 0);
  }

  private void perform(String pointer, List<Object> steps) throws Exception {
    Map<String, Object> source =
        Map.of(
            "type",
            "pointer",
            "id",
            pointer,
            "parameters",
            Map.of("pointerType", pointer),
            "actions",
            steps);
    post("/actions", Map.of("actions", List.of(source)));
  }

  /** Presses keys, wherever the focus is. */
  void press(String keys) throws Exception {
    List<Object> steps = new ArrayList<>();
    for (int i = 0; i < keys.length(); i++) {
      steps.add(Map.of("type", "keyDown", "value", keys.substring(i, i + 1)));
      steps.add(Map.of("type", "keyUp", "value", keys.substring(i, i + 1)));
    }
    post(
        "/actions",
        Map.of("actions", List.of(Map.of("type", "key", "id", "keys", "actions", steps))));
  }

  Path downloaded(String name) throws Exception {
    Path file = downloads.resolve(name);
    await(() -> Files.exists(file) && Files.size(file) > 0);
    return file;
  }

  /** Script errors, warnings and blocked requests since the last call. */
  List<String> complaints() throws Exception {
    return post("/se/log", Map.of("type", "browser")).findValuesAsText("message");
  }

  void quit() throws IOException {
    try {
      client.send(
          HttpRequest.newBuilder(URI.create(address)).DELETE().build(),
          HttpResponse.BodyHandlers.discarding());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      end();
    }
  }

  private void end() {
    driver.descendants().forEach(ProcessHandle::destroy);
    driver.destroy();
  }
}
