package org.w3id.tagung.read.marc;

import java.util.Optional;
import org.w3id.tagung.read.syntax.Unreadable;
import org.w3id.tagung.record.SourceRecord;

/** Tells MARC records of other kinds from authority records. */
public final class MarcKinds {
  private static final String TITLE = "title record";

  private MarcKinds() {}

  /**
   * The kind, if the record is certainly no authority record. Leader/06 names it; without a leader,
   * a title statement (245) shows a title record.
   *
   * @throws Unreadable if the leader and the fields disagree
   */
  public static Optional<String> otherKind(SourceRecord source) {
    String leader = MarcDialect.control("LDR", source.fields());
    char type = leader.length() > 6 ? leader.charAt(6) : ' ';
    if (type == 'z') {
      return Optional.empty();
    }
    if (has(source, "245")) {
      return Optional.of(TITLE);
    }
    String named = kind(type);
    // Programs that build records often leave the leader at its default, which is that of a book.
    if (!named.isEmpty() && has(source, "1")) {
      throw new Unreadable(
          "the leader calls this a "
              + named
              + ", but it has a heading and no title; an authority record needs z in leader/06");
    }
    return Optional.of(named).filter(kind -> !kind.isEmpty());
  }

  private static String kind(char type) {
    return switch (type) {
      case 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'i', 'j', 'k', 'm', 'o', 'p', 'r', 't' -> TITLE;
      case 'u', 'v', 'x', 'y' -> "holdings record";
      case 'w' -> "classification record";
      case 'q' -> "community information record";
      default -> "";
    };
  }

  private static boolean has(SourceRecord source, String tagStart) {
    return source.fields().stream().anyMatch(field -> field.tag().startsWith(tagStart));
  }
}
