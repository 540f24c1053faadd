package org.w3id.tagung.read.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.w3id.tagung.read.syntax.TextDecoder;
import org.w3id.tagung.read.syntax.Unreadable;
import org.w3id.tagung.record.NonSort;

/**
 * Mends text that was escaped or wrongly decoded before it reached us, and names what stays wrong.
 */
public final class Garble {
  /** The characters without which text is neither. */
  private static final boolean[] SUSPECT = suspects("{&<\\$|‡ǂ▼©ÂÃĂÄÅÈÌÍÎÏÐÑâá√├╠\ufffd");

  /** The first bytes of UTF-8 for Latin, Greek and Cyrillic letters, accents and punctuation. */
  private static final Pattern LIKELY_UTF_8 =
      Pattern.compile("(?:[\\x00-\\x7f]|[\\xc2-\\xc5\\xc8\\xcc-\\xd1\\xe1\\xe2][\\x80-\\xbf]++)*+");

  private static final Pattern HALF_DECODED =
      Pattern.compile(
          "Ã[\u0080-\u0097\u00a1-\u00aa\u00ac-\u00ba\u00bc-\u00bfŸœƒ]|\\p{Ll}[ÂÃĂ]|â€|\\p{L}©[ơÞœŒðæĐþ]");
  private static final Pattern DELIMITER =
      Pattern.compile(
          "[‡ǂ▼][a-z0-9]|(?:^|\\s)(?:\\$\\$?|\\|)[a-z0-9] |[$|][nd]\\d|^[\\d_# ]{0,3}(?:\\$\\$?|\\|)a\\p{Lu}|^\\d[_#\\\\] |^\\d? *[_^]a\\p{Lu}");

  /** The second byte of an à, once it is a no-break space, is often turned into a plain one. */
  private static final Pattern LOST_NO_BREAK_SPACE = Pattern.compile("(?<=\\p{Ll}Ã) ");

  private static final Pattern CONTROL =
      Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\x7f-\\x97\\x99-\\x9b\\x9d-\\x9f]");
  private static final Pattern WINDOWS_PUNCTUATION =
      Pattern.compile("[\\x80\\x82\\x84\\x85\\x8a\\x8c\\x8e\\x91-\\x97\\x99\\x9a\\x9e]");

  private Garble() {}

  private static boolean[] suspects(String signs) {
    boolean[] suspect = new boolean[Character.MAX_VALUE + 1];
    Arrays.fill(suspect, 0, ' ', true);
    Arrays.fill(suspect, 0x7f, 0xa0, true);
    suspect[NonSort.BEGIN] = false;
    suspect[NonSort.END] = false;
    signs.chars().forEach(sign -> suspect[sign] = true);
    return suspect;
  }

  /** A quick test that nearly all text fails. */
  public static boolean isSuspect(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      // These are common within a value, and are indicators or a subfield mark only at its start.
      if ((SUSPECT[c] && !isHarmless(text, i)) || (i < 4 && (c == '_' || c == '#' || c == '^'))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Rules out the suspects that are common in sound names: {@code Name <1988, Bonn>}, {@code A &
   * B}, {@code Málaga}.
   */
  private static boolean isHarmless(String text, int at) {
    char next = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
    return switch (text.charAt(at)) {
      case '<' -> !text.startsWith("U+", at + 1) && !text.startsWith(">", at + 3);
      case '&' -> next == ' ';
      case 'á', 'â', 'Ä', 'Å', 'È', 'Î' -> next < 0x80;
      default -> false;
    };
  }

  /** The text as it was most likely meant. Each guess is told. */
  public static String mended(String given, Consumer<String> notices) {
    String text = Escapes.references(given);
    String unescaped = Escapes.references(Escapes.mnemonics(Escapes.leftOvers(text)));
    if (!unescaped.equals(text)) {
      notices.accept(
          "escapes such as {uml}, &uuml; or <U+00FC> were read as the characters that they stand for");
      text = unescaped;
    }
    for (Optional<String> again = decodedAgain(text);
        again.isPresent();
        again = decodedAgain(text)) {
      notices.accept(
          "text such as \"Ã¼\" is UTF-8 that a program has read as something else, and was decoded again");
      text = again.get();
    }
    if (WINDOWS_PUNCTUATION.matcher(text).find() && !HALF_DECODED.matcher(text).find()) {
      notices.accept(
          "control characters from U+0080 on were read as the characters of Windows-1252");
      text =
          WINDOWS_PUNCTUATION
              .matcher(text)
              .replaceAll(
                  control -> new String(control.group().getBytes(ISO_8859_1), TextDecoder.WINDOWS));
    }
    // ISO 6630 has its marks for non-sorting text at 88 and 89, where MARC 21 has 98 and 9C.
    return text.replace('\u0088', '\u0098').replace('\u0089', '\u009c');
  }

  private static Optional<String> decodedAgain(String given) {
    String text = LOST_NO_BREAK_SPACE.matcher(given).replaceAll("\u00a0");
    StringBuilder bytes = new StringBuilder();
    Charset misread = misreadAs(text);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      // ISO 8859-1 gives control characters for the bytes where Windows-1252 has punctuation.
      boolean same = c < 0xa0;
      char b = same ? c : (char) (String.valueOf(c).getBytes(misread)[0] & 0xff);
      if (b == '?' && !same) {
        return Optional.empty();
      }
      bytes.append(b);
    }
    String decoded = new String(bytes.toString().getBytes(ISO_8859_1), UTF_8);
    boolean likely =
        decoded.length() < text.length()
            && decoded.indexOf('\ufffd') < 0
            && LIKELY_UTF_8.matcher(bytes).matches();
    return likely ? Optional.of(decoded) : Optional.empty();
  }

  /** The byte C3, which starts each umlaut in UTF-8, shows the code page that it was read in. */
  private static Charset misreadAs(String text) {
    if (text.contains("√") && Charset.isSupported("x-MacRoman")) {
      return Charset.forName("x-MacRoman");
    }
    if (text.contains("Ă")) {
      return Charset.forName("windows-1250");
    }
    return text.contains("├") || text.contains("╠")
        ? Charset.forName("IBM850")
        : TextDecoder.WINDOWS;
  }

  /** Why a text cannot be a name; empty if it can. */
  public static Optional<String> flaw(String name) {
    if (name.indexOf('\ufffd') >= 0 || HALF_DECODED.matcher(name).find()) {
      return Optional.of("characters that were lost or garbled by a wrong encoding");
    }
    if (CONTROL.matcher(name).find()) {
      return Optional.of("a control character");
    }
    return DELIMITER
        .matcher(name)
        .results()
        .findFirst()
        .map(mark -> "the left-over subfield mark " + Unreadable.quote(mark.group().strip()));
  }
}
