package org.qsweep.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.qsweep.internal.run.store.Stores;

/**
 * What the user tells {@code spark-submit}. As there, an option comes before a {@code --conf}, and
 * that before the file of defaults.
 */
final class SubmitOptions {
  private final List<String> words = new ArrayList<>();
  private final Map<String, String> settings = new HashMap<>();

  SubmitOptions(String master, List<String> given, Map<String, String> environment) {
    if (!master.isEmpty()) {
      words.addAll(List.of("--master", master));
    }
    for (String word : given) {
      words.addAll(word.startsWith("--") ? List.of(word.split("=", 2)) : List.of(word));
    }
    for (int i = 0; i + 1 < words.size(); i++) {
      String[] pair = words.get(i + 1).split("=", 2);
      if (List.of("--conf", "-c").contains(words.get(i)) && pair.length == 2) {
        settings.put(pair[0], pair[1]);
      } else if (words.get(i).startsWith("--")) {
        settings.put(words.get(i), words.get(i + 1));
      }
    }
    Optional.ofNullable(settings.get("--properties-file"))
        .map(Path::of)
        .or(() -> Stores.usualDefaults(environment))
        .ifPresent(file -> Stores.defaults(file).forEach(settings::putIfAbsent));
  }

  /** The options, to pass on. */
  List<String> words() {
    return words;
  }

  /** The value of an option or else of the setting that it stands for; empty if there is none. */
  String get(String option, String key) {
    return settings.getOrDefault(option, settings.getOrDefault(key, ""));
  }

  String master() {
    return get("--master", "spark.master");
  }

  /** Whether the driver is to start in a pod. */
  boolean inPod() {
    return inCluster() && master().startsWith("k8s:");
  }

  boolean inCluster() {
    return get("--deploy-mode", "spark.submit.deployMode").equals("cluster");
  }

  /** Whether {@code spark-submit} waits for a driver in the cluster to end. */
  boolean waits() {
    return master().startsWith("spark:")
        ? !"true".equals(settings.get("spark.master.rest.enabled"))
            && !"false".equals(settings.get("spark.standalone.submit.waitAppCompletion"))
        : !"false"
            .equals(
                settings.get(
                    master().equals("yarn")
                        ? "spark.yarn.submit.waitAppCompletion"
                        : "spark.kubernetes.submission.waitAppCompletion"));
  }

  /** Those of {@code --jars} that are files on this machine. */
  List<Path> localJars() {
    return jars().flatMap(jar -> local(jar).stream()).toList();
  }

  /** The others. */
  List<String> remoteJars() {
    return jars().filter(jar -> local(jar).isEmpty()).toList();
  }

  private Stream<String> jars() {
    return Stream.of(get("--jars", "spark.jars").split(",", -1)).filter(jar -> !jar.isEmpty());
  }

  private static Optional<Path> local(String jar) {
    return Optional.of(Path.of(jar.replaceFirst("^file:", ""))).filter(Files::isRegularFile);
  }

  /** The JVM options of the driver. */
  String driverJava() {
    return get("--driver-java-options", "spark.driver.extraJavaOptions");
  }

  /** Spark's settings, over those of this JVM. */
  Map<Object, Object> settings() {
    Map<Object, Object> all = new HashMap<>(System.getProperties());
    all.putAll(settings);
    all.putIfAbsent("spark.submit.deployMode", "client");
    return all;
  }

  /** The settings of the file systems. */
  Configuration hadoop() {
    return Stores.settings(settings());
  }
}
