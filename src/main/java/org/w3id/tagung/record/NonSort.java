package org.w3id.tagung.record;

/** The marks around a part of a name that sorting skips. The model uses MARC's pair for all. */
public final class NonSort {
  public static final char BEGIN = '\u0098';
  public static final char END = '\u009c';

  private NonSort() {}

  private static boolean isMarked(String text) {
    return text.indexOf(BEGIN) >= 0 || text.indexOf(END) >= 0;
  }

  public static String strip(String text) {
    return isMarked(text) ? text.replace("\u0098", "").replace("\u009c", "") : text;
  }

  /** The text from its first sorting word on. */
  public static String sortForm(String text) {
    int end = text.indexOf(END);
    return strip(end > 0 && text.charAt(0) == BEGIN ? text.substring(end + 1) : text).strip();
  }

  /** The text with Aleph's marks, which are the only ones that can be both seen and paired. */
  public static String visible(String text) {
    return text.replace("\u0098", "<<").replace("\u009c", ">>");
  }
}
