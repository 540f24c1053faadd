package org.w3id.tagung.harvest;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.w3id.tagung.read.Damage;
import org.w3id.tagung.read.Format;
import org.w3id.tagung.read.ReadListener;
import org.w3id.tagung.read.ReadOptions;
import org.w3id.tagung.read.Source;
import org.w3id.tagung.record.Entry;
import org.w3id.tagung.store.source.BatchWriter;
import org.w3id.tagung.support.TagungException;

/**
 * One pass through the pages of a list. It adds their records to a batch, and notes what is amiss.
 */
final class ListPass {
  private final OaiService service;
  private final BatchWriter batch;
  private final ReadListener listener;
  private long arrived;
  private long announced;
  private String breakOff = "";
  private final List<Optional<Instant>> damaged = new ArrayList<>();

  private ListPass(OaiService service, BatchWriter batch, ReadListener listener) {
    this.service = service;
    this.batch = batch;
    this.listener = listener;
  }

  static ListPass from(
      OaiPage first, OaiService service, BatchWriter batch, ReadListener listener) {
    ListPass pass = new ListPass(service, batch, listener);
    // As the first reply, and only there, this error means that there is no news.
    if (!first.error().equals("noRecordsMatch")) {
      pass.breakOff = pass.follow(first);
    }
    return pass;
  }

  /** Why the list did not reach its end; empty if it did. */
  String breakOff() {
    return breakOff;
  }

  /** How many records the server last announced for the list; 0 if it never did. */
  long announced() {
    return announced;
  }

  long arrived() {
    return arrived;
  }

  /** The datestamps of the records that could not be read. */
  List<Optional<Instant>> damaged() {
    return damaged;
  }

  private String follow(OaiPage first) {
    Set<String> seen = new HashSet<>();
    for (OaiPage page = first; ; page = service.pageAfter(page)) {
      String fault = fault(page, !seen.isEmpty());
      if (!fault.isEmpty()) {
        return fault;
      }
      add(page);
      if (page.token().isEmpty()) {
        return "";
      }
      // Some servers keep one token for a whole list, so only a repeated page shows a loop.
      if (!seen.add(page.token() + page.fingerprint())) {
        throw new TagungException(
            service.url() + " sends the same page again and again; try again later");
      }
    }
  }

  private String fault(OaiPage page, boolean afterToken) {
    if (page.error().equals("badResumptionToken")) {
      return "the resumption token has expired";
    }
    if (page.error().equals("noRecordsMatch")) {
      return "the list breaks off with noRecordsMatch";
    }
    if (!page.error().isEmpty()) {
      throw new TagungException(
          service.url()
              + " answers "
              + page.error()
              + ": "
              + page.errorText().replaceAll("\\s+", " ")
              + "; check --url and --set");
    }
    if (!page.isList()) {
      return "the reply has no ListRecords";
    }
    boolean empty = page.datestamps().isEmpty() && page.token().isEmpty();
    boolean knownComplete = announced > 0 && arrived >= announced;
    return empty && afterToken && !knownComplete ? "the list breaks off with an empty page" : "";
  }

  private void add(OaiPage page) {
    arrived += page.datestamps().size();
    if (page.listSize() > 0) {
      announced = page.listSize();
    }
    try (Source source =
        new Source(List.of(page.content()), new ReadOptions(Format.MARCXML, null), listener)) {
      source.forEach(entry -> add(entry, page.datestamp(entry.origin())));
    }
  }

  private void add(Entry entry, Optional<Instant> datestamp) {
    if (!(entry instanceof Damage damage)) {
      batch.add(datestamp.map(time -> batch.pack(entry, time)).orElseGet(() -> batch.pack(entry)));
    } else if (damage.cutOff()) {
      // A page that breaks off may hide any number of changes.
      throw new TagungException(damage + "; nothing was loaded, try again later");
    } else {
      damaged.add(datestamp);
    }
  }
}
