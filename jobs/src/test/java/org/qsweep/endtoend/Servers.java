package org.qsweep.endtoend;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Launch;

/** Servers on loopback, each in a process of its own, which end together. */
final class Servers implements AutoCloseable {
  /** For JVMs that live for seconds. */
  static final String QUICK = "-XX:TieredStopAtLevel=1 -XX:-UsePerfData";

  private static final Set<Integer> PORTS = new HashSet<>();

  private final Path folder;
  private final List<Launch> started = new ArrayList<>();

  Servers(Path folder) {
    this.folder = folder;
  }

  /** One of the programs that {@code .ci/programs} fetches. */
  static Path program(String name) throws Exception {
    Path logs = Files.createDirectories(Cli.HOME.resolve("jobs/target/launches"));
    return Path.of(
        Launch.run(logs, Map.of(), Cli.HOME.resolve(".ci/programs")).succeeded().out().strip(),
        name);
  }

  /** A port that is free, and that nobody here has been given yet. */
  static int freePort() throws IOException {
    while (true) {
      try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
        if (PORTS.add(socket.getLocalPort())) {
          return socket.getLocalPort();
        }
      }
    }
  }

  static boolean listens(int port) {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return socket.isConnected();
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * Whether a process is a JVM with this main class. Java itself gives only the start of a command.
   */
  static boolean runs(ProcessHandle process, String mainClass) {
    try {
      return Files.readString(Path.of("/proc/" + process.pid() + "/cmdline"))
          .contains("." + mainClass + "\0");
    } catch (IOException e) {
      return false;
    }
  }

  /** A file of Hadoop's settings. */
  static void site(Path file, Map<String, ?> settings) {
    Cli.write(
        file,
        settings.entrySet().stream()
            .map(
                each ->
                    "<property><name>%s</name><value>%s</value></property>\n"
                        .formatted(each.getKey(), each.getValue()))
            .collect(Collectors.joining("", "<configuration>\n", "</configuration>\n")));
  }

  Launch start(Map<String, ?> environment, Object... command) throws IOException {
    Launch launch = new Launch(folder, environment, command);
    started.add(launch);
    return launch;
  }

  @Override
  public void close() {
    for (Launch launch : started) {
      List<ProcessHandle> below = launch.handle().descendants().toList();
      launch.close();
      below.forEach(ProcessHandle::destroyForcibly);
    }
  }
}
