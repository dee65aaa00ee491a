package org.qsweep.internal.cli;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileSystem;
import org.qsweep.internal.run.store.Stores;

/** The jars on this machine that a run needs on a cluster. */
final class Jars {
  private Jars() {}

  static Path own() {
    return holding(Main.class);
  }

  /** Ours, those of {@code QSWEEP_CLASSPATH} and {@code --jars}, and the connector for a folder. */
  static List<Path> of(SubmitOptions options, String out) {
    String plugged = System.getenv().getOrDefault("QSWEEP_CLASSPATH", "");
    String store = Stores.isUrl(out) ? out : FileSystem.getDefaultUri(options.hadoop()).toString();
    // In a pod it is what fetches the jars, and so must be in the image.
    boolean needed = store.startsWith("s3a:") && !options.inPod();
    return Stream.of(
            Stream.of(own()),
            Stream.of(plugged.split(File.pathSeparator, -1))
                .filter(entry -> entry.endsWith(".jar"))
                .map(Path::of),
            options.localJars().stream(),
            connector().filter(jar -> needed && isFromAddS3(jar)).stream())
        .flatMap(jars -> jars)
        .map(jar -> jar.toAbsolutePath().normalize())
        .distinct()
        .toList();
  }

  static List<String> urls(List<Path> jars) {
    return jars.stream().map(jar -> jar.toUri().toString()).toList();
  }

  /** Any other connector is Spark's own, which the cluster has, or among the user's jars. */
  private static boolean isFromAddS3(Path jar) {
    return jar.getFileName().toString().startsWith("s3-connector-");
  }

  /** Whether one of these jars is the S3 connector. */
  static boolean includeConnector(List<Path> jars) {
    return connector()
        .filter(found -> jars.stream().anyMatch(jar -> jar.endsWith(found.getFileName())))
        .isPresent();
  }

  /** The jar of the S3 connector that this JVM uses. */
  static Optional<Path> connector() {
    try {
      ClassLoader loader = Thread.currentThread().getContextClassLoader();
      return Optional.of(
          holding(Class.forName("org.apache.hadoop.fs.s3a.S3AFileSystem", false, loader)));
    } catch (ClassNotFoundException | LinkageError e) {
      return Optional.empty();
    }
  }

  /** Lets Hadoop in this thread find file systems in further jars, as it does in the driver. */
  static void consult(List<Path> jars) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path jar : jars) {
      urls.add(jar.toUri().toURL());
    }
    if (!urls.isEmpty()) {
      Thread thread = Thread.currentThread();
      thread.setContextClassLoader(
          new URLClassLoader(urls.toArray(URL[]::new), thread.getContextClassLoader()));
    }
  }

  private static Path holding(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
