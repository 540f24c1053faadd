package org.w3id.tagung.support;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

/** Waits for work on other threads as if it had run on this one. */
public final class Tasks {
  private Tasks() {}

  public static <T> T await(Future<T> task) {
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new TagungException("interrupted", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  /** A thread that does not keep the program alive. */
  public static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "tagung-worker");
    thread.setDaemon(true);
    return thread;
  }

  public static void sleep(Duration time) {
    try {
      Thread.sleep(time.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new TagungException("interrupted", e);
    }
  }

  /** Takes no more work, and waits for what is under way. Interrupting it would close its files. */
  public static void drain(ExecutorService workers) {
    workers.shutdown();
    while (!workers.isTerminated()) {
      sleep(Duration.ofMillis(10));
    }
  }

  /** Runs work with a stack deep enough for Jena to follow a chain of a million links. */
  public static <T> T withDeepStack(Callable<T> work) {
    return await(startWithDeepStack(work));
  }

  public static <T> Future<T> startWithDeepStack(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(null, task, "tagung-deep", 1L << 29);
    thread.setDaemon(true);
    thread.start();
    return task;
  }
}
