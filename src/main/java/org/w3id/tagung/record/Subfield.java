package org.w3id.tagung.record;

/**
 * A subfield by meaning.
 *
 * @param marked the value in NFC, with any non-sorting part between the marks of {@link NonSort}
 * @param sourceIndex the subfield of the source field that it comes from
 */
public record Subfield(Meaning meaning, String marked, int sourceIndex) {
  /** The value without non-sorting marks. */
  public String value() {
    return NonSort.strip(marked);
  }

  public Subfield as(Meaning other) {
    return new Subfield(other, marked, sourceIndex);
  }

  public Subfield with(String otherValue) {
    return new Subfield(meaning, otherValue, sourceIndex);
  }
}
