package org.w3id.tagung.store.tdb;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.jena.dboe.base.file.BinaryDataFile;
import org.apache.jena.dboe.base.record.Record;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.thrift.ThriftConvert;
import org.apache.jena.tdb2.lib.NodeLib;
import org.apache.jena.tdb2.store.Hash;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.store.NodeIdFactory;
import org.apache.jena.tdb2.sys.SystemTDB;
import org.apache.thrift.TException;
import org.apache.thrift.TSerializer;
import org.apache.thrift.protocol.TCompactProtocol;

/**
 * Numbers the terms of a first load, and appends each new one to TDB2's file of terms. It keeps
 * only TDB2's hash and id of a term, at about 32 bytes.
 */
final class TermTable {
  private static final int PAGE_TERMS = 1 << 14;
  private static final int HIGH = 0;
  private static final int LOW = 1;
  private static final int ID = 2;

  private final BinaryDataFile file;
  private final TSerializer serializer;
  private final Hash hash = new Hash(SystemTDB.LenNodeHash);
  private final ByteBuffer bytes = ByteBuffer.wrap(hash.getBytes());
  private final List<long[]> pages = new ArrayList<>();
  private int[] slots = new int[1024];
  private int size;

  TermTable(BinaryDataFile file) {
    this.file = file;
    try {
      serializer = new TSerializer(new TCompactProtocol.Factory());
    } catch (TException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The term's number. TDB2 keeps small values in their id, which then stands in for the hash. */
  int number(Node term) {
    NodeId inline = NodeId.inline(term);
    if (inline == null) {
      NodeLib.setHash(hash, term);
    } else {
      NodeIdFactory.set(inline, hash.getBytes());
      bytes.putLong(Long.BYTES, 0);
    }
    long high = bytes.getLong(0);
    long low = bytes.getLong(Long.BYTES);
    int slot = slot(high, low);
    if (slots[slot] > 0) {
      return slots[slot] - 1;
    }
    return add(slot, high, low, inline == null ? append(term) : high);
  }

  private long append(Node term) {
    try {
      return file.write(serializer.serialize(ThriftConvert.convert(term, true)));
    } catch (TException e) {
      throw new IllegalStateException(e);
    }
  }

  private int add(int slot, long high, long low, long id) {
    if (size % PAGE_TERMS == 0) {
      pages.add(new long[3 * PAGE_TERMS]);
    }
    long[] page = pages.get(size / PAGE_TERMS);
    int at = 3 * (size % PAGE_TERMS);
    page[at + HIGH] = high;
    page[at + LOW] = low;
    page[at + ID] = id;
    slots[slot] = ++size;
    if (size > slots.length / 4 * 3) {
      slots = new int[2 * slots.length];
      for (int term = 0; term < size; term++) {
        slots[slot(get(term, HIGH), get(term, LOW))] = term + 1;
      }
    }
    return size - 1;
  }

  private int slot(long high, long low) {
    int slot = (int) ((high * 0x9e3779b97f4a7c15L) >>> 33) & (slots.length - 1);
    while (slots[slot] > 0
        && (get(slots[slot] - 1, HIGH) != high || get(slots[slot] - 1, LOW) != low)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private long get(int term, int part) {
    return pages.get(term / PAGE_TERMS)[3 * (term % PAGE_TERMS) + part];
  }

  /** TDB2's id for each number. That of a small value is negative. */
  long[] ids() {
    return IntStream.range(0, size).mapToLong(term -> get(term, ID)).toArray();
  }

  /** The entries of TDB2's index from hash to id, in its order: that of unsigned bytes. */
  Iterator<Record> byHash() {
    long[] order =
        IntStream.range(0, size)
            .filter(term -> get(term, ID) >= 0)
            .mapToLong(term -> ((get(term, HIGH) ^ Long.MIN_VALUE) & 0xffffffff00000000L) | term)
            .toArray();
    Arrays.parallelSort(order);
    // The sort above used only the first bits of each hash. This orders the few that share those.
    for (int i = 1; i < order.length; i++) {
      for (int at = i;
          at > 0
              && order[at - 1] >> 32 == order[at] >> 32
              && Arrays.compareUnsigned(key(order[at - 1]), key(order[at])) > 0;
          at--) {
        long earlier = order[at - 1];
        order[at - 1] = order[at];
        order[at] = earlier;
      }
    }
    return Arrays.stream(order)
        .mapToObj(
            entry ->
                new Record(
                    key(entry),
                    ByteBuffer.allocate(Long.BYTES).putLong(get((int) entry, ID)).array()))
        .iterator();
  }

  private byte[] key(long entry) {
    return ByteBuffer.allocate(2 * Long.BYTES)
        .putLong(get((int) entry, HIGH))
        .putLong(get((int) entry, LOW))
        .array();
  }
}
