package org.w3id.tagung.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A field by meaning, with its subfields in their order and all their faults.
 *
 * @param tag the GND's own field number, which is that of PICA3
 */
public record Field(String tag, List<Subfield> subfields, SourceField source) {
  public Field {
    subfields = List.copyOf(subfields);
  }

  public Optional<String> first(Meaning meaning) {
    for (Subfield subfield : subfields) {
      if (subfield.meaning() == meaning) {
        return Optional.of(subfield.value());
      }
    }
    return Optional.empty();
  }

  public List<String> all(Meaning meaning) {
    List<String> values = new ArrayList<>(2);
    for (Subfield subfield : subfields) {
      if (subfield.meaning() == meaning) {
        values.add(subfield.value());
      }
    }
    return values;
  }

  public boolean has(Meaning meaning) {
    return first(meaning).isPresent();
  }

  /** The code in {@code $4}; empty if there is none. */
  public String relationCode() {
    return first(Meaning.RELATION_CODE).orElse("");
  }

  /** Whether this is a preferred name, 1XX. */
  public boolean isHeading() {
    return tag.charAt(0) == '1' && namedType().isPresent();
  }

  /** Whether this relates the record to another entity: a 5XX other than the dates in 548. */
  public boolean isRelation() {
    return tag.charAt(0) == '5' && namedType().isPresent();
  }

  /** The type of entity that a 1XX, 4XX, 5XX or 7XX names. A name with a title names a work. */
  public Optional<RecordType> namedType() {
    Optional<RecordType> byTag = RecordType.ofTag(tag);
    return byTag.isPresent() && has(Meaning.TITLE) ? Optional.of(RecordType.WORK) : byTag;
  }
}
