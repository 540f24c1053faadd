package org.w3id.tagung.rdf;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.SKOS;
import org.w3id.tagung.record.Field;
import org.w3id.tagung.record.Meaning;

/** The links in 7XX to the same or a like entity in another authority file, in SKOS. */
final class MappingTriples {
  private static final String LC_NAMES = "http://id.loc.gov/authorities/names/";
  private static final Pattern LC_NUMBER = Pattern.compile("(?:\\(DLC\\))?(n[a-z]?) *(\\d{6,10})");

  private MappingTriples() {}

  static void of(Field field, Node subject, Statements out) {
    Node property = property(field.relationCode());
    List<Node> addresses =
        field.source().subfields().stream()
            .filter(
                part -> "01u".indexOf(part.code()) >= 0 && !part.value().contains("d-nb.info/gnd/"))
            .flatMap(part -> Iris.web(part.value().replaceFirst("^\\s*\\(uri\\)", "")).stream())
            .toList();
    (addresses.isEmpty() ? byLcNumber(field) : addresses)
        .forEach(other -> out.add(subject, property, other));
  }

  /** MARC has the tags of ISO 25964 in $4, and PICA codes of its own. */
  private static Node property(String code) {
    return switch (code) {
      case "=EQ", "ftae" -> SKOS.exactMatch.asNode();
      case "", "EQ", "~EQ", "ftaa", "ftai" -> SKOS.closeMatch.asNode();
      case "BM" -> SKOS.broadMatch.asNode();
      case "NM" -> SKOS.narrowMatch.asNode();
      case "RM" -> SKOS.relatedMatch.asNode();
      default -> SKOS.mappingRelation.asNode();
    };
  }

  private static List<Node> byLcNumber(Field field) {
    boolean named =
        field.source().value('2').equals("naf") || field.source().value('S').equals("DLC");
    return field.all(Meaning.LINK_OTHER).stream()
        .filter(link -> named || link.startsWith("(DLC)"))
        .map(LC_NUMBER::matcher)
        .filter(Matcher::matches)
        .map(number -> NodeFactory.createURI(LC_NAMES + number.group(1) + number.group(2)))
        .toList();
  }
}
