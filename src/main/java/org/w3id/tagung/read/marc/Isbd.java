package org.w3id.tagung.read.marc;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.w3id.tagung.record.Meaning;
import org.w3id.tagung.record.Subfield;

/**
 * Takes ISBD punctuation out of a conference name. Other authority files record {@code $n (21st :
 * $d 1976 : $c Leipzig)}, where the GND leaves the bracket to the display.
 */
final class Isbd {
  private static final Set<Meaning> QUALIFIERS =
      EnumSet.of(Meaning.ADDITION, Meaning.NUMBERING, Meaning.DATE, Meaning.PLACE);

  private Isbd() {}

  static List<Subfield> strip(List<Subfield> subfields) {
    List<Subfield> clean = new ArrayList<>(subfields);
    boolean inBracket = false;
    for (int i = 0; i < clean.size(); i++) {
      String value = clean.get(i).marked();
      if (!QUALIFIERS.contains(clean.get(i).meaning()) || !(inBracket || value.startsWith("("))) {
        continue;
      }
      value = inBracket ? value : value.substring(1);
      int close = unmatchedClose(value);
      if (close >= 0 && !value.substring(close + 1).matches("[ .,]*")) {
        continue;
      }
      inBracket = close < 0;
      clean.set(
          i, clean.get(i).with(withoutSeparator(inBracket ? value : value.substring(0, close))));
    }
    return clean;
  }

  private static int unmatchedClose(String value) {
    int depth = 0;
    for (int i = 0; i < value.length(); i++) {
      if (value.charAt(i) == '(') {
        depth++;
      } else if (value.charAt(i) == ')') {
        depth--;
      }
      if (depth < 0) {
        return i;
      }
    }
    return -1;
  }

  private static String withoutSeparator(String value) {
    String text = value.strip();
    return text.endsWith(":") || text.endsWith(";")
        ? text.substring(0, text.length() - 1).strip()
        : text;
  }
}
