package org.w3id.tagung.rdf;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.record.AuthorityRecord;
import org.w3id.tagung.record.Field;
import org.w3id.tagung.record.Identifier;
import org.w3id.tagung.record.Meaning;

/** The GND number of each PPN in an input, at 12 bytes a slot. Fill it first, then share it. */
public final class PpnTable implements PpnResolver {
  private static final int SAME_AS_PPN = -1;
  private static final int NO_GND_NUMBER = -2;
  private static final int IRREGULAR = -3;

  private final Iris iris;
  private final Map<Identifier, Identifier> irregular = new HashMap<>();
  private long[] keys = new long[1024];
  private int[] values = new int[1024];
  private int size;

  public PpnTable(Iris iris) {
    this.iris = iris;
  }

  /** Learns from a record's own numbers, and from its links that give both. */
  public void learn(AuthorityRecord record) {
    Optional<Identifier> own = record.gndNumber().flatMap(Identifier::gndNumber);
    if (record.ppn().isPresent()) {
      record.ppn().flatMap(Identifier::ppn).ifPresent(ppn -> put(ppn, own.orElse(null), true));
    } else {
      own.ifPresent(this::learn);
    }
    pairs(record, (ppn, number) -> put(ppn, number, false));
  }

  /** Learns from a record that states no PPN: a GND number without a hyphen is its PPN too. */
  public void learn(Identifier number) {
    if (!number.hasHyphen()) {
      put(number, number, true);
    }
  }

  /** The PPN and GND number of each link that gives both. */
  public static void pairs(AuthorityRecord record, BiConsumer<Identifier, Identifier> pairs) {
    for (Field field : record.fields()) {
      Optional<Identifier> number = field.first(Meaning.LINK_NUMBER).flatMap(Identifier::gndNumber);
      if (number.isPresent()) {
        field
            .first(Meaning.LINK_PPN)
            .flatMap(Identifier::ppn)
            .ifPresent(ppn -> pairs.accept(ppn, number.get()));
      }
    }
  }

  private void put(Identifier ppn, @Nullable Identifier number, boolean own) {
    int slot = slot(key(ppn));
    if (keys[slot] != 0 && values[slot] != NO_GND_NUMBER && (!own || number == null)) {
      return;
    }
    size += keys[slot] == 0 ? 1 : 0;
    keys[slot] = key(ppn);
    if (number == null || number.equals(ppn)) {
      values[slot] = number == null ? NO_GND_NUMBER : SAME_AS_PPN;
    } else if (number.hasHyphen()) {
      values[slot] = (int) pack(number);
    } else {
      values[slot] = IRREGULAR;
      irregular.put(ppn, number);
    }
    if (size > keys.length / 5 * 4) {
      grow();
    }
  }

  @Override
  public Optional<Node> resolve(Identifier ppn) {
    int slot = slot(key(ppn));
    if (keys[slot] == 0) {
      return Optional.empty();
    }
    int value = values[slot];
    return Optional.of(
        switch (value) {
          case NO_GND_NUMBER -> iris.ppn(ppn);
          case SAME_AS_PPN -> Iris.gnd(ppn);
          case IRREGULAR -> Iris.gnd(requireNonNull(irregular.get(ppn)));
          default -> Iris.gnd(new Identifier(value / 11 + "-" + "0123456789X".charAt(value % 11)));
        });
  }

  private static long pack(Identifier id) {
    return Long.parseLong(id.digits()) * 11 + "0123456789X".indexOf(id.checkCharacter());
  }

  private static long key(Identifier ppn) {
    return pack(ppn) + 1;
  }

  private int slot(long key) {
    int slot = (int) (((key * 0x9e3779b97f4a7c15L) >>> 33) % keys.length);
    while (keys[slot] != 0 && keys[slot] != key) {
      slot = slot + 1 == keys.length ? 0 : slot + 1;
    }
    return slot;
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldValues = values;
    keys = new long[oldKeys.length / 2 * 3];
    values = new int[keys.length];
    for (int i = 0; i < oldKeys.length; i++) {
      if (oldKeys[i] != 0) {
        int slot = slot(oldKeys[i]);
        keys[slot] = oldKeys[i];
        values[slot] = oldValues[i];
      }
    }
  }
}
