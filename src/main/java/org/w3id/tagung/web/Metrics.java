package org.w3id.tagung.web;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.concurrent.TimeUnit;

/** The figures for Prometheus. */
final class Metrics {
  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

  Metrics(Site site) {
    new JvmMemoryMetrics().bindTo(registry);
    new UptimeMetrics().bindTo(registry);
    Gauge.builder("tagung.queries.running", () -> site.governor().running())
        .description("Queries that are running")
        .register(registry);
    Gauge.builder("tagung.store.version", () -> site.store().version())
        .description("Rises with each change to the store")
        .register(registry);
    Gauge.builder("tagung.conferences", () -> site.search().count("record"))
        .description("Events and series in the store")
        .register(registry);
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
