package org.w3id.tagung.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3id.tagung.testing.Given;

/** Against a stand-in on loopback, which follows OAI-PMH 2.0 and the form of the DNB's replies. */
class HarvestCommandTest {
  private final Deque<String> replies = new ConcurrentLinkedDeque<>();
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private HttpServer server;

  @TempDir Path store;

  /** A reply that is a number is that status. */
  @BeforeEach
  void start() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.add(
              exchange.getRequestURI().getQuery()
                  + Objects.requireNonNullElse(
                      exchange.getRequestHeaders().getFirst("Authorization"), ""));
          exchange.getRequestBody().readAllBytes();
          String reply = Objects.requireNonNullElse(replies.poll(), "502");
          exchange.getResponseHeaders().add("Retry-After", "0");
          exchange.getResponseHeaders().add("WWW-Authenticate", "Basic realm=\"test\"");
          exchange.sendResponseHeaders(reply.matches("\\d+") ? Integer.parseInt(reply) : 200, 0);
          exchange.getResponseBody().write(reply.getBytes(UTF_8));
          exchange.close();
        });
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/oai";
  }

  private Run harvest(String... script) {
    replies.addAll(List.of(script));
    requests.clear();
    return Run.of("harvest", "--store", store, "--url", url());
  }

  private static String reply(String time, String content) {
    return "<OAI-PMH xmlns='http://www.openarchives.org/OAI/2.0/'><responseDate>2025-10-26T"
        + time
        + "Z</responseDate>"
        + content
        + "</OAI-PMH>";
  }

  private static String page(String time, int id, String token) {
    return reply(
        time,
        "<ListRecords><record><header/><metadata><record xmlns='http://www.loc.gov/MARC21/slim'><controlfield tag='001'>"
            + Given.number(id)
            + "</controlfield><datafield tag='035'><subfield code='a'>(DE-588)"
            + Given.number(id)
            + "</subfield></datafield><datafield tag='111'><subfield code='a'>Name"
            + id
            + "</subfield></datafield></record></metadata></record><resumptionToken>"
            + token
            + "</resumptionToken></ListRecords>");
  }

  private String triples() {
    return Run.of("export", "--store", store).out();
  }

  @Test
  void aPassingFailureAndAnExpiredTokenAreSurvived() {
    Run run =
        harvest(
            page("00:30:00", 1, "a&amp;b"),
            "502",
            reply("00:31:00", "<error code='badResumptionToken'/>"),
            page("00:32:00", 1, "c"),
            page("00:33:00", 2, ""));
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(requests.subList(0, 2))
        .containsExactly(
            "verb=ListRecords&metadataPrefix=MARC21-xml&set=authorities:kongress",
            "verb=ListRecords&resumptionToken=a&b");
    assertThat(triples()).contains("Name1", "Name2");
  }

  /** The times lie in the hour that Berlin's clocks showed twice. */
  @Test
  void theCheckpointIsTheServersUtcAndMovesOnlyWithCommittedData() {
    harvest(page("00:30:00", 1, ""));
    assertThat(harvest(page("01:10:00", 2, "more")).exit()).isEqualTo(2);
    assertThat(triples()).doesNotContain("Name2");
    assertThat(harvest(reply("01:20:00", "<error code='noRecordsMatch'/>")).exit()).isZero();
    assertThat(requests).singleElement().asString().endsWith("from=2025-10-26T00:29:00Z");
    harvest(
        reply(
            "01:30:00",
            "<ListRecords><record><header status='deleted'><identifier>oai:dnb.de/authorities/"
                + Given.number(1)
                + "</identifier><datestamp>2025-10-26T01:25:00Z</datestamp></header></record></ListRecords>"));
    assertThat(requests).singleElement().asString().endsWith("from=2025-10-26T01:19:00Z");
    assertThat(triples()).doesNotContain("Name1");
  }

  @Test
  void aListThatMayBeCutOffIsAskedForInHalves() {
    harvest(page("00:01:00", 1, ""));
    harvest(
        page("02:00:00", 2, "x")
            .replace("<resumptionToken>", "<resumptionToken completeListSize='100000'>"),
        page("02:00:01", 2, ""),
        page("02:00:02", 3, ""));
    assertThat(requests.get(1)).endsWith("from=2025-10-26T00:00:00Z&until=2025-10-26T01:00:00Z");
    assertThat(requests.get(2)).endsWith("from=2025-10-26T01:00:00Z");
    assertThat(triples()).contains("Name2", "Name3");
  }

  @Test
  void anUploadRetriesAndAnswersAChallengeFromTheEnvironment() {
    harvest(page("00:30:00", 1, ""));
    replies.addAll(List.of("503", "401", "200"));
    Run run =
        Run.withInput(
            "",
            Map.of("TAGUNG_USER", "a", "TAGUNG_PASSWORD", "b"),
            "export",
            "--store",
            store,
            "--into",
            url());
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(requests).last().isEqualTo("defaultBasic YTpi");
  }
}
