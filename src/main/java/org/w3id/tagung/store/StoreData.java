package org.w3id.tagung.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.locks.Lock;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.query.TxnType;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.system.Txn;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.apache.lucene.util.IOUtils;
import org.w3id.tagung.store.derive.FirstLoad;
import org.w3id.tagung.store.derive.LaterLoad;
import org.w3id.tagung.store.index.StoreIndex;
import org.w3id.tagung.store.source.Batch;
import org.w3id.tagung.store.source.LoadResult;
import org.w3id.tagung.store.tdb.Compaction;
import org.w3id.tagung.store.tdb.PackedDatabase;

/** The open TDB2 database and Lucene index of a store, and the transaction that spans both. */
final class StoreData implements Closeable {
  /**
   * The number of the last change rides in a prefix, so that it commits with the triples unseen.
   */
  private static final String NUMBER_PREFIX = "change";

  private static final String NUMBER_IRI = "urn:x-tagung:change:";

  /** The size of the database when it was last compact. */
  private static final String COMPACT_SIZE = "compact-size";

  private static final long GROWTH_ALLOWANCE = 64L << 20;

  /** TDB2 maps its files into memory, where a full disk would not show as a plain error. */
  private static final long LEAST_FREE_SPACE = 32L << 20;

  private final StoreFolder folder;

  private final StoreIndex index;
  private volatile DatasetGraph triples;
  private volatile long version;

  StoreData(StoreFolder folder) throws IOException {
    this.folder = folder;
    Files.createDirectories(folder.triples());
    triples = DatabaseMgr.connectDatasetGraph(folder.triples().toString());
    try {
      version = number();
      index = new StoreIndex(folder.index(), version);
    } catch (IOException | RuntimeException e) {
      TDBInternal.expel(triples);
      throw e;
    }
  }

  private long number() {
    String iri = Txn.calculateRead(triples, () -> triples.prefixes().get(NUMBER_PREFIX));
    return iri == null ? 0 : Long.parseLong(iri.substring(NUMBER_IRI.length()));
  }

  /** The number of the last change to the records, as opposed to a checkpoint alone. */
  long version() {
    return version;
  }

  DatasetGraph triples() {
    return triples;
  }

  StoreIndex index() {
    return index;
  }

  /** Fills new data, which nobody reads yet, and makes sure that it is on the disk. */
  LoadResult fill(Batch batch) throws IOException {
    requireSpace();
    index.begin();
    FirstLoad bulk = new FirstLoad(batch, index);
    TDBInternal.expel(triples);
    PackedDatabase.write(folder.triples(), bulk::load);
    triples = DatabaseMgr.connectDatasetGraph(folder.triples().toString());
    index.flush();
    LoadResult result = commit(batch.checkpoints(), bulk::complete);
    noteCompactSize();
    try (Stream<Path> files = Files.walk(folder.path().resolve(folder.data()))) {
      for (Path file : files.filter(file -> !file.toString().endsWith(".lock")).toList()) {
        IOUtils.fsync(file, Files.isDirectory(file));
      }
    }
    return result;
  }

  /** Applies a batch, all or nothing. Readers go on with the state before until it is done. */
  LoadResult apply(Batch batch) throws IOException {
    requireSpace();
    index.begin();
    return commit(
        batch.checkpoints(),
        update -> {
          batch.headers().forEach(header -> update.offer(batch.take(header).get()));
          return update.finish();
        });
  }

  private LoadResult commit(Map<String, String> checkpoints, Function<LaterLoad, LoadResult> work)
      throws IOException {
    LaterLoad update = new LaterLoad(triples.getDefaultGraph(), index, folder.iris());
    triples.begin(TxnType.WRITE);
    boolean committed = false;
    try {
      LoadResult result = work.apply(update);
      if (update.hasChanged()
          || index.number() == 0
          || !index.checkpoints().entrySet().containsAll(checkpoints.entrySet())) {
        triples.prefixes().add(NUMBER_PREFIX, NUMBER_IRI + index.prepare(checkpoints));
        triples.commit();
        committed = true;
      }
      return result;
    } finally {
      if (!committed && triples.isInTransaction()) {
        triples.abort();
      }
      triples.end();
      index.end(number());
      if (update.hasChanged()) {
        version = index.number();
      }
    }
  }

  private void requireSpace() throws IOException {
    if (Files.getFileStore(folder.path()).getUsableSpace() < LEAST_FREE_SPACE) {
      throw new IOException("No space left on device");
    }
  }

  /** TDB2 never reuses space, so it is compacted whenever it has doubled. */
  void compactIfGrown(Lock noReaders) throws IOException {
    Path note = folder.path().resolve(folder.data()).resolve(COMPACT_SIZE);
    String noted = Files.exists(note) ? Files.readString(note).strip() : "";
    long compact = noted.matches("\\d+") ? Long.parseLong(noted) : 0;
    long size = size();
    // The copy's pages are less full than those of a first load, so it may save nothing.
    if (size > 2 * compact + GROWTH_ALLOWANCE
        && Files.getFileStore(folder.path()).getUsableSpace() > size + LEAST_FREE_SPACE) {
      Compaction.run(triples, noReaders);
      noteCompactSize();
    }
  }

  private void noteCompactSize() throws IOException {
    Files.writeString(folder.path().resolve(folder.data()).resolve(COMPACT_SIZE), size() + "\n");
  }

  /** The bytes in use. Index files are allotted 8 MB at a time, so their state files must tell. */
  private long size() throws IOException {
    long size = 0;
    try (Stream<Path> files = Files.walk(folder.triples())) {
      for (Path file : files.toList()) {
        String name = file.getFileName().toString();
        if (name.endsWith(".bpt") && Files.size(file) >= 3 * Long.BYTES) {
          ByteBuffer state = ByteBuffer.wrap(Files.readAllBytes(file));
          size += (state.getLong(Long.BYTES) + state.getLong(2 * Long.BYTES)) * 8192;
        } else if (name.endsWith(".obj")) {
          size += Files.size(file);
        }
      }
    }
    return size;
  }

  @Override
  public void close() throws IOException {
    try {
      TDBInternal.expel(triples, true);
    } finally {
      index.close();
    }
  }
}
