package org.w3id.tagung.store.tdb;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.jena.dboe.base.record.Record;
import org.apache.jena.dboe.trans.bplustree.BPlusTree;
import org.apache.jena.dboe.trans.bplustree.rewriter.BPlusTreeRewriter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.TxnType;
import org.apache.jena.tdb2.store.DatasetGraphTDB;
import org.apache.jena.tdb2.store.nodetable.NodeTableTRDF;
import org.apache.jena.tdb2.store.nodetupletable.NodeTupleTable;
import org.apache.jena.tdb2.store.tupletable.TupleIndex;
import org.apache.jena.tdb2.store.tupletable.TupleIndexRecord;
import org.w3id.tagung.support.DiskSpace;

/**
 * Writes a new TDB2 database by sorting its index entries and packing them into full pages. Jena's
 * {@code xloader} does the same with the same packer, but needs the programs of a Unix shell; its
 * other loaders insert one entry after another.
 */
final class PackedDatabase {
  private PackedDatabase() {}

  /** The source gives all triples on the calling thread, in any order and with any repeats. */
  static void write(Path folder, DiskSpace disk, Consumer<Consumer<Triple>> source)
      throws IOException {
    DatasetGraphTDB database = DatabaseFiles.open(folder, disk);
    try (TripleSpool spool = new TripleSpool(folder.resolve("triples.tmp"))) {
      database.begin(TxnType.WRITE);
      NodeTupleTable table = database.getTripleTable().getNodeTupleTable();
      TripleSpool.Ranking terms =
          TripleSpool.Ranking.of(
              writeTerms((NodeTableTRDF) table.getNodeTable().baseNodeTable(), source, spool));
      for (TupleIndex index : table.getTupleTable().getIndexes()) {
        disk.require();
        pack(
            spool.sorted(index.getName(), terms),
            (BPlusTree) ((TupleIndexRecord) index).getRangeIndex());
      }
      database.commit();
    } finally {
      DatabaseFiles.close(database);
    }
  }

  /** Returns the id of each term's number. */
  private static long[] writeTerms(
      NodeTableTRDF nodes, Consumer<Consumer<Triple>> source, TripleSpool spool) {
    TermTable terms = new TermTable(nodes.getData());
    Map<Node, Integer> recent = new HashMap<>();
    source.accept(
        triple -> {
          if (recent.size() > 10_000) {
            recent.clear();
          }
          spool.add(
              recent.computeIfAbsent(triple.getSubject(), terms::number),
              recent.computeIfAbsent(triple.getPredicate(), terms::number),
              recent.computeIfAbsent(StoredTerms.withOneId(triple.getObject()), terms::number));
        });
    pack(terms.byHash(), (BPlusTree) nodes.getIndex());
    return terms.ids();
  }

  private static void pack(Iterator<Record> entries, BPlusTree empty) {
    if (entries.hasNext()) {
      BPlusTreeRewriter.packIntoBPlusTree(
          entries,
          empty.getParams(),
          empty.getRecordFactory(),
          empty.getStateManager().getBufferChannel(),
          empty.getNodeManager().getBlockMgr(),
          empty.getRecordsMgr().getBlockMgr());
    }
  }
}
