package org.w3id.tagung.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3id.tagung.support.Tasks;

/** What the operator of a server gets to see. */
class OperatorTest {
  @TempDir Path folder;

  @Test
  void healthAndMetricsShowAFailedHarvestAndTheAgeOfTheData() throws IOException {
    try (Served served = new Served(folder, "", Duration.ofSeconds(30))) {
      assertThat(served.json("/health").path("status").asText()).isEqualTo("ok");
      served.activity.harvestFailed("no connection");
      JsonNode health = served.json("/health");
      assertThat(health.fieldNames())
          .toIterable()
          .startsWith("status", "version", "conferences")
          .contains("dataAgeSeconds", "queue");
      assertThat(health.path("status").asText()).isEqualTo("degraded");
      assertThat(served.get("/metrics").body())
          .contains("tagung_harvest_failing 1", "tagung_data_age_seconds", "tagung_queue_loads 0");
      served.activity.harvestSucceeded();
      health = served.json("/health");
      assertThat(health.path("status").asText()).isEqualTo("ok");
      assertThat(health.at("/lastFailedHarvest/reason").asText()).isEqualTo("no connection");
    }
  }

  @Test
  void healthShowsAStuckQueue() throws IOException {
    try (Served served = new Served(folder, "", Duration.ofSeconds(30))) {
      served.activity.requestTaken("a load", true, Instant.now().minus(Duration.ofHours(1)));
      JsonNode health = served.json("/health");
      assertThat(health.path("status").asText()).isEqualTo("degraded");
      assertThat(health.at("/queue/oldestLoadSeconds").asLong()).isGreaterThanOrEqualTo(3600);
    }
  }

  @Test
  void eachInternalErrorIsLogged() {
    try (Served served = new Served(folder, "", Duration.ofSeconds(30))) {
      served.store.close();
      // The store closes after its last reader, which is the server as it works ahead.
      while (catchThrowable(() -> served.store.read(data -> data)) == null) {
        Tasks.sleep(Duration.ofMillis(20));
      }
      for (String path : List.of("/gnd/2-4", "/sparql?query=ASK%7B%7D", "/data?default")) {
        HttpResponse<String> response = served.get(path);
        assertThat(response.statusCode()).as(path).isEqualTo(500);
        assertThat(response.body()).contains("internal error");
        assertThat(served.log)
            .anyMatch(
                line -> line.startsWith("cannot answer GET " + path.replaceFirst("\\?.*", "")));
      }
    }
  }
}
