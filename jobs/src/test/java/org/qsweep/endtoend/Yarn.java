package org.qsweep.endtoend;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Launch;

/** HDFS and YARN on one node, which has room for a driver and one executor of 1 GB each. */
final class Yarn {
  private static final String LOOPBACK = "127.0.0.1";

  private final Path folder;
  private final Path jars;
  private final Launch node;
  private final String hdfs;

  /** {@code more} goes into {@code core-site.xml}. */
  Yarn(Servers servers, Path folder, Map<String, Object> more) throws Exception {
    this.folder = folder;
    this.jars = Servers.program("hadoop");
    this.hdfs = "hdfs://" + address();
    Map<String, Object> core = new HashMap<>(more);
    core.put("fs.defaultFS", hdfs);
    core.put("hadoop.tmp.dir", folder.resolve("hadoop"));
    Servers.site(settings().resolve("core-site.xml"), core);
    Servers.site(settings().resolve("hdfs-site.xml"), hdfsSite());
    Servers.site(settings().resolve("yarn-site.xml"), yarnSite());
    Path extra = folder.resolve("daemons");
    for (String pages : List.of("hdfs", "datanode", "static")) {
      Files.createDirectories(extra.resolve("webapps").resolve(pages));
    }
    Cli.write(
        extra.resolve("log4j.properties"),
        """
        log4j.rootLogger=INFO,err
        log4j.appender.err=org.apache.log4j.ConsoleAppender
        log4j.appender.err.target=System.err
        log4j.appender.err.layout=org.apache.log4j.SimpleLayout
        """);
    Map<String, Object> environment =
        Map.of(
            "JAVA_HOME",
            System.getProperty("java.home"),
            "HADOOP_HOME",
            folder,
            "AWS_EC2_METADATA_DISABLED",
            true,
            "SPARK_LOCAL_IP",
            LOOPBACK,
            "SPARK_LOCAL_HOSTNAME",
            "localhost");
    Launch manager =
        servers.start(environment, daemon("yarn.server.resourcemanager.ResourceManager"));
    Launch.run(folder, environment, daemon("hdfs.server.namenode.NameNode", "-format")).succeeded();
    Launch names = servers.start(environment, daemon("hdfs.server.namenode.NameNode"));
    Launch data = servers.start(environment, daemon("hdfs.server.datanode.DataNode"));
    node = servers.start(environment, daemon("yarn.server.nodemanager.NodeManager"));
    manager.await(() -> manager.errors().contains("Transitioned to active state"));
    names.await(() -> names.errors().contains("NameNode RPC up"));
    data.await(() -> data.errors().contains("Successfully sent block report"));
    node.await(() -> node.errors().contains("Registered with ResourceManager"));
  }

  private static String address() throws IOException {
    return LOOPBACK + ":" + Servers.freePort();
  }

  private static Map<String, Object> hdfsSite() throws IOException {
    Map<String, Object> site =
        new HashMap<>(Map.of("dfs.replication", 1, "dfs.datanode.hostname", LOOPBACK));
    for (String server :
        List.of("namenode.http-", "datanode.", "datanode.http.", "datanode.ipc.")) {
      site.put("dfs." + server + "address", address());
    }
    return site;
  }

  private static Map<String, Object> yarnSite() throws IOException {
    Map<String, Object> site = new HashMap<>();
    for (String server : List.of("", "scheduler.", "resource-tracker.", "admin.", "webapp.")) {
      site.put("yarn.resourcemanager." + server + "address", address());
    }
    for (String server : List.of("", "localizer.", "webapp.", "collector-service.")) {
      site.put("yarn.nodemanager." + server + "address", address());
    }
    site.putAll(
        Map.of(
            "yarn.resourcemanager.hostname",
            LOOPBACK,
            "yarn.resourcemanager.scheduler.class",
            "org.apache.hadoop.yarn.server.resourcemanager.scheduler.fifo.FifoScheduler",
            "yarn.resourcemanager.nodemanagers.heartbeat-interval-ms",
            200,
            "yarn.resourcemanager.connect.retry-interval.ms",
            500,
            "yarn.nodemanager.hostname",
            LOOPBACK,
            "yarn.nodemanager.resource.memory-mb",
            4096,
            "yarn.nodemanager.pmem-check-enabled",
            false,
            "yarn.nodemanager.vmem-check-enabled",
            false,
            "yarn.nodemanager.disk-health-checker.enable",
            false,
            "yarn.nodemanager.env-whitelist",
            "JAVA_HOME,PATH,AWS_EC2_METADATA_DISABLED,SPARK_LOCAL_IP,SPARK_LOCAL_HOSTNAME"));
    return site;
  }

  private Object[] daemon(String name, String... arguments) {
    Stream<Object> java =
        Stream.of(
            "java",
            "-Xmx400m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "--add-opens=java.base/java.lang=ALL-UNNAMED",
            "-Dyarn.log.dir=" + folder.resolve("logs"),
            "-cp",
            settings() + ":" + folder.resolve("daemons") + ":" + jars + "/*",
            "org.apache.hadoop." + name);
    return Stream.concat(java, Stream.of(arguments)).toArray();
  }

  /** The {@code HADOOP_CONF_DIR}. */
  Path settings() {
    return folder.resolve("hadoop-conf");
  }

  String hdfs() {
    return hdfs;
  }

  List<ProcessHandle> containers(String mainClass) {
    return node.handle().descendants().filter(each -> Servers.runs(each, mainClass)).toList();
  }
}
