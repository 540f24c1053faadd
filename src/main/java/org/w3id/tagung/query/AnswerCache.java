package org.w3id.tagung.query;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.w3id.tagung.support.TagungException;
import org.w3id.tagung.support.Tasks;

/** Answers stored queries, and keeps the answers until the store changes. */
public final class AnswerCache implements AutoCloseable {
  private static final long KEPT_ROWS = 200_000;

  /** A stored query with its arguments. */
  public record Question(String query, Map<String, String> arguments) {}

  private record Key(String query, Map<String, String> arguments, long version) {}

  private final Store store;
  private final QueryRunner runner;
  private final Cache<Key, Answer.Table> answers =
      Caffeine.newBuilder()
          .maximumWeight(KEPT_ROWS)
          .<Key, Answer.Table>weigher((key, table) -> 20 + table.rows().size())
          .build();

  /** The small answers about the whole store, which large ones must not push out. */
  private final Map<Key, Answer.Table> counted = new ConcurrentHashMap<>();

  /**
   * Queries over the whole store run once for all users, one at a time and without a time limit.
   */
  private final Governor ownGovernor = new Governor(QueryLimits.NONE);

  private final QueryRunner ownRunner;
  private final ExecutorService counter = Executors.newSingleThreadExecutor(Tasks::daemon);
  private final Map<String, Count> counts = new HashMap<>();
  private Future<?> preparing = CompletableFuture.completedFuture(null);
  private long preparedVersion = -1;

  private record Count(long version, Future<Answer.Table> answer, Answer.@Nullable Table earlier) {}

  public AnswerCache(Store store, QueryRunner runner) {
    this.store = store;
    this.runner = runner;
    ownRunner = new QueryRunner(store, ownGovernor);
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
    } catch (ExecutionException | TimeoutException e) {
      return Optional.ofNullable(count.earlier());
    }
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
    if (count == null || (count.version() != version && count.answer().isDone())) {
      Answer.Table earlier = count == null ? null : overviewOrNull(count);
      count = new Count(version, counter.submit(() -> countNow(name, version)), earlier);
      counts.put(name, count);
    }
    return count;
  }

  private static Answer.@Nullable Table overviewOrNull(Count done) {
    try {
      return Tasks.await(done.answer());
    } catch (TagungException e) {
      return done.earlier();
    }
  }

  private Answer.Table countNow(String name, long version) {
    Answer.Table table =
        (Answer.Table) ownRunner.run(StoredQuery.named(name).bind(Map.of(), store));
    keep(new Key(name, Map.of(), version), table);
    return table;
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
