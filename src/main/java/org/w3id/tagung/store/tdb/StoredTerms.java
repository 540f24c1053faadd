package org.w3id.tagung.store.tdb;

import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.store.nodetable.NodeTable;
import org.apache.jena.tdb2.store.nodetable.NodeTableWrapper;

/**
 * TDB2 keeps numbers and dates as values, and gives them back in its own spelling: {@code 2.50} as
 * {@code 2.5}. Jena 5.6 still files those two under different ids, so the triple that it gives back
 * cannot be deleted (GH-3404). This table respells a decimal before it looks up its id.
 */
public final class StoredTerms extends NodeTableWrapper {
  StoredTerms(NodeTable terms) {
    super(terms);
  }

  /** The term as TDB2 will give it back. */
  public static Node spelling(Node term) {
    NodeId value = NodeId.inline(term);
    return value == null ? term : NodeId.extract(value);
  }

  /** Other values have one id whatever their spelling, and are spared the work. */
  static Node withOneId(Node term) {
    boolean decimal = term.isLiteral() && term.getLiteralDatatype().equals(XSDDatatype.XSDdecimal);
    return decimal ? spelling(term) : term;
  }

  @Override
  public NodeId getAllocateNodeId(Node term) {
    return super.getAllocateNodeId(withOneId(term));
  }

  @Override
  public NodeId getNodeIdForNode(Node term) {
    return super.getNodeIdForNode(withOneId(term));
  }
}
