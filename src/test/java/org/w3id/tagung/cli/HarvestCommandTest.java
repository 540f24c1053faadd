package org.w3id.tagung.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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

  private static String announcing(int size, String page) {
    return page.replace("<resumptionToken>", "<resumptionToken completeListSize='" + size + "'>");
  }

  private static String stamped(String time, String page) {
    return page.replace(
        "<header/>", "<header><datestamp>2025-10-26T" + time + "Z</datestamp></header>");
  }

  /** Where the next harvest starts, which is a minute before the checkpoint. */
  private String nextStart() {
    replies.clear();
    harvest(reply("09:00:00", "<error code='badVerb'/>"));
    return requests.get(0).replaceFirst(".*from=2025-10-26T", "");
  }

  @Test
  void aPeriodThatIsRefusedWith413IsAskedForInParts() {
    harvest(page("00:01:00", 1, ""));
    Run run =
        harvest(
            "413",
            "413",
            page("02:00:00", 2, ""),
            page("02:00:01", 3, ""),
            page("02:00:02", 4, ""));
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(requests.get(3)).contains(requests.get(2).replaceFirst(".*until=", "from="));
    assertThat(requests.get(4)).endsWith(requests.get(1).replaceFirst(".*until=", "from="));
    assertThat(triples()).contains("Name2", "Name3", "Name4");
    assertThat(nextStart()).isEqualTo("01:59:02Z");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<error code='noRecordsMatch'/>",
        "<ListRecords/>",
        "<ListRecords><resumptionToken/></ListRecords>",
        ""
      })
  void aListThatBreaksOffLeavesTheCheckpoint(String afterToken) {
    harvest(page("00:30:00", 1, ""));
    for (int pass = 0; pass < 4; pass++) {
      replies.addAll(List.of(page("02:00:00", 2, "more"), reply("02:00:01", afterToken)));
    }
    Run run = harvest();
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("no whole list");
    assertThat(nextStart()).isEqualTo("00:29:00Z");
  }

  @Test
  void aListFarShortOfItsAnnouncedSizeLeavesTheCheckpoint() {
    harvest(page("00:30:00", 1, ""));
    replies.addAll(Collections.nCopies(4, announcing(500, page("02:00:00", 2, ""))));
    assertThat(harvest().err()).contains("lacks 499 of the 500 records");
    assertThat(nextStart()).isEqualTo("00:29:00Z");
  }

  @Test
  void aListThatIsGoneWhenAskedForAgainLeavesTheCheckpoint() {
    harvest(page("00:30:00", 1, ""));
    replies.add(page("02:00:00", 2, "more"));
    replies.addAll(Collections.nCopies(4, reply("02:00:01", "<error code='noRecordsMatch'/>")));
    assertThat(harvest().exit()).isEqualTo(2);
    assertThat(nextStart()).isEqualTo("00:29:00Z");
  }

  @Test
  void anEmptyLastPageEndsAListThatIsComplete() {
    Run run =
        harvest(
            announcing(1, page("00:30:00", 1, "more")),
            reply("00:30:01", "<ListRecords><resumptionToken/></ListRecords>"));
    assertThat(run.exit()).as(run.err()).isZero();
  }

  @Test
  void emptyMetadataIsDamageAndIsAskedForAgain() {
    harvest(page("00:30:00", 1, ""));
    String page =
        stamped("01:40:00", page("02:00:00", 2, ""))
            .replace(
                "<resumptionToken>",
                stamped("01:00:00", "<record><header/><metadata/></record>") + "<resumptionToken>");
    Run run = harvest(page);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("the record is empty", "1 damaged");
    assertThat(triples()).contains("Name2");
    assertThat(nextStart()).isEqualTo("00:59:00Z");
    replies.add(page);
    assertThat(Run.of("harvest", "--store", store, "--url", url(), "--skip-damaged").exit())
        .isEqualTo(1);
    assertThat(nextStart()).isEqualTo("01:59:00Z");
  }

  @Test
  void aDeletedRecordThatReturnsWithANewerDatestampLives() {
    UnaryOperator<String> lastChangedIn2020 =
        page ->
            page.replace(
                "<datafield tag='035'>",
                "<controlfield tag='005'>20200101120000.0</controlfield><datafield tag='035'>");
    harvest(lastChangedIn2020.apply(stamped("03:00:00", page("03:30:00", 1, ""))));
    harvest(
        reply(
            "04:30:00",
            "<ListRecords><record><header status='deleted'><identifier>oai:dnb.de/authorities/"
                + Given.number(1)
                + "</identifier><datestamp>2025-10-26T04:00:00Z</datestamp></header></record></ListRecords>"));
    harvest(lastChangedIn2020.apply(stamped("03:00:00", page("04:40:00", 1, ""))));
    assertThat(triples()).doesNotContain("Name1");
    harvest(lastChangedIn2020.apply(stamped("05:00:00", page("05:30:00", 1, ""))));
    assertThat(triples()).contains("Name1");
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
