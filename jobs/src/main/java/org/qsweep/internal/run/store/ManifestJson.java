package org.qsweep.internal.run.store;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.Value;
import org.qsweep.internal.present.print.Json;

/**
 * Writes and reads a {@link Manifest}. A record is an object whose keys are its components' names
 * in snake case. A list or map that an earlier release did not write is read as empty.
 */
final class ManifestJson {
  private static final String COMPLETE = "complete";

  /** Left out while it is 1. */
  private static final String REVISION = "model_revision";

  /** Left out while they are empty. */
  private static final Set<String> OPTIONAL = Set.of("without_verdict", "caveats");

  private ManifestJson() {}

  static String write(Manifest manifest) {
    Map<String, Object> json =
        Json.object(
            "product", "qsweep",
            "format_version", manifest.formatVersion(),
            "product_version", manifest.productVersion(),
            "state", manifest.isComplete() ? COMPLETE : "running",
            "run_id", manifest.runId(),
            "command", manifest.command(),
            "spec", manifest.spec(),
            "sample_digests", manifest.sampleDigests(),
            "axes", manifest.axes());
    if (!manifest.sampleErrors().isEmpty()) {
      json.put("sample_errors", plain(manifest.sampleErrors()));
    }
    if (!manifest.caveats().isEmpty()) {
      json.put("caveats", manifest.caveats());
    }
    if (manifest.modelRevision() > 1) {
      json.put(REVISION, manifest.modelRevision());
    }
    if (manifest.isComplete()) {
      json.putAll(entries(manifest.findings()));
    }
    // By way of a Value, so that the ends of a box are numbers wherever they read as numbers.
    return Json.pretty(Value.parse(Json.compact(json), "manifest.json"));
  }

  /** Reads a manifest, or nothing if the text is some other program's. */
  static Optional<Manifest> read(String text, String source) {
    if (!text.contains("\"qsweep\"")) {
      return Optional.empty();
    }
    Value json = Value.parse(text, source);
    if (!json.isMap()
        || json.find("product").filter(name -> name.toString().equals("qsweep")).isEmpty()) {
      return Optional.empty();
    }
    long version = json.get("format_version").integer(1, Long.MAX_VALUE);
    if (version > Manifest.FORMAT_VERSION) {
      throw json.get("format_version")
          .error(
              "these results have format version "
                  + version
                  + ", which is newer than this qsweep "
                  + Release.version()
                  + " reads ("
                  + Manifest.FORMAT_VERSION
                  + "); upgrade qsweep");
    }
    Manifest begun = record(json, Manifest.class);
    return Optional.of(
        json.get("state").text().equals(COMPLETE)
            ? begun.completed(record(json, RunResults.class))
            : begun);
  }

  private static String key(RecordComponent component) {
    return component.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
  }

  private static Map<String, Object> entries(Record record) {
    Map<String, Object> entries = new LinkedHashMap<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      try {
        entries.put(key(component), plain(component.getAccessor().invoke(record)));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(component.toString(), e);
      }
    }
    for (String key : OPTIONAL) {
      entries.remove(key, List.of());
      entries.remove(key, Map.of());
    }
    return entries;
  }

  private static Object plain(Object item) {
    if (item instanceof Map<?, ?> map) {
      Map<Object, Object> entries = new LinkedHashMap<>();
      map.forEach((key, value) -> entries.put(key, plain(value)));
      return entries;
    } else if (item instanceof List<?> list) {
      return list.stream().map(ManifestJson::plain).toList();
    }
    return item instanceof Record record ? entries(record) : item;
  }

  private static <R> R record(Value json, Class<R> type) {
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] types =
        Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
    try {
      return type.getDeclaredConstructor(types)
          .newInstance(Arrays.stream(components).map(each -> component(json, each)).toArray());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type.getName(), e);
    }
  }

  private static @Nullable Object component(Value json, RecordComponent component) {
    Class<?> type = component.getType();
    if (json.find(key(component)).isEmpty()) {
      if (type == List.class || type == Map.class) {
        return type == List.class ? List.of() : Map.of();
      } else if (type == RunResults.class) {
        return null;
      } else if (key(component).equals(REVISION)) {
        return 1L;
      }
    }
    return typed(json.get(key(component)), component.getGenericType());
  }

  private static Object typed(Value json, Type type) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      if (generic.getRawType() == List.class) {
        return json.items().stream().map(item -> typed(item, arguments[0])).toList();
      }
      Map<String, Object> entries = new LinkedHashMap<>();
      json.entries().forEach((key, value) -> entries.put(key, typed(value, arguments[1])));
      return entries;
    } else if (type == long.class || type == Long.class) {
      return json.integer(0, Long.MAX_VALUE);
    } else if (type == double.class || type == Double.class) {
      return json.number();
    } else if (type == String.class) {
      return json.toString();
    }
    return type == Value.class ? json : record(json, (Class<?>) type);
  }
}
