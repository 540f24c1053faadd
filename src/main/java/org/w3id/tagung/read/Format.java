package org.w3id.tagung.read;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.read.aleph.AlephSequential;
import org.w3id.tagung.read.aleph.SpacedLines;
import org.w3id.tagung.read.marc.Iso2709;
import org.w3id.tagung.read.marc.MarcJson;
import org.w3id.tagung.read.marc.Mrk;
import org.w3id.tagung.read.pica.PicaDump;
import org.w3id.tagung.read.pica.PicaJson;
import org.w3id.tagung.read.pica.PicaLines;
import org.w3id.tagung.read.syntax.Container;
import org.w3id.tagung.read.syntax.XmlContainer;
import org.w3id.tagung.record.Notation;
import org.w3id.tagung.support.TagungException;

/** The formats that can be read, under the names that {@code --from} takes. */
public enum Format {
  MARC(new Iso2709()),
  MARCXML(new XmlContainer()),
  MARC_JSON(new MarcJson()),
  MRK(new Mrk()),
  PICA3(new PicaLines(Notation.PICA3)),
  PICA_PLAIN(new PicaLines(Notation.PICA_PLUS)),
  PICA_NORMALIZED(new PicaDump(PicaDump.Flavour.NORMALIZED)),
  PICA_BINARY(new PicaDump(PicaDump.Flavour.BINARY)),
  PICA_IMPORT(new PicaDump(PicaDump.Flavour.IMPORT)),
  PICA_XML(new XmlContainer()),
  PICA_JSON(new PicaJson()),
  ALEPH(new SpacedLines(Notation.ALEPH)),
  ALEPH_IDS(new SpacedLines(Notation.MARC)),
  ALEPH_SEQ(new AlephSequential()),
  TTL(null),
  NT(null),
  RDFXML(null),
  JSONLD(null);

  @SuppressWarnings("ImmutableEnumChecker") // Containers keep no state.
  private final @Nullable Container container;

  Format(@Nullable Container container) {
    this.container = container;
  }

  /** Null for RDF, which has statements and no records. */
  @Nullable Container container() {
    return container;
  }

  public boolean isRdf() {
    return container == null;
  }

  boolean hasLines() {
    return this != MARC && this != PICA_BINARY;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static Format named(String name) {
    return Stream.of(values())
        .filter(format -> format.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new TagungException(
                    "unknown input format \""
                        + name
                        + "\"; use one of "
                        + Arrays.toString(values())));
  }
}
