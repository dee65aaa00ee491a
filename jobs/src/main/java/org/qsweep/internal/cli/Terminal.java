package org.qsweep.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Field;
import org.qsweep.internal.present.print.Markup;
import org.qsweep.internal.read.spec.Notices;

/**
 * Where a command writes: results to {@code out}, progress and errors to {@code err}.
 *
 * @param interactive whether {@code err} is a screen
 */
public record Terminal(PrintStream out, PrintStream err, boolean interactive) {
  /** Prints a fault on one line, whatever the user's text in it holds. */
  void error(String message) {
    err.println("qsweep: " + Markup.TEXT.escape(message));
  }

  /** Says on a stream what was read, and on {@code err} what is doubtful. */
  void tell(Notices notices, PrintStream stream) {
    notices.read().forEach(line -> stream.println("read " + Markup.TEXT.escape(line)));
    stream.flush();
    notices.warnings().forEach(line -> error("warning: " + line));
  }

  /**
   * The JVM warns of the incubating Vector API at every start, and has no switch for it. So the
   * launcher filters descriptor 2, and passes the real standard error as another descriptor.
   */
  static PrintStream standardError() {
    FileDescriptor descriptor = FileDescriptor.err;
    Integer passed = Integer.getInteger("qsweep.stderr");
    try {
      if (passed != null) {
        FileDescriptor other = new FileDescriptor();
        Field number = FileDescriptor.class.getDeclaredField("fd");
        number.setAccessible(true);
        number.setInt(other, passed);
        descriptor = other;
      }
    } catch (ReflectiveOperationException | RuntimeException e) {
      // Descriptor 2 serves as well, a line at a time.
    }
    return new PrintStream(new FileOutputStream(descriptor), true, UTF_8);
  }
}
