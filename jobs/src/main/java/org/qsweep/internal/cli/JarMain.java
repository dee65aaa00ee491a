package org.qsweep.internal.cli;

/**
 * The jar's main class. It is compiled for Java 8, so that an old JVM can load it and be told what
 * qsweep needs. No class that is compiled for Java 17 may refer to it.
 */
public final class JarMain {
  private static final int OLDEST_JAVA = 17;

  private JarMain() {}

  public static void main(String[] arguments) {
    try {
      checkJava();
    } catch (IllegalStateException e) {
      // A cluster passes on a driver's exception to the user, but not what the driver printed.
      if ("cluster".equals(System.getProperty("spark.submit.deployMode"))) {
        throw e;
      }
      System.err.println("qsweep: " + e.getMessage());
      System.exit(1);
    }
    Main.main(arguments);
  }

  /** Throws an {@link IllegalStateException} if this JVM is too old for qsweep. */
  public static void checkJava() {
    String version = System.getProperty("java.specification.version").replaceFirst("^1\\.", "");
    if (Integer.parseInt(version) < OLDEST_JAVA) {
      throw new IllegalStateException(
          "Java 17 or later is needed, but "
              + System.getProperty("java.home")
              + " is Java "
              + version);
    }
  }
}
