package org.qsweep.endtoend;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.util.Base64;
import java.util.Map;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Launch;

/**
 * A real API server with its etcd, on loopback, which checks every request against RBAC's rules.
 */
final class Kubernetes {
  private static final String TOKEN = "the-administrator";

  private final Path folder;
  private final Path programs;
  private final String url;
  private final HttpClient client;

  Kubernetes(Servers servers, Path folder) throws Exception {
    this.folder = folder;
    this.programs = Servers.program("kubernetes");
    String etcd = "http://127.0.0.1:" + Servers.freePort();
    String peers = "http://127.0.0.1:" + Servers.freePort();
    int port = Servers.freePort();
    this.url = "https://127.0.0.1:" + port;
    servers.start(
        Map.of(),
        programs.resolve("etcd"),
        "--data-dir=etcd",
        "--listen-client-urls=" + etcd,
        "--advertise-client-urls=" + etcd,
        "--listen-peer-urls=" + peers,
        "--initial-advertise-peer-urls=" + peers,
        "--initial-cluster=default=" + peers);
    Path key = Cli.write(folder.resolve("service-accounts.key"), newKey());
    Path tokens = Cli.write(folder.resolve("tokens.csv"), TOKEN + ",admin,admin,system:masters");
    Launch server =
        servers.start(
            Map.of(),
            programs.resolve("kube-apiserver"),
            "--etcd-servers=" + etcd,
            "--bind-address=127.0.0.1",
            "--advertise-address=127.0.0.1",
            "--secure-port=" + port,
            "--endpoint-reconciler-type=none",
            // Both need a newer etcd than conda-forge has.
            "--watch-cache=false",
            "--feature-gates=WatchList=false",
            "--cert-dir=" + certificate().getParent(),
            "--token-auth-file=" + tokens,
            "--authorization-mode=RBAC",
            "--service-account-issuer=" + url,
            "--service-account-key-file=" + key,
            "--service-account-signing-key-file=" + key,
            "--disable-admission-plugins=ServiceAccount");
    server.await(() -> server.errors().contains("Serving securely"));
    this.client = HttpClient.newBuilder().sslContext(trustingTheServer()).build();
    server.await(() -> send("GET", "/readyz", "").statusCode() == 200);
    server.await(() -> send("GET", "/api/v1/namespaces/default", "").statusCode() == 200);
    Cli.write(
        folder.resolve("kubeconfig"),
        """
        apiVersion: v1
        kind: Config
        clusters: [{name: test, cluster: {server: "%s", certificate-authority: "%s"}}]
        users: [{name: admin, user: {token: %s}}]
        contexts: [{name: test, context: {cluster: test, user: admin, namespace: default}}]
        current-context: test
        """
            .formatted(url, certificate(), TOKEN));
    // A cluster's controller manager would do this.
    kubectl("create", "serviceaccount", "default");
  }

  private static String newKey() throws Exception {
    byte[] key = KeyPairGenerator.getInstance("RSA").generateKeyPair().getPrivate().getEncoded();
    return "-----BEGIN %1$s-----\n%2$s\n-----END %1$s-----\n"
        .formatted("PRIVATE KEY", Base64.getMimeEncoder().encodeToString(key));
  }

  private SSLContext trustingTheServer() throws Exception {
    KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
    trusted.load(null, null);
    try (InputStream in = Files.newInputStream(certificate())) {
      trusted.setCertificateEntry(
          "server", CertificateFactory.getInstance("X.509").generateCertificate(in));
    }
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(trusted);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(null, trust.getTrustManagers(), null);
    return context;
  }

  String url() {
    return url;
  }

  Path certificate() {
    return folder.resolve("certificates/apiserver.crt");
  }

  /** What leads a user's tools to this server. */
  Map<String, Object> environment() {
    return Map.of(
        "KUBECONFIG", folder.resolve("kubeconfig"), "KUBECACHEDIR", folder.resolve("kubectl"));
  }

  void kubectl(Object... words) throws Exception {
    Stream<Object> command =
        Stream.concat(Stream.of(programs.resolve("kubectl")), Stream.of(words));
    Launch.run(folder, environment(), command.toArray()).succeeded();
  }

  /** The administrator's request in the default namespace. The answer is missing for a 404. */
  JsonNode call(String method, String path, String body) throws IOException, InterruptedException {
    HttpResponse<String> answer = send(method, "/api/v1/namespaces/default/" + path, body);
    if (answer.statusCode() >= 400 && answer.statusCode() != 404) {
      throw new IOException(method + " " + path + ": " + answer.body());
    }
    return new ObjectMapper().readTree(answer.statusCode() == 404 ? "" : answer.body());
  }

  private HttpResponse<String> send(String method, String path, String body)
      throws IOException, InterruptedException {
    return client.send(
        HttpRequest.newBuilder(URI.create(url + path))
            .header("Authorization", "Bearer " + TOKEN)
            .header(
                "Content-Type",
                "application/" + (method.equals("PATCH") ? "merge-patch+json" : "json"))
            .method(method, HttpRequest.BodyPublishers.ofString(body))
            .build(),
        HttpResponse.BodyHandlers.ofString());
  }
}
