package org.w3id.tagung.control;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.w3id.tagung.control.RequestFiles.Part;
import org.w3id.tagung.store.Store;
import org.w3id.tagung.store.StoreFolder;
import org.w3id.tagung.store.StoreObserver;
import org.w3id.tagung.support.ProcessLock;
import org.w3id.tagung.support.Progress;
import org.w3id.tagung.support.TagungException;
import org.w3id.tagung.support.Tasks;

/**
 * Takes one request to a store, whether or not a server has it open. The way to a server is through
 * {@link RequestFiles} in the store's folder. So no route to write is open to the network, and the
 * folder's permissions say who may.
 */
public final class StoreClient implements Closeable {
  static final Duration POLL = Duration.ofMillis(100);

  private final Path store;
  private final StoreObserver observer;
  private final RequestFiles files;
  private final ProcessLock lock;

  private StoreClient(Path store, StoreObserver observer, RequestFiles files, ProcessLock lock) {
    this.store = store;
    this.observer = observer;
    this.files = files;
    this.lock = lock;
  }

  public static StoreClient of(StoreFolder store, StoreObserver observer) throws IOException {
    Path folder = Files.createDirectories(RequestFiles.folderOf(store.path()));
    for (RequestFiles earlier : RequestFiles.in(folder)) {
      earlier.removeIfAbandoned();
    }
    while (true) {
      RequestFiles files =
          new RequestFiles(folder, System.currentTimeMillis() + "-" + UUID.randomUUID());
      Optional<ProcessLock> lock = ProcessLock.tryLock(files.file(Part.LOCK));
      // Another process may take the new file for a leftover, and remove it before we lock it.
      if (lock.isPresent() && files.has(Part.LOCK)) {
        return new StoreClient(store.path(), observer, files, lock.get());
      }
      if (lock.isPresent()) {
        lock.get().close();
      }
    }
  }

  /** Where a load puts its batch. */
  public Path batch() {
    return files.file(Part.BATCH);
  }

  /** Waits for the answer. If the server stops without one, the request is answered here. */
  public void submit(StoreRequest request, Progress progress, OutputStream out) throws IOException {
    boolean posted = false;
    while (!files.isAnswered()) {
      Optional<Store> free = Store.tryOpen(store, observer);
      if (free.isPresent()) {
        try (Store open = free.get()) {
          if (files.isAnswered()) {
            break;
          }
          Files.deleteIfExists(files.file(Part.REQUEST));
          request.answer(open, new Caller(batch(), out, progress));
          return;
        }
      }
      if (!posted) {
        files.post(request);
        posted = true;
      }
      Tasks.sleep(POLL);
    }
    if (files.has(Part.FAILED)) {
      throw new TagungException(
          "the server that has "
              + store
              + " cannot write its answer there; see its log, and whether the disk is full");
    }
    String error = Files.readString(files.file(Part.DONE));
    if (!error.isEmpty()) {
      throw new TagungException(error);
    }
    Files.copy(files.file(Part.OUT), out);
  }

  @Override
  public void close() throws IOException {
    files.remove(lock);
  }
}
