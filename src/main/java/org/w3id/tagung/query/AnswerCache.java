package org.w3id.tagung.query;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.sparql.Answer;
import org.w3id.tagung.sparql.Governor;
import org.w3id.tagung.sparql.QueryLimits;
import org.w3id.tagung.sparql.QueryRunner;
import org.w3id.tagung.store.Store;
import org.w3id.tagung.support.Log;
import org.w3id.tagung.support.Tasks;

/** Answers stored queries, and keeps the answers until the store changes. */
public final class AnswerCache implements AutoCloseable {
  private static final long KEPT_ROWS = 200_000;

  /** So many characters of a request weigh as much as a row of an answer. */
  private static final int CHARACTERS_PER_ROW = 16;

  private static final Duration RETRY_AFTER = Duration.ofSeconds(10);

  /** A stored query with its arguments. */
  public record Question(String query, Map<String, String> arguments) {}

  private record Key(String query, Map<String, String> arguments, long version) {
    int weight() {
      return arguments.entrySet().stream()
              .mapToInt(argument -> argument.getKey().length() + argument.getValue().length())
              .sum()
          / CHARACTERS_PER_ROW;
    }
  }

  private final Store store;
  private final QueryRunner runner;
  private final Cache<Key, Answer.Table> answers =
      Caffeine.newBuilder()
          .maximumWeight(KEPT_ROWS)
          .<Key, Answer.Table>weigher((key, table) -> 20 + key.weight() + table.rows().size())
          .build();

  /** The small answers about the whole store, which large ones must not push out. */
  private final Map<Key, Answer.Table> counted = new ConcurrentHashMap<>();

  /**
   * Queries over the whole store run once for all users, one at a time and without a time limit.
   */
  private final Governor ownGovernor = new Governor(QueryLimits.NONE);

  private final QueryRunner ownRunner;
  private final Log log;
  private final ExecutorService counter = Executors.newSingleThreadExecutor(Tasks::daemon);
  private final Map<String, Count> counts = new HashMap<>();
  private Future<?> preparing = CompletableFuture.completedFuture(null);
  private long preparedVersion = -1;

  private record Count(
      long version,
      Instant started,
      CompletableFuture<Answer.Table> answer,
      Answer.@Nullable Table earlier) {
    boolean isDueAgain(long storeVersion) {
      boolean retry =
          answer.isCompletedExceptionally() && started.plus(RETRY_AFTER).isBefore(Instant.now());
      return answer.isDone() && (version != storeVersion || retry);
    }

    Answer.@Nullable Table newest() {
      return answer.isCompletedExceptionally() ? earlier : answer.getNow(earlier);
    }
  }

  public AnswerCache(Store store, QueryRunner runner, Log log) {
    this.store = store;
    this.runner = runner;
    this.log = log;
    ownRunner = new QueryRunner(store, ownGovernor);
  }

  /** The weight of the answers that are kept, in rows. */
  long weight() {
    answers.cleanUp();
    return answers.policy().eviction().orElseThrow().weightedSize().orElseThrow();
  }

  public Answer.Table answer(String name, Map<String, String> arguments) {
    Answer.Table table = answer(name, arguments, runner);
    // An answer that was worked out ahead has not met the limit yet.
    runner.checkRows(table.rows().size());
    return table;
  }

  private Answer.Table answer(String name, Map<String, String> arguments, QueryRunner asked) {
    Key key = new Key(name, Map.copyOf(arguments), store.version());
    Answer.Table table = arguments.isEmpty() ? counted.get(key) : answers.getIfPresent(key);
    if (table == null) {
      table = (Answer.Table) asked.run(StoredQuery.named(name).bind(arguments, store));
      keep(key, table);
    }
    return table;
  }

  private void keep(Key key, Answer.Table table) {
    if (key.arguments().isEmpty()) {
      counted.keySet().removeIf(kept -> kept.version() < key.version());
      counted.put(key, table);
    } else {
      answers.put(key, table);
    }
  }

  /**
   * The answer to a query over the whole store, for a page that cannot wait. If it is not ready
   * soon, this is the answer before the last change, or empty.
   */
  public Optional<Answer.Table> overview(String name, Duration patience) {
    Count count = count(name);
    try {
      return Optional.of(count.answer().get(patience.toMillis(), TimeUnit.MILLISECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    } catch (ExecutionException | TimeoutException | CancellationException e) {
      return Optional.ofNullable(count.earlier());
    }
  }

  /** Whether the last attempt at an {@link #overview} has failed. A later call tries again. */
  public synchronized boolean hasFailed(String name) {
    Count count = counts.get(name);
    return count != null && count.answer().isCompletedExceptionally();
  }

  /**
   * Answers questions before a visitor asks them, once for each state of the store. The questions
   * are chosen when the counts that have been started are done.
   */
  public synchronized Future<?> prepare(Supplier<List<Question>> questions) {
    long version = store.version();
    if (version != preparedVersion && preparing.isDone()) {
      preparedVersion = version;
      preparing = counter.submit(() -> questions.get().forEach(this::answerUnlessClosed));
    }
    return preparing;
  }

  private void answerUnlessClosed(Question question) {
    if (!counter.isShutdown()) {
      answer(question.query(), question.arguments(), ownRunner);
    }
  }

  private synchronized Count count(String name) {
    Count count = counts.get(name);
    long version = store.version();
    if (count == null || count.isDueAgain(version)) {
      Answer.Table earlier = count == null ? null : count.newest();
      count =
          new Count(
              version,
              Instant.now(),
              CompletableFuture.supplyAsync(() -> countNow(name, version), counter),
              earlier);
      counts.put(name, count);
    }
    return count;
  }

  private Answer.Table countNow(String name, long version) {
    try {
      Answer.Table table =
          (Answer.Table) ownRunner.run(StoredQuery.named(name).bind(Map.of(), store));
      keep(new Key(name, Map.of(), version), table);
      return table;
    } catch (RuntimeException | VirtualMachineError e) {
      if (!counter.isShutdown()) {
        log.fault("cannot count " + name, e);
      }
      throw e;
    }
  }

  @Override
  public synchronized void close() {
    counts.values().forEach(count -> count.answer().cancel(false));
    preparing.cancel(false);
    counter.shutdown();
    ownGovernor.close();
    Tasks.drain(counter);
  }
}
