package org.w3id.tagung.record;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the dates of 111 and 548, in today's and in legacy spellings.
 *
 * <p>Items are separated by semicolons. An item is a point ({@code 1998}, {@code 13.02.1978},
 * {@code XX.09.2016}, {@code v330}), a range of two points, whose first may borrow from the second
 * ({@code 13.-15.02.1978}), or an open range ({@code 1990-}). Anything vaguer, such as {@code ca.
 * 1900} or {@code 19XX}, gives no span: the caller keeps the text.
 */
public final class Dates {
  private static final String PART = "(\\d{1,2}|[Xx]{1,2}|\\d[Xx])";
  private static final Pattern POINT =
      Pattern.compile("(?:(?:" + PART + "\\. ?)?" + PART + "\\. ?)?(v\\d{1,4}|\\d{3,4})");
  private static final Pattern BORROWING_START =
      Pattern.compile(PART + "\\.?(?: ?" + PART + "\\.?)?");
  private static final Pattern UNKNOWN_POINT =
      Pattern.compile("(?:[X\\d]{2}\\.){0,2}\\d{0,3}X{1,4}|\\?|");
  private static final Pattern SHORT_END = Pattern.compile("(\\d{4}) ?[-/] ?(\\d{2})");
  private static final Pattern ISO_DAY = Pattern.compile("(\\d{4})-(\\d{2})-(\\d{2})");
  private static final Pattern RANGE_MARK = Pattern.compile("[-/]");

  /** The old subject file put the numbering into the date: {@code 54, 2000}. */
  private static final Pattern NUMBERED_YEAR = Pattern.compile("\\d{1,3}\\.?, ?(\\d{4}.*)");

  private Dates() {}

  public static List<DateSpan> parse(String text) {
    List<DateSpan> spans = new ArrayList<>(1);
    String plain = text.replace('–', '-').replace('—', '-');
    if (plain.indexOf(',') >= 0) {
      Matcher numbered = NUMBERED_YEAR.matcher(plain);
      plain = (numbered.matches() ? numbered.group(1) : plain).replace(',', ';');
    }
    for (String item : plain.split(";", -1)) {
      span(item.strip()).ifPresent(spans::add);
    }
    return spans;
  }

  private static Optional<DateSpan> span(String item) {
    DatePoint single = point(item);
    if (single != null) {
      return Optional.of(new DateSpan(single, single));
    }
    Matcher shortEnd = SHORT_END.matcher(item);
    if (shortEnd.matches()) {
      return shortRange(Integer.parseInt(shortEnd.group(1)), Integer.parseInt(shortEnd.group(2)));
    }
    String[] ends = RANGE_MARK.split(ISO_DAY.matcher(item).replaceAll("$3.$2.$1"), -1);
    return switch (ends.length) {
      case 1 -> Optional.ofNullable(point(ends[0])).map(day -> new DateSpan(day, day));
      case 2 -> range(ends[0].strip(), ends[1].strip());
      default -> Optional.empty();
    };
  }

  /**
   * {@code 1998/99} and {@code 1999/00} are ranges; {@code 2016-09} may be a month, and is none.
   */
  private static Optional<DateSpan> shortRange(int first, int lastDigits) {
    int ahead = Math.floorMod(lastDigits - first, 100);
    boolean mayBeMonth = lastDigits >= 1 && lastDigits <= 12;
    int longest = mayBeMonth ? 1 : 20;
    return ahead == 0 || ahead > longest
        ? Optional.empty()
        : Optional.of(new DateSpan(DatePoint.ofYear(first), DatePoint.ofYear(first + ahead)));
  }

  private static Optional<DateSpan> range(String first, String last) {
    DatePoint end = point(last);
    DatePoint start = point(first);
    if (start == null && end != null && end.month() != DatePoint.UNKNOWN) {
      start = borrowing(first, end);
    }
    boolean understood =
        (start != null || UNKNOWN_POINT.matcher(first).matches())
            && (end != null || UNKNOWN_POINT.matcher(last).matches());
    return understood && (start != null || end != null)
        ? Optional.of(new DateSpan(start, end))
        : Optional.empty();
  }

  private static @Nullable DatePoint borrowing(String text, DatePoint end) {
    Matcher start = BORROWING_START.matcher(text);
    if (!start.matches()) {
      return null;
    }
    int first = number(start.group(1));
    if (start.group(2) != null) {
      return new DatePoint(end.year(), number(start.group(2)), first);
    }
    return end.day() == DatePoint.UNKNOWN
        ? new DatePoint(end.year(), first, DatePoint.UNKNOWN)
        : new DatePoint(end.year(), end.month(), first);
  }

  private static @Nullable DatePoint point(String text) {
    if (text.length() == 4 && text.charAt(0) != '0' && Identifier.isDigits(text)) {
      return DatePoint.ofYear(Integer.parseInt(text));
    }
    Matcher point = POINT.matcher(text);
    if (!point.matches()) {
      return null;
    }
    int year = Integer.parseInt(point.group(3).replace('v', '-'));
    return year == 0 ? null : new DatePoint(year, number(point.group(2)), number(point.group(1)));
  }

  private static int number(@Nullable String digits) {
    return digits == null || !Character.isDigit(digits.charAt(digits.length() - 1))
        ? DatePoint.UNKNOWN
        : Integer.parseInt(digits);
  }

  /** The day of an {@code xsd:date}; empty if it is none. */
  public static Optional<LocalDate> isoDay(String date) {
    try {
      return Optional.of(LocalDate.parse(date));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }
}
