package org.qsweep.internal.read.spec;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.qsweep.input.Value;
import org.qsweep.internal.read.sheet.Source;
import org.qsweep.internal.run.store.Location;
import org.qsweep.internal.run.store.Stores;

/** A file that the user names, by a local path or a URL. Only a URL needs Hadoop's classes. */
public final class InputFile implements Source {
  private static final Pattern WORKSHEET = Pattern.compile("(?is)(.*\\.xls[xm])#(.+)");

  private final String name;
  private final Map<?, ?> settings;

  /** A file whose store, and those of the files it names, are reached by these Spark settings. */
  public InputFile(String name, Map<?, ?> settings) {
    this.name = name;
    this.settings = settings;
  }

  public static InputFile of(String name) {
    return new InputFile(name, System.getProperties());
  }

  public static InputFile of(Path file) {
    return of(file.toString());
  }

  /**
   * The file that this one names. One given with {@code --set} is tried from the working folder
   * first.
   */
  InputFile beside(Value other) {
    String typed = other.text().replace('\\', '/');
    try {
      if (Stores.isUrl(typed)
          || (other.place().line() == 0 && Files.exists(Path.of(of(typed).path())))) {
        return new InputFile(typed, settings);
      } else if (Stores.isUrl(name) && !typed.startsWith("/")) {
        return new InputFile(name.substring(0, name.lastIndexOf('/') + 1) + typed, settings);
      }
      return new InputFile(Path.of(name).resolveSibling(typed).toString(), settings);
    } catch (InvalidPathException e) {
      throw other.error("this cannot be the name of a file: " + e.getReason());
    }
  }

  private String path() {
    return WORKSHEET.matcher(name).replaceFirst("$1");
  }

  @Override
  public String worksheet() {
    return name.substring(Math.min(name.length(), path().length() + 1));
  }

  @Override
  public InputStream open() throws IOException {
    // The stream of a channel asks for its position, which a pipe has not.
    if (Stores.isUrl(name)) {
      return Location.of(path(), Stores.settings(settings)).open();
    }
    Path file = Path.of(path());
    return Files.isReadable(file) && !Files.isDirectory(file)
        ? new FileInputStream(file.toFile())
        : Files.newInputStream(file);
  }

  @Override
  public long size() throws IOException {
    if (Stores.isUrl(name)) {
      return Location.of(path(), Stores.settings(settings)).size();
    }
    return Files.isRegularFile(Path.of(path())) ? Files.size(Path.of(path())) : 0;
  }

  @Override
  public String cause(Exception fault) {
    if (fault instanceof NoSuchFileException || fault instanceof FileNotFoundException) {
      return "there is no such file";
    } else if (fault instanceof AccessDeniedException) {
      return "permission denied";
    }
    return fault instanceof IOException && !Stores.isUrl(name) && Files.isDirectory(Path.of(name))
        ? "it is a folder"
        : String.valueOf(fault.getMessage());
  }

  @Override
  public String toString() {
    return name;
  }
}
