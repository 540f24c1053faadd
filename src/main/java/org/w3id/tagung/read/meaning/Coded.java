package org.w3id.tagung.read.meaning;

import java.util.ArrayList;
import java.util.List;
import org.w3id.tagung.record.SourceField;
import org.w3id.tagung.record.SourceSubfield;

/**
 * A subfield with the code that the table knows it by, which may differ from the written one:
 * MARC's {@code $9 g:} has the code {@code g}.
 *
 * @param index the subfield of the source field that it comes from
 */
public record Coded(char code, String value, int index) {
  public static List<Coded> of(SourceField field) {
    List<Coded> parts = new ArrayList<>(field.subfields().size());
    for (SourceSubfield subfield : field.subfields()) {
      parts.add(new Coded(subfield.code(), subfield.value(), parts.size()));
    }
    return parts;
  }
}
