package org.qsweep.endtoend;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Launch;

/**
 * Stands in for a node of Kubernetes, since the tests have no container engine. It runs a pod of
 * Spark as a process with a loopback address of its own, the way the image's entry point would.
 * Only what the pod's spec holds reaches that process, besides the files of this machine.
 */
final class Kubelet {
  /** A pod that has started. */
  record Pod(String name, String role, String address, Launch process) {}

  private static int lastAddress = 1;

  private final Kubernetes api;
  private final Path folder;
  private final Path image;
  private final Map<String, Pod> pods = new LinkedHashMap<>();
  private final Set<String> ended = new HashSet<>();

  /** {@code image} is the {@code SPARK_HOME} of every pod. */
  Kubelet(Kubernetes api, Path folder, Path image) {
    this.api = api;
    this.folder = folder;
    this.image = image;
  }

  /** The pods of a role, {@code driver} or {@code executor}, in the order in which they started. */
  List<Pod> pods(String role) {
    return pods.values().stream().filter(pod -> pod.role().equals(role)).toList();
  }

  /** Starts the new pods, kills the deleted ones, and reports those that have ended. */
  void sync() throws Exception {
    Set<String> deleted = new HashSet<>(pods.keySet());
    for (JsonNode spec : api.call("GET", "pods", "").path("items")) {
      String name = spec.at("/metadata/name").asText();
      deleted.remove(name);
      Pod pod = pods.get(name);
      if (pod == null) {
        start(name, spec);
      } else if (!pod.process().handle().isAlive() && ended.add(name)) {
        int status = pod.process().finish().status();
        report(
            spec,
            pod,
            status == 0 ? "Succeeded" : "Failed",
            "\"terminated\": {\"exitCode\": " + status + "}");
      }
    }
    deleted.forEach(name -> pods.get(name).process().close());
    writeHosts();
    Thread.sleep(200);
  }

  private void report(JsonNode spec, Pod pod, String phase, String state) throws Exception {
    api.call(
        "PATCH",
        "pods/" + pod.name() + "/status",
        """
        {"status": {"phase": "%s", "podIP": "%s", "containerStatuses": [{"name": %s, "image": "spark",
          "imageID": "", "ready": true, "restartCount": 0, "state": {%s}}]}}
        """
            .formatted(phase, pod.address(), spec.at("/spec/containers/0/name"), state));
  }

  /** The cluster's DNS. A pod can resolve no other name. */
  private void writeHosts() throws Exception {
    StringBuilder hosts =
        new StringBuilder("127.0.0.1 localhost " + InetAddress.getLocalHost().getHostName() + "\n");
    for (JsonNode service : api.call("GET", "services", "").path("items")) {
      Pod owner = pods.get(service.at("/metadata/ownerReferences/0/name").asText());
      if (owner != null) {
        hosts.append(
            owner.address() + " " + service.at("/metadata/name").asText() + ".default.svc\n");
      }
    }
    Files.move(
        Cli.write(folder.resolve("hosts.new"), hosts.toString()),
        folder.resolve("hosts"),
        StandardCopyOption.ATOMIC_MOVE);
  }

  /** Does nothing while a config map of the pod is yet to be created. */
  private void start(String name, JsonNode spec) throws Exception {
    Path root = Files.createDirectories(folder.resolve(name));
    JsonNode container = spec.at("/spec/containers/0");
    List<String> mounts = new ArrayList<>();
    for (JsonNode mount : container.path("volumeMounts")) {
      mounts.add(mount.path("mountPath").asText());
      if (!mount(spec, mount.path("name"), Path.of(root + mount.path("mountPath").asText()))) {
        return;
      }
    }
    UnaryOperator<String> rooted =
        word -> mounts.stream().anyMatch(word::startsWith) ? root + word : word;
    String address = "127.0.7." + ++lastAddress;
    Map<String, String> environment = new HashMap<>();
    for (JsonNode variable : container.path("env")) {
      environment.put(variable.path("name").asText(), rooted.apply(value(variable, name, address)));
    }
    environment.put("SPARK_HOME", image.toString());
    environment.put("SPARK_LOCAL_IP", address);
    environment.put("SPARK_LOCAL_HOSTNAME", address);
    environment.put("AWS_EC2_METADATA_DISABLED", "true");
    environment.put(
        "JAVA_TOOL_OPTIONS", Servers.QUICK + " -Djdk.net.hosts.file=" + folder.resolve("hosts"));
    List<String> words = new ArrayList<>();
    container.path("args").forEach(word -> words.add(rooted.apply(word.asText())));
    String role = words.remove(0);
    List<String> command =
        role.equals("driver") ? driver(spec, root, address) : executor(environment);
    command.addAll(words);
    Pod pod = new Pod(name, role, address, new Launch(root, environment, command.toArray()));
    pods.put(name, pod);
    report(spec, pod, "Running", "\"running\": {}");
  }

  /** Makes a volume's folder, with the files of its config map. Returns whether that exists. */
  private boolean mount(JsonNode spec, JsonNode name, Path place) throws Exception {
    Files.createDirectories(place);
    for (JsonNode volume : spec.at("/spec/volumes")) {
      if (volume.path("name").equals(name) && volume.has("configMap")) {
        JsonNode map = api.call("GET", "configmaps/" + volume.at("/configMap/name").asText(), "");
        if (map.isMissingNode()) {
          return false;
        }
        map.path("data")
            .properties()
            .forEach(file -> Cli.write(place.resolve(file.getKey()), file.getValue().asText()));
      }
    }
    return true;
  }

  private String value(JsonNode variable, String name, String address) throws Exception {
    JsonNode secret = variable.at("/valueFrom/secretKeyRef");
    if (!secret.isMissingNode()) {
      JsonNode data = api.call("GET", "secrets/" + secret.path("name").asText(), "").path("data");
      return new String(
          Base64.getDecoder().decode(data.path(secret.path("key").asText()).asText()), UTF_8);
    }
    return switch (variable.at("/valueFrom/fieldRef/fieldPath").asText()) {
      case "status.podIP" -> address;
      case "metadata.name" -> name;
      default -> variable.path("value").asText();
    };
  }

  /** A real pod finds the API server and its service account's token in fixed places. */
  private List<String> driver(JsonNode spec, Path root, String address) throws Exception {
    String account = spec.at("/spec/serviceAccountName").asText("default");
    String token =
        api.call("POST", "serviceaccounts/" + account + "/token", "{}")
            .at("/status/token")
            .asText();
    String mounted = "--conf=spark.kubernetes.authenticate.driver.mounted.";
    return new ArrayList<>(
        List.of(
            image.resolve("bin/spark-submit").toString(),
            "--conf=spark.driver.bindAddress=" + address,
            "--deploy-mode=client",
            "--conf=spark.kubernetes.driver.master=" + api.url(),
            mounted + "oauthTokenFile=" + Cli.write(root.resolve("token"), token),
            mounted + "caCertFile=" + api.certificate()));
  }

  private List<String> executor(Map<String, String> environment) {
    List<String> command = new ArrayList<>(List.of("java"));
    for (int i = 0; environment.containsKey("SPARK_JAVA_OPT_" + i); i++) {
      command.add(environment.get("SPARK_JAVA_OPT_" + i));
    }
    command.add("-Xmx" + environment.get("SPARK_EXECUTOR_MEMORY"));
    command.addAll(List.of("-cp", environment.get("SPARK_CONF_DIR") + ":" + image + "/jars/*"));
    command.add("org.apache.spark.scheduler.cluster.k8s.KubernetesExecutorBackend");
    Map.of(
            "--driver-url", "SPARK_DRIVER_URL",
            "--executor-id", "SPARK_EXECUTOR_ID",
            "--cores", "SPARK_EXECUTOR_CORES",
            "--app-id", "SPARK_APPLICATION_ID",
            "--hostname", "SPARK_EXECUTOR_POD_IP",
            "--resourceProfileId", "SPARK_RESOURCE_PROFILE_ID",
            "--podName", "SPARK_EXECUTOR_POD_NAME")
        .forEach((option, variable) -> command.addAll(List.of(option, environment.get(variable))));
    return command;
  }

  /** Kills and deletes every pod. */
  void clear() throws Exception {
    pods.values().forEach(pod -> pod.process().close());
    api.call("DELETE", "pods", "");
  }
}
