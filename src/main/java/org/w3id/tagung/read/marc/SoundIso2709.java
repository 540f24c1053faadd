package org.w3id.tagung.read.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.read.syntax.Tags;
import org.w3id.tagung.record.SourceField;
import org.w3id.tagung.record.SourceSubfield;

/**
 * The quick way through a record in UTF-8 whose directory lists its fields in order and without
 * gaps, as nearly all do. Any other record is left to marc4j, which also names what is wrong.
 */
final class SoundIso2709 {
  private static final int LEADER = 24;
  private static final int ENTRY = 12;
  private static final byte FIELD_END = 0x1e;
  private static final byte SUBFIELD = 0x1f;

  /** It switches MARC-8 to another script. */
  private static final char ESCAPE = 0x1b;

  private SoundIso2709() {}

  /** Null if the record is not of that plain kind. */
  static @Nullable List<SourceField> fields(byte[] bytes) {
    int base = number(bytes, 12, 5);
    if (bytes[9] != 'a'
        || bytes[10] != '2'
        || bytes[11] != '2'
        || base <= LEADER
        || base >= bytes.length
        || (base - LEADER - 1) % ENTRY != 0
        || bytes[base - 1] != FIELD_END) {
      return null;
    }
    List<SourceField> fields = new ArrayList<>(1 + (base - LEADER) / ENTRY);
    fields.add(Tags.leader(new String(bytes, 0, LEADER, ISO_8859_1), 0));
    int start = base;
    for (int entry = LEADER; entry < base - 1; entry += ENTRY) {
      int tag = number(bytes, entry, 3);
      int end = start + number(bytes, entry + 3, 4) - 1;
      if (tag < 1
          || number(bytes, entry + 7, 5) != start - base
          || end < start
          || end >= bytes.length
          || bytes[end] != FIELD_END) {
        return null;
      }
      SourceField field = field(tag, bytes, start, end);
      if (field == null) {
        return null;
      }
      fields.add(field);
      start = end + 1;
    }
    return start == bytes.length - 1 ? fields : null;
  }

  private static @Nullable SourceField field(int tag, byte[] bytes, int start, int end) {
    if (tag < 10) {
      String value = new String(bytes, start, end - start, UTF_8);
      return value.indexOf('\ufffd') >= 0
          ? null
          : SourceField.control(Tags.ofNumber(tag), value, 0);
    }
    if (end - start < 4 || bytes[start + 2] != SUBFIELD) {
      return null;
    }
    List<SourceSubfield> subfields = new ArrayList<>(6);
    for (int at = start + 2; at < end; ) {
      int next = at + 2;
      while (next < end && bytes[next] != SUBFIELD && bytes[next] != FIELD_END) {
        next++;
      }
      if (bytes[at] != SUBFIELD || bytes[at + 1] <= SourceSubfield.LINK) {
        return null;
      }
      String value = new String(bytes, at + 2, next - at - 2, UTF_8);
      if (value.indexOf('\ufffd') >= 0 || value.indexOf(ESCAPE) >= 0) {
        return null;
      }
      subfields.add(new SourceSubfield((char) bytes[at + 1], value));
      at = next;
    }
    return new SourceField(
        Tags.ofNumber(tag), new String(bytes, start, 2, ISO_8859_1), subfields, 0);
  }

  /** Negative if there is anything but digits. */
  private static int number(byte[] bytes, int start, int length) {
    int number = 0;
    for (int i = start; i < start + length; i++) {
      if (bytes[i] < '0' || bytes[i] > '9') {
        return -1;
      }
      number = 10 * number + bytes[i] - '0';
    }
    return number;
  }
}
