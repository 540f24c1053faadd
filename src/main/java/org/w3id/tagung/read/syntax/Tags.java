package org.w3id.tagung.read.syntax;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.record.SourceField;

/** The forms of field tags. */
public final class Tags {
  private static final Pattern PICA_PLUS = Pattern.compile("\\d{3}[A-Z@](?:/\\d{2,3})?");

  private static final String[] NUMBERS =
      IntStream.range(1000, 2000)
          .mapToObj(n -> Integer.toString(n).substring(1).intern())
          .toArray(String[]::new);

  private Tags() {}

  /** The tag for a number below 1,000. Shared strings keep their hash codes for the switches. */
  public static String ofNumber(int number) {
    return NUMBERS[number];
  }

  /** Joins a PICA+ tag and its occurrence, of which 00 is the same as none. */
  public static String picaPlus(String tag, @Nullable String occurrence, long line) {
    String whole = tag;
    if (occurrence != null && !occurrence.isEmpty()) {
      whole += (occurrence.length() == 1 ? "/0" : "/") + occurrence;
    }
    if (!PICA_PLUS.matcher(whole).matches()) {
      throw new Unreadable(Unreadable.quote(whole) + " is no PICA+ tag", line);
    }
    return whole.endsWith("/00") ? whole.substring(0, 4) : whole;
  }

  public static String marc(@Nullable String tag, long line) {
    if (tag == null || tag.length() != 3) {
      throw new Unreadable(Unreadable.quote(String.valueOf(tag)) + " is no MARC tag", line);
    }
    return tag;
  }

  /** The leader as a field of its own, with the tag {@code LDR}. */
  public static SourceField leader(String text, long line) {
    if (text.length() != 24) {
      throw new Unreadable("the leader has " + text.length() + " characters, not 24", line);
    }
    return SourceField.control("LDR", text, line);
  }
}
