package org.w3id.tagung.support;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs tasks on all cores, and hands their results on in the order of the tasks. */
public final class OrderedWork<T> implements AutoCloseable {
  private static final int BATCH_TASKS = 128;
  private static final int BATCH_BYTES = 1 << 18;
  private static final int THREADS = Runtime.getRuntime().availableProcessors();

  private final Consumer<T> results;
  private final Deque<Future<List<T>>> running = new ArrayDeque<>();
  private @Nullable ExecutorService pool;
  private List<Supplier<T>> batch = new ArrayList<>();
  private long batchBytes;

  public OrderedWork(Consumer<T> results) {
    this.results = results;
  }

  /** Adds a task that holds about this many bytes. May hand on earlier results, on this thread. */
  public void add(Supplier<T> task, int bytes) {
    batch.add(task);
    batchBytes += bytes;
    if (batch.size() < BATCH_TASKS && batchBytes < BATCH_BYTES) {
      return;
    }
    if (pool == null) {
      pool = Executors.newFixedThreadPool(THREADS, Tasks::daemon);
    }
    List<Supplier<T>> tasks = takeBatch();
    running.add(pool.submit(() -> tasks.stream().map(Supplier::get).toList()));
    while (running.size() > 2 * THREADS + 1) {
      Tasks.await(running.remove()).forEach(results);
    }
  }

  /** Hands on all results that are still due. */
  public void finish() {
    while (!running.isEmpty()) {
      Tasks.await(running.remove()).forEach(results);
    }
    takeBatch().forEach(task -> results.accept(task.get()));
  }

  private List<Supplier<T>> takeBatch() {
    List<Supplier<T>> tasks = batch;
    batch = new ArrayList<>();
    batchBytes = 0;
    return tasks;
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdownNow();
    }
  }
}
