package org.w3id.tagung.read;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.support.TagungException;

/**
 * Something to read from.
 *
 * @param name what messages call it
 * @param path its file, if it can be opened more than once and has a size
 * @param inFolder whether it was found in a folder, where files of other kinds are passed over
 */
public record Input(
    String name, Opener opener, @Nullable Path path, boolean repeatable, boolean inFolder) {
  /** Opens the bytes. */
  public interface Opener {
    InputStream open() throws IOException;
  }

  public static Input of(String name, byte[] bytes) {
    return new Input(name, () -> new ByteArrayInputStream(bytes), null, true, false);
  }

  /** An input that can be read once. The stream stays open. */
  public static Input of(String name, InputStream stream) {
    Opener unclosed =
        () ->
            new FilterInputStream(stream) {
              @Override
              public void close() {}
            };
    return new Input(name, unclosed, null, false, false);
  }

  /** A file, or all files below a folder in the order of their names, apart from hidden ones. */
  public static List<Input> at(Path path) {
    if (!Files.isDirectory(path)) {
      if (!Files.exists(path)) {
        throw new TagungException(path + ": no such file or folder; check the path");
      }
      return List.of(file(path, false));
    }
    try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(file -> Files.isRegularFile(file) && !isHidden(path.relativize(file)))
          .sorted()
          .map(file -> file(file, true))
          .toList();
    } catch (IOException e) {
      throw TagungException.of("cannot read the folder " + path, e);
    } catch (UncheckedIOException e) {
      throw TagungException.of("cannot read the folder " + path, requireNonNull(e.getCause()));
    }
  }

  private static boolean isHidden(Path relative) {
    return ("/" + relative).replace('\\', '/').contains("/.");
  }

  private static Input file(Path path, boolean inFolder) {
    boolean regular = Files.isRegularFile(path);
    Opener opener = () -> regular ? Files.newInputStream(path) : new FileInputStream(path.toFile());
    return new Input(path.toString(), opener, regular ? path : null, regular, inFolder);
  }

  /** The size in bytes, before decompression; 0 if it is not known. */
  public long size() {
    return path == null ? 0 : path.toFile().length();
  }

  /** The same content, copied to a file so that it can be read again. */
  Input spooledTo(Path file) {
    try (InputStream in = opener.open()) {
      Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw TagungException.of("cannot copy " + name + " to " + file, e);
    }
    return new Input(name, () -> Files.newInputStream(file), file, true, inFolder);
  }
}
