package org.w3id.tagung.harvest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.read.Damage;
import org.w3id.tagung.read.Format;
import org.w3id.tagung.read.ReadListener;
import org.w3id.tagung.read.ReadOptions;
import org.w3id.tagung.read.Source;
import org.w3id.tagung.record.Entry;
import org.w3id.tagung.store.source.BatchWriter;
import org.w3id.tagung.support.TagungException;

/**
 * Follows an OAI-PMH set. Each list is loaded as one batch together with its checkpoint, so the
 * checkpoint moves only with committed data. All times are the server's own, in UTC.
 */
public final class Harvester {
  public static final String DNB = "https://services.dnb.de/oai/repository";
  public static final String CONFERENCES = "authorities:kongress";

  /** The DNB is said to cut a list off at this size, so a longer one is asked for in parts. */
  private static final long LONGEST_LIST = 100_000;

  private static final int RESTARTS = 3;

  /** Covers a change that is stamped before a reply, but shows only after it. */
  private static final Duration OVERLAP = Duration.ofMinutes(1);

  /** The store, which another process may have open. */
  public interface Destination {
    Optional<String> checkpoint(String key) throws IOException;

    /** Has the batch filled, and loads it unless that fails. */
    void load(Consumer<BatchWriter> batch) throws IOException;
  }

  private final URI url;
  private final String set;
  private final Retrying http;
  private final ReadListener listener;
  private boolean wholeDays;
  private boolean leavesGap;

  public Harvester(String url, String set, Retrying http, ReadListener listener) {
    this.url = Retrying.address(url);
    this.set = set;
    this.http = http;
    this.listener = listener;
  }

  /** Harvests what changed since a time; without one, since the checkpoint, or else everything. */
  public void run(@Nullable Instant since, Destination store) throws IOException {
    Optional<Instant> checkpoint = store.checkpoint(key()).map(Instant::parse);
    leavesGap = since != null && checkpoint.filter(since::isAfter).isPresent();
    if (leavesGap) {
      listener.notice(
          "--since is after the checkpoint, "
              + checkpoint.orElseThrow()
              + ", which stays so that the next harvest fills the gap");
    }
    harvest(
        since != null ? since : checkpoint.map(time -> time.minus(OVERLAP)).orElse(null),
        null,
        store);
  }

  private String key() {
    return "oai " + url + " " + set;
  }

  private void harvest(@Nullable Instant from, @Nullable Instant until, Destination store)
      throws IOException {
    OaiPage first = firstPage(from, until);
    Instant start = from == null ? Instant.EPOCH : from;
    Instant end = until == null ? first.responseDate() : until;
    Duration span = Duration.between(start, end);
    if (first.listSize() >= LONGEST_LIST
        && span.compareTo(wholeDays ? Duration.ofDays(4) : Duration.ofSeconds(4)) > 0) {
      Instant middle = start.plus(span.dividedBy(2)).truncatedTo(ChronoUnit.SECONDS);
      harvest(from, middle, store);
      harvest(middle, until, store);
      return;
    }
    store.load(
        batch -> {
          OaiPage page = first;
          for (int restarts = 0; !follow(page, batch); restarts++) {
            if (restarts == RESTARTS) {
              throw new TagungException(
                  url + " keeps refusing its own resumption tokens; try again later");
            }
            listener.notice("the resumption token has expired; asking for the list again");
            page = firstPage(from, until);
          }
          batch.finish(leavesGap ? Map.of() : Map.of(key(), end.toString()));
        });
  }

  /** Adds the records of a list. Returns false if its token expired on the way. */
  private boolean follow(OaiPage first, BatchWriter batch) {
    Set<String> tokens = new HashSet<>();
    OaiPage page = first;
    while (page.error().isEmpty()) {
      try (Source source =
          new Source(List.of(page.content()), new ReadOptions(Format.MARCXML, null), listener)) {
        source.read(entry -> batch.pack(whole(entry)), batch::add);
      }
      if (page.token().isEmpty()) {
        return true;
      }
      // Some servers keep one token for a whole list, so only a repeated page shows a loop.
      if (!tokens.add(page.token() + page.fingerprint())) {
        throw new TagungException(url + " sends the same page again and again; try again later");
      }
      page = fetch("resumptionToken=" + URLEncoder.encode(page.token(), UTF_8));
    }
    if (!page.error().equals("noRecordsMatch") && !page.error().equals("badResumptionToken")) {
      throw new TagungException(
          url
              + " answers "
              + page.error()
              + ": "
              + page.errorText().replaceAll("\\s+", " ")
              + "; check --url and --set");
    }
    return page.error().equals("noRecordsMatch");
  }

  /** A page that breaks off may hide any number of changes, so the checkpoint must not pass it. */
  private static Entry whole(Entry entry) {
    if (entry instanceof Damage damage && damage.cutOff()) {
      throw new TagungException(damage + "; nothing was loaded, try again later");
    }
    return entry;
  }

  private OaiPage firstPage(@Nullable Instant from, @Nullable Instant until) {
    OaiPage page =
        fetch(
            "metadataPrefix=MARC21-xml"
                + (set.isEmpty() ? "" : "&set=" + URLEncoder.encode(set, UTF_8))
                + time("from", from)
                + time("until", until));
    // The protocol lets a server know only whole days, and has it refuse finer times.
    if (page.error().equals("badArgument") && !wholeDays && (from != null || until != null)) {
      wholeDays = true;
      return firstPage(from, until);
    }
    return page;
  }

  private String time(String name, @Nullable Instant time) {
    String text = time == null ? "" : time.truncatedTo(ChronoUnit.SECONDS).toString();
    return time == null
        ? ""
        : "&"
            + name
            + "="
            + URLEncoder.encode(wholeDays ? text.substring(0, text.indexOf('T')) : text, UTF_8);
  }

  private OaiPage fetch(String arguments) {
    URI address =
        URI.create(url + (url.getRawQuery() == null ? "?" : "&") + "verb=ListRecords&" + arguments);
    return http.send(
        HttpRequest.newBuilder(address),
        response -> {
          if (response.statusCode() != 200
              && !new String(response.body(), UTF_8).contains("OAI-PMH")) {
            throw new TagungException(
                url + " answers HTTP " + response.statusCode() + "; check --url");
          }
          return OaiPage.of(address.toString(), response.body());
        });
  }
}
