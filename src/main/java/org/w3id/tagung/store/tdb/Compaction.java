package org.w3id.tagung.store.tdb;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import org.apache.commons.io.FileUtils;
import org.apache.jena.graph.Graph;
import org.apache.jena.query.TxnType;
import org.apache.jena.system.Txn;
import org.w3id.tagung.support.DiskSpace;
import org.w3id.tagung.support.Folders;

/**
 * TDB2 never reuses space, so a database is copied into its next generation whenever it has
 * doubled. The generations are the folders {@code Data-0001}, {@code Data-0002} and so on, of which
 * the highest counts. Jena's own compaction makes all readers wait for the slowest.
 */
final class Compaction {
  private static final String GENERATION = "Data-";
  private static final long GROWTH_ALLOWANCE = 64L << 20;
  private static final int BLOCK_BYTES = 8192;

  private final Path database;

  /** Has the size of the database when it was last compact. */
  private final Path sizeNote;

  Compaction(Path database) {
    this.database = database;
    this.sizeNote = database.resolveSibling("compact-size");
  }

  Path generation(int number) {
    return database.resolve(String.format(Locale.ROOT, GENERATION + "%04d", number));
  }

  /** The highest generation; 0 if there is none. */
  int newest() {
    return Folders.names(database).stream()
        .filter(name -> name.matches(GENERATION + "\\d{1,9}"))
        .mapToInt(name -> Integer.parseInt(name.substring(GENERATION.length())))
        .max()
        .orElse(0);
  }

  /** Whether the database has doubled, and the disk has room for a copy. */
  boolean isDue() throws IOException {
    String noted = Files.exists(sizeNote) ? Files.readString(sizeNote).strip() : "";
    long compact = noted.matches("\\d+") ? Long.parseLong(noted) : 0;
    long size = size();
    // The copy's pages are less full than those of a first load, so it may save nothing.
    return size > 2 * compact + GROWTH_ALLOWANCE
        && DiskSpace.free(database) > size + DiskSpace.RESERVE;
  }

  /** Makes the next generation, and opens it. After a failure, the present one still counts. */
  Connection copy(Connection present, DiskSpace disk) throws IOException {
    Path next = generation(newest() + 1);
    // Jena's tools also remove a folder with this ending.
    Path draft = Path.of(next + "-tmp");
    try {
      FileUtils.deleteDirectory(draft.toFile());
      fill(draft, present, disk);
      Folders.sync(draft);
      Files.move(draft, next, StandardCopyOption.ATOMIC_MOVE);
      Folders.sync(database);
      disk.require();
      return new Connection(next, disk);
    } catch (IOException | RuntimeException | Error e) {
      // Loads go on in the present generation, so the next start must not find a higher one.
      if (Files.exists(next)) {
        Files.move(next, draft, StandardCopyOption.ATOMIC_MOVE);
      }
      FileUtils.deleteQuietly(draft.toFile());
      Folders.freeMappedFiles();
      throw e;
    }
  }

  private static void fill(Path draft, Connection present, DiskSpace disk) throws IOException {
    Connection copy = new Connection(draft, disk);
    try {
      copy.dataset().begin(TxnType.WRITE);
      Graph target = copy.dataset().getDefaultGraph();
      Txn.executeRead(
          present.dataset(),
          () ->
              present
                  .dataset()
                  .getDefaultGraph()
                  .find()
                  .forEach(
                      triple -> {
                        disk.require();
                        target.add(triple);
                      }));
      copy.commit(present.changeNumber());
    } finally {
      copy.release();
    }
  }

  /** Readers that still have an older generation open keep reading its removed files. */
  void removeOlderGenerations() {
    String newest = generation(newest()).getFileName().toString();
    Folders.removeLeftovers(database, name -> name.startsWith(GENERATION) && !name.equals(newest));
  }

  void noteCompactSize() throws IOException {
    Files.writeString(sizeNote, size() + "\n");
  }

  /** The bytes in use. Index files are allotted 8 MB at a time, so their state files must tell. */
  long size() throws IOException {
    Path generation = generation(newest());
    long size = 0;
    for (String name : Folders.names(generation)) {
      Path file = generation.resolve(name);
      if (name.endsWith(".bpt") && Files.size(file) >= 3 * Long.BYTES) {
        // The state has the root, and then the number of inner blocks and of leaf blocks.
        ByteBuffer state = ByteBuffer.wrap(Files.readAllBytes(file));
        size += (state.getLong(Long.BYTES) + state.getLong(2 * Long.BYTES)) * BLOCK_BYTES;
      } else if (name.endsWith(".obj")) {
        size += Files.size(file);
      }
    }
    return size;
  }
}
