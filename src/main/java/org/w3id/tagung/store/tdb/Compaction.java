package org.w3id.tagung.store.tdb;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.stream.Stream;
import org.apache.jena.dboe.base.file.Location;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.tdb2.store.DatasetGraphSwitchable;
import org.apache.jena.tdb2.sys.CopyDSG;
import org.apache.jena.tdb2.sys.StoreConnection;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.apache.lucene.util.IOUtils;

/**
 * Copies a TDB2 database into its next generation, and switches to that between readers.
 *
 * <p>Jena's own compaction switches under running transactions, and can then wait forever for one
 * that began on the old generation.
 */
public final class Compaction {
  private static final String GENERATION = "Data-";

  private Compaction() {}

  /** Nothing may write meanwhile. {@code noReaders} is held only for the switch. */
  public static void run(DatasetGraph triples, Lock noReaders) throws IOException {
    DatasetGraphSwitchable container = TDBInternal.getDatabaseContainer(triples);
    Location old = TDBInternal.requireStorage(triples).getLocation();
    Path present = Path.of(old.getDirectoryPath());
    int number = Integer.parseInt(present.getFileName().toString().substring(GENERATION.length()));
    Path next = present.resolveSibling(String.format(Locale.ROOT, GENERATION + "%04d", number + 1));
    // TDB2 removes a folder with this ending when it opens the database.
    Path draft = Path.of(next + "-tmp");
    try {
      copy(container.get(), Location.create(Files.createDirectories(draft)));
      acquire(noReaders);
      try {
        Files.move(draft, next, StandardCopyOption.ATOMIC_MOVE);
        container.set(StoreConnection.connectCreate(Location.create(next)).getDatasetGraphTDB());
      } catch (RuntimeException e) {
        // Loads go on in the old generation, so the next start must not find a newer one.
        IOUtils.rm(next);
        throw e;
      } finally {
        noReaders.unlock();
      }
    } finally {
      IOUtils.rm(draft);
    }
    IOUtils.fsync(next.getParent(), true);
    StoreConnection.release(old);
    removeAllBut(next);
  }

  /** Also removes what an earlier compaction left when it was killed at its very end. */
  private static void removeAllBut(Path generation) throws IOException {
    try (Stream<Path> files = Files.list(generation.getParent())) {
      IOUtils.rm(
          files
              .filter(
                  file ->
                      file.getFileName().toString().matches(GENERATION + "\\d+")
                          && !file.equals(generation))
              .toArray(Path[]::new));
    }
  }

  private static void copy(DatasetGraph from, Location to) {
    try {
      CopyDSG.copy(from, StoreConnection.connectCreate(to).getDatasetGraphTDB());
    } finally {
      StoreConnection.internalExpel(to, true);
    }
  }

  /** New readers queue behind a waiting lock, so it lets them pass before each longer wait. */
  private static void acquire(Lock lock) throws InterruptedIOException {
    try {
      long seconds = 1;
      while (!lock.tryLock(seconds, TimeUnit.SECONDS)) {
        seconds++;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for readers");
    }
  }
}
