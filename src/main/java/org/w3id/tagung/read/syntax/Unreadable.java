package org.w3id.tagung.read.syntax;

/** A record makes no sense as its format. Thrown by parsers; it costs only that record. */
public final class Unreadable extends RuntimeException {
  private final long line;

  public Unreadable(String cause) {
    this(cause, 0);
  }

  /** With the line of the input where the fault stands, or 0 for the record's first. */
  public Unreadable(String cause, long line) {
    super(cause, null, false, false);
    this.line = line;
  }

  public long line() {
    return line;
  }

  /** The start of some faulty text, fit to be quoted in a message. */
  public static String quote(String text) {
    String start = text.length() > 40 ? text.substring(0, 40) + "…" : text;
    return "\"" + start.replaceAll("\\p{Cc}", "?") + "\"";
  }
}
