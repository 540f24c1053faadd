package org.w3id.tagung.read.syntax;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.record.SourceField;

/** The forms of field tags. */
public final class Tags {
  private static final Pattern PICA_PLUS = Pattern.compile("\\d{3}[A-Z@](?:/\\d{2,3})?");

  private static final Pattern HEADING = Pattern.compile("1[0-5][01]|0(?:22|28|29|30|41|65)A");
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

  /**
   * Whether a MARC tag is left to the local system: 9XX, or one with letters. The GND itself uses
   * 903 and 913.
   */
  public static boolean isLocal(String tag) {
    return tag.matches("9(?!03|13)\\d\\d|(?!LDR)[A-Z]\\w\\w");
  }

  /**
   * Adds a field. If it is a local one and faulty, it is left out with a notice, and the record is
   * kept.
   */
  public static void addField(
      List<SourceField> fields, String tag, Supplier<SourceField> field, Chunk record) {
    try {
      fields.add(field.get());
    } catch (Unreadable e) {
      if (!isLocal(tag)) {
        throw e;
      }
      record.notice(e.getMessage() + "; it is a local field, and was left out");
    }
  }

  /** The leader as a field of its own, with the tag {@code LDR}. */
  public static SourceField leader(String text, long line) {
    if (text.length() != 24) {
      throw new Unreadable("the leader has " + text.length() + " characters, not 24", line);
    }
    return SourceField.control("LDR", text, line);
  }

  /** Whether a tag is that of a preferred name: 1XX, or its twin in PICA+. */
  public static boolean isHeading(String tag) {
    return HEADING.matcher(tag).matches();
  }
}
