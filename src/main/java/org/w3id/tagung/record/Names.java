package org.w3id.tagung.record;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** Forms of a name in which spellings that mean the same are equal. */
public final class Names {
  private static final String SPECIAL = "ßłøđðþæœıħ";
  private static final String[] PLAIN = {"ss", "l", "o", "d", "d", "th", "ae", "oe", "i", "h"};

  private Names() {}

  /**
   * The name with its additions after commas, so that {@code Halle (Saale)} is {@code Halle,
   * Saale}.
   */
  public static String commaForm(String name) {
    return name.replace(" (", ", ").replace(" : ", ", ").replace(")", "");
  }

  /**
   * Lower-case words without accents and punctuation: {@code Łódź-Kongreß} is {@code lodz
   * kongress}.
   */
  public static String fold(String name) {
    String decomposed = Normalizer.normalize(name.toLowerCase(Locale.ROOT), Normalizer.Form.NFD);
    StringBuilder folded = new StringBuilder(decomposed.length());
    for (int i = 0; i < decomposed.length(); i++) {
      char c = decomposed.charAt(i);
      int special = c < 128 ? -1 : SPECIAL.indexOf(c);
      if (special >= 0) {
        folded.append(PLAIN[special]);
      } else if (Character.isLetterOrDigit(c) || Character.isSurrogate(c)) {
        folded.append(c);
      } else if (Character.getType(c) != Character.NON_SPACING_MARK
          && !folded.isEmpty()
          && folded.charAt(folded.length() - 1) != ' ') {
        folded.append(' ');
      }
    }
    return folded.toString().stripTrailing();
  }

  /** A name folded, and if it has umlauts also as people type those: {@code muenchen}. */
  public static List<String> spellings(String name) {
    String plain = fold(name);
    String lower = name.toLowerCase(Locale.ROOT);
    String spelt = lower.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue");
    return spelt.equals(lower) ? List.of(plain) : List.of(plain, fold(spelt));
  }
}
