package org.w3id.tagung.store.index;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.jena.graph.Node;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexCommit;
import org.apache.lucene.index.IndexDeletionPolicy;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.store.Store;
import org.w3id.tagung.store.source.BatchWriter;
import org.w3id.tagung.store.source.SourceEntry;

/**
 * The Lucene half of a store: sources, claims and search entries, each a document under a key.
 *
 * <p>Each change has a number. Lucene commits first and keeps its commit before; then TDB2 commits
 * the number. After a crash between the two, the index opens at the number that TDB2 has.
 */
public final class StoreIndex implements Closeable {
  private static final String KEY = "key";
  private static final String VALUE = "value";
  private static final String NUMBER = "#";
  private static final String SOURCE = "s ";

  private final Directory directory;
  private @Nullable IndexWriter writer;
  private @Nullable DirectoryReader uncommitted;
  private volatile DirectoryReader committed;
  private volatile long number;

  public StoreIndex(Path path, long number) throws IOException {
    directory = FSDirectory.open(path);
    this.number = number;
    if (number == 0 && !DirectoryReader.indexExists(directory)) {
      try (IndexWriter first = new IndexWriter(directory, config())) {
        first.setLiveCommitData(Map.of(NUMBER, "0").entrySet());
      }
    }
    committed = DirectoryReader.open(commit(number));
  }

  private IndexCommit commit(long wanted) throws IOException {
    IndexCommit found = null;
    for (IndexCommit commit : DirectoryReader.listCommits(directory)) {
      found = String.valueOf(wanted).equals(commit.getUserData().get(NUMBER)) ? commit : found;
    }
    if (found == null) {
      throw new IOException(
          "its text index does not match its triples, as in a copy that was made during a load; copy or restore it again");
    }
    return found;
  }

  private IndexWriterConfig config() {
    return new IndexWriterConfig(new StandardAnalyzer(CharArraySet.EMPTY_SET))
        .setRAMBufferSizeMB(64)
        .setIndexDeletionPolicy(new KeepAgreed());
  }

  /** Keeps the newest commit, and the one that TDB2 agrees with. */
  private final class KeepAgreed extends IndexDeletionPolicy {
    @Override
    public void onInit(List<? extends IndexCommit> commits) throws IOException {
      onCommit(commits);
    }

    @Override
    public void onCommit(List<? extends IndexCommit> commits) throws IOException {
      for (IndexCommit commit : commits.subList(0, Math.max(0, commits.size() - 1))) {
        if (!String.valueOf(number).equals(commit.getUserData().get(NUMBER))) {
          commit.delete();
        }
      }
    }
  }

  /** Whether this is a first load, in which every key is new. */
  public boolean isFresh() {
    return number == 0 && uncommitted == null;
  }

  public long number() {
    return number;
  }

  /** Starts a change. It sees what was committed, and its own writes after each {@link #flush}. */
  public void begin() throws IOException {
    writer =
        new IndexWriter(directory, config().setIndexCommit(commit(number)).setCommitOnClose(false));
  }

  /** Writes a document, with its value if it has one. Thread-safe. */
  public void put(String key, byte[] value, Document searchable) {
    searchable.add(new StringField(KEY, shortened(key), Field.Store.NO));
    if (value.length > 0) {
      searchable.add(new StoredField(VALUE, value));
    }
    try {
      if (isFresh()) {
        requireNonNull(writer).addDocument(searchable);
      } else {
        requireNonNull(writer).updateDocument(new Term(KEY, shortened(key)), searchable);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void putSource(SourceEntry entry, Document searchable) {
    put(SOURCE + entry.subject(), entry.toBytes(), searchable);
  }

  public void remove(String key) {
    try {
      requireNonNull(writer).deleteDocuments(new Term(KEY, shortened(key)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void removeSource(Node subject) {
    remove(SOURCE + subject.getURI());
  }

  /** Lucene limits the length of a term. */
  static String shortened(String term) {
    return term.length() <= 2000 ? term : UUID.nameUUIDFromBytes(term.getBytes(UTF_8)).toString();
  }

  public void flush() {
    try {
      DirectoryReader before = uncommitted;
      uncommitted = DirectoryReader.open(requireNonNull(writer));
      IOUtils.close(before);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A value as the change in progress sees it. */
  public Optional<ByteBuffer> pending(String key) {
    return get(uncommitted == null ? committed : uncommitted, key);
  }

  public Optional<SourceEntry> pendingSource(Node subject) {
    return pending(SOURCE + subject.getURI()).map(SourceEntry::fromBytes);
  }

  public Optional<SourceEntry> source(Node subject) {
    return read(searcher -> get(searcher.getIndexReader(), SOURCE + subject.getURI()))
        .map(SourceEntry::fromBytes);
  }

  private static Optional<ByteBuffer> get(IndexReader reader, String key) {
    try {
      IndexSearcher searcher = new IndexSearcher(reader);
      TopDocs found = searcher.search(new TermQuery(new Term(KEY, shortened(key))), 1);
      return found.scoreDocs.length == 0
          ? Optional.empty()
          : value(searcher.storedFields().document(found.scoreDocs[0].doc));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<ByteBuffer> value(Document document) {
    BytesRef value = document.getBinaryValue(VALUE);
    return value == null
        ? Optional.empty()
        : Optional.of(ByteBuffer.wrap(value.bytes, value.offset, value.length));
  }

  /** Commits the change under the next number. It counts once {@link #end} confirms that number. */
  public long prepare(Map<String, String> checkpoints) throws IOException {
    Map<String, String> data = new HashMap<>(checkpoints());
    data.putAll(checkpoints);
    data.put(NUMBER, String.valueOf(number + 1));
    requireNonNull(writer).setLiveCommitData(data.entrySet());
    writer.commit();
    return number + 1;
  }

  /** Ends the change, at the number that TDB2 now has. */
  public void end(long agreed) throws IOException {
    IOUtils.closeWhileHandlingException(uncommitted, writer);
    uncommitted = null;
    writer = null;
    if (agreed != number) {
      DirectoryReader before = committed;
      committed = DirectoryReader.open(commit(agreed));
      number = agreed;
      before.decRef();
    }
  }

  public Map<String, String> checkpoints() {
    return read(searcher -> checkpoints(searcher));
  }

  private static Map<String, String> checkpoints(IndexSearcher searcher) throws IOException {
    Map<String, String> data =
        new HashMap<>(((DirectoryReader) searcher.getIndexReader()).getIndexCommit().getUserData());
    data.remove(NUMBER);
    return data;
  }

  /** Runs on the committed state, which stays the same while it does. */
  public <T> T read(Store.IndexReading<T> reading) {
    DirectoryReader reader = committed;
    while (!reader.tryIncRef()) {
      if (reader.equals(committed)) {
        throw new IllegalStateException("the store is closed");
      }
      reader = committed;
    }
    try (Closeable release = reader::decRef) {
      requireNonNull(release);
      return reading.read(new IndexSearcher(reader));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes all sources and checkpoints of one committed state. */
  public void copySources(BatchWriter batch) {
    batch.finish(
        read(
            searcher -> {
              for (LeafReaderContext leaf : searcher.getIndexReader().leaves()) {
                Bits live = leaf.reader().getLiveDocs();
                StoredFields fields = leaf.reader().storedFields();
                BitSet sources = sources(leaf);
                for (int doc = sources.nextSetBit(0); doc >= 0; doc = sources.nextSetBit(doc + 1)) {
                  if (live == null || live.get(doc)) {
                    batch.add(
                        BytesRef.deepCopyOf(fields.document(doc).getBinaryValue(VALUE)).bytes);
                  }
                }
              }
              return checkpoints(searcher);
            }));
  }

  private static BitSet sources(LeafReaderContext leaf) throws IOException {
    BitSet sources = new BitSet();
    PostingsEnum docs = leaf.reader().postings(new Term(IndexEntry.HOLDS, IndexEntry.SOURCE));
    while (docs != null && docs.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      sources.set(docs.docID());
    }
    return sources;
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(uncommitted, writer, committed, directory);
  }
}
