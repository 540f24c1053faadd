package org.w3id.tagung.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3id.tagung.query.AnswerCache.Question;
import org.w3id.tagung.sparql.Answer;
import org.w3id.tagung.sparql.Governor;
import org.w3id.tagung.sparql.QueryLimits;
import org.w3id.tagung.sparql.QueryRunner;
import org.w3id.tagung.sparql.Refusal;
import org.w3id.tagung.store.Store;
import org.w3id.tagung.support.Tasks;
import org.w3id.tagung.testing.Given;

class AnswerCacheTest {
  private static final Question YEARS = new Question("venue-years", Map.of("place", "Leipzig"));

  private final Governor twoRows = new Governor(new QueryLimits(Duration.ofMinutes(1), 2, 1));
  private final List<String> log = new CopyOnWriteArrayList<>();
  private Store store;
  private AnswerCache cache;

  @BeforeEach
  void open(@TempDir Path folder) {
    store = Given.store(folder, Given.source(bachfest(2001)));
    cache = new AnswerCache(store, new QueryRunner(store, twoRows), log::add);
  }

  @AfterEach
  void close() {
    cache.close();
    twoRows.close();
    store.close();
  }

  private static String bachfest(int year) {
    return "111 Bachfest$d" + year + "$cLeipzig\n548 $c" + year + "$4datv\n\n";
  }

  private List<String> years() {
    return cache.answer(YEARS.query(), YEARS.arguments()).rows().stream()
        .map(row -> Answer.Table.text(row, "year"))
        .toList();
  }

  @Test
  void answersArePreparedOnceForEachStateOfTheStore() {
    List<Question> asked = new ArrayList<>();
    Supplier<List<Question>> questions =
        () -> {
          asked.add(YEARS);
          return List.of(YEARS);
        };
    Tasks.await(cache.prepare(questions));
    Tasks.await(cache.prepare(questions));
    assertThat(asked).hasSize(1);
    assertThat(years()).containsExactly("2001");

    Given.load(store, Given.source(bachfest(2002)));
    assertThat(years()).containsExactly("2001", "2002");
    Tasks.await(cache.prepare(questions));
    assertThat(asked).hasSize(2);
  }

  @Test
  void aPreparedAnswerMeetsTheLimitOnRows() {
    Given.load(store, Given.source(bachfest(2002) + bachfest(2003)));
    Tasks.await(cache.prepare(() -> List.of(YEARS)));
    assertThatThrownBy(this::years).isInstanceOf(Refusal.class).hasMessageContaining("2 rows");
  }

  @Test
  void longRequestsWeighEvenIfTheirAnswersAreEmpty() {
    cache.answer("venue-years", Map.of("place", "Leipzig" + " ".repeat(160_000)));
    assertThat(cache.weight()).isGreaterThan(10_000);
  }

  @Test
  void aCountThatFailsSaysSo() {
    assertThat(cache.overview("no-such-query", Duration.ofSeconds(30))).isEmpty();
    assertThat(cache.hasFailed("no-such-query")).isTrue();
    assertThat(log).singleElement().asString().startsWith("cannot count no-such-query");
  }
}
