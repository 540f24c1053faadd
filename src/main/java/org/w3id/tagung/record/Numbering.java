package org.w3id.tagung.record;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ordinals that a numbering covers: {@code 2.-3.} is 2 and 3, {@code 1.; 4.} is 1 and 4. */
public record Numbering(List<Integer> ordinals) {
  private static final String ORDINAL = "(\\d{1,5})(?:\\.|st|nd|rd|th|e|er|ème)?";
  private static final Pattern ITEM =
      Pattern.compile("\\s*" + ORDINAL + "\\s*(?:[-–/]\\s*" + ORDINAL + "\\s*)?");
  private static final Pattern SEPARATOR = Pattern.compile("[;,]");

  /** A longer range is taken for a typing error or two unrelated numbers, and is not expanded. */
  private static final int LONGEST_RANGE = 100;

  public Numbering {
    ordinals = List.copyOf(ordinals);
  }

  /** Reads what it can; an item such as {@code N.F. 3} gives no ordinal. */
  public static Numbering parse(String text) {
    SortedSet<Integer> ordinals = new TreeSet<>();
    for (String item : SEPARATOR.split(text, -1)) {
      Matcher range = ITEM.matcher(item);
      if (range.matches()) {
        int first = Integer.parseInt(range.group(1));
        int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
        for (int n = first; n <= last && last - first <= LONGEST_RANGE; n++) {
          ordinals.add(n);
        }
      }
    }
    return new Numbering(List.copyOf(ordinals));
  }
}
