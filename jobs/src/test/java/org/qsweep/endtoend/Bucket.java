package org.qsweep.endtoend;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Folders;
import org.qsweep.testing.Launch;

/** A bucket on a MinIO server, and the connector, as a user would add it. */
final class Bucket {
  static final String URL = "s3a://sweeps";
  static final String USER = "tester";
  static final String SECRET = "not-a-real-secret";

  private final Path folder;
  private final Map<String, Path> spark;
  private final Path connector;
  private final Path cache;
  private final String endpoint;

  /** {@code spark} has {@code SPARK_HOME}, or nothing for our own Spark. */
  Bucket(Servers servers, Path folder, Map<String, Path> spark) throws Exception {
    this.folder = folder;
    this.spark = spark;
    this.cache = Servers.program("cache");
    int port = Servers.freePort();
    this.endpoint = "http://127.0.0.1:" + port;
    Files.createDirectories(folder.resolve("minio/sweeps"));
    Launch minio =
        servers.start(
            Map.of(
                "MINIO_ROOT_USER",
                USER,
                "MINIO_ROOT_PASSWORD",
                SECRET,
                "MINIO_UPDATE",
                "off",
                "MINIO_BROWSER",
                "off",
                "HOME",
                folder),
            Servers.program("minio"),
            "server",
            folder.resolve("minio"),
            "--address",
            "127.0.0.1:" + port);
    this.connector =
        Path.of(
            Launch.run(folder, environment(), Cli.HOME.resolve("submit/add-s3"))
                .succeeded()
                .out()
                .strip());
    minio.await(() -> (minio.errors() + minio.output()).contains("API: "));
  }

  /** What keeps the connector from looking anywhere else. It has no credentials. */
  Map<String, Object> settings() {
    return Map.of(
        "fs.s3a.endpoint",
        endpoint,
        "fs.s3a.endpoint.region",
        "us-east-1",
        "fs.s3a.path.style.access",
        true,
        "fs.s3a.aws.credentials.provider",
        "org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider");
  }

  /** The user's, with credentials. */
  Map<String, Object> environment() {
    Map<String, Object> environment = new HashMap<>(spark);
    environment.putAll(
        Map.of(
            "XDG_CACHE_HOME",
            cache,
            "AWS_EC2_METADATA_DISABLED",
            true,
            "AWS_ENDPOINT_URL",
            endpoint,
            "AWS_ACCESS_KEY_ID",
            USER,
            "AWS_SECRET_ACCESS_KEY",
            SECRET,
            "QSWEEP_VECTOR",
            "off",
            "QSWEEP_JAVA_OPTS",
            Servers.QUICK,
            "SPARK_SUBMIT_OPTS",
            Servers.QUICK));
    return environment;
  }

  Path connector() {
    return connector;
  }

  /** The keys under a prefix. MinIO keeps each object as a folder with a file {@code xl.meta}. */
  List<String> keys(String prefix) {
    Path bucket = folder.resolve("minio/sweeps");
    return Folders.files(bucket.resolve(prefix)).stream()
        .filter(file -> file.endsWith("xl.meta"))
        .map(file -> bucket.relativize(file.getParent()).toString())
        .filter(key -> !key.endsWith("__XLDIR__"))
        .toList();
  }

  void put(String key, String text) throws Exception {
    curl("-T", Cli.write(folder.resolve("upload"), text), endpoint + "/sweeps/" + key);
  }

  /** Copies a result folder, less its stored work, to this machine. */
  Path fetch(String name) throws Exception {
    List<Object> words = new ArrayList<>(List.of("--create-dirs"));
    for (String key : keys(name)) {
      if (!key.contains("/_work/")) {
        words.addAll(
            List.of("-o", folder.resolve("fetched").resolve(key), endpoint + "/sweeps/" + key));
      }
    }
    curl(words.toArray());
    return folder.resolve("fetched").resolve(name);
  }

  /** The server's answer to a request for temporary keys, in the XML of AWS's token service. */
  String temporaryKeys() throws Exception {
    return Launch.run(
            folder,
            Map.of(),
            "curl",
            "-fsS",
            "--noproxy",
            "*",
            "--aws-sigv4",
            "aws:amz:us-east-1:sts",
            "-u",
            USER + ":" + SECRET,
            "-d",
            "Action=AssumeRole&Version=2011-06-15",
            endpoint + "/")
        .succeeded()
        .out();
  }

  private void curl(Object... words) throws Exception {
    Stream<Object> signed =
        Stream.of(
            "curl",
            "-fsS",
            "--noproxy",
            "*",
            "--aws-sigv4",
            "aws:amz:us-east-1:s3",
            "-u",
            USER + ":" + SECRET,
            "-H",
            "x-amz-content-sha256: UNSIGNED-PAYLOAD");
    Launch.run(folder, Map.of(), Stream.concat(signed, Stream.of(words)).toArray()).succeeded();
  }
}
