package org.w3id.tagung.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.w3id.tagung.record.Origin;

/**
 * Tells each notice about a record once for a file, at its first place, and then how often it
 * applied.
 */
final class RecordNotices {
  private static final int MOST_KINDS = 50;
  private static final String OTHERS = "further notices, which are not shown";

  private final ReadListener listener;
  private final Map<String, Long> counts = new LinkedHashMap<>();

  RecordNotices(ReadListener listener) {
    this.listener = listener;
  }

  void tell(Origin record, List<String> notices) {
    for (String notice : notices) {
      String kind = counts.size() < MOST_KINDS || counts.containsKey(notice) ? notice : OTHERS;
      if (counts.merge(kind, 1L, Long::sum) == 1) {
        listener.notice(record + ": " + kind);
      }
    }
  }

  void sumUp(String file) {
    counts.forEach(
        (notice, count) -> {
          if (count > 1) {
            listener.notice(
                String.format(Locale.ROOT, "%s: in %,d records in all: %s", file, count, notice));
          }
        });
    counts.clear();
  }
}
