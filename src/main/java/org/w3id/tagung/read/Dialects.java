package org.w3id.tagung.read;

import java.util.Optional;
import java.util.stream.Collectors;
import org.w3id.tagung.read.aleph.AlephDialect;
import org.w3id.tagung.read.marc.MarcDialect;
import org.w3id.tagung.read.marc.MarcKinds;
import org.w3id.tagung.read.pica.PicaDialect;
import org.w3id.tagung.read.syntax.Unreadable;
import org.w3id.tagung.record.AuthorityRecord;
import org.w3id.tagung.record.Entry;
import org.w3id.tagung.record.SourceField;
import org.w3id.tagung.record.SourceRecord;

/** Gives a source record its meaning, by the dialect that it is written in. */
public final class Dialects {
  private Dialects() {}

  /**
   * The record; or what was skipped, if it is certainly of another kind.
   *
   * @throws Unreadable if it is neither
   */
  public static Entry interpret(SourceRecord source) {
    Optional<String> other =
        switch (source.notation()) {
          case PICA3, PICA_PLUS -> PicaDialect.otherKind(source);
          case MARC, ALEPH -> MarcKinds.otherKind(source);
        };
    if (other.isPresent()) {
      return new Skipped(source.origin(), other.get());
    }
    AuthorityRecord record = asAuthority(source);
    if (record.fields().isEmpty()) {
      String tags =
          source.fields().stream()
              .map(SourceField::tag)
              .distinct()
              .limit(8)
              .collect(Collectors.joining(", "));
      throw new Unreadable(
          "the record has no field of a GND record" + (tags.isEmpty() ? "" : ", only " + tags));
    }
    return record;
  }

  /**
   * The record, whatever speaks against it. What one release has stored, no later one may refuse.
   */
  public static AuthorityRecord asAuthority(SourceRecord source) {
    return switch (source.notation()) {
      case PICA3, PICA_PLUS -> PicaDialect.interpret(source);
      case MARC -> MarcDialect.interpret(source);
      case ALEPH -> AlephDialect.interpret(source);
    };
  }
}
