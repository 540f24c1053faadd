package org.w3id.tagung.report;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.w3id.tagung.support.Bundled;

/** The fixed words of the reports, from {@code phrases.tsv}. */
final class Phrases {
  private static final List<List<String>> TABLE = Bundled.table("report/phrases.tsv");

  private final Map<String, String> words = new HashMap<>();
  private final Locale locale;

  Phrases(String language) {
    boolean german = language.equals("de");
    locale = german ? Locale.GERMANY : Locale.ROOT;
    TABLE.forEach(row -> words.put(row.get(0), row.get(german ? 1 : 0)));
  }

  String get(String english) {
    return requireNonNull(words.get(english), english);
  }

  String number(long number) {
    return String.format(locale, "%,d", number);
  }

  String count(long number, String noun) {
    return number(number) + " " + get(number == 1 ? noun : noun + "s");
  }
}
