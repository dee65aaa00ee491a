package org.qsweep.internal.run.store;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.qsweep.input.InputException;

/** The settings by which file systems are reached: the same for every command and every machine. */
public final class Stores {
  /** What makes a setting of Spark's one of Hadoop's. */
  static final String PREFIX = "spark.hadoop.";

  private static final Pattern URL = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:/.*");

  private static final String ENDPOINT = "fs.s3a.endpoint";
  private static final String PROVIDERS = "fs.s3a.aws.credentials.provider";

  private static final Map<String, String> VARIABLES =
      Map.of(
          "AWS_ENDPOINT_URL", ENDPOINT,
          "AWS_ACCESS_KEY_ID", "fs.s3a.access.key",
          "AWS_SECRET_ACCESS_KEY", "fs.s3a.secret.key",
          "AWS_SESSION_TOKEN", "fs.s3a.session.token");

  /** From 4.3 on, a standalone driver gets only the client's variables that start with SPARK_. */
  private static final String FORWARDED = "SPARK_QSWEEP_";

  private Stores() {}

  /** Adds the store's variables under the names by which they reach a standalone driver. */
  public static void forward(Map<String, String> environment) {
    VARIABLES.keySet().stream()
        .filter(environment::containsKey)
        .forEach(variable -> environment.put(FORWARDED + variable, environment.get(variable)));
  }

  /**
   * What the pods of a run on Kubernetes must be told, beyond Spark's settings, to reach S3. They
   * get none of this machine's variables, and they fetch our jar before any of our code runs.
   * Secrets stay out, since anyone who may list pods could read them.
   */
  public static Map<String, String> forPods(Map<?, ?> spark, Map<String, String> environment) {
    Map<String, String> told = new TreeMap<>();
    Configuration hadoop = settings(spark, environment);
    if (!hadoop.getTrimmed(ENDPOINT, "").isEmpty()) {
      told.put(PREFIX + ENDPOINT, hadoop.getTrimmed(ENDPOINT));
    }
    allowPodRole(hadoop);
    told.put(PREFIX + PROVIDERS, String.join(",", hadoop.getTrimmedStrings(PROVIDERS)));
    told.keySet().removeIf(spark::containsKey);
    return told;
  }

  /**
   * Hadoop's default providers of credentials lack the web identity that is a pod's role. Unless
   * the user has chosen providers, the machine's role gives way to AWS's own chain, which has both.
   * The web-identity provider alone would not do: where there is no token, it ends the search.
   */
  private static void allowPodRole(Configuration hadoop) {
    if (Arrays.equals(hadoop.getPropertySources(PROVIDERS), new String[] {"core-default.xml"})) {
      String usual = hadoop.get(PROVIDERS);
      hadoop.set(
          PROVIDERS,
          usual.replace(
              "org.apache.hadoop.fs.s3a.auth.IAMInstanceCredentialsProvider",
              usual.contains("com.amazonaws.")
                  ? "com.amazonaws.auth.DefaultAWSCredentialsProviderChain"
                  : "software.amazon.awssdk.auth.credentials.DefaultCredentialsProvider"));
    }
  }

  public static boolean isUrl(String name) {
    return URL.matcher(name).matches();
  }

  /** Why a store could not be reached, and what to do about it. */
  static String explain(String url, Throwable fault) {
    StringBuilder chain = new StringBuilder();
    Throwable root = fault;
    for (Throwable each = fault; each != null; each = each.getCause()) {
      chain.append(each).append(' ');
      root = each;
    }
    String all = chain.toString();
    String said = String.valueOf(root.getMessage()).lines().findFirst().orElse("");
    if (url.matches("s3n?:.*") && fault instanceof UnsupportedFileSystemException) {
      return "write s3a:// for S3";
    } else if (!url.startsWith("s3a:")) {
      return String.valueOf(fault.getMessage()).lines().findFirst().orElse("");
    } else if (fault instanceof LinkageError || root instanceof ClassNotFoundException) {
      return "the S3 connector is missing, or a part of it; run submit/add-s3 once";
    } else if (all.contains("NoAuthWithAWS") || all.contains("NoAwsCredentials")) {
      return "there are no credentials; set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY";
    } else if (all.contains("UnknownStoreException") || all.contains("NoSuchBucket")) {
      return "there is no such bucket";
    }
    return fault instanceof AccessDeniedException
        ? "access is denied (403); check the credentials and their rights to this bucket"
        : said;
  }

  /** Spark's settings, given Hadoop's. */
  public static Map<String, String> asSparkSettings(Configuration hadoop) {
    Map<String, String> settings = new HashMap<>();
    hadoop.forEach(each -> settings.put(PREFIX + each.getKey(), each.getValue()));
    return settings;
  }

  /** Hadoop's settings, given Spark's. */
  public static Configuration settings(Map<?, ?> spark) {
    return settings(spark, System.getenv());
  }

  /**
   * The sources are those of a Spark context, in its order, since Hadoop keeps a file system with
   * the settings of whoever opened it first, which is before there is a context.
   */
  static Configuration settings(Map<?, ?> spark, Map<String, String> environment) {
    Configuration settings = new Configuration();
    settings.addResource("hive-site.xml");
    // On YARN, the settings of the machine that submitted.
    settings.addResource("__spark_hadoop_conf__.xml");
    VARIABLES.forEach(
        (variable, key) -> {
          String value =
              environment.getOrDefault(
                  variable, environment.getOrDefault(FORWARDED + variable, ""));
          if (!value.isEmpty()) {
            settings.set(key, value);
          }
        });
    Map<Object, Object> all = new HashMap<>(builtInDefaults());
    // What has a deploy mode comes from spark-submit, which has read the file that applies.
    if (!spark.containsKey("spark.submit.deployMode")) {
      usualDefaults(environment).map(Stores::defaults).ifPresent(all::putAll);
    }
    all.putAll(spark);
    all.forEach(
        (key, value) -> {
          if (key.toString().startsWith(PREFIX)) {
            settings.set(key.toString().substring(PREFIX.length()), value.toString());
          }
        });
    if (environment.containsKey("AWS_WEB_IDENTITY_TOKEN_FILE")) {
      allowPodRole(settings);
    }
    return settings;
  }

  /**
   * The {@code spark-defaults.conf} that {@code spark-submit} reads unless it is told of another.
   */
  public static Optional<Path> usualDefaults(Map<String, String> environment) {
    return Optional.ofNullable(environment.get("SPARK_CONF_DIR"))
        .or(() -> Optional.ofNullable(environment.get("SPARK_HOME")).map(home -> home + "/conf"))
        .map(folder -> Path.of(folder, "spark-defaults.conf"))
        .filter(Files::isRegularFile);
  }

  /** The settings in a file like {@code spark-defaults.conf}. */
  public static Map<String, String> defaults(Path file) {
    try (Reader reader = Files.newBufferedReader(file)) {
      return parse(reader);
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(file.toString(), "cannot read this file of Spark's settings");
    }
  }

  /** Those of our own {@code conf/spark-defaults.conf}. */
  public static Map<String, String> builtInDefaults() {
    try {
      return parse(new StringReader(Release.resource("conf/spark-defaults.conf")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, String> parse(Reader reader) throws IOException {
    Properties given = new Properties();
    given.load(reader);
    Map<String, String> settings = new HashMap<>();
    given.forEach((key, value) -> settings.put(key.toString(), value.toString().strip()));
    return settings;
  }
}
