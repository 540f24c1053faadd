package org.w3id.tagung.read.syntax;

import java.util.Locale;
import java.util.Set;

/** What a reply of SRU, OAI-PMH or a JSON API says about the hits that it does not hold. */
public final class ReplySize {
  private static final Set<String> TOTALS =
      Set.of(
          "numberOfRecords",
          "totalRecords",
          "totalItems",
          "total",
          "totalResults",
          "numFound",
          "resultCount",
          "total_record_count");
  private static final String TOKEN = "resumptionToken";

  private long hits;
  private long records;
  private boolean goesOn;

  /** Whether an element or a key of this name says so. */
  public static boolean isToldBy(String name) {
    return TOTALS.contains(name) || name.equals(TOKEN);
  }

  /** Where several pages stand in one file, the last one counts. */
  public void told(String name, String value) {
    if (name.equals(TOKEN)) {
      goesOn = !value.isBlank();
    } else if (value.strip().matches("\\d{1,18}")) {
      hits = Long.parseLong(value.strip());
    }
  }

  public void countRecord() {
    records++;
  }

  public void report(Chunks chunks) {
    if (hits > records) {
      chunks.partialReply(
          String.format(
              Locale.ROOT,
              "the reply holds only %,d of its %,d hits; fetch the other pages too",
              records,
              hits));
    } else if (goesOn) {
      chunks.partialReply(
          "the reply holds only some of its hits, as it ends with a resumptionToken; `tagung harvest` fetches them all");
    }
  }
}
