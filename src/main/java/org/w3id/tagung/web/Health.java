package org.w3id.tagung.web;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.w3id.tagung.control.Activity;
import org.w3id.tagung.store.index.KindFilter;

/**
 * {@code /health}. It answers 200 while visitors are served, since a restart would mend neither a
 * failing harvest nor a long load; {@code status} tells of those.
 */
final class Health {
  /** A harvest takes seconds, so a load that has waited this long is worth a look. */
  private static final Duration STUCK_AFTER = Duration.ofMinutes(30);

  private final Site site;

  Health(Site site) {
    this.site = site;
  }

  Reply handle(Request request) {
    Activity activity = site.activity();
    ObjectNode health =
        JsonNodeFactory.instance
            .objectNode()
            .put("status", problems().isEmpty() ? "ok" : "degraded")
            .put("version", site.store().version())
            .put("conferences", site.search().count(KindFilter.RECORD));
    harvestedUntil().ifPresent(time -> health.put("harvestedUntil", time.toString()));
    health
        .put("loadedAt", site.store().loadedAt().truncatedTo(ChronoUnit.SECONDS).toString())
        .put("dataAgeSeconds", dataAge().toSeconds());
    health
        .putObject("queue")
        .put("requests", activity.requests())
        .put("loads", activity.loads())
        .put("oldestLoadSeconds", activity.oldestLoad().toSeconds());
    activity
        .lastFailedHarvest()
        .ifPresent(
            failure ->
                health
                    .putObject("lastFailedHarvest")
                    .put("time", failure.time().truncatedTo(ChronoUnit.SECONDS).toString())
                    .put("reason", failure.reason()));
    problems().forEach(health.putArray("problems")::add);
    return Reply.json(health);
  }

  List<String> problems() {
    List<String> problems = new ArrayList<>();
    if (site.activity().oldestLoad().compareTo(STUCK_AFTER) > 0) {
      problems.add("a load has been in the queue for over " + STUCK_AFTER.toMinutes() + " minutes");
    }
    if (site.activity().isHarvestFailing()) {
      problems.add("the latest harvest failed");
    }
    return problems;
  }

  /**
   * The time since the point up to which changes were harvested; without one, since the last load.
   */
  Duration dataAge() {
    return Duration.between(harvestedUntil().orElseGet(site.store()::loadedAt), Instant.now());
  }

  private Optional<Instant> harvestedUntil() {
    return site.store().checkpoints().values().stream()
        .map(Instant::parse)
        .max(Comparator.naturalOrder());
  }
}
