package org.w3id.tagung.record;

import java.util.Optional;

/** The types of GND record, each with its letter and the last two digits of its name fields. */
public enum RecordType {
  PERSON("p", "00"),
  BODY("b", "10"),
  CONFERENCE("f", "11"),
  WORK("u", "30"),
  SUBJECT("s", "50"),
  PLACE("g", "51");

  private static final RecordType[] ALL = values();

  private final String letter;
  private final String tagEnding;

  RecordType(String letter, String tagEnding) {
    this.letter = letter;
    this.tagEnding = tagEnding;
  }

  public String letter() {
    return letter;
  }

  /** The type with this letter. The former type n, a name shared by persons, counts as a person. */
  public static Optional<RecordType> ofLetter(String letter) {
    for (RecordType type : ALL) {
      if (type.letter.equals(letter)) {
        return Optional.of(type);
      }
    }
    return letter.equals("n") ? Optional.of(PERSON) : Optional.empty();
  }

  /** The type that a 1XX, 4XX, 5XX or 7XX field names. */
  public static Optional<RecordType> ofTag(String tag) {
    if (tag.length() == 3 && "1457".indexOf(tag.charAt(0)) >= 0) {
      for (RecordType type : ALL) {
        if (tag.endsWith(type.tagEnding)) {
          return Optional.of(type);
        }
      }
    }
    return Optional.empty();
  }
}
