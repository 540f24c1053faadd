package org.w3id.tagung.sparql;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.text.Entity;
import org.apache.jena.query.text.EntityDefinition;
import org.apache.jena.query.text.TextHit;
import org.apache.jena.query.text.TextIndex;
import org.apache.jena.rdf.model.Resource;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.store.Store;
import org.w3id.tagung.store.index.IndexEntry;
import org.w3id.tagung.store.index.Search;

/**
 * Lets jena-text's {@code text:query} use the store's index. The store writes that index itself, so
 * that it commits with the triples; the search string is plain words, as in {@link Search}.
 */
final class SparqlTextIndex implements TextIndex {
  private final Store store;
  private final EntityDefinition definition =
      new EntityDefinition(IndexEntry.IRI, IndexEntry.WORDS, Gndo.LABEL);

  SparqlTextIndex(Store store) {
    this.store = store;
    List.of(Gndo.PREFERRED_NAME, Gndo.VARIANT_NAME)
        .forEach(property -> definition.set(IndexEntry.WORDS, property));
  }

  private List<TextHit> hits(String words, int limit) {
    List<Node> found =
        new Search(store)
            .find(
                new Search.Request(words, "", null, null, "", ""),
                0,
                limit > 0 ? limit : Search.DEEPEST)
            .hits();
    return store.read(
        data ->
            IntStream.range(0, found.size())
                .mapToObj(
                    rank ->
                        new TextHit(
                            found.get(rank),
                            1f / (rank + 1),
                            NodeFactory.createLiteralString(data.label(found.get(rank)))))
                .toList());
  }

  @Override
  public List<TextHit> query(
      Node property, String words, String graph, String language, int limit) {
    return hits(words, limit);
  }

  @Override
  public List<TextHit> query(Node property, String words, String graph, String language) {
    return hits(words, 0);
  }

  @Override
  public List<TextHit> query(
      Node property, String words, String graph, String language, int limit, String highlight) {
    return hits(words, limit);
  }

  @Override
  public List<TextHit> query(
      List<Resource> properties,
      String words,
      String graph,
      String language,
      int limit,
      String highlight) {
    return hits(words, limit);
  }

  @Override
  public List<TextHit> query(
      String subject,
      List<Resource> properties,
      String words,
      String graph,
      String language,
      int limit,
      String highlight) {
    return hits(words, limit).stream()
        .filter(hit -> subject == null || hit.getNode().hasURI(subject))
        .toList();
  }

  @Override
  public List<TextHit> query(
      Node subject,
      List<Resource> properties,
      String words,
      String graph,
      String language,
      int limit,
      String highlight) {
    return hits(words, limit).stream()
        .filter(hit -> subject == null || !subject.isURI() || hit.getNode().equals(subject))
        .toList();
  }

  @Override
  public EntityDefinition getDocDef() {
    return definition;
  }

  @Override
  public Map<String, Node> get(String iri) {
    throw readOnly();
  }

  @Override
  public void addEntity(Entity entity) {
    throw readOnly();
  }

  @Override
  public void updateEntity(Entity entity) {
    throw readOnly();
  }

  @Override
  public void deleteEntity(Entity entity) {
    throw readOnly();
  }

  @Override
  public void prepareCommit() {
    throw readOnly();
  }

  @Override
  public void commit() {
    throw readOnly();
  }

  @Override
  public void rollback() {
    throw readOnly();
  }

  @Override
  public void close() {}

  private static UnsupportedOperationException readOnly() {
    return new UnsupportedOperationException("SPARQL can only search the text index");
  }
}
