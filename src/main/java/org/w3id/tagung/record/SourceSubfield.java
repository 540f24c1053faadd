package org.w3id.tagung.record;

/** A subfield as it was written. */
public record SourceSubfield(char code, String value) {
  /** The text of a control field, or the text before the first {@code $} in PICA3. */
  public static final char NO_CODE = ' ';

  /** PICA3's {@code !PPN!}. */
  public static final char LINK = '!';
}
