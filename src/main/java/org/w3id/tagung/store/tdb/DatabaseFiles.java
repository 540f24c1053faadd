package org.w3id.tagung.store.tdb;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.jena.atlas.lib.tuple.TupleMap;
import org.apache.jena.dboe.base.file.BufferChannelFile;
import org.apache.jena.dboe.base.file.FileFactory;
import org.apache.jena.dboe.base.file.FileSet;
import org.apache.jena.dboe.base.file.Location;
import org.apache.jena.dboe.base.record.RecordFactory;
import org.apache.jena.dboe.sys.Names;
import org.apache.jena.dboe.trans.bplustree.BPlusTree;
import org.apache.jena.dboe.trans.bplustree.BPlusTreeFactory;
import org.apache.jena.dboe.trans.data.TransBinaryDataFile;
import org.apache.jena.dboe.transaction.txn.TransactionCoordinator;
import org.apache.jena.dboe.transaction.txn.TransactionException;
import org.apache.jena.dboe.transaction.txn.TransactionListener;
import org.apache.jena.dboe.transaction.txn.TransactionalBase;
import org.apache.jena.dboe.transaction.txn.TransactionalSystem;
import org.apache.jena.dboe.transaction.txn.journal.Journal;
import org.apache.jena.dboe.transaction.txn.journal.JournalEntry;
import org.apache.jena.dboe.transaction.txn.journal.JournalEntryType;
import org.apache.jena.sparql.engine.main.QC;
import org.apache.jena.sys.JenaSystem;
import org.apache.jena.tdb2.params.StoreParams;
import org.apache.jena.tdb2.store.DatasetGraphTDB;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.store.QuadTable;
import org.apache.jena.tdb2.store.StoragePrefixesTDB;
import org.apache.jena.tdb2.store.StorageTDB;
import org.apache.jena.tdb2.store.TripleTable;
import org.apache.jena.tdb2.store.nodetable.NodeTable;
import org.apache.jena.tdb2.store.nodetable.NodeTableCache;
import org.apache.jena.tdb2.store.nodetable.NodeTableInline;
import org.apache.jena.tdb2.store.nodetable.NodeTableTRDF;
import org.apache.jena.tdb2.store.nodetupletable.NodeTupleTable;
import org.apache.jena.tdb2.store.nodetupletable.NodeTupleTableConcrete;
import org.apache.jena.tdb2.store.tupletable.TupleIndex;
import org.apache.jena.tdb2.store.tupletable.TupleIndexRecord;
import org.apache.jena.tdb2.sys.ComponentIdMgr;
import org.apache.jena.tdb2.sys.SystemTDB;
import org.w3id.tagung.support.DiskSpace;

/**
 * Opens the files of one TDB2 database, with Jena's default names and sizes, so that Jena's own
 * tools read them too.
 *
 * <p>Jena's way to connect has no room for {@link TermFile} and {@link StoredTerms}. It also allows
 * one connection to a folder, and we need a second while readers finish on the first.
 */
final class DatabaseFiles {
  private static final StoreParams DEFAULTS = StoreParams.getDftStoreParams();

  private final Path folder;
  private final Location location;
  private final DiskSpace disk;
  private final TransactionCoordinator transactions;
  private final ComponentIdMgr ids = new ComponentIdMgr(UUID.randomUUID());
  private final List<AutoCloseable> opened = new ArrayList<>();

  private DatabaseFiles(Path folder, DiskSpace disk) {
    this.folder = folder;
    this.location = Location.create(folder);
    this.disk = disk;
    Journal journal =
        Journal.create(
            BufferChannelFile.createUnmanaged(location.getPath(Names.journalFile), "rw"));
    opened.add(journal::close);
    dropTornCommit(journal);
    this.transactions = new TransactionCoordinator(journal);
  }

  /** Also completes a commit that was cut short after it had reached the journal. */
  static DatasetGraphTDB open(Path folder, DiskSpace disk) throws IOException {
    JenaSystem.init();
    DatabaseFiles files = new DatabaseFiles(Files.createDirectories(folder), disk);
    try {
      return files.database();
    } catch (IOException | RuntimeException | Error e) {
      files.opened.forEach(part -> closeQuietly(part));
      throw e;
    }
  }

  /** Never fails: all that counts is on the disk already, and an open transaction is dropped. */
  static void close(DatasetGraphTDB database) {
    closeQuietly(() -> database.getTxnSystem().getTxnMgr().shutdown(true));
    closeQuietly(database::close);
  }

  private static void closeQuietly(AutoCloseable part) {
    try {
      part.close();
    } catch (Exception | InternalError e) {
      // Closing syncs the mapped files, which a full disk may refuse.
    }
  }

  /** Jena cannot open a journal that ends within an entry. Such a commit never took effect. */
  private static void dropTornCommit(Journal journal) {
    boolean committed = false;
    try {
      for (Iterator<JournalEntry> entries = journal.entries(); entries.hasNext(); ) {
        committed |= entries.next().getType() == JournalEntryType.COMMIT;
      }
    } catch (TransactionException e) {
      if (!committed) {
        journal.reset();
      }
    }
  }

  private DatasetGraphTDB database() throws IOException {
    NodeTable terms =
        terms(DEFAULTS.getNodeTableBaseName(), plain -> NodeTableCache.create(plain, DEFAULTS));
    NodeTable prefixTerms = terms(DEFAULTS.getPrefixTableBaseName(), plain -> plain);
    TripleTable triples = new TripleTable(indexes("SPO", DEFAULTS.getTripleIndexes()), terms);
    QuadTable quads = new QuadTable(indexes("GSPO", DEFAULTS.getQuadIndexes()), terms);
    NodeTupleTable prefixes =
        new NodeTupleTableConcrete(3, indexes("GPU", DEFAULTS.getPrefixIndexes()), prefixTerms);
    transactions.start();
    TransactionalSystem system = new TransactionalBase(transactions);
    DatasetGraphTDB database =
        new DatasetGraphTDB(
            location,
            DEFAULTS,
            SystemTDB.getDefaultReorderTransform(),
            new StorageTDB(system, triples, quads),
            new StoragePrefixesTDB(system, prefixes),
            system);
    QC.setFactory(database.getContext(), QuickExecutor::new);
    return database;
  }

  private NodeTable terms(String name, UnaryOperator<NodeTable> cache) throws IOException {
    BPlusTree byHash = tree(name, new RecordFactory(SystemTDB.LenNodeHash, NodeId.SIZE));
    String data = name + "-data";
    TransBinaryDataFile file =
        new TransBinaryDataFile(
            new TermFile(folder.resolve(data + "." + Names.extObjNodeData), disk),
            ids.getComponentId(data),
            FileFactory.createBufferChannel(new FileSet(location, data), Names.extBdfState));
    opened.add(file::close);
    transactions.add(file);
    NodeTable cached = cache.apply(new NodeTableTRDF(byHash, file));
    if (cached instanceof TransactionListener listener) {
      transactions.addListener(listener);
    }
    return new StoredTerms(NodeTableInline.create(cached));
  }

  private TupleIndex[] indexes(String columns, String[] orders) {
    RecordFactory entries = new RecordFactory(NodeId.SIZE * columns.length(), 0);
    return Stream.of(orders)
        .map(
            order ->
                new TupleIndexRecord(
                    columns.length(),
                    TupleMap.create(columns, order),
                    order,
                    entries,
                    tree(order, entries)))
        .toArray(TupleIndex[]::new);
  }

  private BPlusTree tree(String name, RecordFactory entries) {
    BPlusTree tree =
        BPlusTreeFactory.createBPTree(
            ids.getComponentId(name), new FileSet(location, name), entries);
    opened.add(tree::close);
    transactions.add(tree);
    return tree;
  }
}
