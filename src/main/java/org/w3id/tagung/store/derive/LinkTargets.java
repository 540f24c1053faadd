package org.w3id.tagung.store.derive;

import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.store.index.IndexEntry;
import org.w3id.tagung.store.index.StoreIndex;
import org.w3id.tagung.store.source.Packer;

/**
 * What records say about the targets of their links: a label, or the GND number behind a PPN.
 *
 * <p>Many records say the same, so each claim is counted, and goes with the last record that makes
 * it. LinkTargets are about links as they were written, whatever their PPNs resolve to at present.
 */
final class LinkTargets {
  private static final String KEY = "c ";
  private static final char LABEL = 'l';
  private static final char NUMBER = 'n';
  private static final char PPN = 'p';
  private static final String NAMELESS = "PPN ";

  /** One record's claim about a target. The text starts with the letter of its kind. */
  record Claim(Node target, String text) {
    static Claim label(Node target, String label) {
      return new Claim(target, LABEL + label);
    }

    static Claim number(Node ppn, Node record) {
      return new Claim(ppn, NUMBER + record.getURI());
    }

    /** The way back, for a link that gives both numbers and no label. */
    static Claim ppn(Node record, Node ppn) {
      return new Claim(record, PPN + ppn.getURI());
    }
  }

  private final StoreIndex index;
  private final Map<Node, Map<String, Integer>> known = new HashMap<>();
  private final Set<Node> changed = new LinkedHashSet<>();

  LinkTargets(StoreIndex index) {
    this.index = index;
  }

  void count(Claim claim, int step) {
    counts(claim.target())
        .compute(
            claim.text(),
            (text, count) ->
                count == null
                    ? (Integer) step
                    : count + step == 0 ? null : (Integer) (count + step));
    changed.add(claim.target());
  }

  private Map<String, Integer> counts(Node target) {
    return known.computeIfAbsent(
        target,
        key -> {
          Map<String, Integer> counts = new TreeMap<>();
          ByteBuffer in =
              index.isFresh() ? null : index.pending(KEY + target.getURI()).orElse(null);
          while (in != null && in.hasRemaining()) {
            counts.put(Packer.text(in), Packer.number(in));
          }
          return counts;
        });
  }

  /** The label that most records give; a mere "PPN …" only if there is no other. */
  Optional<String> label(Node target) {
    return best(target, LABEL);
  }

  /** The label that links give to a record's PPN, if that PPN leads to the record. */
  Optional<String> labelByPpn(Node record, UnaryOperator<Node> leadsTo) {
    return best(record, PPN)
        .map(NodeFactory::createURI)
        .filter(ppn -> leadsTo.apply(ppn).equals(record))
        .flatMap(this::label)
        .filter(label -> !label.startsWith(NAMELESS));
  }

  /** The record that most links give for this PPN. */
  Optional<Node> number(Node ppn) {
    return best(ppn, NUMBER).map(NodeFactory::createURI);
  }

  private Optional<String> best(Node target, char kind) {
    return counts(target).entrySet().stream()
        .filter(claim -> claim.getKey().charAt(0) == kind)
        .max(
            Comparator.comparing(
                    (Map.Entry<String, Integer> claim) ->
                        !claim.getKey().startsWith(LABEL + NAMELESS))
                .thenComparing(Map.Entry::getValue))
        .map(claim -> claim.getKey().substring(1));
  }

  Set<Node> changed() {
    return changed;
  }

  /** Writes the claims that changed, each with a search entry for its label. */
  void save() {
    for (Node target : changed) {
      Packer out = new Packer();
      counts(target).forEach((text, count) -> out.text(text).number(count));
      if (counts(target).isEmpty()) {
        index.remove(KEY + target.getURI());
      } else {
        List<Triple> label =
            label(target)
                .map(
                    text ->
                        Triple.create(target, Gndo.LABEL, NodeFactory.createLiteralString(text)))
                .stream()
                .toList();
        index.put(KEY + target.getURI(), out.toBytes(), IndexEntry.of(target, label));
      }
    }
  }
}
