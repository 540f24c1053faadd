package org.w3id.tagung.read.pica;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.w3id.tagung.read.syntax.ByteCursor;
import org.w3id.tagung.read.syntax.Chunk;
import org.w3id.tagung.read.syntax.Chunks;
import org.w3id.tagung.read.syntax.Container;
import org.w3id.tagung.read.syntax.LineContainer;
import org.w3id.tagung.read.syntax.Subfields;
import org.w3id.tagung.read.syntax.Tags;
import org.w3id.tagung.read.syntax.TextDecoder;
import org.w3id.tagung.record.Notation;
import org.w3id.tagung.record.SourceField;
import org.w3id.tagung.record.SourceRecord;

/**
 * PICA+ with control characters: 1F starts a subfield, and 1E separates fields.
 *
 * <p>Normalized PICA ends a record with a line feed, binary PICA with 1D. The import format starts
 * a record with a line that has 1D, and has each field on a line that starts with 1E.
 */
public final class PicaDump implements Container {
  /** The three ways to separate records. */
  public enum Flavour {
    NORMALIZED,
    BINARY,
    IMPORT
  }

  private static final int RECORD_MARK = 0x1d;
  private static final char FIELD_MARK = 0x1e;
  private static final char SUBFIELD_MARK = 0x1f;

  private final Flavour flavour;

  public PicaDump(Flavour flavour) {
    this.flavour = flavour;
  }

  @Override
  public void split(ByteCursor in, Chunks chunks) throws IOException {
    boolean first = true;
    for (in.skipBlank(); in.peek(0) >= 0; in.skipBlank()) {
      in.begin();
      boolean ended = skipRecord(in);
      Chunk chunk = in.end(flavour != Flavour.BINARY);
      String text = new String(chunk.bytes(), ISO_8859_1);
      boolean title =
          (first || flavour == Flavour.IMPORT || text.startsWith("#"))
              && text.indexOf(SUBFIELD_MARK) < 0;
      if (!title || chunk.fault() != null) {
        boolean whole = ended || text.charAt(text.length() - 1) == FIELD_MARK;
        chunks.accept(
            whole
                ? chunk
                : chunk.cutOff("the last record stops inside a field; is the file cut off?"));
        first = false;
      }
    }
  }

  private boolean skipRecord(ByteCursor in) throws IOException {
    if (flavour == Flavour.BINARY) {
      boolean ended = in.skipTo(RECORD_MARK);
      in.next();
      return ended;
    }
    if (flavour == Flavour.NORMALIZED) {
      // A carriage return inside a value ends nothing.
      int before = 0;
      int b = in.next();
      while (b >= 0 && b != '\n' && (b != '\r' || before != FIELD_MARK)) {
        before = b;
        b = in.next();
      }
      return b >= 0;
    }
    do {
      in.skipLine();
    } while (in.peek(0) >= 0 && in.peek(0) != RECORD_MARK && !in.isAt("'\u001d"));
    return true;
  }

  @Override
  public SourceRecord parse(Chunk chunk, TextDecoder decoder) {
    String text = decoder.decode(chunk);
    long line = chunk.origin().line();
    List<SourceField> fields = new ArrayList<>();
    if (flavour == Flavour.IMPORT) {
      for (String row : text.lines().toList()) {
        if (!row.isBlank() && !row.startsWith("#") && row.indexOf(RECORD_MARK) < 0) {
          fields.add(field(row.charAt(0) == FIELD_MARK ? row.substring(1) : row, line));
        }
        line++;
      }
    } else {
      for (String field : text.split(String.valueOf(FIELD_MARK), -1)) {
        // Java counts the separators 1C to 1F as white space.
        if (!field.isBlank()) {
          fields.add(field(field.stripLeading(), line));
        }
      }
    }
    return new SourceRecord(Notation.PICA_PLUS, fields, chunk.origin());
  }

  private static SourceField field(String text, long line) {
    int first = text.indexOf(SUBFIELD_MARK);
    String tag =
        Tags.picaPlus(
            LineContainer.tidy(first < 0 ? text : text.substring(0, first)).strip(), null, line);
    return new SourceField(
        tag,
        "",
        first < 0
            ? List.of()
            : Subfields.splitCoded(tag, text.substring(first), SUBFIELD_MARK, line),
        line);
  }
}
