package org.w3id.tagung.read.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.record.SourceField;
import org.w3id.tagung.record.SourceSubfield;

/**
 * The quick way through a MARCXML record in UTF-8 as programs write it: double quotes, attributes
 * in the schema's order, and no comment, CDATA or numeric reference. Any other record is left to
 * the XML parser, which also names what is wrong.
 */
final class PlainMarcXml {
  private static final Spelling BARE = new Spelling("");
  private static final Spelling PREFIXED = new Spelling("marc:");
  private static final byte[] FIRST_INDICATOR = ascii("\" ind1=\"");
  private static final byte[] SECOND_INDICATOR = ascii("\" ind2=\"");
  private static final byte[] TAG_END = ascii("\">");
  private static final List<String> ENTITIES = List.of("&lt;", "&gt;", "&quot;", "&apos;", "&amp;");
  private static final String CHARACTERS = "<>\"'&";
  private static final byte[] TYPE = ascii(" type=\"Authority\"");
  private static final byte[] NAMESPACE = ascii(" xmlns=\"http://www.loc.gov/MARC21/slim\"");

  /** The tags, with or without a prefix. */
  private static final class Spelling {
    final byte[][] record;
    final byte[][] leader;
    final byte[][] control;
    final byte[][] data;
    final byte[][] subfield;

    Spelling(String prefix) {
      record = tags(prefix + "record", "");
      leader = tags(prefix + "leader", ">");
      control = tags(prefix + "controlfield", " tag=\"");
      data = tags(prefix + "datafield", " tag=\"");
      subfield = tags(prefix + "subfield", " code=\"");
    }

    private static byte[][] tags(String name, String rest) {
      return new byte[][] {ascii("<" + name + rest), ascii("</" + name + ">")};
    }
  }

  private final byte[] bytes;
  private final Spelling tags;
  private int at;
  private long line;
  private boolean plain = true;

  private PlainMarcXml(Chunk chunk) {
    bytes = chunk.bytes();
    line = chunk.origin().line();
    tags = bytes.length > 1 && bytes[1] == 'm' ? PREFIXED : BARE;
  }

  /** Null if the record is not of that plain kind. */
  static @Nullable List<SourceField> fields(Chunk chunk) {
    return new PlainMarcXml(chunk).record();
  }

  private @Nullable List<SourceField> record() {
    expect(tags.record[0]);
    boolean typed = skip(TYPE);
    if (skip(NAMESPACE) && !typed) {
      skip(TYPE);
    }
    plain &= next() == '>';
    List<SourceField> fields = new ArrayList<>(32);
    while (plain && !skipSpace().skip(tags.record[1])) {
      long start = line;
      if (skip(tags.data[0])) {
        fields.add(dataField());
      } else if (skip(tags.control[0])) {
        String tag = tag();
        expect(TAG_END);
        fields.add(SourceField.control(tag, text(tags.control[1]), start));
      } else {
        expect(tags.leader[0]);
        String leader = text(tags.leader[1]);
        plain &= leader.length() == 24;
        fields.add(SourceField.control("LDR", leader, start));
      }
    }
    return plain && at == bytes.length ? fields : null;
  }

  private SourceField dataField() {
    long start = line;
    String tag = tag();
    expect(FIRST_INDICATOR);
    char first = character(' ');
    expect(SECOND_INDICATOR);
    char second = character(' ');
    expect(TAG_END);
    List<SourceSubfield> subfields = new ArrayList<>(8);
    while (plain && skipSpace().skip(tags.subfield[0])) {
      char code = character('#');
      expect(TAG_END);
      subfields.add(new SourceSubfield(code, text(tags.subfield[1])));
    }
    expect(tags.data[1]);
    return new SourceField(
        tag,
        first == ' ' && second == ' ' ? "  " : String.valueOf(new char[] {first, second}),
        subfields,
        start);
  }

  private String tag() {
    int number = 0;
    for (int i = 0; i < 3; i++) {
      int digit = next() - '0';
      plain &= digit >= 0 && digit <= 9;
      number = 10 * number + digit;
    }
    return plain ? Tags.ofNumber(number) : "";
  }

  private char character(char lowest) {
    int c = next();
    plain &= c >= lowest && c != '"' && c != '&' && c != '<';
    return (char) c;
  }

  private String text(byte[] endTag) {
    int start = at;
    int end = start;
    boolean ascii = true;
    boolean escaped = false;
    for (; end < bytes.length && bytes[end] != '<'; end++) {
      byte b = bytes[end];
      if (b < '\'' || b == '>') {
        ascii &= b >= 0;
        escaped |= b == '&';
        plain &= (b < 0 || b >= ' ') && (b != '>' || bytes[end - 1] != ']');
      }
    }
    at = end;
    expect(endTag);
    String text = new String(bytes, start, end - start, ascii ? ISO_8859_1 : UTF_8);
    plain &= ascii || text.indexOf('\ufffd') < 0;
    return escaped ? unescaped(text) : text;
  }

  private String unescaped(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int entity = text.charAt(i) == '&' ? ENTITIES.size() - 1 : -1;
      while (entity >= 0 && !text.startsWith(ENTITIES.get(entity), i)) {
        entity--;
      }
      plain &= entity >= 0 || text.charAt(i) != '&';
      out.append(entity < 0 ? text.charAt(i) : CHARACTERS.charAt(entity));
      i += entity < 0 ? 1 : ENTITIES.get(entity).length();
    }
    return out.toString();
  }

  private PlainMarcXml skipSpace() {
    for (; at + 1 < bytes.length && bytes[at] != '<'; at++) {
      byte b = bytes[at];
      if (b == '\n') {
        line++;
      } else if (b != ' ' && b != '\t' && (b != '\r' || bytes[at + 1] != '\n')) {
        break;
      }
    }
    return this;
  }

  private int next() {
    return at < bytes.length ? bytes[at++] : -1;
  }

  private boolean skip(byte[] text) {
    boolean found =
        at + text.length <= bytes.length
            && Arrays.equals(bytes, at, at + text.length, text, 0, text.length);
    at += found ? text.length : 0;
    return found;
  }

  private void expect(byte[] text) {
    plain &= skip(text);
  }

  private static byte[] ascii(String text) {
    return text.getBytes(ISO_8859_1);
  }
}
