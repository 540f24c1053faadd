package org.w3id.tagung.web;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.w3id.tagung.control.Activity;
import org.w3id.tagung.store.index.KindFilter;

/** The figures for Prometheus. */
final class Metrics {
  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

  Metrics(Site site) {
    new JvmMemoryMetrics().bindTo(registry);
    new UptimeMetrics().bindTo(registry);
    Health health = new Health(site);
    Activity activity = site.activity();
    gauge("tagung.queries.running", "Queries that are running", site.governor()::running);
    gauge("tagung.store.version", "Rises with each change to the store", site.store()::version);
    gauge(
        "tagung.conferences",
        "Events and series in the store",
        () -> site.search().count(KindFilter.RECORD));
    gauge("tagung.problems", "The problems that /health lists", () -> health.problems().size());
    gauge(
        "tagung.data.age.seconds",
        "Time since the harvest checkpoint, or else the last load",
        () -> health.dataAge().toSeconds());
    gauge(
        "tagung.queue.requests",
        "Requests of commands and harvests that wait or run",
        activity::requests);
    gauge("tagung.queue.loads", "Loads that wait or run", activity::loads);
    gauge(
        "tagung.queue.oldest.load.seconds",
        "Time that the oldest load has been in the queue",
        () -> activity.oldestLoad().toSeconds());
    gauge(
        "tagung.harvest.failing",
        "1 if the latest harvest failed",
        () -> activity.isHarvestFailing() ? 1 : 0);
    gauge(
        "tagung.harvest.last.failure.timestamp.seconds",
        "When a harvest last failed; 0 if none has",
        () ->
            activity
                .lastFailedHarvest()
                .map(failure -> failure.time().getEpochSecond())
                .orElse(0L));
  }

  private void gauge(String name, String description, Supplier<Number> value) {
    Gauge.builder(name, value).description(description).register(registry);
  }

  void count(String route, int status, long nanos) {
    registry
        .timer("tagung.requests", "route", route, "status", Integer.toString(status))
        .record(nanos, TimeUnit.NANOSECONDS);
  }

  Reply scrape() {
    return Reply.text("text/plain;version=0.0.4", registry.scrape());
  }
}
