package org.w3id.tagung.store.tdb;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.jena.dboe.base.record.Record;

/** Triples as three numbers each, which wait in a file until they are sorted for an index. */
final class TripleSpool implements Closeable {
  private final FileChannel file;
  private final ByteBuffer buffer = ByteBuffer.allocate(3 * Integer.BYTES * 16_384);

  TripleSpool(Path path) throws IOException {
    file =
        FileChannel.open(
            path,
            StandardOpenOption.CREATE_NEW,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
  }

  void add(int subject, int property, int object) {
    if (!buffer.putInt(subject).putInt(property).putInt(object).hasRemaining()) {
      try {
        flush();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private void flush() throws IOException {
    for (buffer.flip(); buffer.hasRemaining(); ) {
      file.write(buffer);
    }
    buffer.clear();
  }

  /**
   * The terms in the order of TDB2's indexes, which is that of their ids as unsigned numbers.
   *
   * @param ids the id at each rank
   * @param ranks the rank of each term's number
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Ranking(long[] ids, int[] ranks) {
    static Ranking of(long[] idsByNumber) {
      long[] sorted = Arrays.stream(idsByNumber).map(id -> id ^ Long.MIN_VALUE).toArray();
      Arrays.parallelSort(sorted);
      int[] ranks =
          Arrays.stream(idsByNumber)
              .mapToInt(id -> Arrays.binarySearch(sorted, id ^ Long.MIN_VALUE))
              .toArray();
      Arrays.setAll(sorted, rank -> sorted[rank] ^ Long.MIN_VALUE);
      return new Ranking(sorted, ranks);
    }
  }

  /** The entries of an index such as "POS", sorted and without repeats, at 8 bytes a triple. */
  Iterator<Record> sorted(String index, Ranking terms) throws IOException {
    flush();
    int[] columns = index.chars().map("SPO"::indexOf).toArray();
    int[] ranks = terms.ranks();
    // First a counting sort by the first column. Each run with the same first term is then sorted
    // by the other two columns, which are packed into one long.
    int[] starts = new int[ranks.length + 1];
    forEach(triple -> starts[ranks[triple[columns[0]]]]++);
    Arrays.parallelPrefix(starts, Math::addExact);
    long[] rests = new long[starts[ranks.length]];
    forEach(
        triple ->
            rests[--starts[ranks[triple[columns[0]]]]] =
                ((long) ranks[triple[columns[1]]] << 32) | ranks[triple[columns[2]]]);
    IntStream.range(0, ranks.length)
        .parallel()
        .forEach(first -> Arrays.sort(rests, starts[first], starts[first + 1]));
    return entries(starts, rests, terms.ids());
  }

  private static Iterator<Record> entries(int[] starts, long[] rests, long[] ids) {
    return new Iterator<>() {
      private int first;
      private int at;

      @Override
      public boolean hasNext() {
        return at < rests.length;
      }

      @Override
      public Record next() {
        while (at >= starts[first + 1]) {
          first++;
        }
        long rest = rests[at];
        while (at < starts[first + 1] && rests[at] == rest) {
          at++;
        }
        ByteBuffer key = ByteBuffer.allocate(3 * Long.BYTES);
        key.putLong(ids[first]).putLong(ids[(int) (rest >>> 32)]).putLong(ids[(int) rest]);
        return new Record(key.array(), null);
      }
    };
  }

  private void forEach(Consumer<int[]> action) throws IOException {
    int[] triple = new int[3];
    for (long offset = 0; offset < file.size(); buffer.compact()) {
      offset += file.read(buffer, offset);
      for (buffer.flip(); buffer.remaining() >= 3 * Integer.BYTES; action.accept(triple)) {
        triple[0] = buffer.getInt();
        triple[1] = buffer.getInt();
        triple[2] = buffer.getInt();
      }
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
