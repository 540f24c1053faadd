package org.w3id.tagung.record;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Takes a conference's access point apart again, for data that has only the display form.
 *
 * <p>It reads {@code Name (addition : 7. : 2010 : Place)} and the old {@code Name <7, 2010,
 * Place>}. What stands after the date is the place, what stands before numbering and date is an
 * addition. A unit may follow the bracket: {@code Name (42 : 1979 : Place). Unit}.
 */
public final class AccessPoints {
  private static final Pattern NUMBERING =
      Pattern.compile("\\d{1,3}(?:st|nd|rd|th)?(?:[-;/., ]+\\d{1,3})*\\.?|\\d{4}\\.");
  private static final Pattern DATE =
      Pattern.compile("(?:ca\\. )?[-\\dX.;,/ –]*\\d{2}[\\dX]{2}[-\\dX.;,/ –]*");

  private static final Pattern BEFORE_UNIT = Pattern.compile("\\)\\. (?=\\S)|> / (?=\\S)");
  private static final int MOST_PARTS = 50;

  private AccessPoints() {}

  public static Heading parse(String accessPoint) {
    List<Subfield> parts = new ArrayList<>();
    int start = 0;
    for (Matcher end = BEFORE_UNIT.matcher(accessPoint);
        end.find() && parts.size() < MOST_PARTS; ) {
      List<Subfield> level = level(accessPoint.substring(start, end.start() + 1), start > 0);
      // A bracket with only an addition may be a part of the name itself.
      if (level.stream()
          .anyMatch(
              part -> part.meaning() == Meaning.NUMBERING || part.meaning() == Meaning.DATE)) {
        parts.addAll(level);
        start = end.end();
      }
    }
    parts.addAll(level(accessPoint.substring(start), start > 0));
    return new Heading(RecordType.CONFERENCE, parts);
  }

  /** The conference itself, or a unit of it, with its bracket. */
  private static List<Subfield> level(String written, boolean isUnit) {
    String text = written.strip();
    Meaning kind = isUnit ? Meaning.UNIT : Meaning.MAIN_NAME;
    boolean old = text.endsWith(">");
    int open = old ? opening(text, '<', '>') : opening(text, '(', ')');
    List<Subfield> parts = new ArrayList<>();
    parts.add(part(kind, open <= 0 ? text : text.substring(0, open)));
    if (open > 0) {
      String separator = old ? ", " : " : ";
      String bracket = text.substring(open + 1, text.length() - 1);
      qualify(List.of(bracket.split(separator, -1)), separator, parts);
    }
    parts.removeIf(part -> part.marked().isEmpty());
    return parts;
  }

  private static void qualify(List<String> items, String separator, List<Subfield> parts) {
    int at = 0;
    while (at < items.size() && !is(NUMBERING, items.get(at)) && !is(DATE, items.get(at))) {
      at++;
    }
    parts.add(part(Meaning.ADDITION, String.join(separator, items.subList(0, at))));
    while (at < items.size() && is(NUMBERING, items.get(at))) {
      parts.add(part(Meaning.NUMBERING, items.get(at++)));
    }
    if (at < items.size() && is(DATE, items.get(at))) {
      parts.add(part(Meaning.DATE, items.get(at++)));
    }
    parts.add(part(Meaning.PLACE, String.join(", ", items.subList(at, items.size()))));
  }

  private static boolean is(Pattern form, String item) {
    return item.length() <= 200 && form.matcher(item.strip()).matches();
  }

  /** Where the bracket opens that closes the text; -1 if there is none. */
  private static int opening(String text, char open, char close) {
    int depth = 0;
    for (int i = text.length() - 1; i >= 0; i--) {
      if (text.charAt(i) == close) {
        depth++;
      } else if (text.charAt(i) == open) {
        depth--;
      }
      if (depth <= 0) {
        return text.charAt(i) == open && depth == 0 ? i : -1;
      }
    }
    return -1;
  }

  private static Subfield part(Meaning meaning, String value) {
    return new Subfield(meaning, value.strip(), 0);
  }
}
