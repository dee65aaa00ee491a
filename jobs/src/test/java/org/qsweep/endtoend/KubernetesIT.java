package org.qsweep.endtoend;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.qsweep.testing.Duck.assertSameTables;

import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Folders;
import org.qsweep.testing.Fragile;
import org.qsweep.testing.Launch;

/** Apache's distribution of Spark on a real API server, with no real container. */
class KubernetesIT {
  private static final String ACCOUNT =
      "--conf=spark.kubernetes.authenticate.driver.serviceAccountName=spark";

  /** For all runs. The endpoint is not among them: it is in the user's environment alone. */
  private static final List<String> SMALL =
      List.of(
          "--executor-cores=1",
          "--executor-memory=1g",
          "--driver-memory=1g",
          "--conf=spark.executor.instances=1",
          "--conf=spark.kubernetes.allocation.batch.delay=200ms",
          "--conf=spark.ui.enabled=false",
          "--conf=spark.hadoop.fs.s3a.endpoint.region=us-east-1",
          "--conf=spark.hadoop.fs.s3a.path.style.access=true");

  @TempDir static Path folder;
  private static Servers servers;
  private static Bucket bucket;
  private static Kubernetes api;
  private static Path image;
  private static SmallSweep sweep;
  private static Path plugin;
  private static Path fragile;
  private Map<String, Object> environment;
  private Kubelet node;

  @BeforeAll
  static void start() throws Exception {
    servers = new Servers(folder);
    Path spark = Servers.program("spark");
    bucket = new Bucket(servers, folder, Map.of("SPARK_HOME", spark));
    image = SparkHome.image(spark, bucket.connector(), folder.resolve("image"));
    api = new Kubernetes(servers, folder);
    api.kubectl("apply", "-f", Cli.HOME.resolve("submit/kubernetes.yaml"));
    api.kubectl(
        "create",
        "secret",
        "generic",
        "aws",
        "--from-literal=id=" + Bucket.USER,
        "--from-literal=secret=" + Bucket.SECRET);
    sweep = SmallSweep.in(folder);
    plugin = Fragile.jar(folder);
    fragile = Cli.write(folder.resolve("fragile.yaml"), "{model: fragile, grid: {level: [1, 2]}}");
  }

  @BeforeEach
  void beTheUser() {
    environment = bucket.environment();
    environment.putAll(api.environment());
    node = new Kubelet(api, folder.resolve("node"), image);
  }

  @AfterEach
  void clearTheNode() throws Exception {
    node.clear();
  }

  @AfterAll
  static void stop() {
    servers.close();
  }

  private Launch launch(List<Object> command, String... options) throws Exception {
    List<Object> words = new ArrayList<>(command);
    words.addAll(SMALL);
    words.addAll(List.of(options));
    return new Launch(folder, environment, words.toArray());
  }

  private Launch submit(Path spec, Object out, String... options) throws Exception {
    return launch(
        List.of(
            Launch.QSWEEP,
            "run",
            spec,
            "--out",
            out,
            "--master",
            "k8s://" + api.url(),
            "--",
            "--deploy-mode=cluster",
            "--conf=spark.kubernetes.container.image=spark"),
        options);
  }

  private void await(Launch run, Callable<Boolean> condition) throws Exception {
    run.await(
        () -> {
          node.sync();
          return condition.call();
        });
  }

  private Cli finish(Launch run) throws Exception {
    run.awaitEnd(node::sync);
    return run.finish();
  }

  /** How the only driver's pod ended. */
  private Cli driver() throws Exception {
    assertThat(node.pods("driver")).hasSize(1);
    Launch driver = node.pods("driver").get(0).process();
    driver.awaitEnd(node::sync);
    return driver.finish();
  }

  @Test
  void theExampleOutlivesAKilledExecutorPod() throws Exception {
    List<Object> example =
        List.of(
            Cli.HOME.resolve("submit/kubernetes-example"),
            sweep.spec(),
            Bucket.URL + "/example",
            api.url(),
            "spark");
    try (Launch run = launch(example, SmallSweep.LONG)) {
      await(run, () -> bucket.keys("example/_work/journal").size() >= 20);
      assertThat(node.pods("executor")).hasSize(1);
      node.pods("executor").get(0).process().close();
      Cli done = finish(run).succeeded();
      assertThat(done.out()).contains(SmallSweep.SUMMARY);
      assertThat(done.err()).contains("application: default:" + node.pods("driver").get(0).name());
    }
    assertSameTables(bucket.fetch("example"), sweep.local());
    assertThat(node.pods("executor")).hasSize(2);
    assertThat(driver().succeeded().err())
        .contains("Lost executor 1")
        .doesNotContainIgnoringCase("forbidden");
    assertThat(api.call("GET", "pods", "").path("items"))
        .as("the driver has removed its executors, and its own spec holds no secret")
        .singleElement()
        .asString()
        .doesNotContain(Bucket.SECRET);
    assertThat(api.call("GET", "configmaps", "").toString()).doesNotContain(Bucket.SECRET);
  }

  @Test
  void aSharedMountServesTheJarsAndThePodEndsWellThoughPointsFail() throws Exception {
    environment.put("QSWEEP_CLASSPATH", plugin);
    Path out = folder.resolve("shared mount/out");
    try (Launch run = submit(fragile, out, ACCOUNT)) {
      Cli done = finish(run);
      assertThat(done.status()).as(done.err()).isEqualTo(3);
      assertThat(done.err()).contains("1 point failed");
    }
    driver().succeeded();
    assertThat(Folders.manifest(out, "environment.master")).startsWith("k8s://");
  }

  /** A server of ours plays AWS's token service, which gives keys for the pod's identity token. */
  @Test
  void podsWithARoleNeedNoSecret() throws Exception {
    byte[] keys =
        bucket
            .temporaryKeys()
            .replace("AssumeRoleRes", "AssumeRoleWithWebIdentityRes")
            .getBytes(UTF_8);
    List<String> requests = new CopyOnWriteArrayList<>();
    HttpServer tokens =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    tokens.createContext(
        "/",
        exchange -> {
          try (exchange) {
            requests.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            exchange.sendResponseHeaders(200, keys.length);
            exchange.getResponseBody().write(keys);
          }
        });
    tokens.start();
    // EKS adds these to the pods of a service account that has a role.
    List<String> options = new ArrayList<>(List.of(ACCOUNT));
    for (String variable :
        List.of(
            "AWS_ROLE_ARN=arn:aws:iam::000000000000:role/sweeps",
            "AWS_WEB_IDENTITY_TOKEN_FILE=" + Cli.write(folder.resolve("identity"), "a-pod"),
            "AWS_REGION=us-east-1",
            "AWS_ENDPOINT_URL_STS=http://127.0.0.1:" + tokens.getAddress().getPort())) {
      options.add("--conf=spark.kubernetes.driverEnv." + variable);
      options.add("--conf=spark.executorEnv." + variable);
    }
    environment.put("QSWEEP_CLASSPATH", plugin);
    try (Launch run = submit(sweep.spec(), Bucket.URL + "/role", options.toArray(String[]::new))) {
      finish(run).succeeded();
    } finally {
      tokens.stop(0);
    }
    assertSameTables(bucket.fetch("role"), sweep.local());
    assertThat(requests)
        .hasSizeGreaterThanOrEqualTo(2)
        .allMatch(body -> body.contains("WebIdentityToken=a-pod"));
  }

  @Test
  void aDriverWithoutTheServiceAccountSaysWhatToApply() throws Exception {
    try (Launch run = submit(sweep.spec(), folder.resolve("refused"))) {
      Cli done = finish(run);
      assertThat(done.status()).isEqualTo(1);
      assertThat(done.err().lines().filter(line -> line.startsWith("qsweep: ")))
          .singleElement()
          .asString()
          .contains("system:serviceaccount:default:default", "submit/kubernetes.yaml");
    }
  }
}
