package org.w3id.tagung.support;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** Puts files on the disk for good, and takes them off it. */
public final class Folders {
  private Folders() {}

  /** Makes a file's content, or a folder's list of names, survive a power cut. */
  public static void sync(Path path) throws IOException {
    boolean folder = Files.isDirectory(path);
    try (FileChannel file =
        FileChannel.open(path, folder ? StandardOpenOption.READ : StandardOpenOption.WRITE)) {
      file.force(true);
    } catch (IOException e) {
      // Some systems cannot sync a folder, and keep its names safe by other means.
      if (!folder) {
        throw e;
      }
    }
  }

  /** Removes what has a matching name, as far as it can. The caller's next run takes the rest. */
  public static void removeLeftovers(Path folder, Predicate<String> names) {
    names(folder).stream()
        .filter(names)
        .forEach(name -> FileUtils.deleteQuietly(folder.resolve(name).toFile()));
  }

  /** The names in a folder, sorted; none if it is missing. */
  public static List<String> names(Path folder) {
    String[] names = folder.toFile().list();
    return names == null ? List.of() : Stream.of(names).sorted().toList();
  }

  /** A removed file keeps its space while it is mapped, and only a collection unmaps it. */
  public static void freeMappedFiles() {
    System.gc();
  }
}
