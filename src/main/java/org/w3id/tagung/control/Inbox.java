package org.w3id.tagung.control;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.w3id.tagung.store.ProcessLock;
import org.w3id.tagung.store.Store;
import org.w3id.tagung.store.source.Packer;
import org.w3id.tagung.support.TagungException;
import org.w3id.tagung.support.Tasks;

/**
 * Lets a command use a store that a server has open, through files in the store's folder. So no
 * route to write is open to the network, and the folder's permissions say who may.
 *
 * <p>A command holds a lock for each slip. It writes {@code ID.request}; the server answers with
 * {@code ID.out} and then {@code ID.done}, which is empty or has an error. The files of a slip
 * whose lock is free are left over from a command that died, and are removed.
 */
public final class Inbox {
  private static final Duration POLL = Duration.ofMillis(100);

  /** Does what a request asks, on the open store. */
  public interface Handler {
    void handle(Store store, List<String> request, Path batch, OutputStream out) throws IOException;
  }

  private final Path store;
  private final Path folder;

  public Inbox(Path store) {
    this.store = store;
    this.folder = store.resolve("inbox");
  }

  /** The files of one request. */
  public final class RequestFiles implements Closeable {
    private final String id;
    private final ProcessLock lock;

    private RequestFiles(String id, ProcessLock lock) {
      this.id = id;
      this.lock = lock;
    }

    /** Where a load puts its batch. */
    public Path batch() {
      return file(id, "batch");
    }

    /** Has the request handled: here if the store is free, else by the server that has it. */
    public void submit(List<String> request, Handler handler, OutputStream out) throws IOException {
      boolean posted = false;
      while (!Files.exists(file(id, "done"))) {
        Optional<Store> free = Store.tryOpen(store);
        if (free.isPresent()) {
          try (Store open = free.get()) {
            if (Files.exists(file(id, "done"))) {
              break;
            }
            Files.deleteIfExists(file(id, "request"));
            handler.handle(open, request, batch(), out);
            return;
          }
        }
        if (!posted) {
          Packer packed = new Packer();
          request.forEach(packed::text);
          publish(packed.toBytes(), file(id, "request"));
          posted = true;
        }
        Tasks.sleep(POLL);
      }
      String error = Files.readString(file(id, "done"));
      if (!error.isEmpty()) {
        throw new TagungException(error);
      }
      Files.copy(file(id, "out"), out);
    }

    @Override
    public void close() throws IOException {
      try (ProcessLock held = lock) {
        requireNonNull(held);
        remove(id);
      }
    }
  }

  public RequestFiles newRequest() throws IOException {
    Files.createDirectories(folder);
    removeAbandoned();
    while (true) {
      String id = System.currentTimeMillis() + "-" + UUID.randomUUID();
      Optional<ProcessLock> lock = ProcessLock.tryLock(file(id, "lock"));
      if (lock.isPresent() && Files.exists(file(id, "lock"))) {
        return new RequestFiles(id, lock.get());
      }
      if (lock.isPresent()) {
        lock.get().close();
      }
    }
  }

  /** Answers requests until the returned thing is closed, which waits for those under way. */
  public Closeable serve(Store open, Handler handler, Consumer<String> log) {
    ExecutorService workers = Executors.newFixedThreadPool(3);
    ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();
    Runnable look =
        () -> {
          try {
            for (String id : ids("request")) {
              removeAbandoned();
              if (Files.exists(file(id, "request"))) {
                Files.move(file(id, "request"), file(id, "taken"));
                workers.execute(() -> answer(id, open, handler, log));
              }
            }
          } catch (IOException e) {
            log.accept("cannot read " + folder + ": " + TagungException.reason(e));
          }
        };
    ScheduledFuture<?> watching =
        watcher.scheduleWithFixedDelay(look, 0, POLL.toMillis(), TimeUnit.MILLISECONDS);
    return () -> {
      watching.cancel(false);
      Tasks.drain(watcher);
      Tasks.drain(workers);
    };
  }

  private void answer(String id, Store open, Handler handler, Consumer<String> log) {
    String error = "";
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file(id, "out")))) {
      List<String> request = new ArrayList<>();
      for (ByteBuffer in = ByteBuffer.wrap(Files.readAllBytes(file(id, "taken")));
          in.hasRemaining(); ) {
        request.add(Packer.text(in));
      }
      handler.handle(open, request, file(id, "batch"), out);
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      error =
          e instanceof TagungException
              ? requireNonNull(e.getMessage())
              : "the server that has " + store + " failed: " + TagungException.reason(e);
    }
    try {
      publish(error.getBytes(UTF_8), file(id, "done"));
    } catch (IOException e) {
      log.accept("cannot answer in " + folder + ": " + TagungException.reason(e));
    }
  }

  private static void publish(byte[] content, Path file) throws IOException {
    Path draft = Files.write(file.resolveSibling(file.getFileName() + "-draft"), content);
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }

  private void removeAbandoned() throws IOException {
    for (String id : ids("")) {
      Optional<ProcessLock> free = ProcessLock.tryLock(file(id, "lock"));
      if (free.isPresent()) {
        new RequestFiles(id, free.get()).close();
      }
    }
  }

  private void remove(String id) throws IOException {
    for (String kind :
        List.of(
            "request", "request-draft", "taken", "batch", "out", "done", "done-draft", "lock")) {
      Files.deleteIfExists(file(id, kind));
    }
  }

  private List<String> ids(String ending) {
    return Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
        .filter(name -> name.endsWith(ending) && name.contains("."))
        .map(name -> name.substring(0, name.indexOf('.')))
        .distinct()
        .sorted()
        .toList();
  }

  private Path file(String id, String kind) {
    return folder.resolve(id + "." + kind);
  }
}
