package org.w3id.tagung.store;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sys.JenaSystem;
import org.apache.jena.system.Txn;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.control.Inbox;
import org.w3id.tagung.rdf.GraphReader;
import org.w3id.tagung.rdf.Iris;
import org.w3id.tagung.record.Identifier;
import org.w3id.tagung.store.index.IndexEntry;
import org.w3id.tagung.store.source.Batch;
import org.w3id.tagung.store.source.BatchWriter;
import org.w3id.tagung.store.source.LoadResult;
import org.w3id.tagung.store.source.SourceEntry;
import org.w3id.tagung.support.Progress;
import org.w3id.tagung.support.TagungException;
import org.w3id.tagung.support.Tasks;

/** An open store. One process has it at a time; others reach it through its {@link Inbox}. */
public final class Store implements Closeable {
  /** Work on the text index. */
  public interface IndexReading<T> {
    T read(IndexSearcher searcher) throws IOException;
  }

  private final ProcessLock lock;
  private final ReadWriteLock readers = new ReentrantReadWriteLock();
  private StoreFolder folder;
  private volatile @Nullable StoreData data;

  private Store(StoreFolder folder, ProcessLock lock) {
    this.folder = folder;
    this.lock = lock;
  }

  /** Empty if another process has the store. */
  public static Optional<Store> tryOpen(Path path) {
    JenaSystem.init();
    StoreFolder.existing(path);
    ProcessLock lock = null;
    try {
      lock = ProcessLock.tryLock(path.resolve("lock")).orElse(null);
      if (lock == null) {
        return Optional.empty();
      }
      Store store = new Store(StoreFolder.existing(path), lock);
      if (!store.folder.data().isEmpty()) {
        if (!Files.isDirectory(store.folder.triples())) {
          throw new IOException(
              "its folder " + store.folder.data() + " is missing; restore it from a backup");
        }
        store.data = new StoreData(store.folder);
      }
      store.folder.removeOtherData();
      return Optional.of(store);
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(lock);
      throw new TagungException(
          "cannot open the store " + path + ": " + TagungException.reason(e), e);
    }
  }

  public static Store open(Path path) {
    return tryOpen(path)
        .orElseThrow(
            () ->
                new TagungException(
                    path + ": another process is using the store; stop it, or work on a copy"));
  }

  /** A store that has had no load yet gets its empty data when someone first reads it. */
  private StoreData data() {
    StoreData open = data;
    if (open != null) {
      return open;
    }
    synchronized (this) {
      if (data == null) {
        rebuild(Progress.UNWATCHED);
      }
      return requireNonNull(data);
    }
  }

  public Path path() {
    return folder.path();
  }

  public Iris iris() {
    return folder.iris();
  }

  /** The published view, in the default graph. Use it inside {@link #read}. */
  public DatasetGraph dataset() {
    return data().triples();
  }

  /** Reads one state of the triples. */
  public <T> T read(Function<GraphReader, T> reading) {
    DatasetGraph triples = dataset();
    Hold hold = hold();
    try {
      return Txn.calculateRead(
          triples, () -> reading.apply(new GraphReader(triples.getDefaultGraph())));
    } finally {
      hold.release();
    }
  }

  /** Keeps a compaction from switching the database. */
  public interface Hold {
    void release();
  }

  /** Whoever starts a transaction outside {@link #read} holds this until it ends. */
  public Hold hold() {
    readers.readLock().lock();
    return readers.readLock()::unlock;
  }

  /** Reads one state of the text index, whose fields {@link IndexEntry} names. */
  public <T> T search(IndexReading<T> reading) {
    return data().index().read(reading);
  }

  public Optional<SourceEntry> source(Node subject) {
    return data().index().source(subject);
  }

  /** Whether the record was deleted. A deletion may know it only by a PPN with the same digits. */
  public boolean isDeleted(Node subject) {
    return source(subject)
        .or(
            () ->
                Iris.gndNumber(subject)
                    .flatMap(Identifier::ppn)
                    .map(iris()::ppn)
                    .flatMap(this::source))
        .filter(entry -> entry.kind() == SourceEntry.Kind.DELETION)
        .isPresent();
  }

  /** The folder of the TDB2 database, for Fuseki's assembler. */
  public String location() {
    return TDBInternal.getDatabaseContainer(dataset()).getContainerPath().toString();
  }

  /** A number that rises with each change. */
  public long version() {
    return data().version();
  }

  /** Where each harvest has got to. */
  public Map<String, String> checkpoints() {
    return data == null ? Map.of() : data.index().checkpoints();
  }

  /** Applies a batch, all or nothing. */
  public synchronized LoadResult load(Path batchFile, Progress progress) {
    LoadResult result =
        change(
            () -> {
              try (Batch batch = new Batch(batchFile, progress)) {
                LoadResult applied = data == null ? buildFrom(batch) : data.apply(batch);
                return applied.plus(new LoadResult(0, 0, 0, 0, batch.superseded()));
              }
            });
    try {
      data().compactIfGrown(readers.writeLock());
    } catch (IOException | RuntimeException | InternalError e) {
      throw new TagungException(
          "the load is complete, but compacting "
              + path()
              + " failed: "
              + TagungException.reason(e),
          e);
    }
    return result;
  }

  private <T> T change(Callable<T> work) {
    return Tasks.withDeepStack(
        () -> {
          try {
            return work.call();
          } catch (TagungException e) {
            throw e;
          } catch (IOException | RuntimeException | InternalError e) {
            // A full disk under a mapped file shows as an InternalError.
            Throwable cause = e;
            while (cause.getCause() != null) {
              cause = cause.getCause();
            }
            String reason =
                cause instanceof InternalError
                    ? "the disk seems to be full"
                    : TagungException.reason(cause);
            throw new TagungException(
                "cannot write to the store " + path() + ", which stays as it was: " + reason, e);
          }
        });
  }

  /** Builds data beside the present one, and switches to it only when it is complete. */
  private LoadResult buildFrom(Batch batch) throws IOException {
    StoreFolder next = folder.next();
    StoreData fresh = null;
    try {
      fresh = new StoreData(next);
      LoadResult result = fresh.fill(batch);
      next.switchTo();
      StoreData old = data;
      data = fresh;
      folder = next;
      fresh = old;
      return result;
    } finally {
      IOUtils.closeWhileHandlingException(fresh);
      folder.removeOtherData();
    }
  }

  /** Writes every source record and checkpoint, from which a store can be made again. */
  public void backup(OutputStream out) {
    BatchWriter batch = new BatchWriter(out, iris());
    if (data == null) {
      batch.finish(Map.of());
    } else {
      data.index().copySources(batch);
    }
  }

  /** Derives everything anew from the source records. Nobody may read the store meanwhile. */
  public synchronized LoadResult rebuild(Progress progress) {
    return change(
        () -> {
          try (Inbox.RequestFiles files = new Inbox(path()).newRequest()) {
            try (OutputStream out = Files.newOutputStream(files.batch())) {
              backup(out);
            }
            try (Batch batch = new Batch(files.batch(), progress)) {
              return buildFrom(batch);
            }
          }
        });
  }

  /** Makes a new store from a backup, which is in gzip. */
  public static LoadResult restore(Path backup, Path path, Progress progress) {
    if (Files.exists(path)
        && !List.of(Objects.requireNonNullElse(path.toFile().list(), new String[] {"file"}))
            .isEmpty()) {
      throw new TagungException(path + ": this is not empty; restore into a new folder");
    }
    try {
      Path plain = Files.createTempFile("tagung-", ".batch");
      try (InputStream in = new GZIPInputStream(Files.newInputStream(backup))) {
        Files.copy(in, plain, StandardCopyOption.REPLACE_EXISTING);
        try (Batch batch = new Batch(plain, progress);
            Store store = open(StoreFolder.orCreate(path, batch.iris()).path())) {
          return store.change(() -> store.buildFrom(batch));
        }
      } finally {
        Files.delete(plain);
      }
    } catch (IOException e) {
      throw TagungException.of("cannot restore from " + backup, e);
    }
  }

  /** Waits for a load that is under way. */
  @Override
  public synchronized void close() {
    try {
      IOUtils.close(data, lock);
    } catch (IOException e) {
      throw TagungException.of("cannot close the store " + path(), e);
    }
  }
}
