package org.w3id.tagung.match;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.w3id.tagung.rdf.Enricher;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.rdf.Statements;
import org.w3id.tagung.rdf.Tg;
import org.w3id.tagung.record.AccessPoints;
import org.w3id.tagung.record.Heading;
import org.w3id.tagung.record.Meaning;
import org.w3id.tagung.record.Names;
import org.w3id.tagung.support.Bundled;

/** The keys by which like-named conferences find each other. Additions are part of a key. */
public final class NameKeys {
  private static final Set<String> GENERIC_WORDS =
      Bundled.text("match/generic-words.txt")
          .lines()
          .filter(line -> !line.startsWith("#"))
          .flatMap(line -> Stream.of(line.split(" ")))
          .collect(Collectors.toUnmodifiableSet());

  private NameKeys() {}

  /** The key triples of a published record. */
  public static List<Triple> of(Node subject, List<Triple> triples) {
    Statements keys = new Statements();
    List<String> own =
        Enricher.texts(triples, subject, Tg.MAIN_NAME).stream()
            .limit(1)
            .map(NameKeys::key)
            .toList();
    boolean series = Enricher.objects(triples, subject, Gndo.TYPE).contains(Gndo.SERIES);
    own.forEach(key -> keys.text(subject, Tg.NAME_KEY, key));
    for (String variant :
        own.isEmpty() ? List.<String>of() : Enricher.texts(triples, subject, Gndo.VARIANT_NAME)) {
      Stream.of(false, series)
          .map(bare -> key(variant(variant, bare)))
          .filter(key -> !own.contains(key))
          .forEach(key -> keys.text(subject, Tg.VARIANT_KEY, key));
    }
    return keys.toList();
  }

  /** The main name of a variant. A lone bracket may be an addition or a place, so it can go too. */
  public static String variant(String accessPoint, boolean withoutBracket) {
    Heading heading = AccessPoints.parse(accessPoint);
    return withoutBracket ? String.join("", heading.all(Meaning.MAIN_NAME)) : heading.mainName();
  }

  /** Empty for a generic name, such as a bare "Jahrestagung". */
  public static String key(String mainName) {
    String folded = Names.fold(mainName);
    for (String word : folded.split(" ", -1)) {
      if (!GENERIC_WORDS.contains(word) && !word.chars().allMatch(Character::isDigit)) {
        return folded;
      }
    }
    return "";
  }
}
