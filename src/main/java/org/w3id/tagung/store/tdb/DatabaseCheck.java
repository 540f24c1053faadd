package org.w3id.tagung.store.tdb;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import org.apache.jena.atlas.lib.tuple.Tuple;
import org.apache.jena.dboe.base.record.Record;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.tdb2.lib.NodeLib;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.store.NodeIdFactory;
import org.apache.jena.tdb2.store.nodetable.NodeTableTRDF;
import org.apache.jena.tdb2.store.nodetupletable.NodeTupleTable;
import org.apache.jena.tdb2.store.tupletable.TupleIndex;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.w3id.tagung.support.Problems;

/** Reads every term and every entry of the three indexes of a TDB2 database. */
public final class DatabaseCheck {
  /** Equal for two indexes that have the same triples, whatever their order. */
  private record Content(long triples, long checksum) {}

  private DatabaseCheck() {}

  /** Call it within {@link TripleDatabase#read}. It runs the heartbeat for each entry. */
  public static void run(DatasetGraph dataset, Runnable heartbeat, Problems problems) {
    NodeTupleTable table = TDBInternal.requireStorage(dataset).getTripleTable().getNodeTupleTable();
    NodeTableTRDF terms = (NodeTableTRDF) table.getNodeTable().baseNodeTable();
    problems.attempt("the list of terms cannot be read", () -> terms(terms, heartbeat, problems));
    Map<String, Content> contents = new TreeMap<>();
    for (TupleIndex index : table.getTupleTable().getIndexes()) {
      problems.attempt(
          "the triple index " + index.getName() + " cannot be read",
          () -> contents.put(index.getName(), content(index, heartbeat)));
    }
    if (Set.copyOf(contents.values()).size() > 1) {
      List<String> sizes = new ArrayList<>();
      contents.forEach((name, content) -> sizes.add(name + " has " + content.triples()));
      problems.add("the triple indexes differ", String.join(", ", sizes));
    }
  }

  /** TDB2 finds a term's id by its hash, so a term that has changed no longer has that hash. */
  private static void terms(NodeTableTRDF terms, Runnable heartbeat, Problems problems) {
    for (Record entry : terms.getIndex()) {
      heartbeat.run();
      NodeId id = NodeIdFactory.get(entry.getValue());
      problems.attempt(
          "a term cannot be read",
          () -> {
            Node term = terms.getNodeForNodeId(id);
            if (!Arrays.equals(NodeLib.hash(term).getBytes(), entry.getKey())) {
              problems.add("a term is not the one that was written", term);
            }
          });
    }
  }

  private static Content content(TupleIndex index, Runnable heartbeat) {
    long triples = 0;
    long checksum = 0;
    ByteBuffer ids = ByteBuffer.allocate(3 * NodeId.SIZE);
    CRC32C hash = new CRC32C();
    for (Iterator<Tuple<NodeId>> entries = index.all(); entries.hasNext(); triples++) {
      heartbeat.run();
      Tuple<NodeId> triple = entries.next();
      for (int i = 0; i < 3; i++) {
        NodeIdFactory.set(triple.get(i), ids.array(), i * NodeId.SIZE);
      }
      hash.reset();
      hash.update(ids.array());
      checksum += hash.getValue();
    }
    return new Content(triples, checksum);
  }
}
