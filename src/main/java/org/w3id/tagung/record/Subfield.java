package org.w3id.tagung.record;

/**
 * A subfield by meaning.
 *
 * @param marked the value in NFC, with any non-sorting part between the marks of {@link NonSort}
 * @param value the same without those marks
 * @param sourceIndex the subfield of the source field that it comes from
 */
public record Subfield(Meaning meaning, String marked, String value, int sourceIndex) {
  public Subfield(Meaning meaning, String marked, int sourceIndex) {
    this(meaning, marked, NonSort.strip(marked), sourceIndex);
  }

  public boolean isMarked() {
    return marked.length() != value.length();
  }

  public Subfield as(Meaning other) {
    return new Subfield(other, marked, value, sourceIndex);
  }

  public Subfield with(String otherValue) {
    return new Subfield(meaning, otherValue, sourceIndex);
  }
}
