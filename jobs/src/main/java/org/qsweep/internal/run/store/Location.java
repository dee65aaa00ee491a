package org.qsweep.internal.run.store;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStreamBuilder;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.functional.FutureIO;
import org.qsweep.input.InputException;

/** A file or folder on its file system. Names are taken literally, never as patterns. */
public record Location(FileSystem system, Path path) {
  /** Local files with no checksum files beside them, and no {@code chmod} process for each. */
  private static final class PlainFiles extends RawLocalFileSystem {
    @Override
    public void setPermission(Path path, FsPermission permission) {
      // The user's umask stands.
    }
  }

  /** A URL, or a path on the default file system. */
  public static Location of(String name, Configuration settings) {
    try {
      boolean local =
          !Stores.isUrl(name) && "file".equals(FileSystem.getDefaultUri(settings).getScheme());
      Path path =
          local
              ? new Path("file", null, java.nio.file.Path.of(name).toAbsolutePath().toString())
              : new Path(name);
      if (!"file".equals(path.toUri().getScheme())) {
        FileSystem system = path.getFileSystem(settings);
        Location remote = new Location(system, system.makeQualified(path));
        // A store says only at the first request that it is not there, or does not let us in.
        remote.status();
        return remote;
      }
      FileSystem files = new PlainFiles();
      files.initialize(URI.create("file:///"), settings);
      return new Location(files, path);
    } catch (IOException | RuntimeException | LinkageError e) {
      throw new InputException(name, "cannot be opened: " + Stores.explain(name, e));
    }
  }

  public Location child(String name) {
    return new Location(system, new Path(path, new Path(null, null, name)));
  }

  public Location parent() {
    return new Location(system, path.getParent());
  }

  public String name() {
    return path.getName();
  }

  /** A name that means the same on every machine. */
  public String url() {
    return path.toString();
  }

  public boolean isLocal() {
    return system instanceof PlainFiles;
  }

  public Optional<FileStatus> status() throws IOException {
    try {
      return Optional.of(system.getFileStatus(path));
    } catch (FileNotFoundException e) {
      return Optional.empty();
    }
  }

  public boolean exists() throws IOException {
    return status().isPresent();
  }

  /** The entries of a folder by name; none if there is no folder. */
  public List<FileStatus> list() throws IOException {
    try {
      return Stream.of(system.listStatus(path))
          .sorted(Comparator.comparing(entry -> entry.getPath().getName()))
          .toList();
    } catch (FileNotFoundException e) {
      return List.of();
    }
  }

  /** The same as places. */
  public List<Location> children() throws IOException {
    return list().stream().map(entry -> child(entry.getPath().getName())).toList();
  }

  public long size() throws IOException {
    return system.getFileStatus(path).getLen();
  }

  public InputStream open() throws IOException {
    return system.open(path);
  }

  /** The same for a file of known length, for which an object store then need not be asked. */
  InputStream open(long length) throws IOException {
    return FutureIO.awaitFuture(
        system
            .openFile(path)
            .opt("fs.option.openfile.length", Long.toString(length))
            .opt("fs.option.openfile.read.policy", "sequential")
            .build());
  }

  public byte[] read() throws IOException {
    try (InputStream in = open()) {
      return in.readAllBytes();
    }
  }

  /** Starts a file, and the folders above it. */
  public OutputStream create() throws IOException {
    return system.create(path, true);
  }

  /**
   * Starts a file whose name nobody has used, and fails if somebody has. S3 is not asked in
   * advance. From hadoop-aws 3.4.2 on, the upload is a conditional PUT; before that, nothing is
   * checked.
   */
  OutputStream createNew() throws IOException {
    FSDataOutputStreamBuilder<?, ?> file = system.createFile(path).overwrite(false).recursive();
    file.opt("fs.s3a.create.performance", "true");
    return file.build();
  }

  public void write(byte[] bytes) throws IOException {
    try (OutputStream out = create()) {
      out.write(bytes);
    }
  }

  /** Writes a file. */
  public interface Filler {
    void fill(Location draft) throws IOException;
  }

  /** Writes this file under another name first, so that nobody finds a part of it. */
  public void replace(Filler filler) throws IOException {
    Location draft = parent().child("." + UUID.randomUUID() + ".tmp");
    try {
      filler.fill(draft);
      draft.moveTo(this);
    } catch (IOException | UncheckedIOException e) {
      String cause = String.valueOf(e.getMessage()).replace(draft.toString(), "").strip();
      throw new IOException("cannot write " + this + ": " + cause);
    } finally {
      draft.delete();
    }
  }

  /** Deletes a file, or a folder with all in it, if it is there. */
  public void delete() throws IOException {
    if (!system.delete(path, true) && exists()) {
      throw new IOException("cannot delete " + this);
    }
  }

  /**
   * Moves a file over another. Where a store cannot replace one, the target is absent for a moment.
   */
  public void moveTo(Location target) throws IOException {
    if (!isLocal()) {
      target.delete();
    }
    system.mkdirs(target.path.getParent());
    if (!system.rename(path, target.path)) {
      throw new IOException("cannot move " + this + " to " + target);
    }
  }

  @Override
  public String toString() {
    return isLocal() ? path.toUri().getPath() : url();
  }
}
