package org.w3id.tagung.validate;

import java.util.List;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.DCTerms;
import org.w3id.tagung.rdf.Enricher;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.rdf.Iris;
import org.w3id.tagung.record.AuthorityRecord;
import org.w3id.tagung.record.Origin;

/**
 * What a report says about the record of a finding. What is not known is empty.
 *
 * @param id the GND number, else the PPN or another number, else the record's IRI
 */
public record RecordLabel(String id, String heading, String level, String agency, Origin origin) {
  public static RecordLabel of(AuthorityRecord record, Node iri) {
    return new RecordLabel(
        record.id().orElse(iri.getURI()),
        record.accessPoint(),
        record.level().orElse(""),
        record.agency().orElse(""),
        record.origin());
  }

  /** From a description in RDF. */
  public static RecordLabel of(Node iri, List<Triple> triples, Origin origin) {
    Function<Node, String> about =
        property ->
            triples.stream()
                .filter(
                    triple -> triple.getPredicate().equals(property) && triple.getObject().isURI())
                .map(triple -> Rule.idOf(triple.getObject()))
                .findFirst()
                .orElse("");
    String agency = about.apply(Gndo.MAINTAINER);
    return new RecordLabel(
        Iris.gndNumber(iri).orElse(iri.getURI()),
        Enricher.texts(triples, iri, Gndo.LABEL).stream().findFirst().orElse(""),
        about.apply(Gndo.LEVEL),
        agency.isEmpty() ? about.apply(DCTerms.creator.asNode()) : agency,
        origin);
  }

  /** Cataloguers may correct records of their own level and of lower ones; 1 is the highest. */
  public boolean isCorrectableAt(int cataloguerLevel) {
    return level.isEmpty() || (level.matches("\\d") && Integer.parseInt(level) >= cataloguerLevel);
  }
}
