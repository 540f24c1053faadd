package org.w3id.tagung.validate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.NullIterator;
import org.apache.jena.util.iterator.WrappedIterator;
import org.w3id.tagung.rdf.ViewNode;

/**
 * A graph that is filled once and then only read, at 16 bytes a triple beside its nodes. Jena's own
 * in-memory graphs would need several gigabytes for the GND's conferences.
 */
final class CompactGraph extends GraphBase {
  private static final int ANY = -2;

  /** A plain literal is kept as its text, at half the size. */
  private final List<Object> nodes = new ArrayList<>();

  private int[] slots = new int[1024];
  private final Map<Node, Pairs> properties = new LinkedHashMap<>();

  /** The triples of one property, as two numbers in each long, sorted by either end when read. */
  private static final class Pairs {
    private long[] bySubject = new long[16];
    private long[] byObject = {};
    private int size;

    /** For each subject that was dropped, the position up to which its pairs do not count. */
    private final Map<Integer, Integer> forgotten = new HashMap<>();
  }

  @Override
  public void performAdd(Triple triple) {
    Pairs pairs = properties.computeIfAbsent(triple.getPredicate(), property -> new Pairs());
    if (pairs.size == pairs.bySubject.length) {
      pairs.bySubject = Arrays.copyOf(pairs.bySubject, pairs.size / 2 * 3);
    }
    pairs.bySubject[pairs.size++] = pair(intern(triple.getSubject()), intern(triple.getObject()));
  }

  /** Drops what was said about a subject so far. */
  void forget(Node subject) {
    int id = slots[slot(subject)] - 1;
    if (id >= 0) {
      properties.values().forEach(pairs -> pairs.forgotten.put(id, pairs.size));
    }
  }

  /** Ends the filling. */
  void freeze() {
    for (Pairs pairs : properties.values()) {
      Map<Integer, Integer> cut = pairs.forgotten;
      long[] all = pairs.bySubject;
      long[] sorted =
          IntStream.range(0, pairs.size)
              .filter(i -> cut.isEmpty() || i >= cut.getOrDefault((int) (all[i] >>> 32), 0))
              .mapToLong(i -> all[i])
              .sorted()
              .toArray();
      pairs.bySubject =
          IntStream.range(0, sorted.length)
              .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
              .mapToLong(i -> sorted[i])
              .toArray();
      pairs.byObject =
          Arrays.stream(pairs.bySubject).map(pair -> Long.rotateLeft(pair, 32)).sorted().toArray();
    }
  }

  private static long pair(int first, int second) {
    return (long) first << 32 | second;
  }

  private static Object kept(Node node) {
    return node.isLiteral() && node.getLiteralDatatype().equals(XSDDatatype.XSDstring)
        ? node.getLiteralLexicalForm()
        : node;
  }

  private int intern(Node term) {
    Object node = kept(term);
    int slot = slot(node);
    if (slots[slot] == 0) {
      nodes.add(node);
      slots[slot] = nodes.size();
      if (nodes.size() > slots.length / 2) {
        slots = new int[slots.length * 2];
        IntStream.range(0, nodes.size()).forEach(id -> slots[slot(nodes.get(id))] = id + 1);
      }
      return nodes.size() - 1;
    }
    return slots[slot] - 1;
  }

  private int slot(Object node) {
    int slot = ((node.hashCode() * 0x9e3779b9) >>> 4) & (slots.length - 1);
    while (slots[slot] != 0 && !nodes.get(slots[slot] - 1).equals(node)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  @Override
  protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
    Node property = pattern.getPredicate();
    if (!property.isConcrete()) {
      ExtendedIterator<Triple> all = NullIterator.instance();
      for (Node each : properties.keySet()) {
        all =
            all.andThen(
                graphBaseFind(Triple.create(pattern.getSubject(), each, pattern.getObject())));
      }
      return all;
    }
    Pairs pairs = properties.get(property);
    int subject = pairs == null ? -1 : id(pattern.getSubject());
    int object = subject == -1 ? -1 : id(pattern.getObject());
    if (pairs == null || object == -1) {
      return NullIterator.instance();
    }
    boolean inverse = subject == ANY && object != ANY;
    long[] index = inverse ? pairs.byObject : pairs.bySubject;
    int first = inverse ? object : subject;
    int second = inverse ? ANY : object;
    int from = first == ANY ? 0 : position(index, pair(first, Math.max(second, 0)));
    long end = endOfPairs(first, second);
    return WrappedIterator.createNoRemove(
        new Iterator<Triple>() {
          private int at = from;

          @Override
          public boolean hasNext() {
            return at < index.length && index[at] < end;
          }

          @Override
          public Triple next() {
            long pair = inverse ? Long.rotateLeft(index[at++], 32) : index[at++];
            return Triple.create(
                (Node) nodes.get((int) (pair >>> 32)),
                property,
                ViewNode.asNode(nodes.get((int) pair)));
          }
        });
  }

  /** The node's number; -1 if the graph does not have it. */
  private int id(Node node) {
    return node.isConcrete() ? slots[slot(kept(node))] - 1 : ANY;
  }

  private static int position(long[] index, long key) {
    int found = Arrays.binarySearch(index, key);
    return found < 0 ? -found - 1 : found;
  }

  /** The first pair after those that match. */
  private static long endOfPairs(int first, int second) {
    if (first == ANY) {
      return Long.MAX_VALUE;
    }
    return second == ANY ? pair(first + 1, 0) : pair(first, second + 1);
  }
}
