package org.w3id.tagung.store;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.rdf.Iris;
import org.w3id.tagung.support.Folders;
import org.w3id.tagung.support.TagungException;

/**
 * The folder of a store, and the file that names its format and its data.
 *
 * @param data the subfolder in use; empty until the first load has completed
 * @param derivation the {@link Derivation} that made the data; empty in format 1, which noted none
 */
public record StoreFolder(Path path, Iris iris, String data, String derivation) {
  /**
   * Raise this when the folder or the form of a source record changes, so that earlier releases
   * refuse the store. The sources of every earlier format must stay readable.
   */
  static final int FORMAT = 2;

  private static final String MARKER = "tagung-store.properties";

  /** The store in a folder. Anything else is refused untouched. */
  public static StoreFolder existing(Path path) {
    if (!Files.isRegularFile(path.resolve(MARKER))) {
      throw new TagungException(
          path
              + (Files.exists(path) ? ": this is no Tagung store" : ": no such store")
              + "; make one with `tagung load FILE --store DIR`");
    }
    Properties marker = new Properties();
    try (Reader in = Files.newBufferedReader(path.resolve(MARKER))) {
      marker.load(in);
    } catch (IOException e) {
      throw TagungException.of("cannot read the store " + path, e);
    }
    String format = marker.getProperty("format", "unknown");
    if (!format.matches("[1-9]\\d{0,8}") || Integer.parseInt(format) > FORMAT) {
      throw new TagungException(
          path
              + ": the store has format "
              + format
              + ", but this version of Tagung reads up to format "
              + FORMAT
              + "; use a newer Tagung");
    }
    return new StoreFolder(
        path,
        new Iris(marker.getProperty("base", Iris.DEFAULT_BASE)),
        marker.getProperty("data", ""),
        marker.getProperty("derivation", ""));
  }

  /**
   * The store in a folder, which is made if the folder is missing or empty.
   *
   * @param base the base that the store must have; null for any, or the default one
   */
  public static StoreFolder orCreate(Path path, @Nullable Iris base) {
    try {
      if (!Files.exists(path) || (Files.isDirectory(path) && isEmpty(path))) {
        Files.createDirectories(path);
        Iris iris = Objects.requireNonNullElse(base, Iris.DEFAULT);
        Path draft = new StoreFolder(path, iris, "", Derivation.CURRENT).draft();
        synchronized (StoreFolder.class) {
          create(draft, path.resolve(MARKER));
        }
      } else if (!Files.exists(path.resolve(MARKER))) {
        throw new TagungException(
            path + ": this is no Tagung store, and not empty; name a store, or a new folder");
      }
    } catch (IOException e) {
      throw TagungException.of("cannot make the store " + path, e);
    }
    StoreFolder folder = existing(path);
    if (base != null && !base.equals(folder.iris())) {
      throw new TagungException(
          path
              + ": the store has the base "
              + folder.iris().base()
              + "; leave out --base, or use a new store");
    }
    return folder;
  }

  /** A link fails if the marker exists, so a load that started at the same time is not undone. */
  private static void create(Path draft, Path marker) throws IOException {
    try {
      Files.createLink(marker, draft);
    } catch (IOException | UnsupportedOperationException e) {
      if (!Files.exists(marker)) {
        Files.move(draft, marker);
      }
    }
    Files.deleteIfExists(draft);
  }

  private static boolean isEmpty(Path path) throws IOException {
    try (Stream<Path> files = Files.list(path)) {
      return files
          .map(file -> file.getFileName().toString())
          .allMatch(name -> name.equals("lost+found") || name.startsWith(MARKER + "."));
    }
  }

  private Path draft() throws IOException {
    Path draft = path.resolve(MARKER + "." + UUID.randomUUID());
    String text =
        String.join(
            "\n",
            "format=" + FORMAT,
            "base=" + iris.base(),
            "data=" + data,
            "derivation=" + derivation,
            "");
    Files.writeString(draft, text, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
    return draft;
  }

  /** A folder for data that is built afresh. It counts only after {@link #switchTo}. */
  StoreFolder next() {
    int number = data.isEmpty() ? 0 : Integer.parseInt(data.substring("data-".length()));
    return new StoreFolder(path, iris, "data-" + (number + 1), Derivation.CURRENT);
  }

  /** Whether another release, with other rules or code, has made the data. */
  boolean needsUpgrade() {
    return !data.isEmpty() && !derivation.equals(Derivation.CURRENT);
  }

  /** Makes this the data in use, in one step. */
  void switchTo() throws IOException {
    Files.move(draft(), path.resolve(MARKER), StandardCopyOption.ATOMIC_MOVE);
    Folders.sync(path);
  }

  /** Removes the data that an interrupted build or a rebuild left behind. */
  void removeOtherData() {
    Folders.removeLeftovers(path, name -> name.matches("data-\\d+") && !name.equals(data));
  }

  Path dataFolder() {
    return path.resolve(data);
  }

  Path triples() {
    return dataFolder().resolve("tdb2");
  }

  Path index() {
    return dataFolder().resolve("lucene");
  }
}
