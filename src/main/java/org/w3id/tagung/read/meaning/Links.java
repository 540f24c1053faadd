package org.w3id.tagung.read.meaning;

import java.util.Optional;
import org.w3id.tagung.record.Meaning;
import org.w3id.tagung.record.Subfield;

/** Reads the many spellings of a link. */
public final class Links {
  public static final String GND = "(DE-588)";
  public static final String PPN = "(DE-101)";
  private static final String GND_PATH = "d-nb.info/gnd/";

  private Links() {}

  /** The number in {@code (DE-588)…} or in a GND IRI. */
  public static Optional<String> gndNumber(String value) {
    if (value.startsWith(GND)) {
      return Optional.of(value.substring(GND.length()).strip());
    }
    int path = value.indexOf(GND_PATH);
    return path < 0
        ? Optional.empty()
        : Optional.of(value.substring(path + GND_PATH.length()).strip());
  }

  /** Tells a link subfield's kind from its value, and leaves just the number. */
  static Subfield classify(Subfield link) {
    Subfield typed = link;
    if (link.meaning() == Meaning.LINK_OTHER) {
      String value = link.marked();
      typed =
          value.startsWith(PPN)
              ? link.as(Meaning.LINK_PPN).with(value.substring(PPN.length()).strip())
              : gndNumber(value)
                  .map(number -> link.as(Meaning.LINK_NUMBER).with(number))
                  .orElse(link);
    }
    boolean leftOut = typed.marked().equals("...") || typed.marked().equals("…");
    return leftOut ? link.as(Meaning.LINK_PLACEHOLDER).with("...") : typed;
  }
}
