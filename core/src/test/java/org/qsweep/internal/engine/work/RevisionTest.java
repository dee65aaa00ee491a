package org.qsweep.internal.engine.work;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.sweep.Models;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.foundation.text.Digest;
import org.qsweep.model.Method;
import org.qsweep.model.Model;
import org.qsweep.testing.Sweeps;

/**
 * Stored work is reused as long as its model's revision stays, but the numbers come from shared
 * code. So {@code revisions.yaml} pins a digest of what every method stores at a few small points.
 */
class RevisionTest {
  private static Map<String, Value> pinned() throws IOException {
    try (InputStream in = RevisionTest.class.getResourceAsStream("/revisions.yaml")) {
      return Value.parse(new String(in.readAllBytes(), UTF_8), "revisions.yaml").entries();
    }
  }

  static Stream<String> models() {
    return Models.all().values().stream()
        .filter(model -> model.getClass().getName().startsWith("org.qsweep.internal.models."))
        .map(Model::name);
  }

  @ParameterizedTest
  @MethodSource("models")
  void theNumbersChangeOnlyWithTheRevision(String name) throws IOException {
    assertThat(pinned()).as("a new model needs points in revisions.yaml").containsKey(name);
    Value pin = pinned().get(name);
    Model<?> model = Models.all().get(name);
    List<String> methods = model.methods().stream().map(Method::name).toList();
    Map<String, String> found = new TreeMap<>();
    for (Value point : pin.get("points").items()) {
      // A point that was added later names its method and its digest, and so leaves the others as
      // they are.
      Optional<String> own = point.find("digest").map(Value::text);
      stored(
              "{model: %s, parameters: %s, methods: %s, simulation: {jobs: 2000, replications: 2}}"
                  .formatted(
                      name,
                      point.find("parameters").orElse(point),
                      point.find("method").map(one -> List.of(one.text())).orElse(methods)))
          .forEach(
              segment -> {
                assertThat(segment.failure()).isEmpty();
                found.merge(
                    own.orElse(segment.method()),
                    HexFormat.of().formatHex(segment.payload()),
                    String::concat);
              });
    }
    assertThat(found.keySet())
        .as("every method must apply at one of the points")
        .containsAll(methods);
    found.replaceAll((method, bytes) -> "x%016x".formatted(Digest.bits(bytes)).substring(0, 9));
    Map<String, String> expected = new TreeMap<>();
    pin.get("digests").entries().forEach((method, digest) -> expected.put(method, digest.text()));
    assertThat(found)
        .as(
            "if a method's digest changed, raise the revision of %s; then pin %s",
            name, found.toString().replace("=", ": "))
        .isEqualTo(expected);
    assertThat(pin.get("revision").integer(1, 1000)).isEqualTo(model.revision());
  }

  private static List<Segment> stored(String spec) {
    Sweep sweep = Sweeps.read(spec);
    int[] ranks = sweep.grid().ranks(0);
    List<Segment> segments = new ArrayList<>();
    new Runner(sweep, segments::add)
        .run(new Scheduler(sweep).state(ranks, sweep.points().at(ranks), List.of()).missing());
    return segments;
  }
}
