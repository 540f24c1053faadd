package org.w3id.tagung.record;

import java.util.List;

/** A field as it was written. Its line is 0 in a format that has no lines. */
public record SourceField(
    String tag, String indicators, List<SourceSubfield> subfields, long line) {
  public SourceField {
    subfields = List.copyOf(subfields);
  }

  /** A field that is one text with no subfield code. */
  public static SourceField control(String tag, String value, long line) {
    return new SourceField(
        tag, "", List.of(new SourceSubfield(SourceSubfield.NO_CODE, value)), line);
  }

  /** The first value with this code, trimmed; empty if there is none. */
  public String value(char code) {
    for (SourceSubfield subfield : subfields) {
      if (subfield.code() == code) {
        return subfield.value().strip();
      }
    }
    return "";
  }

  public SourceField with(List<SourceSubfield> others) {
    return new SourceField(tag, indicators, others, line);
  }
}
